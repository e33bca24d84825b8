package org.tieline.forecasting.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Tabulate;
import org.tieline.forecasting.backtest.Forecasts;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.maps.Prediction;
import org.tieline.forecasting.patterns.Catalogue;
import org.tieline.forecasting.settings.Density;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** The forecasts themselves, with their fans. */
record ForecastExhibits(Training training, Forecasts forecasts, Exhibits out) {
    /** Longer fans cannot be read. */
    private static final double CHARTED_HOURS = 72;

    void addSummaries() {
        Quantities at = training.inputs().quantities();
        addPlacings();
        addFan("price_fan", "Mean price", Units.PRICE, at.meanPrice());
        IntStream.range(0, at.firstOutput())
                .boxed()
                .max(Comparator.comparingDouble(bus -> rows().mapToDouble(row -> width(row, bus))
                        .filter(Double::isFinite)
                        .sum()))
                .filter(bus -> at.firstOutput() > 1)
                .ifPresent(bus ->
                        addFan("widest_price_fan", "Price at bus " + at.ids().get(bus), Units.PRICE, bus));
        if (rows().anyMatch(row -> forecasts.values().get(row, at.co2()) > 0)) {
            addFan("co2_fan", "CO2", Units.CO2, at.co2());
        }
        addChances();
    }

    private IntStream rows() {
        return IntStream.range(0, forecasts.axis().count());
    }

    private double width(int row, int quantity) {
        return forecasts.quantile(Forecasts.LEVELS.size() - 1, row, quantity) - forecasts.quantile(0, row, quantity);
    }

    private int charted() {
        return training.inputs().intervalsFor(CHARTED_HOURS);
    }

    private void addPlacings() {
        TableBuilder<Integer> columns = out.table("forecast", "Forecast patterns", forecasts.axis())
                .about("Where the forecast net load of each interval lies. Outside all known regions it is"
                        + " extrapolated from the nearest, with these weights. An exact region's distance is the"
                        + " largest breach of its conditions, in MW or per MWh.")
                .total(
                        "extrapolated",
                        "Extrapolated",
                        "flag",
                        row -> forecasts.placing(row).covered() ? 0 : 1)
                .number(
                        "distance",
                        "Distance to a region",
                        Units.MW,
                        row -> forecasts.placing(row).distance());
        for (int index = 0; index < Prediction.NEAREST; index++) {
            int rank = index;
            IntFunction<Optional<Prediction.Share>> share =
                    row -> forecasts.placing(row).shares().stream().skip(rank).findFirst();
            columns.text(
                    "pattern_" + (rank + 1),
                    "Pattern " + (rank + 1),
                    row -> share.apply(row)
                            .map(it -> training.catalogue().nameOf(it.pattern()))
                            .orElse(""));
            columns.number(
                    "weight_" + (rank + 1),
                    "Weight " + (rank + 1),
                    Units.SHARE,
                    row -> share.apply(row).map(Prediction.Share::weight).orElse(Double.NaN));
        }
        int first = training.inputs().trainEnd();
        columns.text(
                "outcome_pattern",
                "Pattern of the outcome",
                row -> first + row < training.patterns().length
                        ? Catalogue.name(training.patterns()[first + row])
                        : "");
        columns.number("extrapolated_draws", "Draws extrapolated", Units.SHARE, forecasts::extrapolatedDraws);
        columns.build();
    }

    private static String percent(int level) {
        return String.format(Locale.ROOT, "p%02d", Math.round(100 * Forecasts.LEVELS.get(level)));
    }

    private static String percentLabel(int level) {
        return Math.round(100 * Forecasts.LEVELS.get(level)) + "%";
    }

