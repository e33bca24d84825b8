package org.tieline.clearing.formulation;

import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.Islands;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.series.TimeAxis;

/**
 * A grid and the rules by which it clears. Immutable.
 *
 * @param valueOfLostLoadPerMwh the cost of fixed demand that goes unserved
 */
public record Market(Snapshot grid, PowerFlow powerFlow, double valueOfLostLoadPerMwh, double carbonPricePerT) {
    /** The one volume tolerance: less than this is not accepted, not marginal and not a shortage. */
    public static final double VOLUME_TOLERANCE_MW = OptimalityCheck.TOLERANCE;

    public TimeAxis axis() {
        return grid.axis();
    }

    public Network network() {
        return grid.network();
    }

    public Islands islands() {
        return powerFlow.islands();
    }

    /** What a generator asks for output just above a level (side 1) or just below it (side -1), with carbon. */
    public double offerPerMwh(Unit unit, int interval, double mw, int side) {
        return unit.cost().marginalPerMwh(interval, mw, mw + side * VOLUME_TOLERANCE_MW) + carbonPerMwh(unit);
    }

    public double carbonPerMwh(Unit unit) {
        return carbonPricePerT * unit.co2TPerMwh();
    }
}
