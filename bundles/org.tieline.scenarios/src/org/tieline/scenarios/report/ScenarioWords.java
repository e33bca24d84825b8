package org.tieline.scenarios.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.scenarios.plan.ScenarioPlan;
import org.tieline.scenarios.runs.Measure;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.study.Studies;

/** The method, assumptions and warnings of a comparison, in sentences. */
final class ScenarioWords {
    private static final int MOST_FAILURES_NAMED = 5;

    private final ScenarioComparison comparison;
    private final ScenarioPlan plan;
    private final List<String> alarms = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    ScenarioWords(ScenarioComparison comparison) {
        this.comparison = comparison;
        this.plan = comparison.plan();
        comparison.failures().entrySet().stream()
                .limit(MOST_FAILURES_NAMED)
                .forEach(it -> warnings.add("Scenario " + describe(it.getKey()) + " has failed: "
                        + it.getValue().failure()));
        if (comparison.failures().size() > MOST_FAILURES_NAMED) {
            warnings.add(
                    "The table of failures lists all " + comparison.failures().size() + ".");
        }
        warnOfDemand();
        comparison
                .warnings()
                .forEach((text, seen) -> (seen.alarm() ? alarms : warnings)
                        .add((seen.runs() == plan.runCount()
                                        ? "In all runs"
                                        : "In " + describe(seen.firstRun())
                                                + (seen.runs() > 1 ? " and " + (seen.runs() - 1) + " more" : ""))
                                + ": " + text));
        if (comparison.moreWarnings() > 0) {
            warnings.add("The runs have " + Wording.count(comparison.moreWarnings(), "more warning") + ".");
        }
    }

    private void warnOfDemand() {
        OptionalInt served = comparison.find(Measure.Group.STUDY, "", "demand_mwh");
        OptionalInt unserved = comparison.find(Measure.Group.STUDY, "", "unserved_mwh");
        if (served.isPresent() && unserved.isPresent()) {
            List<String> others = IntStream.range(0, comparison.count())
                    .filter(it -> Math.abs(comparison.change(it, served.getAsInt())
                                    + comparison.change(it, unserved.getAsInt()))
                            > 1e-6 * Math.abs(comparison.mean(it, served.getAsInt())))
                    .mapToObj(plan::name)
                    .toList();
            if (!others.isEmpty()) {
                warnings.add("Demand differs from the base's in " + Wording.list(others)
                        + ". Fixed demand has no value here, so totals, means and gains there compare only for"
                        + " zones and owners whose demand is the same. A difference in accepted bids alone"
                        + " does no such harm.");
            }
        }
    }

    private String describe(int run) {
        return Wording.quote(plan.name(run % comparison.count()))
                + (plan.days().isPresent() ? " on day " + (1 + run / comparison.count()) : "");
    }

    /** What the numbers of a table are. */
    static String scope(ScenarioPlan plan) {
        return (plan.days().isPresent()
                        ? "Values are means over " + Wording.count(plan.dayCount(), "day") + "."
                        : "Values are for the whole period.")
                + " A change is against " + Wording.quote(plan.name(plan.base())) + ", and is positive for a rise.";
    }

    String status() {
        return Wording.count(plan.runCount(), "run") + " of the "
                + Studies.kindOf(plan.study()).name() + " study "
                + Wording.quote(plan.study().getId()) + ", of which "
                + comparison.failures().size() + " failed.";
    }

    List<String> method() {
        List<String> method = new ArrayList<>(List.of(
                "Each scenario is a changed copy of the model, on which the study runs with its own checks and"
                        + " the same seed. "
                        + scope(plan),
                "A change in percent is that of the mean. Beside it stand the mean and the sample standard"
                        + " deviation of the daily changes, as in equations 5.2 to 5.4 of Heo (2015), with the"
                        + " sign turned so that a fall is negative."));
        plan.days()
                .ifPresent(days -> method.add("All scenarios meet the same days, which come from the "
                        + Wording.count(days.poolSize(), "whole day") + " of the history that fit. "
                        + switch (plan.settings().getDraw()) {
                            case IN_ORDER -> "They are its first.";
                            case EACH_HOUR ->
                                "Each hour is drawn on its own, with all series of that hour, so a day is rougher than"
                                        + " a real one and days differ less.";
                            default -> "Each is drawn at random, and may come again.";
                        }
                        + " A day is run alone, from the model's initial state, and cannot look past its end."));
        if (comparison.find(Measure.Group.STUDY, "", "net_load_mw").isPresent()) {
            method.add(
                    "Net load is the demand served less the output of renewable, wind and solar generators. Volatility"
                            + " is the standard deviation over a run's intervals, divided by the mean. These, and mean"
                            + " prices over buses, count all intervals alike.");
        }
        return method;
    }

    List<String> assumptions() {
        List<String> assumptions = new ArrayList<>();
        if (!plan.optionalIds().isEmpty()) {
            assumptions.add("Only the scenarios that add them have " + Wording.list(plan.optionalIds()) + ".");
        }
        if (comparison.find(Measure.Group.STUDY, "", "levelised_profit").isPresent()) {
            assumptions.add(
                    "The levelised cost of " + Wording.quote(plan.settings().getLevelisedFuel()) + " is "
                            + Numbers.brief(plan.settings().getLevelisedCostPerMwh()) + " per MWh produced.");
        }
        comparison
                .assumptions()
                .forEach(it ->
                        assumptions.add((plan.dayCount() > 1 ? "In the base, on day 1: " : "In the base: ") + it));
        return assumptions;
    }

    List<String> alarms() {
        return alarms;
    }

    /** More may be added. */
    List<String> warnings() {
        return warnings;
    }
}
