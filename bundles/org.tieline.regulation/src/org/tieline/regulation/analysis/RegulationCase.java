package org.tieline.regulation.analysis;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.tieline.grid.Snapshot;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.RegulationAuction;
import org.tieline.regulation.settlement.SettlementRules;
import org.tieline.series.TimeAxis;

/**
 * What the study is asked, free of the model.
 *
 * @param auctions by interval
 * @param loadFactor on the loads of {@code grid}; the auctions have it already
 * @param detail the interval of the sweeps
 * @param plant the one whose declaration is varied; empty if none has an uncertain bid
 */
public record RegulationCase(
        Snapshot grid,
        double loadFactor,
        List<RegulationAuction> auctions,
        SettlementRules terms,
        Given given,
        int detail,
        OptionalInt plant,
        Sweeps sweeps,
        Remarks remarks) {
    /** Amounts that the study works out unless they are set. */
    public record Given(OptionalDouble spreadPerMwh, OptionalDouble fixedUpMw, OptionalDouble fixedDownMw) {}

    /** The values of each sweep, in rising order. */
    public record Sweeps(List<Double> load, List<Double> regulationPrice, List<Double> ratio, List<Double> declared) {}

    /** What the reader must be told of the input. */
    public record Remarks(List<String> notes, List<String> warnings) {}

    public TimeAxis axis() {
        return grid.axis();
    }

    /** The bids of the detail interval. Every interval has the same plants in the same order. */
    public List<Bid> bids() {
        return auctions.get(detail).bids();
    }
}
