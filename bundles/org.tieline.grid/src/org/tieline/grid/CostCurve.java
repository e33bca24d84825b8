package org.tieline.grid;

import java.util.List;

/**
 * The convex hourly cost of a generator's output, without carbon.
 *
 * @param steps prices on top of the linear cost. There is at least one; the first reaches down and the last up without
 *     end
 */
public record CostCurve(double noLoadPerH, Profile perMwh, double perMw2h, List<Step> steps) {
    /** A price that holds for output between two levels. */
    public record Step(double fromMw, double toMw, double pricePerMwh) {
        public double clamp(double mw) {
            return Math.max(fromMw, Math.min(toMw, mw));
        }
    }

    public double perHour(int interval, double mw) {
        double cost = noLoadPerH + (perMwh.at(interval) + perMw2h * mw) * mw;
        for (Step step : steps) {
            cost += step.pricePerMwh() * (step.clamp(mw) - step.clamp(0));
        }
        return cost;
    }

    /** The slope at an output, on the step that holds another output nearby; the two differ at the edge of a step. */
    public double marginalPerMwh(int interval, double mw, double onStepAtMw) {
        int step = 0;
        while (steps.get(step).toMw() < onStepAtMw) {
            step++;
        }
        return perMwh.at(interval) + 2 * perMw2h * mw + steps.get(step).pricePerMwh();
    }
}
