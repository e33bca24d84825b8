package org.tieline.scenarios.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.scenarios.plan.Factors;
import org.tieline.scenarios.plan.ScenarioPlan;
import org.tieline.scenarios.runs.Measure;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;

/** What each scenario saves in adjusted production cost in a year, and how that compares with its projects' cost. */
final class Benefits {
    private static final double HOURS_PER_YEAR = 8760;
    private static final String PER_YEAR = "¤/year";
    private static final int MOST_ZONES_CHARTED = 12;

    private final ScenarioComparison comparison;
    private final ScenarioPlan plan;
    private final Factors factors;
    private final Exhibits out;
    private final List<String> warnings;
    private final int[] scenarios;

    Benefits(ScenarioComparison comparison, Exhibits out, List<String> warnings) {
        this.comparison = comparison;
        this.plan = comparison.plan();
        this.factors = plan.factors();
        this.out = out;
        this.warnings = warnings;
        this.scenarios = IntStream.range(0, comparison.count())
                .filter(it -> against(it) != it)
                .toArray();
    }

    /** A project is judged under the same fuel prices and loads, or their effect would pass for its own. */
    private int against(int scenario) {
        return factors.hasProjects() ? factors.withoutProjects(scenario, plan.base()) : plan.base();
    }

    private double value(int scenario, Measure.Group group, String of, String name) {
        OptionalInt at = comparison.find(group, of, name);
        return at.isPresent() ? comparison.mean(scenario, at.getAsInt()) : Double.NaN;
    }

    private double hours(int scenario) {
        return value(scenario, Measure.Group.STUDY, "", Measure.COUNTED_HOURS);
    }

    private double yearlyFall(int row, Measure.Group group, String of, String name) {
        IntToDoubleFunction perHour = scenario -> value(scenario, group, of, name) / hours(scenario);
        return HOURS_PER_YEAR
                * (perHour.applyAsDouble(against(scenarios[row])) - perHour.applyAsDouble(scenarios[row]));
    }

    private Column.OfNumber fall(String name, String label, String measure) {
        return Column.number(name, label, PER_YEAR, row -> yearlyFall(row, Measure.Group.STUDY, "", measure));
    }

    void add() {
        if (comparison.find(Measure.Group.STUDY, "", Measure.ADJUSTED_COST).isEmpty()) {
            if (factors.hasProjects()) {
                warnings.add("There are no benefit-cost ratios, as no run has an adjusted production cost. Run a"
                        + " dispatch, commitment or market study.");
            }
            return;
        }
        if (scenarios.length == 0) {
            return;
        }
        String definition = "The benefit is the fall in adjusted production cost against "
                + (factors.hasProjects() ? "the same scenario with the base's projects" : "the base")
                + ". It is scaled to a year as 8,760 hours over the hours that a run counts, which are "
                + Numbers.brief(hours(plan.base())) + " in the base.";
        Column.OfNumber shortage =
                fall("shortage_saving_per_year", "Fall in the cost of unserved energy", "shortage_cost");
        Table table = out.table(
                "benefits",
                "Benefits and costs",
                definition
                        + " It leaves out unserved energy, and counts the congestion rent on trade between zones as"
                        + " their cost. The fall in total cost does neither.",
                scenarios.length,
                columns(shortage));
        if (factors.hasProjects()) {
            addHeadline(table);
        }
        addByZone(definition);
        List<String> shedding = IntStream.range(0, scenarios.length)
                .filter(row -> Math.abs(shortage.get(row)) >= 1)
                .mapToObj(row -> plan.name(scenarios[row]))
                .toList();
        if (factors.hasProjects() && !shedding.isEmpty()) {
            warnings.add(
                    0,
                    "Unserved energy changes in " + Wording.list(shedding)
                            + ". Adjusted production cost leaves its cost out, so the benefit-cost ratio misleads"
                            + " there. Read it beside the fall in total cost.");
        }
    }

    /** Of the first project in the base's own conditions. */
    private void addHeadline(Table table) {
        IntStream.range(0, scenarios.length)
                .filter(row -> against(scenarios[row]) == plan.base())
                .limit(1)
                .forEach(row -> Stream.of(
                                "benefit_per_year", "cost_per_year", "benefit_cost_ratio", "total_saving_per_year")
                        .map(table::numbers)
                        .forEach(it -> out.metric(
                                it.name(), it.label() + ", " + plan.name(scenarios[row]), it.unit(), it.get(row))));
        List<String> series = List.of("benefit_per_year", "total_saving_per_year", "cost_per_year");
        out.chart(Chart.of(table.title(), Chart.Kind.BARS, table, "scenario", series, "Per year")
                .top(GroupExhibits.MOST_CHARTED));
    }

    private List<Column> columns(Column.OfNumber shortage) {
        Column.OfNumber benefit = fall("benefit_per_year", "Benefit", Measure.ADJUSTED_COST);
        List<Column> columns = new ArrayList<>(List.of(names(), benefit));
        if (factors.hasProjects()) {
            Column.OfNumber cost = Column.number(
                    "cost_per_year",
                    "Cost",
                    PER_YEAR,
                    row -> factors.costPerYear(scenarios[row]) - factors.costPerYear(against(scenarios[row])));
            columns.add(cost);
            columns.add(Column.derived("benefit_cost_ratio", "Benefit-cost ratio", "factor", benefit.over(cost)));
        }
        columns.add(fall("total_saving_per_year", "Fall in total cost", "total_cost"));
        columns.add(shortage);
        columns.add(Column.text("against", "Against", row -> plan.name(against(scenarios[row]))));
        return columns;
    }

    private Column names() {
        return Column.text("scenario", "Scenario", row -> plan.name(scenarios[row]));
    }

    private void addByZone(String definition) {
        TableBuilder<Integer> columns = out.table("benefits_by_zone", "Benefit by zone", scenarios.length)
                .about(definition)
                .add(names());
        comparison.measures().stream()
                .filter(it -> it.group() == Measure.Group.ZONE && it.name().equals(Measure.ADJUSTED_COST))
                .map(Measure::of)
                .forEach(zone -> columns.number(
                        zone.equals("scenario") ? "scenario_" : zone,
                        zone,
                        PER_YEAR,
                        row -> yearlyFall(row, Measure.Group.ZONE, zone, Measure.ADJUSTED_COST)));
        Table zones = columns.build();
        if (factors.hasProjects() && zones.numberColumns().size() <= MOST_ZONES_CHARTED) {
            List<String> series =
                    zones.numberColumns().stream().map(Column::name).toList();
            out.chart(Chart.of(zones.title(), Chart.Kind.BARS, zones, "scenario", series, "Benefit")
                    .top(GroupExhibits.MOST_CHARTED));
        }
    }
}
