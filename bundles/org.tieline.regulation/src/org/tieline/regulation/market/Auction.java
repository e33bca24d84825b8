package org.tieline.regulation.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tieline.clearing.features.network.Watchlist;
import org.tieline.grid.flow.PowerFlow;

/**
 * All that one trading interval is cleared from. A set of plants is a set of indices of {@code bids}.
 *
 * @param loadMw by bus
 * @param minShare the least part of its uncertain offer at which a plant is accepted
 */
public record Auction(
        PowerFlow powerFlow,
        double[] loadMw,
        List<Bid> bids,
        Supply up,
        Supply down,
        double baseReserveMw,
        double minShare,
        OptionalDouble imposedRatio) {
    /** The plants that offer uncertain output. */
    public int[] candidates() {
        return IntStream.range(0, bids.size())
                .filter(it -> bids.get(it).uncertainMw() > 0)
                .toArray();
    }

    public Fluctuations fluctuations() {
        return new Fluctuations(bids, imposedRatio);
    }

    public double totalLoadMw() {
        return Arrays.stream(loadMw).sum();
    }

    public Auction withLoad(double factor) {
        double[] scaledMw = Arrays.stream(loadMw).map(it -> it * factor).toArray();
        return new Auction(powerFlow, scaledMw, bids, up, down, baseReserveMw, minShare, imposedRatio);
    }

    public Auction withRegulation(Supply otherUp, Supply otherDown) {
        return new Auction(powerFlow, loadMw, bids, otherUp, otherDown, baseReserveMw, minShare, imposedRatio);
    }

    public Auction withRatio(double ratio) {
        return new Auction(powerFlow, loadMw, bids, up, down, baseReserveMw, minShare, OptionalDouble.of(ratio));
    }

    public Auction withBid(int plant, Bid bid) {
        List<Bid> others = new ArrayList<>(bids);
        others.set(plant, bid);
        return new Auction(powerFlow, loadMw, others, up, down, baseReserveMw, minShare, imposedRatio);
    }

    /** A market that takes uncertain output as if it were firm, and buys no regulation. */
    public Auction energyOnly() {
        return new Auction(powerFlow, loadMw, bids, up, down, 0, 0, OptionalDouble.of(0));
    }

    /** One that holds no line yet. */
    public Watchlist watchlist() {
        return new Watchlist(powerFlow, Optional.empty());
    }
}
