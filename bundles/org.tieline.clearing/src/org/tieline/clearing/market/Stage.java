package org.tieline.clearing.market;

import org.tieline.series.TimeAxis;

/**
 * One market of a sequence. Its lengths are in its own intervals.
 *
 * @param axis the intervals that it decides over the whole study
 * @param horizon how many each clearing decides
 * @param recommitWithinH it may change the commitment of units with a start time up to this; negative for none
 * @param storageTargetPerMwh the price of each MWh by which a store or a budget ends below the plan of the stage before
 */
public record Stage(
        String id,
        Market market,
        TimeAxis axis,
        int horizon,
        int lookAhead,
        double recommitWithinH,
        Pricing pricing,
        boolean settles,
        double storageTargetPerMwh) {
    /** How prices follow from a commitment. */
    public enum Pricing {
        FIXED,
        FAST_START,
        RELAXED
    }

    /** The only stage of a study. */
    public static Stage only(Market market, TimeAxis axis, int horizon, int lookAhead, Pricing pricing) {
        return new Stage("", market, axis, horizon, lookAhead, Double.POSITIVE_INFINITY, pricing, true, 0);
    }

    /** How many of its intervals one of an earlier stage has. */
    public int intervalsPer(Stage earlier) {
        return (int) earlier.axis.step().dividedBy(axis.step());
    }

    public Stage with(Market other) {
        return new Stage(id, other, axis, horizon, lookAhead, recommitWithinH, pricing, settles, storageTargetPerMwh);
    }
}
