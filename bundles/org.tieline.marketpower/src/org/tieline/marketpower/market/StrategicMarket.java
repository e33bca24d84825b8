package org.tieline.marketpower.market;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;

/**
 * A market with a strategic owner in it.
 *
 * @param horizon the intervals of a window
 * @param firstLevelsMwh by id, the stores that begin the study at another level than that at which windows end
 */
public record StrategicMarket(
        Market market, int horizon, Holdings holdings, OfferLimits limits, Map<String, Double> firstLevelsMwh) {
    public Snapshot grid() {
        return market.grid();
    }

    public List<Day> days() {
        int count = grid().axis().count();
        return IntStream.iterate(0, first -> first < count, first -> first + horizon)
                .mapToObj(first -> new Day(this, first, Math.min(horizon, count - first)))
                .toList();
    }

    public StrategicMarket with(Market other) {
        return new StrategicMarket(other, horizon, holdings, limits, firstLevelsMwh);
    }

    /** The market on the same network with other participants. */
    public Market marketOf(List<Unit> units, List<Demand> demands, List<Store> stores) {
        return market.withGrid(grid().withParticipants(units, demands, stores));
    }
}
