package org.tieline.scarcity.curves;

import java.util.List;
import java.util.function.IntFunction;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Reserves;

/** The equal steps of a demand curve beyond its minimum. */
public record DemandCurve(double stepMw, double[] pricesPerMwh) {
    /** How a distribution becomes a curve: Lavin (2021), section 4.2.1, step 4. */
    public record Shape(int steps, double cutOff, double penaltyPerMwh) {
        public DemandCurve of(ReserveNeed need) {
            double stepMw = need.coveringMw(cutOff) / steps;
            double[] prices = Tabulate.doubles(steps, step -> penaltyPerMwh * need.chanceAbove((step + 0.5) * stepMw));
            return new DemandCurve(stepMw, prices);
        }
    }

    /** As a market takes curves that are given by interval. */
    public static List<Reserves.Step> asSteps(int count, IntFunction<DemandCurve> curves) {
        return Tabulate.list(
                count,
                step -> new Reserves.Step(
                        interval -> curves.apply(interval).stepMw(),
                        interval -> curves.apply(interval).pricesPerMwh()[step]));
    }
}
