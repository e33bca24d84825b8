package org.tieline.windrules.analysis;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.series.TimeAxis;
import org.tieline.study.Parallel;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.windrules.market.Plant;
import org.tieline.windrules.market.Prices;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.PlantOperation;
import org.tieline.windrules.response.Strategy;

/**
 * The plants with their prices, and how their variability is measured.
 *
 * @param variabilityMinutes the period of the fluctuation by which rules are compared
 */
public record Fleet(
        TimeAxis axis, Prices prices, List<Plant> plants, int segments, boolean tapered, double variabilityMinutes) {
    /** The periods at which the paper reads its spectra. */
    public static final List<Integer> PERIODS_MINUTES = List.of(30, 120, 480);

    public double capacityMw() {
        return Aggregate.sum(plants, Plant::capacityMw);
    }

    public boolean hasForecast() {
        return plants.get(0).hasForecast();
    }

    public PowerSpectrum spectrum(double[] mw) {
        return PowerSpectrum.of(mw, axis.stepHours(), segments, tapered);
    }

    public double[] availableMw() {
        double[] totalMw = new double[axis.count()];
        plants.forEach(plant -> add(totalMw, plant.availableMw()));
        return totalMw;
    }

    /** Keeps no output over time, so that the memory of a sweep does not grow with its settings. */
    WindTrialResult score(RuleTerms terms, Strategy strategy, Progress progress) {
        double[] outputMw = new double[axis.count()];
        double[] totalMw = new double[axis.count()];
        List<PlantOperation> operations = new ArrayList<>();
        for (Plant plant : plants) {
            operations.add(strategy.operate(prices, plant, terms, outputMw, progress));
            add(totalMw, outputMw);
        }
        return outcome(terms, strategy, operations, spectrum(totalMw));
    }

    Trace trace(RuleTerms terms, Strategy strategy, RunOptions options) {
        List<double[]> outputsMw =
                plants.stream().map(plant -> new double[axis.count()]).toList();
        List<PlantOperation> operations = Parallel.map(
                plants.size(),
                options,
                p -> strategy.operate(prices, plants.get(p), terms, outputsMw.get(p), options.progress()));
        double[] totalMw = new double[axis.count()];
        outputsMw.forEach(outputMw -> add(totalMw, outputMw));
        PowerSpectrum spectrum = spectrum(totalMw);
        return new Trace(outcome(terms, strategy, operations, spectrum), outputsMw, totalMw, spectrum);
    }

    private WindTrialResult outcome(
            RuleTerms terms, Strategy strategy, List<PlantOperation> operations, PowerSpectrum spectrum) {
        return new WindTrialResult(
                terms,
                strategy,
                operations,
                PERIODS_MINUTES.stream().mapToDouble(spectrum::fluctuation).toArray(),
                spectrum.fluctuation(variabilityMinutes));
    }

    private static void add(double[] totalMw, double[] mw) {
        for (int t = 0; t < mw.length; t++) {
            totalMw[t] += mw[t];
        }
    }
}
