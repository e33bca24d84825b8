package org.tieline.windrules.analysis;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Aggregate;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.PlantOperation;
import org.tieline.windrules.response.Strategy;

/**
 * The fleet under one rule and one response.
 *
 * @param fluctuations of the fleet's total output, at each of {@link Fleet#PERIODS_MINUTES}
 * @param variability its fluctuation at the period by which rules are compared
 */
public record WindTrialResult(
        RuleTerms terms, Strategy strategy, List<PlantOperation> plants, double[] fluctuations, double variability) {
    public double sum(ToDoubleFunction<PlantOperation> amount) {
        return Aggregate.sum(plants, amount);
    }

    public double mean(ToDoubleFunction<PlantOperation> amount) {
        return sum(amount) / plants.size();
    }

    public double netRevenue() {
        return sum(PlantOperation::netRevenue);
    }

    public double penalties() {
        return sum(it -> it.account().penalties());
    }

    public double revenueDecreasePct(WindTrialResult base) {
        return decreasePct(base.netRevenue(), netRevenue());
    }

    /** With all penalties paid back to the plants. */
    public double feebateDecreasePct(WindTrialResult base) {
        return decreasePct(base.netRevenue(), netRevenue() + penalties());
    }

    public double variabilityDecreasePct(WindTrialResult base) {
        return decreasePct(base.variability, variability);
    }

    /** Positive for a fall, even from a negative amount; NaN from 0. */
    public static double decreasePct(double from, double to) {
        return from == 0 ? Double.NaN : 100 * (from - to) / Math.abs(from);
    }
}
