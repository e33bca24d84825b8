package org.tieline.windrules.response;

import java.util.stream.Stream;
import org.tieline.study.Progress;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleMeter;
import org.tieline.windrules.market.RuleTerms;

/**
 * A battery that plans the hours ahead in every interval and keeps the plan's first step (appendix A.2). A plan ends
 * with the charge that it began with, unless it reaches the end of the study. It is exact, by dynamic programming on
 * the slopes of the value of stored energy. Under a ramp rule it takes the later bands from the plant's run without a
 * battery, and so does not see how its own flow moves them.
 */
final class Foresight {
    /** Below, within and above the band, both charging and discharging. */
    private static final int PIECES = 6;

    private static final int CHECK_EVERY = 1024;

    private final Prices prices;
    private final PlantBattery battery;
    private final double[] availableMw;
    private final int window;
    /** A ring of what withdrawing energy earns in each interval of the window. */
    private final Slopes[] earnings;
    /** The plant without a battery, which runs a window ahead. */
    private final RuleMeter scout;

    private Slopes later;
    private Slopes spare;

    Foresight(Prices prices, Plant plant, RuleTerms terms, PlantBattery battery) {
        this.prices = prices;
        this.battery = battery;
        this.availableMw = plant.availableMw();
        this.window =
                (int) Math.max(1, Math.min(prices.count(), Math.round(battery.foresightHours() / prices.stepHours())));
        this.earnings = Stream.generate(() -> new Slopes(PIECES)).limit(window).toArray(Slopes[]::new);
        this.scout = new RuleMeter(prices, plant, terms, 0, new double[prices.count()]);
        this.later = new Slopes(PIECES * window + 1);
        this.spare = new Slopes(PIECES * window + 1);
    }

    Cycling run(RuleMeter meter, Progress progress) {
        double hours = prices.stepHours();
        double[] flowMw = new double[availableMw.length];
        double storedMwh = 0;
        int seen = 0;
        for (int t = 0; t < flowMw.length; t++) {
            if (t % CHECK_EVERY == 0) {
                progress.checkCancelled();
            }
            for (; seen < Math.min(t + window, flowMw.length); seen++) {
                scout.open(seen);
                describe(scout, seen);
                scout.close(seen, scout.bestMw(0, availableMw[seen]));
            }
            meter.open(t);
            describe(meter, t);
            plan(t, seen, storedMwh);
            double withdrawnMwh = earnings[t % window].shareMwh(later, storedMwh);
            double plannedMw = withdrawnMwh / hours / (withdrawnMwh < 0 ? battery.efficiency() : 1);
            double mw = meter.bestMw(0, Math.max(0, availableMw[t] + plannedMw));
            // Energy that the plan would only throw away stays in the battery.
            flowMw[t] = Math.min(plannedMw, Math.max(0, mw - availableMw[t]));
            storedMwh -= flowMw[t] * hours * (flowMw[t] < 0 ? battery.efficiency() : 1);
            meter.close(t, mw);
        }
        return new Cycling(flowMw, battery.heatingCost(prices), Double.NaN, Double.NaN);
    }

    /** Leaves in {@code later} the value of the energy that is stored after this interval. */
    private void plan(int now, int end, double storedMwh) {
        boolean last = end == availableMw.length;
        later.restart(last ? 0 : storedMwh);
        later.append(last ? battery.energyMwh() : 0, 0);
        for (int t = end - 1; t > now; t--) {
            Slopes earlier = spare;
            earlier.combine(later, earnings[t % window], battery.energyMwh());
            spare = later;
            later = earlier;
        }
    }

    private void describe(RuleMeter meter, int interval) {
        Slopes slopes = earnings[interval % window];
        double windMw = availableMw[interval];
        double chargeMw = Math.min(windMw, battery.powerMw());
        slopes.restart(-chargeMw * prices.stepHours() * battery.efficiency());
        appendRange(slopes, meter, windMw - chargeMw, windMw, battery.efficiency());
        appendRange(slopes, meter, windMw, windMw + battery.powerMw(), 1);
    }

    /** No piece earns less than nothing, since the plant can curtail. */
    private void appendRange(Slopes slopes, RuleMeter meter, double fromMw, double toMw, double efficiency) {
        double lowMw = Math.max(fromMw, Math.min(toMw, meter.lowMw()));
        double highMw = Math.max(fromMw, Math.min(toMw, meter.highMw()));
        double mwhPerMw = prices.stepHours() * efficiency;
        double value = meter.valuePerMwh();
        slopes.append((lowMw - fromMw) * mwhPerMw, Math.max(0, value + meter.shortfallPerMwh()) / efficiency);
        slopes.append((highMw - lowMw) * mwhPerMw, Math.max(0, value) / efficiency);
        slopes.append((toMw - highMw) * mwhPerMw, Math.max(0, value - meter.excessPerMwh()) / efficiency);
    }
}
