package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.Outcome;
import org.tieline.grid.Attached;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** The tables that have a row for each interval. */
final class TimeTables {
    private final Ledger ledger;
    private final Outcome outcome;
    private final Snapshot grid;

    TimeTables(Ledger ledger) {
        this.ledger = ledger;
        this.outcome = ledger.outcome();
        this.grid = ledger.market().grid();
    }

    Table intervals() {
        List<Demand> demands = grid.demands();
        List<Unit> units = grid.units();
        Column.OfNumber hours =
                Column.number("hours", "Length", Units.HOURS, t -> grid.axis().stepHours());
        Column.OfNumber weight = Column.number("weight", "Weight", "factor", ledger::weight);
        IntToDoubleFunction servedMw = ledger.sums(demands.size(), outcome.servedMw());
        IntToDoubleFunction paidPerH = ledger.sums(
                demands.size(),
                (t, i) -> outcome.servedMw().get(t, i)
                        * ledger.settlementPerMwh(t, demands.get(i).bus()));
        return Table.of(
                "intervals",
                "The system by interval",
                "Totals count each interval for its length times its weight.",
                grid.axis().count(),
                List.of(
                        Column.time(grid.axis()::time),
                        hours,
                        weight,
                        Column.derived(
                                        "counted_hours",
                                        "Counted",
                                        Units.HOURS,
                                        hours.cell().times(weight.cell()))
                                .withTotal(),
                        Column.number("demand_mw", "Demand served", Units.MW, servedMw),
                        Column.number(
                                "unserved_mw", "Unserved", Units.MW, ledger.sums(demands.size(), outcome.unservedMw())),
                        Column.number(
                                "generation_mw", "Generation", Units.MW, ledger.sums(units.size(), outcome.outputMw())),
                        Column.number(
                                "mean_price_per_mwh",
                                "Mean price paid",
                                Units.PRICE,
                                t -> servedMw.applyAsDouble(t) > 0
                                        ? paidPerH.applyAsDouble(t) / servedMw.applyAsDouble(t)
                                        : Double.NaN),
                        Column.number("min_price_per_mwh", "Lowest price", Units.PRICE, ledger.extremePrices(-1)),
                        Column.number("max_price_per_mwh", "Highest price", Units.PRICE, ledger.extremePrices(1)),
                        Column.number(
                                "co2_t_per_h",
                                "CO2",
                                "t/h",
                                ledger.sums(
                                        units.size(),
                                        (t, i) -> units.get(i).co2TPerMwh()
                                                * outcome.outputMw().get(t, i)))));
    }

    Table prices() {
        return byBus(
                "prices",
                "Prices",
                "The cost of one more MWh at each bus. Empty where there is no price.",
                outcome.pricesPerMwh());
    }

    List<Table> priceParts(PriceParts parts) {
        return List.of(
                byBus(
                        "energy_prices",
                        "Energy part of prices",
                        "The demand-weighted mean price of the bus's island.",
                        parts::energyPerMwh),
                byBus(
                        "congestion_prices",
                        "Congestion part of prices",
                        "The price at each bus less its energy part.",
                        parts::congestionPerMwh));
    }

    Table dispatch() {
        return byElement(
                "dispatch", "Dispatch", "The output of each generator.", grid.units(), Units.MW, outcome.outputMw());
    }

    /** Fuels in order of their mean offer, so that a stacked chart has base load at the bottom. */
    Table dispatchByFuel() {
        List<Unit> units = grid.units();
        Map<String, List<Integer>> unitsByFuel = IntStream.range(0, units.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> units.get(i).fuel(), TreeMap::new, Collectors.toList()));
        List<Map.Entry<String, List<Integer>>> fuels = new ArrayList<>(unitsByFuel.entrySet());
        fuels.sort(Comparator.comparingDouble(fuel -> fuel.getValue().stream()
                .map(units::get)
                .mapToDouble(unit ->
                        ledger.market().offerPerMwh(unit, 0, unit.minMw().at(0), 1))
                .average()
                .orElse(0)));
        return Table.overTime(
                "fuel_dispatch",
                "Dispatch by fuel",
                "The output of all generators of each fuel.",
                grid.axis(),
                fuels.stream()
                        .map(fuel -> fuel.getKey().isEmpty() ? MarketReport.NO_FUEL : fuel.getKey())
                        .toList(),
                Units.MW,
                (t, fuel) -> fuels.get(fuel).getValue().stream()
                        .mapToDouble(i -> outcome.outputMw().get(t, i))
                        .sum());
    }

    Table flows() {
        List<String> ids =
                grid.network().connections().stream().map(Connection::id).toList();
        return Table.overTime(
                "flows",
                "Flows",
                "The flow on each line, transformer and link, positive from its 'from' bus to its 'to' bus.",
                grid.axis(),
                ids,
                Units.MW,
                outcome.flowsMw());
    }

    Table demand() {
        return byElement(
                "demand",
                "Demand served",
                "Each load's fixed demand less any shortage, plus its accepted bids.",
                grid.demands(),
                Units.MW,
                outcome.servedMw());
    }

    Table unserved() {
        return byElement(
                "unserved",
                "Unserved demand",
                "The fixed demand that each load does not get.",
                grid.demands(),
                Units.MW,
                outcome.unservedMw());
    }

    List<Table> storage() {
        return List.of(
                byElement(
                        "storage_dispatch",
                        "Storage dispatch",
                        "Positive when it discharges, negative when it charges.",
                        grid.stores(),
                        Units.MW,
                        outcome.storageMw()),
                byElement(
                        "storage_levels",
                        "Storage levels",
                        "What each store holds at the end of the interval.",
                        grid.stores(),
                        Units.MWH,
                        outcome.levelsMwh()));
    }

    private Table byBus(String name, String title, String description, Table.Cells cells) {
        return Table.overTime(
                name, title, description, grid.axis(), grid.network().busIds(), Units.PRICE, cells);
    }

    private Table byElement(
            String name,
            String title,
            String description,
            List<? extends Attached> elements,
            String unit,
            Table.Cells cells) {
        return Table.overTime(
                name,
                title,
                description,
                grid.axis(),
                elements.stream().map(Attached::id).toList(),
                unit,
                cells);
    }
}