    private void addFan(String name, String title, String unit, int quantity) {
        List<Column.OfNumber> levels = Tabulate.list(
                Forecasts.LEVELS.size(),
                level -> Column.number(
                        percent(level), percentLabel(level), unit, row -> forecasts.quantile(level, row, quantity)));
        Column.OfNumber forecast = Column.number(
                "forecast", "Forecast", unit, row -> forecasts.values().get(row, quantity));
        Column.OfNumber outcome = Column.number("outcome", "Outcome", unit, row -> forecasts.outcome(row, quantity));
        List<Column> columns = new ArrayList<>(List.of(Column.time(forecasts.axis()::time), forecast, outcome));
        columns.add(Column.derived("error", "Error", unit, forecast.minus(outcome)));
        columns.addAll(levels);
        List<String> series = new ArrayList<>(List.of(percent(0)));
        for (int[] edges : new int[][] {{0, 1}, {1, 3}, {3, 4}}) {
            String band = percent(edges[0]) + "_to_" + percent(edges[1]);
            series.add(band);
            columns.add(Column.derived(
                    band,
                    percentLabel(edges[0]) + " to " + percentLabel(edges[1]),
                    unit,
                    levels.get(edges[1]).minus(levels.get(edges[0]))));
        }
        series.addAll(List.of("forecast", "outcome"));
        Table table = out.table(
                        name, title + " with quantiles", forecasts.axis().count())
                .about("The forecast at the expected net load, the outcome, and the quantiles of the draws. The last"
                        + " three columns are the heights of the chart's bands.")
                .build(columns);
        out.chart(Chart.of(title + ": forecast, outcome and 5-95% fan", Chart.Kind.FAN, table, "time", series, title)
                .top(charted()));
        if (quantity == training.inputs().quantities().meanPrice() && table.rowCount() > charted()) {
            out.lines(title + ": forecast against outcome", table, "time", List.of("forecast", "outcome"), title);
        }
    }

    private void addChances() {
        List<String> names = Stream.concat(
                        IntStream.range(0, forecasts.reported()).mapToObj(Catalogue::name), Stream.of("other"))
                .toList();
        Table patterns = out.table("pattern_chances", "Chances of patterns", forecasts.axis())
                .about("The share of the draws in each pattern.")
                .wide(names, Units.SHARE, forecasts.chances());
        out.chart(Chart.of("Chances of patterns", Chart.Kind.STACKED_AREAS, patterns, "time", names, "Chance")
                .top(charted()));
        Quantities at = training.inputs().quantities();
        List<String> ids = at.ids().subList(at.firstFlow(), at.co2());
        if (ids.isEmpty()) {
            return;
        }
        Table lines = out.table("congestion_chances", "Chances of congestion", forecasts.axis())
                .about("The share of the draws in which each branch is at a limit.")
                .wide(ids, Units.SHARE, forecasts.congestion());
        double[] sums = Tabulate.doubles(
                ids.size(),
                line -> rows().mapToDouble(row -> forecasts.congestion().get(row, line))
                        .sum());
        List<String> likeliest = IntStream.range(0, ids.size())
                .filter(it -> sums[it] > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(it -> -sums[it]))
                .limit(5)
                .map(ids::get)
                .toList();
        if (!likeliest.isEmpty()) {
            out.chart(Chart.of("Chances of congestion", Chart.Kind.LINES, lines, "time", likeliest, "Chance")
                    .top(charted()));
        }
    }

    void addByElement() {
        Quantities at = training.inputs().quantities();
        add(
                "prices",
                "Forecast prices",
                "By bus, at the expected net load.",
                Units.PRICE,
                0,
                at.firstOutput(),
                forecasts.values());
        add(
                "dispatch",
                "Forecast dispatch",
                "By generator, at the expected net load.",
                Units.MW,
                at.firstOutput(),
                at.firstFlow(),
                forecasts.values());
        add(
                "flows",
                "Forecast flows",
                "Positive from a branch's from bus to its to bus.",
                Units.MW,
                at.firstFlow(),
                at.co2(),
                forecasts.values());
        add(
                "outcome_prices",
                "Prices as they turned out",
                "Empty past the end of the history.",
                Units.PRICE,
                0,
                at.firstOutput(),
                forecasts::outcome);
        for (int index = 0; training.inputs().density() != Density.NONE && index < Forecasts.LEVELS.size(); index++) {
            int level = index;
            add(
                    "prices_" + percent(level),
                    "Prices, " + percentLabel(level) + " quantile",
                    "By bus, over the draws.",
                    Units.PRICE,
                    0,
                    at.firstOutput(),
                    (row, bus) -> forecasts.quantile(level, row, bus));
        }
        out.table("history", "Patterns of the history", training.patterns().length)
                .about("The pattern of each interval, in training and after it.")
                .add(Column.time(training.inputs().axis()::time))
                .text("pattern", "Pattern", row -> Catalogue.name(training.patterns()[row]))
                .build();
    }

    private void add(
            String name, String title, String description, String unit, int first, int end, Table.Cells cells) {
        if (first < end) {
            out.table(name, title, forecasts.axis())
                    .about(description)
                    .wide(
                            training.inputs().quantities().ids().subList(first, end),
                            unit,
                            (row, at) -> cells.get(row, first + at));
        }
    }
}
