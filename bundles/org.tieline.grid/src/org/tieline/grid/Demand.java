package org.tieline.grid;

import java.util.List;

/**
 * A load.
 *
 * @param fixedMw negative for an injection, which cannot be shed
 * @param blocks price-responsive demand on top of that, the highest price first
 */
public record Demand(String id, int bus, String owner, Profile fixedMw, List<Block> blocks) implements Attached {
    /** Demand that buys at or below a price. */
    public record Block(double mw, double pricePerMwh) {}

    /** The most that the bidders would pay per hour for so much of the blocks. */
    public double valuePerH(double acceptedMw) {
        double value = 0;
        double leftMw = acceptedMw;
        for (Block block : blocks) {
            double takenMw = Math.min(leftMw, block.mw());
            value += takenMw * block.pricePerMwh();
            leftMw -= takenMw;
        }
        return value;
    }

    public double biddenMw() {
        return blocks.isEmpty() ? 0 : blocks.stream().mapToDouble(Block::mw).sum();
    }

    public Demand withFixedMw(Profile mw) {
        return new Demand(id, bus, owner, mw, blocks);
    }
}
