package org.tieline.scenarios.report;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.scenarios.plan.Factors;
import org.tieline.scenarios.plan.ScenarioPlan;
import org.tieline.scenarios.runs.Measure;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;

/** Puts the result of a comparison together. */
public final class ScenarioReport {
    private static final List<String> MAIN = List.of(
            "co2_t",
            "bus_price_per_mwh",
            "total_cost",
            "price_volatility",
            "net_load_volatility",
            "carbon_cost",
            "levelised_profit");
    private static final int MOST_BY_DEFAULT = 6;

    private ScenarioReport() {}

    public static StudyResult of(ScenarioComparison comparison) {
        ScenarioPlan plan = comparison.plan();
        Exhibits out = new Exhibits();
        ScenarioWords words = new ScenarioWords(comparison);
        List<Integer> compared = compared(comparison, words.warnings());
        out.metric("scenarios", "Scenarios", "count", comparison.count());
        out.metric("runs", "Runs", "count", plan.runCount());
        out.metric("failed_scenarios", "Failed scenarios", "count", comparison.failedScenarios());
        ScenarioTables tables = new ScenarioTables(comparison, out);
        // The first table is the headline.
        Benefits benefits = new Benefits(comparison, out, words.warnings());
        if (plan.factors().hasProjects()) {
            benefits.add();
        }
        tables.addOverview(compared);
        tables.addFailures();
        compared.forEach(measure -> FactorTable.add(comparison, measure, out));
        new GroupExhibits(comparison, out).add();
        if (!plan.factors().hasProjects()) {
            benefits.add();
        }
        tables.addComparison();
        tables.addDays(compared);
        out.checkWorst(
                "all_solved",
                "Every run has a solution and passes its own checks. The table of failures lists those that do"
                        + " not; the others stand.",
                "count",
                comparison.failures().size(),
                0);
        return StudyResult.titled("Scenarios compared", out)
                .method(words.method())
                .assumptions(words.assumptions())
                .alarms(words.alarms())
                .warnings(words.warnings())
                .overlay(DifferenceOverlay.of(comparison))
                .build(
                        IntStream.range(0, comparison.count())
                                .mapToObj(comparison::status)
                                .filter(Status::isUnproven)
                                .findFirst()
                                .orElse(Status.COMPLETE),
                        words.status());
    }

    /** A wrong name is only a warning: by now all runs are made, and their comparison stands without it. */
    private static List<Integer> compared(ScenarioComparison comparison, List<String> warnings) {
        List<String> known = comparison.measures().stream()
                .filter(it -> it.group() == Measure.Group.STUDY)
                .map(Measure::name)
                .toList();
        List<String> wanted = Factors.entries(comparison.plan().settings().getCompared());
        wanted.stream()
                .filter(it -> !known.contains(it))
                .forEach(it -> warnings.add(
                        "There is no metric " + Wording.quote(it) + " to compare. " + Wording.suggest(it, known)));
        if (wanted.stream().noneMatch(known::contains)) {
            wanted = known.contains("total_cost")
                    ? MAIN
                    : known.stream().limit(MOST_BY_DEFAULT).toList();
        }
        return wanted.stream()
                .distinct()
                .filter(known::contains)
                .map(known::indexOf)
                .toList();
    }
}
