package org.tieline.marketpower.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.formulation.Asset;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.grid.Attached;
import org.tieline.grid.Connection;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.marketpower.analysis.MarketPowerResults;
import org.tieline.marketpower.analysis.Tactic;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.StrategicMarket;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** What the owner does in each interval, and what the market does with it. */
final class HourExhibits {
    /** More intervals than a week's would hide the hours in a chart. */
    private static final int MOST_CHARTED = 168;

    private final MarketPowerResults findings;
    private final Exhibits exhibits;
    private final List<Timeline> timelines;
    private final StrategicMarket study;
    private final TimeAxis axis;
    private final List<Tactic> tactics;

    HourExhibits(MarketPowerResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.exhibits = exhibits;
        this.timelines = Timeline.of(findings);
        this.study = findings.question().base();
        this.axis = study.grid().axis();
        this.tactics = Tabulate.list(axis.count(), row -> Tactic.of(window(row), row % study.horizon()));
    }

    private Strategy window(int interval) {
        return findings.main().windows().get(interval / study.horizon());
    }

    private double priceGain(int interval) {
        return Tactic.priceGain(window(interval), interval % study.horizon());
    }

    void add() {
        addHours();
        addStrategies();
        addOffers();
        addMarket(timelines.get(1), "");
        addMarket(timelines.get(0), "competitive_");
    }

    private void addHours() {
        List<Attached> assets = study.holdings().in(study.grid());
        String bus = study.grid().network().busIds().get(assets.get(0).bus());
        List<Column> columns = new ArrayList<>(List.of(
                Column.time(axis::time),
                Column.text("strategy", "Strategy", row -> tactics.get(row).label()),
                Column.total("price_gain", "Gain from prices", Units.MONEY, this::priceGain)));
        addColumns(
                columns,
                "price",
                Units.PRICE,
                (outcome, offset) ->
                        outcome.pricesPerMwh().get(offset)[assets.get(0).bus()]);
        addColumns(
                columns,
                "storage",
                "MW",
                (outcome, offset) ->
                        Aggregate.sum(study.holdings().stores().size(), it -> outcome.outputMw(offset, it)));
        addColumns(
                columns,
                "revenue",
                Units.MONEY,
                (outcome, offset) -> Aggregate.sum(assets.size(), it -> outcome.revenue(offset, it)));
        Table table = exhibits.table("hours", "Strategy in each interval", axis.count())
                .about("Prices are at bus " + Wording.quote(bus)
                        + ". Storage is the owner's, positive when it discharges. The gain from prices is their change"
                        + " times the owner's strategic volumes.")
                .build(columns);
        exhibits.chart(Chart.of(
                        "Price at bus " + bus,
                        Chart.Kind.LINES,
                        table,
                        "time",
                        List.of("competitive_price", "strategic_price"),
                        "Price")
                .top(MOST_CHARTED));
        if (!study.holdings().stores().isEmpty()) {
            exhibits.chart(Chart.of(
                            "The owner's storage",
                            Chart.Kind.LINES,
                            table,
                            "time",
                            List.of("competitive_storage_mw", "strategic_storage_mw"),
                            "Discharge")
                    .top(MOST_CHARTED));
        }
    }

    private void addColumns(List<Column> columns, String what, String unit, Timeline.Reading reading) {
        String ending = "MW".equals(unit) ? "_mw" : "";
        timelines.forEach(it -> columns.add(Column.number(
                it.key() + "_" + what + ending, it.label() + " " + what, unit, row -> it.at(row, reading))));
    }

    private void addStrategies() {
        Tactic[] all = Tactic.values();
        IntFunction<IntStream> intervals =
                row -> IntStream.range(0, axis.count()).filter(it -> tactics.get(it) == all[row]);
        Table table = exhibits.table("strategies", "Gain by strategy", all.length)
                .about("The gains from prices exceed the gain in profit by what the change in volumes costs the owner"
                        + " at competitive prices.")
                .text("strategy", "Strategy", row -> all[row].label())
                .total("hours", "Time", "h", row -> intervals.apply(row).count() * axis.stepHours())
                .total(
                        "price_gain",
                        "Gain from prices",
                        Units.MONEY,
                        row -> intervals.apply(row).mapToDouble(this::priceGain).sum())
                .build();
        exhibits.bars("Gain by strategy", table, "strategy", List.of("price_gain"), "Gain from prices");
    }

    private record OfferRow(
            int interval, Markups.Slot slot, double costPerMwh, double offerPerMwh, double pricePerMwh) {}

    private void addOffers() {
        List<OfferRow> rows = new ArrayList<>();
        for (ClearedWindow outcome : timelines.get(2).windows()) {
            for (Asset asset : outcome.day().portfolio(study.holdings()).assets()) {
                for (Markups.Slot slot : Markups.slots(asset)) {
                    double costPerMwh = slot.in(asset).cost();
                    rows.add(new OfferRow(
                            outcome.day().first() + slot.offset(),
                            slot,
                            costPerMwh,
                            costPerMwh + outcome.offers().adderPerMwh(slot),
                            outcome.pricesPerMwh().get(slot.offset())[asset.bus()]));
                }
            }
        }
        rows.sort(Comparator.comparingInt(OfferRow::interval));
        exhibits.table("offers", "The offers found", rows)
                .about("These are the offers that were cleared again, with the price that then came out. Others may"
                        + " earn as much.")
                .add(Column.time(row -> axis.time(rows.get(row).interval())))
                .text("asset", "Asset", it -> it.slot().assetId())
                .text("side", "Side", it -> side(it.slot()))
                .number("cost_per_mwh", "Cost", Units.PRICE, OfferRow::costPerMwh)
                .number("offer_per_mwh", "Offer", Units.PRICE, OfferRow::offerPerMwh)
                .number("price_per_mwh", "Price", Units.PRICE, OfferRow::pricePerMwh)
                .build();
    }

    private static String side(Markups.Slot slot) {
        if (slot.store()) {
            return slot.step() == Markups.CHARGE ? "charge" : "discharge";
        }
        return "step " + (slot.step() + 1);
    }

    private void addMarket(Timeline timeline, String prefix) {
        Snapshot grid = study.grid();
        exhibits.table(prefix + "prices", timeline.label() + " prices", axis)
                .about("By bus.")
                .wide(
                        grid.network().busIds(),
                        Units.PRICE,
                        (row, bus) -> timeline.at(
                                row, (outcome, offset) -> outcome.pricesPerMwh().get(offset)[bus]));
        addVolumes(
                timeline,
                prefix,
                "dispatch",
                "By generator.",
                grid.units().stream().map(Unit::id).toList(),
                IntervalResult::outputMw);
        addVolumes(
                timeline,
                prefix,
                "storage",
                "By store, positive when it discharges.",
                grid.stores().stream().map(Store::id).toList(),
                it -> it.get(StoragePart.NET_MW));
        addVolumes(
                timeline,
                prefix,
                "flows",
                "By branch, positive from its first bus to its second.",
                grid.network().connections().stream().map(Connection::id).toList(),
                IntervalResult::flowsMw);
    }

    private void addVolumes(
            Timeline timeline,
            String prefix,
            String name,
            String description,
            List<String> ids,
            Function<IntervalResult, double[]> mw) {
        if (!ids.isEmpty()) {
            exhibits.table(prefix + name, timeline.label() + " " + name, axis)
                    .about(description)
                    .wide(
                            ids,
                            "MW",
                            (row, element) -> timeline.at(
                                    row,
                                    (outcome, offset) ->
                                            mw.apply(outcome.volumes().get(offset))[element]));
        }
    }
}
