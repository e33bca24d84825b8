package org.tieline.forecasting.backtest;

import java.util.stream.IntStream;
import org.tieline.clearing.engine.ParallelWindows;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.optimization.Solver;
import org.tieline.series.TimeAxis;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Matrix;

/** Clears markets as the dispatch study does. */
public record Simulator(Solver solver, RunOptions options) {
    /** Every interval by the solver, so that maps can be checked against it. */
    public StageResult clear(Market market, int count) {
        return clear(market, count, false);
    }

    StageResult clearQuickly(Market market, int count) {
        return clear(market, count, true);
    }

    private StageResult clear(Market market, int count, boolean reuse) {
        TimeAxis axis = market.grid().axis();
        return ParallelWindows.run(
                Stage.only(market, new TimeAxis(axis.start(), axis.step(), count), 1, 0, Stage.Pricing.FIXED),
                SolverSettings.exact(solver, options.progress()),
                options.threads(),
                reuse);
    }

    /** By interval and quantity. */
    static Matrix values(StageResult outcome, Quantities quantities) {
        Matrix values = new Matrix(outcome.axis().count(), quantities.size());
        IntStream.range(0, outcome.axis().count()).forEach(it -> values.setRow(it, quantities.of(outcome, it)));
        return values;
    }
}
