package org.tieline.grid;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;

/**
 * A load.
 *
 * @param fixedMw negative for an injection, which cannot be shed
 * @param blocks price-responsive demand on top of that, the highest price first
 * @param varyingBids more of that, which changes over time
 */
public record Demand(
        String id, int bus, String owner, Profile fixedMw, List<Block> blocks, List<VaryingBid> varyingBids)
        implements Attached {
    /** Demand that buys at or below a price. */
    public record Block(double mw, double pricePerMwh) {}

    /** A block whose size or price is a series. */
    public record VaryingBid(Profile mw, Profile pricePerMwh) {}

    public boolean hasBids() {
        return !blocks.isEmpty() || !varyingBids.isEmpty();
    }

    /** All its bids in an interval, the highest price first. */
    public List<Block> blocksAt(int interval) {
        return varyingBids.isEmpty()
                ? blocks
                : Stream.concat(
                                blocks.stream(),
                                varyingBids.stream()
                                        .map(it -> new Block(
                                                it.mw().at(interval),
                                                it.pricePerMwh().at(interval))))
                        .sorted(Comparator.comparingDouble(Block::pricePerMwh).reversed())
                        .toList();
    }

    /** The most that the bidders would pay per hour for so much of the blocks. */
    public double valuePerH(int interval, double acceptedMw) {
        double value = 0;
        double leftMw = acceptedMw;
        for (Block block : blocksAt(interval)) {
            double takenMw = Math.min(leftMw, block.mw());
            value += takenMw * block.pricePerMwh();
            leftMw -= takenMw;
        }
        return value;
    }

    public double biddenMw(int interval) {
        return hasBids() ? Aggregate.sum(blocksAt(interval), Block::mw) : 0;
    }

    public Demand withFixedMw(Profile mw) {
        return new Demand(id, bus, owner, mw, blocks, varyingBids);
    }

    public Demand withVaryingBids(List<VaryingBid> bids) {
        return new Demand(id, bus, owner, fixedMw, blocks, bids);
    }
}
