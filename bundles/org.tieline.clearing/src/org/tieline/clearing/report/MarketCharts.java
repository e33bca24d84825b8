package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** Chooses the charts of a cleared market. */
final class MarketCharts {
    /** More bars than this cannot be labelled. */
    private static final int MOST_BARS = 30;

    private static final int MOST_STACKED = 12;

    private MarketCharts() {}

    static List<Chart> of(ReportDraft report) {
        List<Chart> charts = new ArrayList<>();
        Table buses = report.table("bus_prices");
        boolean overTime = report.table("intervals").rowCount() > 1;
        charts.add(Chart.of(
                overTime ? "Mean price by bus" : "Price by bus",
                buses.rowCount() <= MOST_BARS ? Chart.Kind.BARS : Chart.Kind.LINES,
                buses,
                "bus",
                List.of("price_per_mwh"),
                "Price"));
        if (overTime) {
            addOverTime(report, charts);
        }
        Table generators = report.table("generator_totals");
        if (generators.rowCount() <= MOST_BARS) {
            charts.add(Chart.of(
                    "Energy by generator", Chart.Kind.BARS, generators, "generator", List.of("energy_mwh"), "Energy"));
            charts.add(Chart.of(
                    "Receipts and profit by generator",
                    Chart.Kind.BARS,
                    generators,
                    "generator",
                    List.of("receipts", "profit"),
                    "Amount"));
        } else if (report.has("fuel_totals")) {
            charts.add(Chart.of(
                            "Energy by fuel",
                            Chart.Kind.BARS,
                            report.table("fuel_totals"),
                            "fuel",
                            List.of("energy_mwh"),
                            "Energy")
                    .top(MOST_BARS));
        }
        Table lines = report.table("line_totals");
        Column.OfNumber loading = lines.numbers("peak_loading_percent");
        int limited = (int) IntStream.range(0, lines.rowCount())
                .takeWhile(row -> !Double.isNaN(loading.get(row)))
                .limit(MOST_BARS / 2)
                .count();
        charts.add(Chart.of(
                        "The most congested lines",
                        Chart.Kind.BARS,
                        lines,
                        "line",
                        List.of(loading.name()),
                        "Peak loading")
                .top(limited));
        return charts.stream().filter(chart -> chart.rowCount() > 0).toList();
    }

    private static void addOverTime(ReportDraft report, List<Chart> charts) {
        Table intervals = report.table("intervals");
        charts.add(Chart.of(
                "Prices over time",
                Chart.Kind.LINES,
                intervals,
                "time",
                List.of("max_price_per_mwh", "mean_price_per_mwh", "min_price_per_mwh"),
                "Price"));
        if (report.has("stage_prices")) {
            charts.add(Chart.ofAll(report.table("stage_prices"), Chart.Kind.LINES, "Price"));
        }
        charts.add(Chart.ofAll(report.table("price_duration"), Chart.Kind.LINES, "Price"));
        Table stack = report.table(report.has("fuel_dispatch") ? "fuel_dispatch" : "dispatch");
        charts.add(
                fits(stack)
                        ? Chart.ofAll(stack, Chart.Kind.STACKED_AREAS, "Output")
                        : Chart.of(
                                "Generation and demand",
                                Chart.Kind.LINES,
                                intervals,
                                "time",
                                List.of("generation_mw", "demand_mw"),
                                "Power"));
        if (report.has("committed_capacity") && fits(report.table("committed_capacity"))) {
            charts.add(Chart.ofAll(report.table("committed_capacity"), Chart.Kind.STACKED_AREAS, "Capacity"));
        }
        if (report.has("reserve_prices") && fits(report.table("reserve_prices"))) {
            charts.add(Chart.ofAll(report.table("reserve_prices"), Chart.Kind.LINES, "Price"));
        }
    }

    private static boolean fits(Table wide) {
        return !wide.numberColumns().isEmpty() && wide.numberColumns().size() <= MOST_STACKED;
    }
}
