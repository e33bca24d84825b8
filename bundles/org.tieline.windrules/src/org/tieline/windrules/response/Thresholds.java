package org.tieline.windrules.response;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.study.Progress;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleMeter;
import org.tieline.windrules.market.RuleTerms;

/**
 * A battery that charges while one more MWh delivered would earn less than one price, subsidy and penalty included,
 * and discharges while it would earn more than another (appendix A.2). Revenue is a step function of the two, so they
 * are sought among the prices that occur: on a grid of ranks, and then around the best in ever finer steps.
 */
final class Thresholds {
    private static final int FEWEST_RANKS = 16;
    /** The intervals that the grid may simulate, which in a short study covers every pair. */
    private static final double GRID_WORK = 5e6;

    private static final int REACH = 2;

    private final Prices prices;
    private final Plant plant;
    private final RuleTerms terms;
    private final PlantBattery battery;
    private final double[] flowMw;
    private final double[] scratchMw;
    private final double[] levels;
    private final Set<List<Integer>> tried = new HashSet<>();
    private double bestRevenue = Double.NEGATIVE_INFINITY;
    private int bestCharge;
    private int bestDischarge;

    Thresholds(Prices prices, Plant plant, RuleTerms terms, PlantBattery battery) {
        this.prices = prices;
        this.plant = plant;
        this.terms = terms;
        this.battery = battery;
        this.flowMw = new double[prices.count()];
        this.scratchMw = new double[prices.count()];
        this.levels = levels(new RuleMeter(prices, plant, terms, 0, scratchMw), prices.count());
    }

    /** 0, a price in each gap between those that a MWh can earn, and one above them all. */
    private static double[] levels(RuleMeter meter, int count) {
        double[] earned = new double[3 * count + 1];
        for (int t = 0; t < count; t++) {
            meter.open(t);
            earned[3 * t] = meter.valuePerMwh();
            earned[3 * t + 1] = meter.valuePerMwh() + meter.shortfallPerMwh();
            earned[3 * t + 2] = meter.valuePerMwh() - meter.excessPerMwh();
        }
        Arrays.sort(earned);
        double[] found = new double[earned.length + 1];
        int size = 1;
        for (int i = 1; i < earned.length; i++) {
            if (earned[i - 1] >= 0 && earned[i] > earned[i - 1]) {
                found[size++] = (earned[i - 1] + earned[i]) / 2;
            }
        }
        found[size] = earned[earned.length - 1] + 1;
        return Arrays.copyOf(found, size + 1);
    }

    Cycling run(RuleMeter meter, Progress progress) {
        int ranks = (int) Math.max(FEWEST_RANKS, Math.sqrt(2 * GRID_WORK / prices.count()));
        int stride = Math.max(1, (levels.length - 1) / ranks);
        int[] grid = grid(levels.length - 1, stride);
        for (int charge : grid) {
            progress.checkCancelled();
            for (int discharge : grid) {
                attempt(charge, discharge);
            }
        }
        while (stride > 0) {
            progress.checkCancelled();
            stride = improves(stride) ? stride : stride / 2;
        }
        follow(meter, levels[bestCharge], levels[bestDischarge]);
        return new Cycling(flowMw, battery.heatingCost(prices), levels[bestCharge], levels[bestDischarge]);
    }

    /** Spikes earn most of the money, so the grid is finer towards the top. */
    private static int[] grid(int top, int stride) {
        return IntStream.concat(
                        IntStream.iterate(0, it -> it <= top, it -> it + stride),
                        IntStream.iterate(1, it -> it <= stride, it -> 2 * it).map(it -> top + 1 - it))
                .toArray();
    }

    private boolean improves(int stride) {
        double before = bestRevenue;
        int charge = bestCharge;
        int discharge = bestDischarge;
        for (int move = -REACH; move <= REACH; move++) {
            attempt(charge + move * stride, discharge);
            attempt(charge, discharge + move * stride);
            attempt(charge + move * stride, discharge + move * stride);
        }
        return bestRevenue > before;
    }

    private void attempt(int charge, int discharge) {
        if (charge < 0 || charge > discharge || discharge >= levels.length || !tried.add(List.of(charge, discharge))) {
            return;
        }
        RuleMeter meter = new RuleMeter(prices, plant, terms, 0, scratchMw);
        follow(meter, levels[charge], levels[discharge]);
        double revenue = meter.account().netRevenue();
        if (revenue > bestRevenue) {
            bestRevenue = revenue;
            bestCharge = charge;
            bestDischarge = discharge;
        }
    }

    private void follow(RuleMeter meter, double chargePerMwh, double dischargePerMwh) {
        double[] availableMw = plant.availableMw();
        double hours = prices.stepHours();
        double powerMw = battery.powerMw();
        double storedPerMw = hours * battery.efficiency();
        double energyMwh = battery.energyMwh();
        double storedMwh = 0;
        for (int t = 0; t < availableMw.length; t++) {
            meter.open(t);
            double windMw = availableMw[t];
            double mw = meter.bestMw(dischargePerMwh, windMw + within(storedMwh / hours, powerMw));
            if (mw > windMw) {
                flowMw[t] = mw - windMw;
                storedMwh -= flowMw[t] * hours;
            } else {
                double roomMw = within((energyMwh - storedMwh) / storedPerMw, powerMw);
                double chargeMw = roomMw > 0 ? within(windMw - meter.bestMw(chargePerMwh, windMw), roomMw) : 0;
                flowMw[t] = 0 - chargeMw;
                storedMwh += chargeMw * storedPerMw;
                mw = meter.bestMw(0, windMw - chargeMw);
            }
            meter.close(t, mw);
        }
    }

    private static double within(double mw, double mostMw) {
        return mw > mostMw ? mostMw : mw > 0 ? mw : 0;
    }
}
