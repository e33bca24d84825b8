package org.tieline.forecasting.backtest;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.maps.ExactRegions;
import org.tieline.forecasting.maps.Forecaster;
import org.tieline.forecasting.maps.HullRegions;
import org.tieline.forecasting.maps.Predictor;
import org.tieline.forecasting.patterns.Catalogue;
import org.tieline.forecasting.patterns.SystemPattern;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.optimization.Solver;
import org.tieline.study.NoSolutionException;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Matrix;

/**
 * A history, and what has been learnt from its first part.
 *
 * @param simulation the model as it cleared, if that was needed
 * @param history by interval and quantity
 * @param patterns by interval of the history, the numbers of the catalogue
 * @param withoutWind the same for training with no wind; empty if there is none to take away
 */
public record Training(
        Inputs inputs,
        Simulator simulator,
        Optional<StageResult> simulation,
        Matrix history,
        Catalogue catalogue,
        int[] patterns,
        int[] withoutWind,
        Predictor predictor) {
    public static Training of(Inputs inputs, RunOptions options) {
        boolean simulated = inputs.observed().isEmpty();
        Simulator simulator = new Simulator(
                simulated || inputs.exact() ? Solver.choose(options.solver(), inputs.warnings()::add) : Solver.OJALGO,
                options);
        Optional<StageResult> simulation = simulated || inputs.exact()
                ? Optional.of(simulator.clear(inputs.actual(), simulated ? inputs.historyEnd() : inputs.trainEnd()))
                : Optional.empty();
        Optional<Matrix> cleared = simulation.map(it -> Simulator.values(it, inputs.quantities()));
        Matrix history = inputs.observed().or(() -> cleared).orElseThrow();
        List<SystemPattern> seen = patternsOf(inputs, inputs.actual(), inputs.historyEnd(), history);
        Catalogue catalogue = new Catalogue(seen.subList(0, inputs.trainEnd()));
        int[] patterns = seen.stream().mapToInt(catalogue::add).toArray();
        Predictor predictor = inputs.exact()
                ? new ExactRegions(inputs, simulation.orElseThrow(), cleared.orElseThrow(), options.progress())
                : new HullRegions(
                        inputs, history, catalogue, Arrays.copyOf(patterns, inputs.trainEnd()), options.progress());
        int[] withoutWind = withoutWind(inputs, simulator, simulation.isPresent(), predictor).stream()
                .mapToInt(catalogue::add)
                .toArray();
        return new Training(inputs, simulator, simulation, history, catalogue, patterns, withoutWind, predictor);
    }

    private static List<SystemPattern> patternsOf(Inputs inputs, Market market, int count, Matrix values) {
        return Tabulate.list(count, it -> SystemPattern.of(inputs, market, it, values.row(it)));
    }

    private static List<SystemPattern> withoutWind(
            Inputs inputs, Simulator simulator, boolean hasModel, Predictor predictor) {
        if (inputs.sites().windIds(inputs.actual()).isEmpty()) {
            return List.of();
        }
        Market calm = inputs.sites().withoutWind(inputs.actual());
        if (!hasModel) {
            inputs.notes()
                    .add("Without a model to clear, the patterns without wind are those of the nearest hulls, so"
                            + " none of them is new.");
            Forecaster forecaster = predictor.overDraws(calm);
            return Tabulate.list(
                    inputs.trainEnd(),
                    it -> forecaster.predict(it).shares().get(0).pattern());
        }
        try {
            Matrix values = Simulator.values(simulator.clearQuickly(calm, inputs.trainEnd()), inputs.quantities());
            return patternsOf(inputs, calm, inputs.trainEnd(), values);
        } catch (NoSolutionException e) {
            inputs.warnings()
                    .add("There are no frequencies without wind, as the market does not clear then. " + e.getMessage());
            return List.of();
        }
    }

    /** Those of the history that are scored. */
    public IntStream tested() {
        return IntStream.range(inputs.trainEnd(), inputs.historyEnd());
    }
}
