package org.tieline.scenarios.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.tieline.scenarios.plan.ScenarioPlan;
import org.tieline.scenarios.runs.Measure;
import org.tieline.scenarios.runs.RunSummary;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.TableBuilder;

/** The tables that list scenarios, measures and days. */
record ScenarioTables(ScenarioComparison comparison, Exhibits out) {
    private ScenarioPlan plan() {
        return comparison.plan();
    }

    void addOverview(List<Integer> compared) {
        TableBuilder<Integer> columns = out.table("scenarios", "Scenarios", comparison.count())
                .about(ScenarioWords.scope(plan()))
                .text("scenario", "Scenario", plan()::name)
                .text("status", "Status", row -> comparison.status(row).word());
        for (int at : compared) {
            Measure measure = comparison.measures().get(at);
            columns.number(measure.name(), measure.label(), measure.unit(), row -> comparison.mean(row, at));
            columns.number(measure.name() + "_percent", "Change", "%", row -> comparison.percent(row, at));
        }
        columns.build();
    }

    void addFailures() {
        List<Integer> runs = List.copyOf(comparison.failures().keySet());
        List<RunSummary> failures = List.copyOf(comparison.failures().values());
        if (!runs.isEmpty()) {
            out.table("failures", "Failures", runs.size())
                    .about("The runs that have no numbers. Their scenarios are left empty in all tables.")
                    .text("scenario", "Scenario", row -> plan().name(runs.get(row) % comparison.count()))
                    .number("day", "Day", "count", row -> 1 + Math.floorDiv(runs.get(row), comparison.count()))
                    .text("status", "Status", row -> failures.get(row).status().word())
                    .text("reason", "Reason", row -> failures.get(row).failure())
                    .build();
        }
    }

    void addComparison() {
        List<Measure> measures = comparison.measures().stream()
                .filter(it -> !it.group().isElement())
                .toList();
        int size = measures.size();
        String currency = Objects.requireNonNullElse(plan().model().getCurrency(), "¤");
        Function<ScenarioComparison.Statistic, IntToDoubleFunction> cells =
                statistic -> row -> comparison.get(statistic, row / size, row % size);
        Column.OfNumber mean = Column.number("value", "Value", "", cells.apply(ScenarioComparison.Statistic.MEAN));
        Column.OfNumber base = Column.number("base", "Base", "", row -> comparison.mean(plan().base(), row % size));
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("scenario", "Scenario", row -> plan().name(row / size)),
                Column.text(
                        "group",
                        "Group",
                        row -> measures.get(row % size).group().name().toLowerCase(Locale.ROOT)),
                Column.text("of", "Of", row -> measures.get(row % size).of()),
                Column.text(
                        "measure", "Measure", row -> measures.get(row % size).name()),
                Column.text(
                        "unit", "Unit", row -> measures.get(row % size).unit().replace("¤", currency)),
                mean,
                base,
                Column.derived("change", "Change", "", mean.minus(base)),
                Column.number("percent", "Change", "%", row -> comparison.percent(row / size, row % size))));
        if (plan().days().isPresent()) {
            columns.addAll(List.of(
                    Column.number("days", "Days with a value", "count", cells.apply(ScenarioComparison.Statistic.DAYS)),
                    Column.number(
                            "value_sd", "SD of the value", "", cells.apply(ScenarioComparison.Statistic.DEVIATION)),
                    Column.number(
                            "change_sd",
                            "SD of the change",
                            "",
                            cells.apply(ScenarioComparison.Statistic.CHANGE_DEVIATION)),
                    Column.number(
                            "daily_percent",
                            "Mean daily change",
                            "%",
                            cells.apply(ScenarioComparison.Statistic.PERCENT_MEAN)),
                    Column.number(
                            "daily_percent_sd",
                            "SD of the daily change",
                            "%",
                            cells.apply(ScenarioComparison.Statistic.PERCENT_DEVIATION))));
        }
        out.table("comparison", "Comparison", comparison.count() * size)
                .about("Every measure of every scenario. " + ScenarioWords.scope(plan()))
                .build(columns);
    }

    void addDays(List<Integer> compared) {
        plan().days().ifPresent(days -> {
            int count = days.count();
            TableBuilder<Integer> columns = out.table("daily", "Results by day", plan().runCount())
                    .about("Each run on its own.")
                    .text("scenario", "Scenario", row -> plan().name(row / count))
                    .number("day", "Day", "count", row -> 1 + row % count);
            for (int at : compared) {
                Measure measure = comparison.measures().get(at);
                columns.number(
                        measure.name(),
                        measure.label(),
                        measure.unit(),
                        row -> comparison.onDay(row / count, row % count, at));
            }
            columns.build();
            out.table("days", "Days drawn", count)
                    .about("The date of the history that each day comes from, or that of each of its hours.")
                    .number("day", "Day", "count", row -> row + 1)
                    .text("dates", "Dates", days::dates)
                    .build();
        });
    }
}
