package org.tieline.swing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Units;
import org.tieline.swing.market.Clearing;
import org.tieline.swing.market.ContractSchedule;
import org.tieline.swing.market.Shortfalls;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.SeriesView;

/** Puts the result of a swing study together. */
public final class SwingReport {
    private static final List<String> METHOD = List.of(
            "Each market buys at most one portfolio from each seller, so that forecast net load is met in every minute"
                    + " and the reserve range covers the corridor around it, at the least availability and expected"
                    + " performance cost (Heo 2015, chapter 2). It is a mixed-integer program.",
            "A contract's range in a minute is what it can reach from its planned power of the minute before, within"
                    + " its ramps and its power. On a network, each edge of the corridor has a dispatch of its own"
                    + " within those ranges, which the lines must carry.",
            "The real-time market starts from what the day-ahead market bought, whose availability cost is sunk, and"
                    + " decides which options to exercise.",
            "Operation follows actual net load minute by minute. It plans ahead as though the present forecast error"
                    + " will last, and exercises an option that is still open only to keep the balance.",
            "Sellers are paid their own availability prices, and afterwards for what they delivered, less penalties."
                    + " Loads are charged all of it.");
    private static final List<String> ASSUMPTIONS = List.of(
            "Power is constant within each minute. A contract steps to its least power when it begins and from it when"
                    + " it ends; above that it keeps to its ramps.",
            "Renewable, uncurtailable and self-scheduled generation is negative load, and is not paid for here.",
            "A generator's starts and its least times on and off count only as far as its contracts state them.",
            "The reserve range holds for one minute from the plan. It does not promise that net load can stay at an"
                    + " edge of the corridor.");

    private SwingReport() {}

    public static StudyResult of(SwingOutcome outcome, Optional<StudyResult> conventional, SolverSettings effort) {
        Exhibits exhibits = new Exhibits();
        Metric paidToSellers = new Accounts(outcome, exhibits).add();
        List<Chart> money = List.copyOf(exhibits.charts());
        exhibits.charts().clear();
        new MinuteTables(outcome, exhibits).add();
        exhibits.charts().addAll(money);
        List<Clearing> markets = outcome.markets().all();
        markets.forEach(it -> addMetrics(it, exhibits));
        double gap = Aggregate.worst(markets, Clearing::gap);
        exhibits.metric("gap", "Largest proven gap", "share", gap);
        exhibits.checks().addAll(new SwingChecks(outcome).all());
        List<String> warnings = warnings(outcome);
        Status status = Status.ofSearch(
                markets.stream().anyMatch(Clearing::timedOut), gap > effort.gap() + OptimalityCheck.TOLERANCE);
        if (status.isUnproven()) {
            warnings.add(
                    "The search ended before its result was proven: a cheaper choice, or a wider corridor if reserve"
                            + " is missing, may exist. Raise time_limit_s.");
        }
        conventional.ifPresent(other -> {
            new ConventionalComparison(outcome, other, exhibits).add(paidToSellers);
            other.warnings().stream()
                    .filter(it -> !warnings.contains(it))
                    .toList()
                    .forEach(it -> warnings.add("In the conventional market: " + it));
        });
        return StudyResult.titled("A market in swing contracts", exhibits)
                .method(METHOD)
                .assumptions(ASSUMPTIONS)
                .assumptions(outcome.setup().notes())
                .warnings(warnings)
                .build(
                        markets.stream()
                                        .anyMatch(it ->
                                                Shortfalls.ofReserve(it.plan()).isPresent())
                                ? Status.RESERVE_SHORT
                                : status,
                        effort.solver().title() + " proved the cost of each market to be within "
                                + Numbers.brief(Math.rint(1e6 * gap) / 1e4) + "% of the least.");
    }

    private static void addMetrics(Clearing clearing, Exhibits exhibits) {
        ContractSchedule plan = clearing.plan();
        boolean dayAhead = plan.need().view() == SeriesView.DAY_AHEAD;
        String prefix = dayAhead ? "day_ahead_" : "";
        String suffix = dayAhead ? ", day-ahead" : "";
        exhibits.metric(
                dayAhead ? "day_ahead_objective" : "real_time_objective",
                "Least cost of the " + Shortfalls.marketName(plan.need().view()),
                Units.MONEY,
                clearing.objective());
        exhibits.metric(prefix + "corridor_down_met", "Corridor met below net load" + suffix, "share", plan.widest(-1));
        exhibits.metric(prefix + "corridor_up_met", "Corridor met above net load" + suffix, "share", plan.widest(1));
    }

    private static List<String> warnings(SwingOutcome outcome) {
        List<String> warnings = new ArrayList<>();
        outcome.markets().all().forEach(it -> Shortfalls.ofReserve(it.plan()).ifPresent(warnings::add));
        Shortfalls.amounts(
                        "In operation, demand went unserved",
                        outcome.minutes(),
                        minute -> outcome.imbalanceMw(1, minute))
                .ifPresent(warnings::add);
        Shortfalls.amounts(
                        "In operation, there was too much power",
                        outcome.minutes(),
                        minute -> outcome.imbalanceMw(-1, minute))
                .ifPresent(warnings::add);
        List<String> crowdedOut =
                outcome.markets().crowdedOut().stream().map(Portfolio::id).toList();
        if (!crowdedOut.isEmpty()) {
            warnings.add("The real-time market could not consider " + Wording.list(crowdedOut)
                    + ": what a seller offers must fit its capacity beside what it sold day-ahead.");
        }
        warnings.addAll(outcome.setup().warnings());
        return warnings;
    }
}
