package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.grid.Network;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.settlement.Account;
import org.tieline.regulation.settlement.SettledInterval;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;

/** The sweeps of the detail interval: Figures 4 to 7 and 9 of the paper, and a plant's profit by what it declares. */
record SweepExhibits(RegulationResults findings, Exhibits exhibits) {
    private static final List<String> OUTPUT = List.of("firm_mw", "uncertain_mw");

    void add() {
        RegulationResults.Swept swept = findings.swept();
        if (!swept.load().isEmpty()) {
            Table table = sweep("load_sweep", "Sweep of the load", "load_factor", "Load factor", swept.load());
            chart("Output as the load grows", Chart.Kind.STACKED_BARS, table, OUTPUT, "Output");
            byPlant(
                    "load_sweep_dispatch",
                    "Dispatch by load",
                    "Each generator's schedule at each factor on the load.",
                    "MW",
                    swept.load(),
                    (it, plant) -> it.cleared().scheduleMw(plant));
        }
        if (!swept.regulationPrice().isEmpty()) {
            addPriceSweep(swept.regulationPrice());
        }
        if (!swept.ratio().isEmpty()) {
            Table table = sweep("ratio_sweep", "Sweep of the ratio", "imposed_ratio", "Imposed ratio", swept.ratio());
            chart(
                    "Regulation by complementarity ratio",
                    Chart.Kind.LINES,
                    table,
                    List.of("up_mw", "down_mw"),
                    "Regulation");
            chart(
                    "Cost by complementarity ratio",
                    Chart.Kind.STACKED_BARS,
                    table,
                    List.of("energy_cost", "regulation_cost"),
                    "Cost");
        }
        if (!swept.declared().isEmpty()) {
            addDeclarations(swept.declared(), findings.question().plant().orElseThrow());
        }
    }

    private void addPriceSweep(List<RegulationResults.Point> points) {
        Table table = sweep(
                "price_sweep", "Sweep of regulation prices", "price_factor", "Factor on regulation prices", points);
        chart("Output by the price of regulation", Chart.Kind.STACKED_BARS, table, OUTPUT, "Output");
        List<Network.Site> sites = findings.question().grid().network().sites();
        List<Column> columns = new ArrayList<>(
                List.of(Column.text("bus", "Bus", row -> sites.get(row).id())));
        columns.addAll(byPoint(
                points,
                "¤/MWh",
                (it, row) -> it.cleared().pricesPerMwh()[sites.get(row).bus()]));
        Table prices = exhibits.table("price_sweep_prices", "Prices by regulation price", sites.size())
                .about("The price at each bus at each factor on the prices of regulation.")
                .build(columns);
        chart("Nodal prices by the price of regulation", Chart.Kind.LINES, prices, names(prices), "Price");
        Table benefits = byPlant(
                "price_sweep_benefits",
                "Benefits by regulation price",
                "Each generator's benefit at each factor on the prices of regulation.",
                "¤",
                points,
                (it, plant) -> it.accounts().get(plant).benefit());
        chart("Benefits by the price of regulation", Chart.Kind.BARS, benefits, names(benefits), "Benefit");
    }

