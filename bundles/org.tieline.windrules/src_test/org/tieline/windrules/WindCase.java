package org.tieline.windrules;

import java.util.Random;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** A random plant of 100 MW over quarter hours, with the rules written out from the paper's equations 1 to 11. */
public record WindCase(double[] windMw, double[] price, double[] regUp, double[] regDown, double[] forecastMw) {
    public static final double HOURS = 0.25;
    public static final double CAPACITY_MW = 100;

    /** Whole numbers, so that ties are common and every edge of a band lies on a grid of 0.05 MW. */
    public static WindCase random(Random random, int count, int leastRegulation) {
        return new WindCase(
                random.ints(count, -10, 111)
                        .mapToDouble(it -> Math.max(0, Math.min(100, it)))
                        .toArray(),
                random.ints(count, -40, 50).asDoubleStream().toArray(),
                random.ints(count, leastRegulation, 25).asDoubleStream().toArray(),
                random.ints(count, leastRegulation, 25).asDoubleStream().toArray(),
                random.ints(count, 0, 101).asDoubleStream().toArray());
    }

    public Sketch sketch() {
        return new Sketch()
                .series("wind", 15, windMw)
                .series("price", 15, price)
                .series("reg_up", 15, regUp)
                .series("reg_down", 15, regDown)
                .series("forecast", 15, forecastMw)
                .add("generators id=W bus=A max_mw=100 available_mw=wind");
    }

    public Solved run(String... settings) {
        return sketch().runWith("highs", "wind-rules", settings);
    }

    public double bandPenalty(int t, double mw, double lowMw, double highMw, double multiplier) {
        return (Math.max(0, lowMw - mw) * regUp[t] + Math.max(0, mw - highMw) * regDown[t]) * HOURS * multiplier;
    }
}
