package org.tieline.clearing.market;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.series.TimeAxis;

/**
 * One market of a sequence. Its lengths are in its own intervals.
 *
 * @param axis the intervals that it decides over the whole study
 * @param horizon how many each clearing decides
 * @param recommitWithinH it may change the commitment of units with a start time up to this; negative for none
 * @param storageTargetPerMwh the price of each MWh by which a store or a budget ends below the plan of the stage before
 * @param lead how long before its horizon it clears
 * @param unitsSeen the units as the clearing that decides an interval sees them, where clearings differ in that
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
        double storageTargetPerMwh,
        int lead,
        Optional<IntFunction<List<Unit>>> unitsSeen) {
    /** How prices follow from a commitment. */
    public enum Pricing {
        FIXED,
        FAST_START,
        RELAXED
    }

    /** The only stage of a study. */
    public static Stage only(Market market, TimeAxis axis, int horizon, int lookAhead, Pricing pricing) {
        return new Stage(
                "", market, axis, horizon, lookAhead, Double.POSITIVE_INFINITY, pricing, true, 0, 0, Optional.empty());
    }

    /** How many of its intervals one of an earlier stage has. */
    public int intervalsPer(Stage earlier) {
        return (int) earlier.axis.step().dividedBy(axis.step());
    }

    public Stage with(Market other) {
        return with(other, unitsSeen);
    }

    private Stage with(Market other, Optional<IntFunction<List<Unit>>> seen) {
        return new Stage(
                id,
                other,
                axis,
                horizon,
                lookAhead,
                recommitWithinH,
                pricing,
                settles,
                storageTargetPerMwh,
                lead,
                seen);
    }

    public Stage seeing(IntFunction<List<Unit>> units) {
        return with(market, Optional.of(units)).deciding(axis.count() - 1);
    }

    /** With the market that the clearing sees which decides up to this interval. */
    public Stage deciding(int interval) {
        Snapshot grid = market.grid();
        return unitsSeen
                .map(it ->
                        with(market.withGrid(grid.withParticipants(it.apply(interval), grid.demands(), grid.stores()))))
                .orElse(this);
    }
}
