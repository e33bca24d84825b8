package org.tieline.adequacy.system;

/** Each {@link Index} with its standard error. NaN is what a method cannot tell. */
public record Estimate(double[] means, double[] errors) {
    public double mean(Index index) {
        return means[index.ordinal()];
    }

    public double error(Index index) {
        return errors[index.ordinal()];
    }
}
