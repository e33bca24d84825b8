package org.tieline.adequacy.system;

/** Each {@link ReliabilityIndex} with its standard error. NaN is what a method cannot tell. */
public record Estimate(double[] means, double[] errors) {
    public double mean(ReliabilityIndex index) {
        return means[index.ordinal()];
    }

    public double error(ReliabilityIndex index) {
        return errors[index.ordinal()];
    }
}
