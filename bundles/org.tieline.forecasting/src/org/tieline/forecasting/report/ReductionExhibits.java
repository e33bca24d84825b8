package org.tieline.forecasting.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tieline.base.Aggregate;
import org.tieline.forecasting.backtest.Reduction;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.patterns.Catalogue;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** One scenario for each pattern, and what is lost by that. */
final class ReductionExhibits {
    private ReductionExhibits() {}

    static void add(Training training, Exhibits out) {
        Reduction reduction = new Reduction(training);
        Quantities at = training.inputs().quantities();
        IntFunction<IntToDoubleFunction> trueMean = quantity -> row -> reduction.trueMean(row, quantity);
        Column.OfNumber weight = Column.total("weight", "Weight", Units.SHARE, reduction::weight);
        Table table = out.table("scenarios", "Scenarios", reduction.count())
                .about("Training as one scenario for each pattern, at its mean load, availability and offers. The"
                        + " errors are mean absolute ones, of taking the scenario for each interval that it stands"
                        + " for.")
                .text("pattern", "Pattern", Catalogue::name)
                .add(weight)
                .number("net_load_mw", "Net load", Units.MW, row -> StatUtils.sum(reduction.netLoadMw(row)))
                .number("price", "Mean price", Units.PRICE, row -> reduction.value(row, at.meanPrice()))
                .add(Column.number("true_price", "That of its intervals", Units.PRICE, trueMean.apply(at.meanPrice())))
                .number("co2", "CO2", Units.CO2, row -> reduction.value(row, at.co2()))
                .add(Column.number("true_co2", "That of its intervals", Units.CO2, trueMean.apply(at.co2())))
                .number("price_mae", "Price error", Units.PRICE, row -> reduction.error(row, 0, at.firstOutput()))
                .number(
                        "dispatch_mae",
                        "Dispatch error",
                        Units.MW,
                        row -> reduction.error(row, at.firstOutput(), at.firstFlow()))
                .number("co2_mae", "CO2 error", Units.CO2, row -> reduction.error(row, at.co2(), at.co2() + 1))
                .build();
        ToDoubleFunction<String> mean = name -> Aggregate.sum(
                table.rowCount(), row -> weight.get(row) * table.numbers(name).get(row));
        out.metric("scenario_price_mae", "Price error of the scenarios", Units.PRICE, mean.applyAsDouble("price_mae"));
        out.metrics()
                .add(Co2Metric.of("scenario_co2_mae", "CO2 error of the scenarios", mean.applyAsDouble("co2_mae"), at));
        out.metric(
                "scenario_price_bias",
                "Their mean price less the true one",
                Units.PRICE,
                mean.applyAsDouble("price") - mean.applyAsDouble("true_price"));
        int[] buses = training.inputs().sites().buses();
        double[][] netLoadsMw = IntStream.range(0, reduction.count())
                .mapToObj(reduction::netLoadMw)
                .toArray(double[][]::new);
        TableBuilder<Integer> columns = out.table("scenario_net_load", "Net load of the scenarios", reduction.count())
                .about("By bus.")
                .text("pattern", "Pattern", Catalogue::name);
        List<String> ids = at.ids();
        IntStream.range(0, buses.length)
                .forEach(bus -> columns.number(
                        "bus " + ids.get(buses[bus]), ids.get(buses[bus]), Units.MW, row -> netLoadsMw[row][bus]));
        columns.build();
    }
}
