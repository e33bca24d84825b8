package org.tieline.swing.report;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.grid.Unit;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Metric;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;
import org.tieline.swing.offers.Payment;
import org.tieline.swing.offers.Run;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.setup.Assets;

/** The swing market beside a conventional energy and reserve market. */
record ConventionalComparison(SwingOutcome outcome, StudyResult conventional, Exhibits exhibits) {
    void add(Metric paidToSellers) {
        Table reserves = conventional.table("reserve_totals");
        Table table = exhibits.table("comparison", "Beside a conventional market", 2)
                .about("The conventional market has the grid's costs as offers, knows actual net load, and pays uniform"
                        + " prices. Its loads also pay for variable generation and congestion. Running cost is on the"
                        + " generators' cost curves, without starts.")
                .text("design", "Market design", List.of("Swing contracts", "Energy and reserve")::get)
                .add(pair(
                        "seller_payment",
                        "Paid to sellers",
                        Units.MONEY,
                        paidToSellers.value(),
                        ofSellers("receipts") + sum("storage_totals", "receipts")))
                .add(pair(
                        "load_payment",
                        "Charged to loads",
                        Units.MONEY,
                        paidToSellers.value(),
                        sum("load_totals", "bill")))
                .add(pair("running_cost", "Running cost", Units.MONEY, runningCost(), ofSellers("production_cost")))
                .add(pair(
                        "unserved_mwh",
                        "Unserved",
                        Units.MWH,
                        outcome.mwh(minute -> outcome.imbalanceMw(1, minute)),
                        conventional.metric("unserved_mwh").value()))
                .add(pair(
                        "missing_reserve_mwh",
                        "Missing reserve",
                        Units.MWH,
                        outcome.mwh(minute -> outcome.plan().missingMw(1, minute)
                                + outcome.plan().missingMw(-1, minute)),
                        reserves.sum("short_mwh").value()))
                .build();
        for (Column.OfNumber column : table.numberColumns().subList(0, 2)) {
            exhibits.metric(
                    "conventional_" + column.name(), column.label() + ", conventional", column.unit(), column.get(1));
        }
        exhibits.bars(
                "Swing contracts beside a conventional market",
                table,
                "design",
                List.of("seller_payment", "load_payment", "running_cost"),
                "Money");
        exhibits.checkWorst(
                "conventional_market",
                "The conventional market passes all its own checks.",
                "count",
                conventional.checks().stream().filter(it -> !it.passed()).count(),
                0);
    }

    private static Column.OfNumber pair(String name, String label, String unit, double swing, double other) {
        return Column.number(name, label, unit, row -> row == 0 ? swing : other);
    }

    private double sum(String table, String column) {
        return conventional.tables().stream()
                .filter(it -> it.name().equals(table))
                .mapToDouble(it -> it.sum(column).value())
                .sum();
    }

    /** The generators that are not in net load. */
    private IntStream dispatchable() {
        List<Boolean> taken = outcome.setup().outlook(SeriesView.ACTUAL).taken();
        return IntStream.range(0, taken.size()).filter(it -> !taken.get(it));
    }

    private double ofSellers(String column) {
        return dispatchable()
                .mapToDouble(conventional.table("generator_totals").numbers(column)::get)
                .sum();
    }

    private double runningCost() {
        return dispatchable()
                .mapToObj(outcome.setup().outlook(SeriesView.ACTUAL).grid().units()::get)
                .mapToDouble(this::runningCost)
                .sum();
    }

    /** A generator is on while one of its contracts runs. */
    private double runningCost(Unit unit) {
        List<Run> runs = outcome.operated().delivered().stream()
                .filter(it -> it.contract().asset().key().equals(Assets.generatorKey(unit.id())))
                .toList();
        return IntStream.range(0, outcome.minutes())
                        .filter(minute -> runs.stream().anyMatch(it -> it.runs(minute)))
                        .mapToDouble(minute ->
                                unit.cost().perHour(minute, Aggregate.sum(runs, it -> it.injectionMw(minute))))
                        .sum()
                / Payment.MINUTES_PER_H;
    }
}
