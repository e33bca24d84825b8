package org.tieline.regulation.settlement;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.ClearedInterval;

/**
 * The actual output of plants at each signal.
 *
 * @param whatIf whether the schedule differs from the one under which output was measured. A measured path then
 *     stands for what was available
 */
public record Outputs(SettlementRules terms, long seed, int interval, boolean whatIf) {
    /** Empty for a generator that follows its schedule exactly. */
    public double[] actualMw(ClearedInterval cleared, int plant) {
        Bid bid = cleared.auction().bids().get(plant);
        Bid.Course course = bid.course();
        boolean measured = course.measuredMw().length > 0;
        if (!course.exists() || measured && !whatIf) {
            return course.measuredMw();
        }
        double[] availableMw = measured ? course.measuredMw() : simulatedMw(bid);
        double scheduleMw = cleared.scheduleMw(plant);
        // An accepted plant holds back a steady amount, so that it expects its schedule and its fluctuations stay.
        double heldMw = cleared.accepted().get(plant)
                ? Math.max(0, Arrays.stream(course.forecastMw()).average().orElseThrow() - scheduleMw)
                : 0;
        double topMw = scheduleMw + cleared.headroomMw(plant);
        double floorMw = cleared.firmMw()[plant];
        return Arrays.stream(availableMw)
                .map(mw -> Math.min(topMw, Math.max(mw - heldMw, Math.min(mw, floorMw))))
                .toArray();
    }

    /** The forecast plus a stationary first-order autoregressive error. */
    private double[] simulatedMw(Bid bid) {
        // Keyed by the id, so that neither threads nor the other plants change a plant's draws.
        long ofInterval = new SplittableRandom(seed).nextLong() + interval;
        SplittableRandom random = new SplittableRandom(
                new SplittableRandom(ofInterval).nextLong() + bid.id().hashCode());
        double kept = Math.exp(-1 / terms.errorMemorySignals());
        double error = random.nextGaussian();
        double[] mw = bid.course().forecastMw().clone();
        for (int signal = 0; signal < mw.length; signal++) {
            mw[signal] = Math.max(0, mw[signal] + bid.course().errorMw() * error);
            error = kept * error + Math.sqrt(1 - kept * kept) * random.nextGaussian();
        }
        return mw;
    }
}
