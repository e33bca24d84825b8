package org.tieline.adequacy.system;

import org.apache.commons.math3.special.Erf;

/** A standard normal distribution as a few points. */
public record LoadUncertaintySteps(double[] deviations, double[] chances) {
    /** The seven steps of load forecast error with which the indices of IEEE RTS-79 are published. */
    private static final LoadUncertaintySteps FORECAST = new LoadUncertaintySteps(
            new double[] {-3, -2, -1, 0, 1, 2, 3}, new double[] {0.006, 0.061, 0.242, 0.382, 0.242, 0.061, 0.006});

    /** Evenly spaced points, each with the probability of what is nearest to it. */
    public static LoadUncertaintySteps of(int count, double reach) {
        double width = 2 * reach / (count - 1);
        double[] deviations = new double[count];
        double[] chances = new double[count];
        double below = 0;
        for (int step = 0; step < count; step++) {
            deviations[step] = (step - (count - 1) / 2.0) * width;
            double upTo = step == count - 1 ? 1 : Erf.erfc(-(deviations[step] + width / 2) / Math.sqrt(2)) / 2;
            chances[step] = upTo - below;
            below = upTo;
        }
        return new LoadUncertaintySteps(deviations, chances);
    }

    public static LoadUncertaintySteps ofForecast(double loadUncertainty) {
        return loadUncertainty > 0 ? FORECAST : new LoadUncertaintySteps(new double[] {0}, new double[] {1});
    }

    public int count() {
        return chances.length;
    }

    /** The step on which a uniform draw falls. */
    public int pick(double draw) {
        int step = 0;
        for (double below = chances[0]; below <= draw && step < count() - 1; below += chances[step]) {
            step++;
        }
        return step;
    }
}
