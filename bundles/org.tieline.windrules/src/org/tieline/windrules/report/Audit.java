package org.tieline.windrules.report;

import java.util.ArrayList;
import java.util.List;
import org.tieline.study.result.Check;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.windrules.analysis.Fleet;
import org.tieline.windrules.analysis.Trace;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleMeter;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.Cycling;
import org.tieline.windrules.response.PlantBattery;
import org.tieline.windrules.response.PlantOperation;
import org.tieline.windrules.response.Strategy;
import org.tieline.windrules.settings.DeadbandBasis;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.RampReference;
import org.tieline.windrules.settings.WindRule;

/** Settles the reported output again from the wording of the rule, with none of the code that chose it. */
final class Audit {
    private static final int TRIED_OUTPUTS = 4;

    private final Prices prices;
    private final RuleTerms terms;
    private final Strategy strategy;
    private final double[] fleetPenalties;
    private double netRevenue;
    private double forgone;
    private double beyondWindMw;
    private double beyondBatteryMwh;

    Audit(Fleet fleet, Trace trace) {
        prices = fleet.prices();
        terms = trace.outcome().terms();
        strategy = trace.outcome().strategy();
        fleetPenalties = new double[prices.count()];
        for (int p = 0; p < fleet.plants().size(); p++) {
            PlantOperation operation = trace.outcome().plants().get(p);
            double[] flowMw = operation.cycling().map(Cycling::flowMw).orElseGet(() -> new double[prices.count()]);
            settle(
                    fleet.plants().get(p),
                    1 - operation.underForecast(),
                    trace.outputsMw().get(p),
                    flowMw);
            if (strategy.hasBattery()) {
                followCharge(flowMw, strategy.battery());
            }
        }
    }

    private void settle(Plant plant, double forecastScale, double[] outputMw, double[] flowMw) {
        double hours = prices.stepHours();
        double tariff = terms.tariffPerMwHour() * plant.capacityMw() * hours;
        double fee = terms.feePerMwh();
        int reference = 0;
        for (int t = 0; t < outputMw.length; t++) {
            double centreMw = outputMw[reference];
            double freeMw = t == 0 || !terms.hasBand()
                    ? Double.POSITIVE_INFINITY
                    : (t - reference) * terms.level() * plant.capacityMw();
            if (terms.rule() == WindRule.FORECAST) {
                centreMw = forecastScale * plant.forecastMw()[t];
                freeMw = terms.level() * (terms.basis() == DeadbandBasis.CAPACITY ? plant.capacityMw() : centreMw);
            }
            double lowMw = terms.rule() == WindRule.RAMP_UP ? Double.NEGATIVE_INFINITY : centreMw - freeMw;
            double highMw = centreMw + freeMw;
            double mw = outputMw[t];
            double paid = prices.energyPerMwh()[t] + prices.subsidyPerMwh()[t];
            double penalty = violationCost(t, mw, lowMw, highMw) + fee * mw * hours + tariff;
            fleetPenalties[t] += penalty;
            netRevenue += paid * mw * hours - penalty;
            double windMw = mw - flowMw[t];
            beyondWindMw = Math.max(beyondWindMw, Math.max(-windMw, windMw - plant.availableMw()[t]));
            if (isEconomic()) {
                tryOthers(t, mw, plant.availableMw()[t], paid - fee, lowMw, highMw);
            }
            if (terms.reference() == RampReference.PREVIOUS
                    || mw <= highMw + RuleMeter.RESIDUE_MW && mw >= lowMw - RuleMeter.RESIDUE_MW) {
                reference = t;
            }
        }
    }

    private double violationCost(int t, double mw, double lowMw, double highMw) {
        double perHour = mw > highMw
                ? (mw - highMw) * prices.regDownPerMwh()[t]
                : mw < lowMw ? (lowMw - mw) * prices.regUpPerMwh()[t] : 0;
        return perHour * prices.stepHours() * terms.multiplier();
    }

    /** Revenue is linear between no output, the band's edges and all of it, so the best is among these. */
    private void tryOthers(int t, double mw, double availableMw, double valuePerMwh, double lowMw, double highMw) {
        double cost = violationCost(t, mw, lowMw, highMw);
        for (int i = 0; i < TRIED_OUTPUTS; i++) {
            double otherMw = i == 0 ? 0 : i == 1 ? lowMw : i == 2 ? highMw : availableMw;
            if (otherMw >= 0 && otherMw <= availableMw) {
                double gain = valuePerMwh * (otherMw - mw) * prices.stepHours()
                        + cost
                        - violationCost(t, otherMw, lowMw, highMw);
                forgone = gain > forgone ? gain : forgone;
            }
        }
    }

    private void followCharge(double[] flowMw, PlantBattery battery) {
        double hours = prices.stepHours();
        double storedMwh = 0;
        for (int t = 0; t < flowMw.length; t++) {
            storedMwh -= flowMw[t] * (flowMw[t] < 0 ? battery.efficiency() : 1) * hours;
            double overPowerMwh = (Math.abs(flowMw[t]) - battery.powerMw()) * hours;
            beyondBatteryMwh = Math.max(
                    Math.max(beyondBatteryMwh, overPowerMwh), Math.max(-storedMwh, storedMwh - battery.energyMwh()));
            netRevenue -= battery.heatingMw() * hours * prices.energyPerMwh()[t];
        }
    }

    private boolean isEconomic() {
        return strategy.response() == PlantResponse.ECONOMIC || strategy.response() == PlantResponse.UNDER_FORECAST;
    }

    double fleetPenalty(int interval) {
        return fleetPenalties[interval];
    }

    List<Check> checks(Metric reportedNetRevenue) {
        List<Check> checks = new ArrayList<>();
        checks.add(new Check(
                "revenue_resettled",
                "Net revenue equals a second settlement of each interval's output.",
                "¤",
                reportedNetRevenue,
                Formula.of(netRevenue),
                WindReport.tolerance(netRevenue)));
        checks.add(Check.ofWorst(
                "output_within_wind",
                "No plant uses less than no wind, or more than is available.",
                "MW",
                beyondWindMw,
                1e-6));
        if (isEconomic()) {
            checks.add(Check.ofWorst(
                    "best_in_each_interval",
                    "No other output would have earned more in its interval.",
                    "¤",
                    forgone,
                    1e-3));
        }
        if (strategy.hasBattery()) {
            checks.add(Check.ofWorst(
                    "battery_within_limits",
                    "Each battery keeps to its power and its energy.",
                    "MWh",
                    beyondBatteryMwh,
                    1e-6));
        }
        return checks;
    }
}
