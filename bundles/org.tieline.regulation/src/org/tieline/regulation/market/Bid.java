package org.tieline.regulation.market;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.tieline.base.Aggregate;

/**
 * What a generator offers in one interval.
 *
 * @param minMw the firm output that the market must take, which costs {@code minCostPerH}
 * @param blocks the firm output on top of that, the cheapest first
 * @param pricePerMwh of the uncertain output
 */
public record Bid(
        String id,
        int bus,
        double minMw,
        double minCostPerH,
        List<Block> blocks,
        double uncertainMw,
        double pricePerMwh,
        Course course,
        double batteryMw) {
    /** Firm output at one price. */
    public record Block(double mw, double pricePerMwh) {}

    /**
     * A plant's output at each signal of the interval. Each array is empty where there is no such path.
     *
     * @param errorMw the standard deviation of simulated forecast errors
     */
    public record Course(double[] forecastMw, double[] measuredMw, double errorMw) {
        /** That of a generator which follows its schedule exactly. */
        public static final Course NONE = new Course(new double[0], new double[0], 0);

        public boolean exists() {
            return forecastMw.length > 0;
        }

        /** From the lowest to the highest point of the forecast. */
        public double rangeMw() {
            DoubleSummaryStatistics path = Arrays.stream(forecastMw).summaryStatistics();
            return exists() ? path.getMax() - path.getMin() : 0;
        }
    }

    public double firmMw() {
        return minMw + Aggregate.sum(blocks, Block::mw);
    }

    public double totalMw() {
        return firmMw() + uncertainMw;
    }

    /** The cost as offered. */
    public double costPerH(double takenFirmMw, double takenUncertainMw) {
        double cost = minCostPerH + pricePerMwh * takenUncertainMw;
        double leftMw = takenFirmMw - minMw;
        for (Block block : blocks) {
            double mw = Math.min(leftMw, block.mw());
            cost += mw * block.pricePerMwh();
            leftMw -= mw;
        }
        return cost;
    }

    /** The same plant and the same total offer, with another part of it declared uncertain. */
    public Bid declaring(double declaredMw) {
        double uncertain = Math.min(declaredMw, totalMw() - minMw);
        List<Block> firm = List.of(new Block(Math.max(0, totalMw() - minMw - uncertain), pricePerMwh));
        return new Bid(id, bus, minMw, minCostPerH, firm, uncertain, pricePerMwh, course, batteryMw);
    }
}
