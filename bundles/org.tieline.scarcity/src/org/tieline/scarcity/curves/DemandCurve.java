package org.tieline.scarcity.curves;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.clearing.market.Reserves;

/** The equal steps of a demand curve beyond its minimum. */
public record DemandCurve(double stepMw, double[] pricesPerMwh) {
    /** How a distribution becomes a curve: Lavin (2021), section 4.2.1, step 4. */
    public record Shape(int steps, double cutOff, double penaltyPerMwh) {
        public DemandCurve of(ReserveNeed need) {
            double stepMw = need.coveringMw(cutOff) / steps;
            double[] prices = new double[steps];
            Arrays.setAll(prices, step -> penaltyPerMwh * need.chanceAbove((step + 0.5) * stepMw));
            return new DemandCurve(stepMw, prices);
        }
    }

    /** As a market takes curves that are given by interval. */
    public static List<Reserves.Step> asSteps(int count, IntFunction<DemandCurve> curves) {
        return IntStream.range(0, count)
                .mapToObj(step -> new Reserves.Step(
                        interval -> curves.apply(interval).stepMw(),
                        interval -> curves.apply(interval).pricesPerMwh()[step]))
                .toList();
    }
}
