package org.tieline.marketpower.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.tieline.base.Aggregate;
import org.tieline.grid.Attached;
import org.tieline.marketpower.analysis.MarketPowerResults;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.StrategicMarket;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** Who gains and who pays, and how sure the search is of it. */
final class ProfitExhibits {

    private final MarketPowerResults findings;
    private final Exhibits exhibits;
    private final List<Timeline> timelines;
    private final List<Attached> assets;
    private final int storeCount;

    ProfitExhibits(MarketPowerResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.exhibits = exhibits;
        this.timelines = Timeline.of(findings);
        StrategicMarket study = findings.question().base();
        this.assets = study.holdings().in(study.grid());
        this.storeCount = study.holdings().stores().size();
    }

    void add() {
        Table byAsset = assetTable();
        List<Metric> profits = timelines.stream()
                .map(it -> exhibits.metric(
                        it.key() + "_profit", it.label() + " profit", Units.MONEY, byAsset.sum(it.key() + "_profit")))
                .toList();
        Formula strategic = profits.get(1);
        exhibits.metric("gain", "Gain from strategic offers", Units.MONEY, strategic.minus(profits.get(0)));
        exhibits.metric(
                "profit_bound",
                "Most that any offers could earn",
                Units.MONEY,
                Timeline.finite(findings.main().total(Strategy::bound)));
        exhibits.metric(
                "gap",
                "Gap between the strategic profit and that bound",
                "share",
                Timeline.finite(findings.main().gap()));
        addPerMwh(strategic);
        addOutcomes();
        addWindows();
        exhibits.bars(
                "Profit by asset",
                byAsset,
                "asset",
                timelines.stream().map(it -> it.key() + "_profit").toList(),
                "Profit");
    }

    private Table assetTable() {
        List<String> buses = findings.question().base().grid().network().busIds();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("asset", "Asset", row -> assets.get(row).id()),
                Column.text("kind", "Kind", row -> row < storeCount ? "storage" : "generator"),
                Column.text("bus", "Bus", row -> buses.get(assets.get(row).bus()))));
        List<Column.OfNumber> profits = timelines.stream()
                .map(it -> Column.total(
                        it.key() + "_profit",
                        it.label() + " profit",
                        Units.MONEY,
                        row -> it.total(outcome -> outcome.profit(row))))
                .toList();
        columns.addAll(profits);
        for (int index = 0; index < 2; index++) {
            Timeline it = timelines.get(index);
            Column.OfNumber sold = Column.number(
                    it.key() + "_mwh", it.label() + " output", "MWh", row -> it.total(outcome -> outcome.soldMwh(row)));
            columns.add(sold);
            columns.add(Column.derived(
                    it.key() + "_profit_per_mwh",
                    it.label() + " profit per MWh",
                    Units.PRICE,
                    profits.get(index).over(sold)));
        }
        return exhibits.table("assets", "Profit by asset", assets.size())
                .about("Strategic lets every tie fall the owner's way; recleared is what the offers earn when the"
                        + " market is cleared again. The output of a store is what it discharges.")
                .build(columns);
    }

    private double ofStores(Timeline timeline, ToDoubleBiFunction<ClearedWindow, Integer> amount) {
        return Aggregate.sum(storeCount, store -> timeline.total(outcome -> amount.applyAsDouble(outcome, store)));
    }

    /** Equation 5.2 of Lavin (2021): all that the portfolio earns beyond its generators' competitive profit. */
    private void addPerMwh(Formula strategic) {
        Timeline competitive = timelines.get(0);
        double storageProfit = ofStores(competitive, ClearedWindow::profit);
        Formula ofGenerators = Formula.of(competitive.total(ClearedWindow::profit) - storageProfit);
        exhibits.metric(
                "competitive_profit_per_mwh",
                "Competitive profit of storage per MWh discharged",
                Units.PRICE,
                Formula.of(storageProfit).over(ofStores(competitive, ClearedWindow::soldMwh)));
        exhibits.metric(
                "strategic_profit_per_mwh",
                "Strategic profit owed to storage per MWh discharged",
                Units.PRICE,
                strategic.minus(ofGenerators).over(ofStores(timelines.get(1), ClearedWindow::soldMwh)));
    }

    private void addOutcomes() {
        for (Timeline it : timelines.subList(0, 2)) {
            exhibits.metric(
                    it.key() + "_load_payment",
                    it.label() + " load payment",
                    Units.MONEY,
                    it.total(ClearedWindow::loadPayment));
            exhibits.metric(
                    it.key() + "_production_cost",
                    it.label() + " production cost",
                    Units.MONEY,
                    it.total(ClearedWindow::productionCost));
        }
        outcomeTable(
                exhibits,
                "outcomes",
                "The market in each outcome",
                "Production cost is the true cost of all generators, whatever they offer, without the carbon tax.",
                timelines);
    }

    static Table outcomeTable(Exhibits exhibits, String name, String title, String description, List<Timeline> rows) {
        return exhibits.table(name, title, rows)
                .about(description)
                .text("outcome", "Outcome", Timeline::key)
                .number("profit", "Profit of the owner", Units.MONEY, it -> it.total(ClearedWindow::profit))
                .number("load_payment", "Load payment", Units.MONEY, it -> it.total(ClearedWindow::loadPayment))
                .number(
                        "production_cost",
                        "Production cost",
                        Units.MONEY,
                        it -> it.total(ClearedWindow::productionCost))
                .number("unserved_mwh", "Unserved energy", "MWh", it -> it.total(ClearedWindow::unservedMwh))
                .build();
    }

    private void addWindows() {
        List<Strategy> windows = findings.main().windows();
        TimeAxis axis = findings.question().base().grid().axis();
        TableBuilder<Integer> columns = exhibits.table("windows", "Profit and gap by window", windows.size())
                .about("No offers earn more than the bound. It is empty where the search proved none.")
                .add(Column.time(
                        row -> axis.time(windows.get(row).competitive().day().first())));
        timelines.forEach(it -> columns.total(
                it.key() + "_profit",
                it.label() + " profit",
                Units.MONEY,
                row -> it.windows().get(row).profit()));
        Rows<Strategy> each = new Rows<>(windows);
        columns.add(each.number("profit_bound", "Bound", Units.MONEY, it -> Timeline.finite(it.bound())));
        columns.add(each.number("gap", "Gap", "share", it -> Timeline.finite(it.gap())));
        columns.add(each.text("method", "Method", ProfitExhibits::method));

        Table table = columns.build();
        if (windows.size() > 1) {
            exhibits.lines(
                    "Profit by window",
                    table,
                    "time",
                    List.of("competitive_profit", "strategic_profit", "recleared_profit"),
                    "Profit");
        }
    }

    private static String method(Strategy window) {
        if (window.proof().mapped()) {
            return "price maps";
        }
        return Double.isFinite(window.bound()) ? "whole conditions" : "unfinished";
    }
}
