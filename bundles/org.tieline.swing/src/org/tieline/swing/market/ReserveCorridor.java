package org.tieline.swing.market;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The band around net load that the reserve range must cover (equation 2.18), in shares of net load.
 *
 * @param eachBus whether each bus must also be able to go to its own edge alone
 */
public record ReserveCorridor(double down, double up, boolean eachBus) {
    /**
     * A change of net load that the contracts must be able to follow within a minute.
     *
     * @param side 1 for a rise and -1 for a fall
     * @param mw by bus
     */
    public record Swing(int side, double[] mw) {
        public double sizeMw() {
            return Math.abs(DoubleStream.of(mw).sum());
        }
    }

    public double share(int side) {
        return side > 0 ? up : down;
    }

    /** The top for side 1 and the bottom for side -1, whatever the sign of net load. */
    public double edgeMw(int side, double netLoadMw) {
        return netLoadMw + side * share(side) * Math.abs(netLoadMw);
    }

    List<Swing> swings(double[] netLoadsMw) {
        double sign = DoubleStream.of(netLoadsMw).sum() < 0 ? -1 : 1;
        int[] loaded = IntStream.range(0, netLoadsMw.length)
                .filter(bus -> netLoadsMw[bus] != 0)
                .toArray();
        List<Swing> swings = new ArrayList<>();
        for (int side : new int[] {1, -1}) {
            if (share(side) == 0) {
                continue;
            }
            swings.add(new Swing(
                    side,
                    DoubleStream.of(netLoadsMw)
                            .map(it -> side * share(side) * sign * it)
                            .toArray()));
            for (int bus : eachBus && loaded.length > 1 ? loaded : new int[0]) {
                double[] mw = new double[netLoadsMw.length];
                mw[bus] = side * share(side) * Math.abs(netLoadsMw[bus]);
                swings.add(new Swing(side, mw));
            }
        }
        return swings;
    }
}
