package org.tieline.regulation.market;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The changes of the plants' forecasts from signal to signal, and how far they cancel (equations 2 to 4). */
public final class Fluctuations {
    private final double[][] changesMw;
    private final double[] travelMw;
    private final int steps;
    private final OptionalDouble imposed;

    /** @param imposed a ratio that holds for every set, whatever the paths */
    public Fluctuations(List<Bid> bids, OptionalDouble imposed) {
        this.imposed = imposed;
        List<double[]> paths = bids.stream()
                .filter(Fluctuations::counts)
                .map(bid -> bid.course().forecastMw())
                .toList();
        // Signals at which nothing changes add to neither sum.
        int[] moving = IntStream.range(1, paths.isEmpty() || imposed.isPresent() ? 0 : paths.get(0).length)
                .filter(signal -> paths.stream().anyMatch(path -> path[signal] != path[signal - 1]))
                .toArray();
        steps = moving.length;
        changesMw = new double[bids.size()][];
        travelMw = new double[bids.size()];
        double[] still = new double[steps];
        for (int plant = 0; plant < bids.size(); plant++) {
            Bid bid = bids.get(plant);
            changesMw[plant] = counts(bid) ? changesMw(bid, moving) : still;
            travelMw[plant] = absoluteSum(changesMw[plant]);
        }
    }

    private static boolean counts(Bid bid) {
        return bid.uncertainMw() > 0 && bid.course().exists();
    }

    /** A path counts only as far as it fits the uncertain offer, or a token offer could cancel a whole fleet. */
    private static double[] changesMw(Bid bid, int[] signals) {
        double[] path = bid.course().forecastMw();
        double scale = Math.min(1, bid.uncertainMw() / bid.course().rangeMw());
        return Arrays.stream(signals)
                .mapToDouble(it -> scale * (path[it] - path[it - 1]))
                .toArray();
    }

    public OptionalDouble imposed() {
        return imposed;
    }

    public int steps() {
        return steps;
    }

    /** For reading only. */
    public double[] changesMw(int plant) {
        return changesMw[plant];
    }

    /** The sum of a plant's absolute changes. */
    public double travelMw(int plant) {
        return travelMw[plant];
    }

    public double travelMw(BitSet plants) {
        return plants.stream().mapToDouble(this::travelMw).sum();
    }

    /** The change of the plants' joint output at each step. */
    public double[] netMw(BitSet plants) {
        double[] netMw = new double[steps];
        plants.stream().forEach(plant -> add(netMw, 1, plant));
        return netMw;
    }

    public void add(double[] netMw, double weight, int plant) {
        double[] own = changesMw[plant];
        for (int step = 0; step < steps; step++) {
            netMw[step] += weight * own[step];
        }
    }

    /** 0 if the changes cancel wholly, and 1 if none do. Without any change nothing shows that they cancel. */
    public double ratio(BitSet plants) {
        return ratio(netMw(plants), travelMw(plants));
    }

    public double ratio(double[] netMw, double grossMw) {
        return imposed.orElse(grossMw > 0 ? Math.min(1, absoluteSum(netMw) / grossMw) : 1);
    }

    public static double absoluteSum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += Math.abs(value);
        }
        return sum;
    }
}
