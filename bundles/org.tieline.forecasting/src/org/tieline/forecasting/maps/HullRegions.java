package org.tieline.forecasting.maps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.patterns.Catalogue;
import org.tieline.forecasting.patterns.SystemPattern;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.study.Progress;
import org.tieline.study.result.Matrix;

/** Regions and maps from history alone: the convex hull of each pattern's net loads, and a least-squares fit. */
public final class HullRegions implements Predictor {
    /** Draws are many and need only their pattern, so they are placed by no more than these principal components. */
    public static final int DIMENSIONS_FOR_DRAWS = 6;

    /** A simulation is exact to far below its tolerance, while a rounded history has noise up to it. */
    private static final double SIMULATED_SPREAD_MW = 1e-8;

    private final Inputs inputs;
    private final Components space;
    private final Ranges ranges;
    private final List<Known> known = new ArrayList<>();

    private record Known(SystemPattern pattern, int count, double[] near, AffineMap map, Hull whole, Hull leading) {}

    private record Candidate(Known known, double distanceMw) {}

    /** @param patterns by interval of training, the numbers of the catalogue */
    public HullRegions(Inputs inputs, Matrix history, Catalogue catalogue, int[] patterns, Progress progress) {
        this.inputs = inputs;
        this.ranges = new Ranges(inputs, history);
        double[][] netLoadsMw = IntStream.range(0, patterns.length)
                .mapToObj(it -> inputs.sites().netLoadMw(inputs.actual(), it))
                .toArray(double[][]::new);
        this.space = Components.of(netLoadsMw, SIMULATED_SPREAD_MW);
        IntStream.range(0, patterns.length)
                .boxed()
                .collect(Collectors.groupingBy(it -> patterns[it], TreeMap::new, Collectors.toList()))
                .forEach((number, intervals) -> {
                    progress.checkCancelled();
                    known.add(learn(catalogue.get(number), intervals, netLoadsMw, history));
                });
    }

    /** The least spread of net load to which a slope is fitted. */
    public static double leastSpreadMw(Inputs inputs) {
        return inputs.observed().isPresent() ? inputs.toleranceMw() : SIMULATED_SPREAD_MW;
    }

    private Known learn(SystemPattern pattern, List<Integer> intervals, double[][] netLoadsMw, Matrix history) {
        double[][] points = intervals.stream().map(it -> netLoadsMw[it]).toArray(double[][]::new);
        AffineMap map = new AffineMap(
                points,
                at -> Ranges.swapUnused(inputs, history.row(intervals.get(at)), inputs.actual(), intervals.get(at)),
                leastSpreadMw(inputs));
        List<double[]> scores = Stream.of(points).map(space::scores).toList();
        Hull whole = new Hull(scores, inputs.toleranceMw());
        Hull leading = space.rank() <= DIMENSIONS_FOR_DRAWS
                ? whole
                : new Hull(
                        scores.stream()
                                .map(it -> Arrays.copyOf(it, DIMENSIONS_FOR_DRAWS))
                                .toList(),
                        inputs.toleranceMw());
        return new Known(pattern, points.length, points[0], map, whole, leading);
    }

    @Override
    public Forecaster over(Market market) {
        return interval -> predict(market, interval, false);
    }

    @Override
    public Forecaster overDraws(Market market) {
        return interval -> predict(market, interval, space.rank() > DIMENSIONS_FOR_DRAWS);
    }

    private Prediction predict(Market market, int interval, boolean leading) {
        double[] netLoadMw = inputs.sites().netLoadMw(market, interval);
        double[] scores = space.scores(netLoadMw);
        double offPlaneMw = leading ? 0 : space.offPlane(netLoadMw, scores);
        List<Candidate> nearest = nearest(
                leading ? Arrays.copyOf(scores, DIMENSIONS_FOR_DRAWS) : scores,
                leading ? Known::leading : Known::whole);
        boolean inHull = nearest.get(0).distanceMw() <= inputs.toleranceMw();
        boolean covered = inHull && offPlaneMw <= inputs.toleranceMw();
        List<Prediction.Part> parts = new ArrayList<>();
        for (Candidate each : nearest) {
            double[] values = Ranges.swapUnused(inputs, each.known().map().at(netLoadMw), market, interval);
            // Hulls of a real history can overlap, and then the more frequent pattern is the likelier.
            double weight =
                    covered ? each.known().count() : Prediction.weightAt(Math.hypot(each.distanceMw(), offPlaneMw));
            parts.add(new Prediction.Part(each.known().pattern(), ranges.hold(values, market, interval), weight));
        }
        return Prediction.mix(
                parts, covered, covered ? 0 : Math.hypot(nearest.get(0).distanceMw(), offPlaneMw));
    }

    /** All hulls that hold the point, or else the nearest few. */
    private List<Candidate> nearest(double[] point, Function<Known, Hull> hull) {
        List<Candidate> boxes = new ArrayList<>();
        known.forEach(it -> boxes.add(new Candidate(it, hull.apply(it).boxDistance(point))));
        Comparator<Candidate> byDistance = Comparator.comparingDouble(Candidate::distanceMw);
        boxes.sort(byDistance);
        List<Candidate> found = new ArrayList<>();
        double limitMw = Double.POSITIVE_INFINITY;
        for (int at = 0; at < boxes.size() && boxes.get(at).distanceMw() <= limitMw; at++) {
            Known each = boxes.get(at).known();
            found.add(new Candidate(each, hull.apply(each).distance(point, limitMw)));
            found.sort(byDistance);
            if (found.get(0).distanceMw() <= inputs.toleranceMw()) {
                limitMw = inputs.toleranceMw();
            } else if (found.size() >= Prediction.NEAREST) {
                limitMw = found.get(Prediction.NEAREST - 1).distanceMw();
            }
        }
        double mostMw = limitMw;
        return found.stream()
                .filter(it -> it.distanceMw() <= mostMw)
                .limit(mostMw == inputs.toleranceMw() ? found.size() : Prediction.NEAREST)
                .toList();
    }

    @Override
    public int regionCount() {
        return known.size();
    }

    @Override
    public List<RegionMap> maps(int count) {
        return known.stream()
                .limit(count)
                .map(it -> new RegionMap(it.pattern(), it.count(), it.near(), it.map()::at))
                .toList();
    }
}
