package org.tieline.windrules.response;

import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleMeter;
import org.tieline.windrules.market.RuleTerms;

/**
 * Finds the share by which a plant best lowers its forecast (section 3.6). What an interval loses to the rule is a sum
 * of two hinges, max(0, a + b × scale), in the scale of the forecast. So one pass over the intervals, which notes where
 * each hinge bends, gives the exact loss at every step of the scale. Regulation prices must not be negative.
 */
final class UnderForecast {
    private static final int STEPS = 10_000;
    /** Losses this close, relative to the largest, are tied. A tie goes to the truer forecast. */
    private static final double TIED = 1e-11;

    // By step: the change there in the loss's intercept and slope.
    private final double[] intercepts = new double[STEPS + 1];
    private final double[] slopes = new double[STEPS + 1];

    private UnderForecast() {}

    static double best(Prices prices, Plant plant, RuleTerms terms) {
        UnderForecast losses = new UnderForecast();
        double[] availableMw = plant.availableMw();
        double[] forecastMw = plant.forecastMw();
        double deadbandMw = terms.fixedDeadbandMw(plant);
        double relative = terms.relativeDeadband();
        RuleMeter meter = new RuleMeter(prices, plant, terms, 0, new double[0]);
        for (int t = 0; t < availableMw.length; t++) {
            meter.open(t);
            double value = meter.valuePerMwh();
            double shortfall = meter.shortfallPerMwh();
            double lowSlopeMw = forecastMw[t] * (1 - relative);
            if (value >= 0) {
                // Wind above the band is curtailed or paid for, whichever is cheaper.
                double price = value < meter.excessPerMwh() ? value : meter.excessPerMwh();
                losses.addFalling(price, availableMw[t] - deadbandMw, forecastMw[t] * (1 + relative));
            } else {
                // Up to the band, the plant sells at a loss or pays.
                double price = -value < shortfall ? -value : shortfall;
                losses.addRising(price, deadbandMw, lowSlopeMw);
                shortfall -= price;
            }
            losses.addRising(shortfall, availableMw[t] + deadbandMw, lowSlopeMw);
        }
        return (double) (STEPS - losses.leastStep()) / STEPS;
    }

    /** Adds price × max(0, slope × scale - level), for a level that is not negative. */
    private void addRising(double price, double levelMw, double slopeMw) {
        if (slopeMw > levelMw) {
            int step = (int) (levelMw / slopeMw * STEPS) + 1;
            bend(step, -price * levelMw, price * slopeMw);
        }
    }

    /** Adds price × max(0, level - slope × scale). */
    private void addFalling(double price, double levelMw, double slopeMw) {
        if (levelMw > 0) {
            bend(0, price * levelMw, -price * slopeMw);
            addRising(price, levelMw, slopeMw);
        }
    }

    private void bend(int step, double intercept, double slope) {
        if (step <= STEPS) {
            intercepts[step] += intercept;
            slopes[step] += slope;
        }
    }

    private int leastStep() {
        double[] losses = new double[STEPS + 1];
        double intercept = 0;
        double slope = 0;
        for (int step = 0; step <= STEPS; step++) {
            intercept += intercepts[step];
            slope += slopes[step];
            losses[step] = intercept + slope * step / STEPS;
        }
        // The loss is convex, so it is largest at an end.
        double tied = TIED * Math.max(losses[0], losses[STEPS]);
        int best = STEPS;
        for (int step = STEPS - 1; step >= 0; step--) {
            if (losses[step] < losses[best] - tied) {
                best = step;
            }
        }
        return best;
    }
}
