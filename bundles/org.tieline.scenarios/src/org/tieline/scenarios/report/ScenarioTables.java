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

/** The tables that list scenarios, measures and days. */
record ScenarioTables(ScenarioComparison comparison, Exhibits out) {
    private ScenarioPlan plan() {
        return comparison.plan();
    }

    void addOverview(List<Integer> compared) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("scenario", "Scenario", plan()::name),
                Column.text("status", "Status", row -> comparison.status(row).word())));
        for (int at : compared) {
            Measure measure = comparison.measures().get(at);
            columns.add(
                    Column.number(measure.name(), measure.label(), measure.unit(), row -> comparison.mean(row, at)));
            columns.add(Column.number(measure.name() + "_percent", "Change", "%", row -> comparison.percent(row, at)));
        }
        out.table("scenarios", "Scenarios", ScenarioWords.scope(plan()), comparison.count(), columns);
    }

    void addFailures() {
        List<Integer> runs = List.copyOf(comparison.failures().keySet());
        List<RunSummary> failures = List.copyOf(comparison.failures().values());
        if (!runs.isEmpty()) {
            out.table(
                    "failures",
                    "Failures",
                    "The runs that have no numbers. Their scenarios are left empty in all tables.",
                    runs.size(),
                    List.of(
                            Column.text("scenario", "Scenario", row -> plan().name(runs.get(row) % comparison.count())),
                            Column.number(
                                    "day", "Day", "count", row -> 1 + Math.floorDiv(runs.get(row), comparison.count())),
                            Column.text(
                                    "status",
                                    "Status",
                                    row -> failures.get(row).status().word()),
                            Column.text(
                                    "reason", "Reason", row -> failures.get(row).failure())));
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
                Column.derived("change", "Change", "", mean.cell().minus(base.cell())),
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
        out.table(
                "comparison",
                "Comparison",
                "Every measure of every scenario. " + ScenarioWords.scope(plan()),
                comparison.count() * size,
                columns);
    }

    void addDays(List<Integer> compared) {
        plan().days().ifPresent(days -> {
            int count = days.count();
            List<Column> columns = new ArrayList<>(List.of(
                    Column.text("scenario", "Scenario", row -> plan().name(row / count)),
                    Column.number("day", "Day", "count", row -> 1 + row % count)));
            for (int at : compared) {
                Measure measure = comparison.measures().get(at);
                columns.add(Column.number(
                        measure.name(),
                        measure.label(),
                        measure.unit(),
                        row -> comparison.onDay(row / count, row % count, at)));
            }
            out.table("daily", "Results by day", "Each run on its own.", plan().runCount(), columns);
            out.table(
                    "days",
                    "Days drawn",
                    "The date of the history that each day comes from, or that of each of its hours.",
                    count,
                    List.of(
                            Column.number("day", "Day", "count", row -> row + 1),
                            Column.text("dates", "Dates", days::dates)));
        });
    }
}
