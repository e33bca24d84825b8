package org.tieline.scenarios.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.scenarios.plan.Factors;
import org.tieline.scenarios.runs.Measure;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;

/** One metric, with the levels of the last factor across and those of the others down. */
final class FactorTable {
    /** A chart has no more colours, and a longer sweep reads better down the page. */
    private static final int MOST_ACROSS = 12;

    private FactorTable() {}

    static void add(ScenarioComparison comparison, int at, Exhibits out) {
        Factors factors = comparison.plan().factors();
        int last = factors.axes().size() - 1;
        if (last < 0) {
            return;
        }
        Factors.Axis axis = factors.axes().get(last);
        boolean across = last > 0 && axis.levels().size() <= MOST_ACROSS;
        int width = across ? axis.levels().size() : 1;
        Measure measure = comparison.measures().get(at);
        List<Column> columns = new ArrayList<>(List.of(rows(factors, across, width)));
        boolean sweep = columns.get(0) instanceof Column.OfNumber;
        // Where the base has none, as of a tax, a change in percent says nothing.
        boolean inPercent =
                across && !Double.isNaN(comparison.percent(comparison.plan().base(), at));
        List<String> charted = new ArrayList<>();
        for (String part :
                comparison.plan().dayCount() > 1 ? List.of("value", "percent", "sd") : List.of("value", "percent")) {
            for (int level = 0; level < width; level++) {
                Column column = column(
                        comparison,
                        at,
                        part,
                        across ? axis.name() + "=" + axis.levels().get(level).name() : "",
                        width,
                        level);
                columns.add(column);
                if (part.equals(inPercent ? "percent" : "value")) {
                    charted.add(column.name());
                }
            }
        }
        Table table = out.table("factors_" + measure.name(), measure.label() + " by factor", comparison.count() / width)
                .about(ScenarioWords.scope(comparison.plan()))
                .build(columns);
        out.chart(Chart.of(
                        measure.label(),
                        sweep ? Chart.Kind.LINES : Chart.Kind.BARS,
                        table,
                        "scenario",
                        charted,
                        inPercent ? "Change from the base" : measure.label())
                .top(sweep ? table.rowCount() : GroupExhibits.MOST_CHARTED));
    }

    /** A single sweep over numbers has them as its rows, so that it is drawn to scale. */
    private static Column rows(Factors factors, boolean across, int width) {
        Factors.Axis first = factors.axes().get(0);
        int count = factors.axes().size();
        return count == 1
                        && first.levels().stream()
                                .allMatch(it -> it.value()
                                        .filter(text -> Numbers.parse(text).isPresent())
                                        .isPresent())
                ? Column.number(
                        "scenario",
                        first.name(),
                        "",
                        row -> Numbers.parse(first.levels().get(row).name()).orElseThrow())
                : Column.text("scenario", "Scenario", row -> factors.name(row * width, across ? count - 1 : count));
    }

    private static Column column(ScenarioComparison comparison, int at, String part, String of, int width, int level) {
        Measure measure = comparison.measures().get(at);
        String name = of.isEmpty() ? part : part + " " + of;
        UnaryOperator<String> label = words -> of.isEmpty() ? Wording.capitalize(words) : of + ": " + words;
        return switch (part) {
            case "value" ->
                Column.number(
                        name,
                        of.isEmpty() ? measure.label() : of,
                        measure.unit(),
                        row -> comparison.mean(row * width + level, at));
            case "percent" ->
                Column.number(name, label.apply("change"), "%", row -> comparison.percent(row * width + level, at));
            default ->
                Column.number(
                        name,
                        label.apply("SD of the daily change"),
                        "%",
                        row -> comparison.get(ScenarioComparison.Statistic.PERCENT_DEVIATION, row * width + level, at));
        };
    }
}
