package org.tieline.grid;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tieline.base.Tabulate;

/**
 * The convex hourly cost of a generator's output, without carbon. Its fuel use has the same form, in units of fuel.
 *
 * @param steps prices on top of the linear cost. There is at least one; the first reaches down and the last up without
 *     end
 */
public record CostCurve(Profile noLoadPerH, Profile perMwh, Profile perMw2h, List<Step> steps) {

    /** A price that holds for output between two levels. */
    public record Step(double fromMw, double toMw, Profile pricePerMwh) {
        public double clamp(double mw) {
            return Math.max(fromMw, Math.min(toMw, mw));
        }
    }

    public double perHour(int interval, double mw) {
        double cost = noLoadPerH.at(interval) + (perMwh.at(interval) + perMw2h.at(interval) * mw) * mw;
        for (Step step : steps) {
            cost += step.pricePerMwh().at(interval) * (step.clamp(mw) - step.clamp(0));
        }
        return cost;
    }

    /** The slope at an output, on the step that holds another output nearby; the two differ at the edge of a step. */
    public double marginalPerMwh(int interval, double mw, double onStepAtMw) {
        int step = 0;
        while (steps.get(step).toMw() < onStepAtMw) {
            step++;
        }
        return perMwh.at(interval)
                + 2 * perMw2h.at(interval) * mw
                + steps.get(step).pricePerMwh().at(interval);
    }

    public boolean isCurved() {
        return !perMw2h.isZero();
    }

    public boolean isConstant() {
        return noLoadPerH.isConstant()
                && perMwh.isConstant()
                && perMw2h.isConstant()
                && steps.stream().allMatch(step -> step.pricePerMwh().isConstant());
    }

    /** Whether it is the same for each MWh. */
    public boolean isProportional() {
        return noLoadPerH.isZero()
                && !isCurved()
                && steps.stream()
                        .allMatch(step -> step.pricePerMwh().equals(steps.get(0).pricePerMwh()));
    }

    public CostCurve map(UnaryOperator<Profile> change) {
        return new CostCurve(
                change.apply(noLoadPerH),
                change.apply(perMwh),
                change.apply(perMw2h),
                steps.stream()
                        .map(it -> new Step(it.fromMw(), it.toMw(), change.apply(it.pricePerMwh())))
                        .toList());
    }

    /** With a multiple of a curve that has the same steps. */
    public CostCurve plus(Profile factor, CostCurve other) {
        CostCurve added = other.map(factor::times);
        return new CostCurve(
                noLoadPerH.plus(added.noLoadPerH),
                perMwh.plus(added.perMwh),
                perMw2h.plus(added.perMw2h),
                Tabulate.list(
                        steps.size(),
                        at -> new Step(
                                steps.get(at).fromMw(),
                                steps.get(at).toMw(),
                                steps.get(at)
                                        .pricePerMwh()
                                        .plus(added.steps.get(at).pricePerMwh()))));
    }

    public CostCurve withPerMwh(Profile other) {
        return new CostCurve(noLoadPerH, other, perMw2h, steps);
    }

    public CostCurve withoutNoLoad() {
        return new CostCurve(Profile.constant(0), perMwh, perMw2h, steps);
    }
}
