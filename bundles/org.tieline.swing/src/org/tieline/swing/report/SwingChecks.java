package org.tieline.swing.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.grid.Connection;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.study.result.Check;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Units;
import org.tieline.swing.market.Clearing;
import org.tieline.swing.market.ContractSchedule;
import org.tieline.swing.market.Shortfalls;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.Run;
import org.tieline.swing.offers.SeriesView;

/** Tests the results against the terms of the contracts and a power flow, without the program that made them. */
record SwingChecks(SwingOutcome outcome) {
    private static final double TOLERANCE_MW = 1e-3;

    List<Check> all() {
        List<ContractSchedule> plans =
                outcome.markets().all().stream().map(Clearing::plan).toList();
        List<List<Run>> uses = Stream.concat(
                        plans.stream().map(ContractSchedule::runs),
                        Stream.of(outcome.operated().instructed()))
                .toList();
        List<Check> checks = new ArrayList<>(List.of(
                Check.ofWorst(
                        "one_portfolio_each",
                        "No market buys two portfolios from a seller.",
                        "count",
                        outcome.plan().held().size()
                                - outcome.plan().held().stream()
                                        .map(it -> it.dayAhead() + it.sellerId())
                                        .distinct()
                                        .count(),
                        0),
                Check.ofWorst(
                        "contract_times",
                        "Every firm contract runs, and every run begins and ends within its times.",
                        "count",
                        wrongTimes(plans),
                        0),
                ofMw(
                        "contract_terms",
                        "Plans and instructions keep to each contract's power and ramps.",
                        uses.stream().flatMap(List::stream).mapToDouble(this::breachMw)),
                ofMw(
                        "plans_balance",
                        "Each plan meets its net load in every island, within the network's limits.",
                        plans.stream()
                                .mapToDouble(plan -> worst(minute -> networkBreachMw(
                                        plan.injectionsMw(minute),
                                        plan.minutes().get(minute).tiesMw())))),
                ofMw(
                        "corridor_covered",
                        "The reserve range covers the corridor, but for what is reported missing.",
                        plans.stream()
                                .mapToDouble(plan -> worst(minute ->
                                        Math.max(uncoveredMw(plan, 1, minute), uncoveredMw(plan, -1, minute))))),
                ofMw(
                        "reserve_deliverable",
                        "The reserve comes from within the contracts' ranges at each bus, and the lines carry it.",
                        plans.stream()
                                .mapToDouble(plan -> worst(minute -> Aggregate.worst(
                                        plan.minutes().get(minute).responses(),
                                        it -> undeliverableMw(plan, it, minute))))),
                ofMw(
                        "operation_balances",
                        "Instructions balance within the network's limits, but for what is reported unserved or"
                                + " surplus.",
                        DoubleStream.of(worst(minute -> networkBreachMw(
                                outcome.operatedInjectionsMw(minute),
                                outcome.operated().tiesMw()[minute]))))));
        outcome.markets().all().forEach(it -> checks.add(ofCost(it)));
        return checks;
    }

    private static Check ofMw(String name, String description, DoubleStream breachesMw) {
        return Check.ofWorst(name, description, Units.MW, breachesMw.reduce(0, Math::max), TOLERANCE_MW);
    }

    private double worst(IntToDoubleFunction byMinute) {
        return Aggregate.worst(outcome.minutes(), byMinute);
    }

    private static Check ofCost(Clearing clearing) {
        ContractSchedule plan = clearing.plan();
        boolean dayAhead = plan.need().view() == SeriesView.DAY_AHEAD;
        double cost = plan.expectedPerformance()
                + plan.held().stream()
                        .filter(it -> it.dayAhead() == dayAhead)
                        .mapToDouble(Portfolio::price)
                        .sum()
                - (dayAhead ? Aggregate.sum(plan.need().blocks(), Block::value) : 0);
        return new Check(
                (dayAhead ? "day_ahead" : "real_time") + "_cost_reconciles",
                "The objective of the " + Shortfalls.marketName(plan.need().view())
                        + " is what its plan would be paid.",
                Units.MONEY,
                Formula.of(cost),
                Formula.of(clearing.objective()),
                1e-3 + 1e-7 * Math.abs(cost));
    }

    private long wrongTimes(List<ContractSchedule> plans) {
        return plans.stream()
                        .mapToLong(it -> wrongTimes(it.contracts(), it.runs()))
                        .sum()
                + wrongTimes(outcome.plan().contracts(), outcome.operated().instructed())
                + outcome.operated().instructed().stream()
                        .filter(it -> outcome.exercisedAt(it.contract()) > it.begin())
                        .count();
    }

    private static long wrongTimes(List<Contract> held, List<Run> runs) {
        return held.stream()
                .filter(contract -> Run.of(contract, runs)
                        .map(run -> !contract.begin().contains(run.begin())
                                || !contract.end().contains(run.end())
                                || run.end() <= run.begin())
                        .orElse(!contract.isOption()))
                .count();
    }

    private double breachMw(Run run) {
        return worst(minute -> Math.max(run.lowMw(minute) - run.mw()[minute], run.mw()[minute] - run.highMw(minute)));
    }

    private static double uncoveredMw(ContractSchedule plan, int side, int minute) {
        return side * (plan.need().edgeMw(side, minute) - plan.edgeMw(side, minute)) - plan.missingMw(side, minute);
    }

    private double undeliverableMw(ContractSchedule plan, ContractSchedule.Response response, int minute) {
        double[] injectionsMw = plan.injectionsMw(minute);
        double[] aboveMw = response.movesMw().clone();
        double[] belowMw = DoubleStream.of(aboveMw).map(it -> -it).toArray();
        for (Run run : plan.runs()) {
            int bus = run.contract().asset().bus();
            aboveMw[bus] += run.injectionMw(minute) - run.edgeMw(1, minute);
            belowMw[bus] += run.edgeMw(-1, minute) - run.injectionMw(minute);
        }
        Arrays.setAll(
                injectionsMw,
                bus -> injectionsMw[bus]
                        + response.movesMw()[bus]
                        - response.share() * response.swing().mw()[bus]);
        return DoubleStream.concat(DoubleStream.of(aboveMw), DoubleStream.of(belowMw))
                .reduce(networkBreachMw(injectionsMw, response.tiesMw()), Math::max);
    }

    /** The largest overload, or mismatch between a bus's injection and the flows that leave it. */
    private double networkBreachMw(double[] injectionsMw, double[] tiesMw) {
        PowerFlow powerFlow = outcome.setup().offering().powerFlow();
        double[] flowsMw = powerFlow.flowsMw(injectionsMw, tiesMw);
        double[] leftMw = injectionsMw.clone();
        double worstMw = powerFlow.network().worstOverloadMw(flowsMw);
        List<Connection> connections = powerFlow.network().connections();
        for (int index = 0; index < flowsMw.length; index++) {
            Connection branch = connections.get(index);
            leftMw[branch.from()] -= flowsMw[index];
            leftMw[branch.to()] += flowsMw[index];
        }
        return DoubleStream.of(leftMw).map(Math::abs).reduce(worstMw, Math::max);
    }
}
