package org.tieline.forecasting.backtest;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.tieline.forecasting.maps.Forecaster;
import org.tieline.forecasting.maps.Prediction;
import org.tieline.forecasting.settings.Density;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.series.TimeAxis;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Matrix;

/** The forecast of each interval after training, with what the draws show around it. Rows count from that end. */
public final class Forecasts {
    public static final List<Double> LEVELS = List.of(0.05, 0.25, 0.5, 0.75, 0.95);

    /** Fixed, so that no digit depends on the number of threads. */
    private static final int ROWS_PER_TASK = 24;

    private final Training training;
    private final Inputs inputs;
    private final int count;
    private final int reported;
    private final Matrix values;
    private final List<Matrix> quantiles;
    private final Matrix congestion;
    private final Matrix chances;
    private final double[] extrapolatedDraws;
    private final List<Prediction> placings;

    public Forecasts(Training training, int samples, int reportedPatterns, RunOptions options) {
        this.training = training;
        this.inputs = training.inputs();
        this.count = inputs.axis().count() - inputs.trainEnd();
        this.reported = Math.min(reportedPatterns, training.catalogue().trained());
        Quantities quantities = inputs.quantities();
        this.values = new Matrix(count, quantities.size());
        this.quantiles = LEVELS.stream()
                .map(level -> new Matrix(count, quantities.firstOutput() + 2))
                .toList();
        this.congestion = new Matrix(count, quantities.co2() - quantities.firstFlow());
        this.chances = new Matrix(count, reported + 1);
        this.extrapolatedDraws = new double[count];
        Prediction[] found = new Prediction[count];
        Optional<Uncertainty> uncertainty =
                inputs.density() == Density.NONE ? Optional.empty() : Optional.of(new Uncertainty(inputs));
        AtomicLong done = new AtomicLong();
        Parallel.forEach(1 + (count - 1) / ROWS_PER_TASK, options.threads(), task -> {
            Forecaster forecaster = training.predictor().over(inputs.expected());
            for (int row = task * ROWS_PER_TASK; row < Math.min(count, (task + 1) * ROWS_PER_TASK); row++) {
                options.progress().checkCancelled();
                int interval = inputs.trainEnd() + row;
                Prediction point = forecaster.predict(interval);
                values.setRow(row, point.values());
                found[row] = new Prediction(new double[0], point.covered(), point.distance(), point.shares());
                Spread spread =
                        new Spread(inputs, training.catalogue(), reported, uncertainty.isPresent() ? samples : 1);
                uncertainty
                        .map(it -> training.predictor().overDraws(it.draw(interval, samples, options.seed())))
                        .ifPresentOrElse(
                                drawn -> IntStream.range(0, samples).forEach(draw -> spread.add(drawn.predict(draw))),
                                () -> spread.add(point));
                keep(row, spread);
                options.progress().report(done.incrementAndGet(), count);
            }
        });
        this.placings = List.of(found);
    }

    private void keep(int row, Spread spread) {
        double[][] byLevel = spread.quantiles(LEVELS);
        IntStream.range(0, LEVELS.size()).forEach(level -> quantiles.get(level).setRow(row, byLevel[level]));
        congestion.setRow(row, spread.congestion());
        chances.setRow(row, spread.chances());
        extrapolatedDraws[row] = spread.extrapolated();
    }

    public TimeAxis axis() {
        return inputs.axis(inputs.trainEnd(), count);
    }

    /** By quantity. */
    public Matrix values() {
        return values;
    }

    /** Where the forecast net load lies. It is without its values. */
    public Prediction placing(int row) {
        return placings.get(row);
    }

    /** Of the price at a bus, of CO2 or of the mean price. */
    public double quantile(int level, int row, int quantity) {
        Quantities quantities = inputs.quantities();
        return quantiles
                .get(level)
                .get(
                        row,
                        quantity < quantities.co2()
                                ? quantity
                                : quantities.firstOutput() + quantity - quantities.co2());
    }

    /** By branch: the chance that it is at a limit. */
    public Matrix congestion() {
        return congestion;
    }

    /** By pattern: the {@link #reported} most frequent, and then all others together. */
    public Matrix chances() {
        return chances;
    }

    public int reported() {
        return reported;
    }

    public double extrapolatedDraws(int row) {
        return extrapolatedDraws[row];
    }

    /** NaN past the end of the history. */
    public double outcome(int row, int quantity) {
        int interval = inputs.trainEnd() + row;
        return interval < inputs.historyEnd() ? training.history().get(interval, quantity) : Double.NaN;
    }
}
