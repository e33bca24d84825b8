package org.tieline.forecasting.setup;

import java.util.List;
import java.util.Optional;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.settings.Density;
import org.tieline.grid.OperatingLimits;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Matrix;

/**
 * What a forecast works from, free of EMF. Its period has three parts: training, the backtest, and what lies past the
 * end of the history.
 *
 * @param actual the market as it turned out, up to {@code historyEnd}
 * @param expected the market as it was forecast, over the whole period
 * @param observed by interval of the history and by quantity, with NaN for what was not observed; empty to simulate
 * @param exact whether regions and maps come from the model
 * @param notes assumptions, which a run adds to, as it does to the warnings
 */
public record Inputs(
        Market actual,
        Market expected,
        int trainEnd,
        int historyEnd,
        Quantities quantities,
        Sites sites,
        Optional<Matrix> observed,
        boolean exact,
        Density density,
        double toleranceMw,
        List<String> notes,
        List<String> warnings) {
    public TimeAxis axis() {
        return expected.grid().axis();
    }

    /** So many intervals of the period, from one of them. */
    public TimeAxis axis(int first, int count) {
        return new TimeAxis(axis().time(first), axis().step(), count);
    }

    public int intervalsFor(double hours) {
        return Math.max(1, OperatingLimits.intervalsFor(hours, axis().stepHours()));
    }
}
