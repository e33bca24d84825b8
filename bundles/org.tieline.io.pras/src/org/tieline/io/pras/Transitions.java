package org.tieline.io.pras;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** The chances of failure and repair in each time step, as outage rates and repair times. */
record Transitions(double[] failure, double[] repair, double stepHours) {
    static List<Transitions> of(PrasFile file, String group) {
        double[][] failures = file.shares(group, "failureprobability");
        double[][] repairs = file.shares(group, "repairprobability");
        return IntStream.range(0, failures.length)
                .mapToObj(it ->
                        new Transitions(failures[it], repairs[it], file.axis().stepHours()))
                .toList();
    }

    /** The chance of being out in each step. As in PRAS, the first is the long-run chance under its own rates. */
    double[] outShares() {
        double[] shares = new double[failure.length];
        shares[0] = failure[0] == 0 ? 0 : failure[0] / (failure[0] + repair[0]);
        boolean steady = true;
        for (int step = 1; step < shares.length; step++) {
            steady &= failure[step] == failure[0] && repair[step] == repair[0];
            shares[step] =
                    steady ? shares[0] : shares[step - 1] * (1 - repair[step]) + (1 - shares[step - 1]) * failure[step];
        }
        return shares;
    }

    /** Null for what never fails. What is never repaired stays out for longer than any study. */
    @Nullable
    Double mttrH() {
        double meanRepair = DoubleStream.of(repair).average().orElseThrow();
        return DoubleStream.of(failure).anyMatch(it -> it > 0)
                ? Double.valueOf(stepHours / Math.max(1e-12, meanRepair))
                : null;
    }
}
