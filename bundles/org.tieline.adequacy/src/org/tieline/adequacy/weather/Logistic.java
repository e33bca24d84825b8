package org.tieline.adequacy.weather;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;

/**
 * The chance of an event by temperature, fitted by maximum likelihood, with linear and quadratic terms for cold and
 * for heat (Lavin 2021, section 3.4.1). Terms are dropped, the weakest first, until all are significant and there are
 * ten events for each.
 */
final class Logistic {
    static final int EVENTS_PER_TERM = 10;

    private static final int TERM_COUNT = 5;
    private static final double SIGNIFICANT_Z = 1.96;
    private static final double SCALE_C = 10;
    private static final int MOST_ITERATIONS = 60;
    private static final double CONVERGED = 1e-9;

    /** Keeps the equations solvable where a term is always 0, and is far too small to move any other. */
    private static final double RIDGE = 1e-9;

    private final List<Integer> terms;
    private RealVector weights;
    private RealMatrix covariance;

    /** How often the event could have happened at a temperature, and how often it did. */
    record Count(double temperatureC, int trials, int events) {}

    private Logistic(List<Integer> terms, Collection<Count> counts) {
        this.terms = List.copyOf(terms);
        double events = Aggregate.sum(counts, Count::events);
        double trials = Aggregate.sum(counts, Count::trials);
        weights = new ArrayRealVector(terms.size());
        weights.setEntry(0, Math.log((events + 0.5) / (trials - events + 0.5)));
        covariance = MatrixUtils.createRealIdentityMatrix(terms.size());
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            if (improve(counts) < CONVERGED) {
                break;
            }
        }
    }

    static Logistic fit(Collection<Count> counts) {
        int events = counts.stream().mapToInt(Count::events).sum();
        List<Integer> terms =
                new ArrayList<>(IntStream.range(0, TERM_COUNT).boxed().toList());
        while (true) {
            Logistic model = new Logistic(terms, counts);
            int weakest = IntStream.range(1, terms.size())
                    .boxed()
                    .min(Comparator.comparingDouble(model::z))
                    .orElse(0);
            if (weakest == 0 || model.z(weakest) >= SIGNIFICANT_Z && events >= EVENTS_PER_TERM * terms.size()) {
                return model;
            }
            terms.remove(weakest);
        }
    }

    /** One step of Newton's method, kept short so that it cannot run away. Returns its length. */
    private double improve(Collection<Count> counts) {
        RealVector slope = new ArrayRealVector(terms.size());
        RealMatrix curvature =
                MatrixUtils.createRealIdentityMatrix(terms.size()).scalarMultiply(RIDGE);
        for (Count count : counts) {
            RealVector values = values(count.temperatureC());
            double chance = chance(count.temperatureC());
            slope = slope.combine(1, count.events() - count.trials() * chance, values);
            curvature =
                    curvature.add(values.outerProduct(values).scalarMultiply(count.trials() * chance * (1 - chance)));
        }
        covariance = new LUDecomposition(curvature, 0).getSolver().getInverse();
        RealVector step = covariance.operate(slope);
        weights = weights.combine(1, 1 / Math.max(1, step.getLInfNorm()), step);
        return step.getLInfNorm();
    }

    private double z(int at) {
        double z = Math.abs(weights.getEntry(at)) / Math.sqrt(covariance.getEntry(at, at));
        return Double.isNaN(z) ? 0 : z;
    }

    private RealVector values(double temperatureC) {
        double cold = DegreeDays.heating(temperatureC) / SCALE_C;
        double heat = DegreeDays.cooling(temperatureC) / SCALE_C;
        double[] all = {1, cold, cold * cold, heat, heat * heat};
        return new ArrayRealVector(Tabulate.doubles(terms, it -> all[it]));
    }

    double chance(double temperatureC) {
        return 1 / (1 + Math.exp(-weights.dotProduct(values(temperatureC))));
    }
}
