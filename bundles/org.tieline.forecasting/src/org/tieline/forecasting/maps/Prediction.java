package org.tieline.forecasting.maps;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.base.Aggregate;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.forecasting.patterns.SystemPattern;

/**
 * The forecast for one net load.
 *
 * @param values the quantities
 * @param covered whether it lies in a known region; if not, it is extrapolated
 * @param distance from the nearest region
 * @param shares the patterns that it rests on, the heaviest first
 */
public record Prediction(double[] values, boolean covered, double distance, List<Share> shares) {
    /** How many regions an extrapolation rests on. */
    public static final int NEAREST = 3;

    /** A pattern and its weight. */
    public record Share(SystemPattern pattern, double weight) {}

    /** What one region gives, with a weight on any scale. */
    record Part(SystemPattern pattern, double[] values, double weight) {}

    static Prediction mix(List<Part> parts, boolean covered, double distance) {
        double total = Aggregate.sum(parts, Part::weight);
        double[] values = new double[parts.get(0).values().length];
        Map<SystemPattern, Double> weights = new LinkedHashMap<>();
        for (Part part : parts) {
            DenseAlgebra.addTo(values, part.weight() / total, part.values());
            weights.merge(part.pattern(), part.weight() / total, Double::sum);
        }
        return new Prediction(
                values,
                covered,
                distance,
                weights.entrySet().stream()
                        .map(it -> new Share(it.getKey(), it.getValue()))
                        .sorted(Comparator.comparingDouble(it -> -it.weight()))
                        .toList());
    }

    /** By the inverse square of the distance, so that the forecast runs on smoothly from the edge of a region. */
    static double weightAt(double distance) {
        return Math.pow(Math.max(distance, Market.VOLUME_TOLERANCE_MW), -2);
    }
}