    private void addDeclarations(List<RegulationResults.Point> points, int plant) {
        Bid bid = findings.question().bids().get(plant);
        Rows<RegulationResults.Point> each = new Rows<>(points);
        List<Column> columns = new ArrayList<>(List.of(
                each.number("declared_mw", "Declared uncertain", "MW", it -> declaredMw(bid, it)),
                each.number("factor", "Factor", "factor", RegulationResults.Point::value),
                each.number(
                        "schedule_mw",
                        "Schedule",
                        "MW",
                        item -> item.of(it -> it.cleared().scheduleMw(plant))),
                account("revenue", "Energy revenue", points, plant, Account::revenue),
                account("battery_income", "Battery income", points, plant, Account::batteryIncome),
                account("charges", "Regulation charges", points, plant, Account::charges),
                account("penalties", "Penalties", points, plant, Account::penalties),
                account("offer_cost", "Cost as offered", points, plant, Account::offerCost),
                account("profit", "Profit", points, plant, Account::profit)));
        columns.addAll(outcome(points));
        Table table = exhibits.table("declarations", "Profit by declaration", points.size())
                .about("The market is cleared again as " + Wording.quote(bid.id())
                        + " declares more or less of its offer uncertain."
                        + " What it can produce stays the same. Factor 1 is its bid as given.")
                .build(columns);
        chart(
                "Profit of " + bid.id() + " by the uncertainty it declares",
                Chart.Kind.LINES,
                table,
                List.of("profit", "charges", "penalties"),
                "Amount");
        exhibits.metric("bid_uncertain_mw", "Uncertain offer of " + bid.id(), "MW", bid.uncertainMw());
        exhibits.metric(
                "best_declared_mw",
                "Its most profitable declaration",
                "MW",
                points.stream()
                        .filter(it -> it.variant().isPresent())
                        // Among equal profits the one nearest to the bid, which gives no reason to depart from it.
                        .max(Comparator.<RegulationResults.Point>comparingLong(point -> Math.round(1e4
                                        * point.of(
                                                it -> it.accounts().get(plant).profit())))
                                .thenComparingDouble(it -> -Math.abs(it.value() - 1)))
                        .map(it -> declaredMw(bid, it))
                        .orElse(Double.NaN));
    }

    private static double declaredMw(Bid bid, RegulationResults.Point point) {
        return bid.declaring(point.value() * bid.uncertainMw()).uncertainMw();
    }

    private static Column account(
            String name,
            String label,
            List<RegulationResults.Point> points,
            int plant,
            ToDoubleFunction<Account> amount) {
        return Column.number(
                name,
                label,
                "¤",
                row -> points.get(row)
                        .of(it -> amount.applyAsDouble(it.accounts().get(plant))));
    }

    private Table sweep(String name, String title, String key, String label, List<RegulationResults.Point> points) {
        List<Column> columns = new ArrayList<>(List.of(
                Column.number(key, label, "factor", row -> points.get(row).value())));
        columns.addAll(ClearingColumns.of(
                findings.hours(), amount -> row -> points.get(row).of(amount), false));
        columns.addAll(outcome(points));
        return exhibits.table(name, title, points.size())
                .about("The detail interval, cleared again for each row. " + ClearingColumns.LEGEND)
                .build(columns);
    }

    private static List<Column> outcome(List<RegulationResults.Point> points) {
        IntFunction<String> outcome = row -> points.get(row).variant().isPresent() ? "cleared" : "infeasible";
        return List.of(
                Column.number(
                        "gap",
                        "Gap",
                        "share",
                        row -> points.get(row)
                                .variant()
                                .map(it -> it.proven().gap())
                                .orElse(Double.NaN)),
                Column.text("outcome", "Outcome", outcome));
    }

    private Table byPlant(
            String name,
            String title,
            String description,
            String unit,
            List<RegulationResults.Point> points,
            ToDoubleBiFunction<SettledInterval, Integer> amount) {
        List<Bid> bids = findings.question().bids();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("generator", "Generator", row -> bids.get(row).id())));
        columns.addAll(byPoint(points, unit, amount));
        return exhibits.table(name, title, description, bids.size(), columns);
    }

    private static List<Column> byPoint(
            List<RegulationResults.Point> points, String unit, ToDoubleBiFunction<SettledInterval, Integer> amount) {
        return points.stream()
                .<Column>map(point -> Column.number(
                        "factor_" + Numbers.exact(point.value()),
                        "× " + Numbers.exact(point.value()),
                        unit,
                        row -> point.of(it -> amount.applyAsDouble(it, row))))
                .toList();
    }

    private static List<String> names(Table table) {
        return table.numberColumns().stream().map(Column.OfNumber::name).toList();
    }

    private void chart(String title, Chart.Kind kind, Table table, List<String> series, String valueLabel) {
        exhibits.chart(title, kind, table, table.columns().get(0).name(), series, valueLabel);
    }
}
