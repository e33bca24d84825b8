package org.tieline.swing.market;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.base.Aggregate;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.SeriesView;

/**
 * What one market has to cover.
 *
 * @param netLoadMw by minute and bus, as the market forecasts it
 * @param blocks demand on top of that which has cleared before, and needs no reserve
 */
public record NetLoadRequirement(
        SeriesView view, double[][] netLoadMw, List<Block> blocks, ReserveCorridor corridor, Contingency contingency) {
    /**
     * Upward capacity that is held in unexercised options.
     *
     * @param fromTime an option counts if it can still be exercised at this time
     */
    public record Contingency(double mw, double responseMinutes, int fromTime) {
        double offeredMw(Contract contract, int minute) {
            return contract.canExerciseFrom(fromTime) ? contract.contingencyMw(minute, responseMinutes) : 0;
        }
    }

    public int minutes() {
        return netLoadMw.length;
    }

    /** Without the blocks. */
    public double totalMw(int minute) {
        return DoubleStream.of(netLoadMw[minute]).sum();
    }

    /** By bus, with the blocks. */
    public double[] demandMw(int minute) {
        double[] mw = netLoadMw[minute].clone();
        blocks.forEach(block -> mw[block.bus()] += block.mwAt(minute));
        return mw;
    }

    /** An edge of the corridor, with the blocks; side 0 gives its middle. */
    public double edgeMw(int side, int minute) {
        return corridor.edgeMw(side, totalMw(minute)) + Aggregate.sum(blocks, it -> it.mwAt(minute));
    }

    NetLoadRequirement with(List<Block> cleared) {
        return new NetLoadRequirement(view, netLoadMw, cleared, corridor, contingency);
    }
}
