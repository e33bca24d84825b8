package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.grid.Attached;
import org.tieline.grid.Demand;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;

/** Each participant's energy and money over the study. */
final class ParticipantTables {
    private final Ledger ledger;
    private final Outcome outcome;
    private final Market market;

    ParticipantTables(Ledger ledger) {
        this.ledger = ledger;
        this.outcome = ledger.outcome();
        this.market = ledger.market();
    }

    Table generators() {
        List<Unit> units = market.grid().units();
        Matrix mw = outcome.outputMw();
        Column.OfNumber co2 = total(
                "co2_t", "CO2", Units.TONNES, units, (t, i) -> units.get(i).co2TPerMwh() * mw.get(t, i));
        Column.OfNumber revenue = settled("revenue", "Revenue", units, mw);
        Column.OfNumber cost = total(
                "production_cost",
                "Production cost",
                Units.MONEY,
                units,
                (t, i) -> units.get(i).cost().perHour(t, mw.get(t, i)));
        Column.OfNumber carbon = Column.derived(
                        "carbon_cost",
                        "Carbon cost",
                        Units.MONEY,
                        co2.cell().times(new Formula.Constant(market.carbonPricePerT())))
                .withTotal();
        List<Column> columns = identity("generator", "Generator", units);
        columns.addAll(List.of(
                Column.text("fuel", "Fuel", i -> units.get(i).fuel()),
                total("energy_mwh", "Energy", Units.MWH, units, mw),
                total(
                        "curtailed_mwh",
                        "Curtailed",
                        Units.MWH,
                        units,
                        (t, i) ->
                                units.get(i).renewable() ? units.get(i).maxMw().at(t) - mw.get(t, i) : 0),
                co2,
                revenue,
                cost,
                carbon,
                Column.derived(
                                "profit",
                                "Profit",
                                Units.MONEY,
                                revenue.cell().minus(cost.cell()).minus(carbon.cell()))
                        .withTotal()));
        return Table.of(
                "generator_totals",
                "Generator totals",
                "Each generator is paid the price at its bus. Profit is before fixed and capital costs.",
                units.size(),
                columns);
    }

    Table loads() {
        List<Demand> demands = market.grid().demands();
        Column.OfNumber energy = total("energy_mwh", "Energy served", Units.MWH, demands, outcome.servedMw());
        Column.OfNumber payment = settled("payment", "Payment", demands, outcome.servedMw());
        List<Column> columns = identity("load", "Load", demands);
        columns.addAll(List.of(
                energy,
                total("unserved_mwh", "Unserved", Units.MWH, demands, outcome.unservedMw()),
                payment,
                Column.derived(
                        "mean_price_per_mwh",
                        "Mean price paid",
                        Units.PRICE,
                        payment.cell().over(energy.cell())),
                total(
                        "bid_value",
                        "Value of accepted bids",
                        Units.MONEY,
                        demands,
                        (t, i) -> demands.get(i).valuePerH(outcome.acceptedBidsMw(t, i)))));
        return Table.of(
                "load_totals",
                "Load totals",
                "Each load pays the price at its bus, for the energy that is served.",
                demands.size(),
                columns);
    }

    Table storage() {
        List<Store> stores = market.grid().stores();
        Matrix mw = outcome.storageMw();
        List<Column> columns = identity("storage", "Storage", stores);
        columns.addAll(List.of(
                total("charged_mwh", "Charged", Units.MWH, stores, (t, i) -> Math.max(0, -mw.get(t, i))),
                total("discharged_mwh", "Discharged", Units.MWH, stores, (t, i) -> Math.max(0, mw.get(t, i))),
                settled("revenue", "Net revenue", stores, mw)));
        return Table.of(
                "storage_totals",
                "Storage totals",
                "Net revenue is what discharging earns less what charging costs, at the price of the bus.",
                stores.size(),
                columns);
    }

    /** Sums columns of the generators' table by the text in one of its columns, the most energy first. */
    static Table grouped(Table generators, String by, String label, String none) {
        Column.OfText key = (Column.OfText) generators.column(by);
        Map<String, List<Integer>> groups = IntStream.range(0, generators.rowCount())
                .boxed()
                .collect(Collectors.groupingBy(row -> key.cells().apply(row), TreeMap::new, Collectors.toList()));
        List<Map.Entry<String, List<Integer>>> rows = new ArrayList<>(groups.entrySet());
        rows.sort(Comparator.comparingDouble(group -> -sum(generators.numbers("energy_mwh"), group.getValue())));
        List<Column> columns = new ArrayList<>(List.of(Column.text(
                by,
                label,
                row -> rows.get(row).getKey().isEmpty() ? none : rows.get(row).getKey())));
        for (Column.OfNumber column : generators.numberColumns()) {
            columns.add(Column.number(
                            column.name(),
                            column.label(),
                            column.unit(),
                            row -> sum(column, rows.get(row).getValue()))
                    .withTotal());
        }
        return Table.of(
                by + "_totals", label + " totals", "The generator totals, summed by " + by + ".", rows.size(), columns);
    }

    private static double sum(Column.OfNumber column, List<Integer> rows) {
        return rows.stream().mapToDouble(column::get).sum();
    }

    private List<Column> identity(String name, String label, List<? extends Attached> elements) {
        return new ArrayList<>(List.of(
                Column.text(name, label, i -> elements.get(i).id()),
                Column.text(
                        "bus",
                        "Bus",
                        i -> market.network().busIds().get(elements.get(i).bus())),
                Column.text("owner", "Owner", i -> elements.get(i).owner())));
    }

    private Column.OfNumber settled(String name, String label, List<? extends Attached> elements, Matrix mw) {
        return total(
                name,
                label,
                Units.MONEY,
                elements,
                (t, i) -> mw.get(t, i)
                        * ledger.settlementPerMwh(t, elements.get(i).bus()));
    }

    private Column.OfNumber total(String name, String label, String unit, List<?> elements, Table.Cells perHour) {
        return Column.number(name, label, unit, ledger.totals(elements.size(), perHour))
                .withTotal();
    }
}
