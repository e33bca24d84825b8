package org.tieline.forecasting.backtest;

import java.util.stream.IntStream;
import org.tieline.clearing.engine.Batches;
import org.tieline.clearing.engine.Effort;
import org.tieline.clearing.engine.Outcome;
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
    public Outcome clear(Market market, int count) {
        return clear(market, count, false);
    }

    Outcome clearQuickly(Market market, int count) {
        return clear(market, count, true);
    }

    private Outcome clear(Market market, int count, boolean reuse) {
        TimeAxis axis = market.grid().axis();
        return Batches.run(
                Stage.only(market, new TimeAxis(axis.start(), axis.step(), count), 1, 0, Stage.Pricing.FIXED),
                Effort.exact(solver, options.progress()),
                options.threads(),
                reuse);
    }

    /** By interval and quantity. */
    static Matrix values(Outcome outcome, Quantities quantities) {
        Matrix values = new Matrix(outcome.axis().count(), quantities.size());
        IntStream.range(0, outcome.axis().count()).forEach(it -> values.setRow(it, quantities.of(outcome, it)));
        return values;
    }
}
