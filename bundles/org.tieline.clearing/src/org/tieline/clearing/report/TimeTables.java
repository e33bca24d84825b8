package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.Cleared;
import org.tieline.clearing.engine.Outcome;
import org.tieline.grid.Attached;
import org.tieline.grid.Co2Rates;
import org.tieline.grid.Connection;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Column;
import org.tieline.study.result.Table;

/** The tables that have a row for each interval. */
final class TimeTables {
    private static final int DURATION_POINTS = 100;

    private final Cleared cleared;
    private final Ledger ledger;
    private final Outcome outcome;
    private final Snapshot grid;
    private final TimeAxis axis;

    TimeTables(Cleared cleared, Ledger ledger) {
        this.cleared = cleared;
        this.ledger = ledger;
        this.outcome = ledger.outcome();
        this.grid = ledger.market().grid();
        this.axis = outcome.axis();
    }

    List<Table> all(PriceParts parts) {
        IntToDoubleFunction meanPrices = ledger.meanPrices();
        List<Table> tables = new ArrayList<>(List.of(intervals(meanPrices)));
        tables.addAll(prices(parts));
        if (axis.count() > 1) {
            tables.addAll(stagePrices(meanPrices));
        }
        tables.add(byElement(
                "dispatch", "Dispatch", "The output of each generator.", grid.units(), Units.MW, outcome.outputMw()));
        if (grid.units().stream().anyMatch(unit -> !unit.fuel().isEmpty())) {
            tables.add(byFuel(
                    "fuel_dispatch",
                    "Dispatch by fuel",
                    "The output of all generators of each fuel.",
                    unit -> true,
                    outcome.outputMw()));
        }
        if (cleared.commits()) {
            tables.add(byElement(
                    "commitment",
                    "Commitment",
                    "1 where a generator is on, and 0 where it is off.",
                    grid.units(),
                    "on",
                    (t, i) -> outcome.isOn(t, i) ? 1 : 0));
            tables.add(byFuel(
                    "committed_capacity",
                    "Committed capacity",
                    "The available capacity of the generators that are on, without renewables.",
                    unit -> !unit.renewable(),
                    (t, i) -> outcome.isOn(t, i) ? grid.units().get(i).maxMw().at(t) : 0));
        }
        tables.addAll(volumes());
        return tables;
    }

    private List<Table> volumes() {
        List<Table> tables = new ArrayList<>();
        tables.add(Table.overTime(
                "flows",
                "Flows",
                "The flow on each line, transformer and link, positive from its 'from' bus to its 'to' bus.",
                axis,
                grid.network().connections().stream().map(Connection::id).toList(),
                Units.MW,
                outcome.flowsMw()));
        tables.add(byElement(
                "demand",
                "Demand served",
                "Each load's fixed demand less any shortage, plus its accepted bids.",
                grid.demands(),
                Units.MW,
                outcome.servedMw()));
        if (!outcome.unservedMw().isZero()) {
            tables.add(byElement(
                    "unserved",
                    "Unserved demand",
                    "The fixed demand that each load does not get.",
                    grid.demands(),
                    Units.MW,
                    outcome.unservedMw()));
        }
        if (!outcome.spilledMw().isZero()) {
            tables.add(Table.overTime(
                    "spilled",
                    "Spilled output",
                    "Forced output that nothing can take, by bus.",
                    axis,
                    grid.network().busIds(),
                    Units.MW,
                    outcome.spilledMw()));
        }
        if (!grid.stores().isEmpty()) {
            tables.add(byElement(
                    "storage_dispatch",
                    "Storage dispatch",
                    "Positive when it discharges, negative when it charges.",
                    grid.stores(),
                    Units.MW,
                    outcome.storageMw()));
            tables.add(byElement(
                    "storage_levels",
                    "Storage levels",
                    "What each store holds at the end of the interval.",
                    grid.stores(),
                    Units.MWH,
                    outcome.levelsMwh()));
        }
        return tables;
    }

    private Table intervals(IntToDoubleFunction meanPrices) {
        int demands = grid.demands().size();
        List<Unit> units = grid.units();
        Column.OfNumber hours = Column.number("hours", "Length", Units.HOURS, t -> axis.stepHours());
        Column.OfNumber weight = Column.number("weight", "Weight", "factor", ledger::weight);
        return Table.of(
                "intervals",
                "The system by interval",
                "Totals count each interval for its length times its weight.",
                axis.count(),
                List.of(
                        Column.time(axis::time),
                        hours,
                        weight,
                        Column.derived(
                                        "counted_hours",
                                        "Counted",
                                        Units.HOURS,
                                        hours.cell().times(weight.cell()))
                                .withTotal(),
                        Column.number("demand_mw", "Demand served", Units.MW, ledger.sums(demands, outcome.servedMw())),
                        Column.number("unserved_mw", "Unserved", Units.MW, ledger.sums(demands, outcome.unservedMw())),
                        Column.number(
                                "generation_mw", "Generation", Units.MW, ledger.sums(units.size(), outcome.outputMw())),
                        Column.number("mean_price_per_mwh", "Load-weighted price", Units.PRICE, meanPrices),
                        Column.number("min_price_per_mwh", "Lowest price", Units.PRICE, ledger.extremePrices(-1)),
                        Column.number("max_price_per_mwh", "Highest price", Units.PRICE, ledger.extremePrices(1)),
                        Column.number(
                                "co2_t_per_h",
                                "CO2",
                                "t/h",
                                !new Co2Rates(outcome.market().grid()).giveTotal()
                                        ? t -> Double.NaN
                                        : ledger.sums(
                                                units.size(),
                                                (t, i) -> units.get(i).co2TPerMwh()
                                                        * outcome.outputMw().get(t, i)))));
    }

    private List<Table> prices(PriceParts parts) {
        List<Table> tables = new ArrayList<>(List.of(
                bySite(
                        "prices",
                        "Prices",
                        "The cost of one more MWh at each bus. Empty where there is no price.",
                        outcome.pricesPerMwh()),
                bySite(
                        "energy_prices",
                        "Energy part of prices",
                        "The demand-weighted mean price of the bus's island.",
                        parts::energyPerMwh),
                bySite(
                        "congestion_prices",
                        "Congestion part of prices",
                        "The price at each bus less its other parts.",
                        parts::congestionPerMwh)));
        if (ledger.market().rules().losses()) {
            tables.add(bySite(
                    "loss_prices",
                    "Loss part of prices",
                    "The cost of the losses that one more MWh at each bus causes, beyond the mean.",
                    parts.lossPerMwh()));
        }
        return tables;
    }

    /** The load-weighted price of each stage: against duration and, if there are several, against time. */
    private List<Table> stagePrices(IntToDoubleFunction ownPrices) {
        List<Column> overTime = new ArrayList<>(List.of(Column.time(axis::time)));
        List<Column> byDuration = new ArrayList<>(
                List.of(Column.number("share_percent", "Share of time", "%", row -> 100.0 * row / DURATION_POINTS)));
        for (Outcome stage : cleared.outcomes()) {
            Ledger own = new Ledger(stage, cleared.weight());
            IntToDoubleFunction prices = stage == outcome ? ownPrices : own.meanPrices();
            boolean named = cleared.outcomes().size() > 1;
            String name = (named ? Names.keyOf(stage, cleared) + "_" : "") + "price_per_mwh";
            String label = named ? stage.stage().id() : "Price";
            int parts = outcome.stage().intervalsPer(stage.stage());
            overTime.add(Column.number(name, label, Units.PRICE, t -> prices.applyAsDouble(t / parts)));
            double[] curve = durationCurve(own, prices);
            byDuration.add(Column.number(name, label, Units.PRICE, row -> curve[row]));
        }
        Table duration = Table.of(
                "price_duration",
                "Price duration",
                "The load-weighted price that is reached or passed in each share of the time.",
                DURATION_POINTS + 1,
                byDuration);
        return cleared.outcomes().size() == 1
                ? List.of(duration)
                : List.of(
                        Table.of(
                                "stage_prices",
                                "Prices by stage",
                                "The load-weighted price in each stage.",
                                axis.count(),
                                overTime),
                        duration);
    }

    private static double[] durationCurve(Ledger stage, IntToDoubleFunction prices) {
        int[] order = IntStream.range(0, stage.outcome().axis().count())
                .filter(t -> !Double.isNaN(prices.applyAsDouble(t)) && stage.weight(t) > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(t -> -prices.applyAsDouble(t)))
                .mapToInt(Integer::intValue)
                .toArray();
        double total = IntStream.of(order).mapToDouble(stage::weight).sum();
        double[] curve = new double[DURATION_POINTS + 1];
        Arrays.fill(curve, Double.NaN);
        double passed = 0;
        int point = 0;
        for (int interval : order) {
            passed += stage.weight(interval);
            while (point <= DURATION_POINTS && point * total <= passed * DURATION_POINTS * (1 + 1e-9)) {
                curve[point++] = prices.applyAsDouble(interval);
            }
        }
        return curve;
    }

    /** Fuels in order of their mean offer, so that a stacked chart has base load at the bottom. */
    private Table byFuel(String name, String title, String description, Predicate<Unit> chosen, Table.Cells mw) {
        List<Unit> units = grid.units();
        Map<String, List<Integer>> unitsByFuel = IntStream.range(0, units.size())
                .boxed()
                .filter(i -> chosen.test(units.get(i)))
                .collect(Collectors.groupingBy(i -> units.get(i).fuel(), TreeMap::new, Collectors.toList()));
        List<Map.Entry<String, List<Integer>>> fuels = new ArrayList<>(unitsByFuel.entrySet());
        fuels.sort(Comparator.comparingDouble(fuel -> fuel.getValue().stream()
                .map(units::get)
                .mapToDouble(unit ->
                        ledger.market().offerPerMwh(unit, 0, unit.minMw().at(0), 1))
                .average()
                .orElse(0)));
        return Table.overTime(
                name,
                title,
                description,
                axis,
                fuels.stream()
                        .map(fuel -> fuel.getKey().isEmpty() ? GroupTables.NO_FUEL : fuel.getKey())
                        .toList(),
                Units.MW,
                (t, fuel) -> fuels.get(fuel).getValue().stream()
                        .mapToDouble(i -> mw.get(t, i))
                        .sum());
    }

    private Table bySite(String name, String title, String description, Table.Cells byBus) {
        List<Network.Site> sites = grid.network().sites();
        return Table.overTime(
                name,
                title,
                description,
                axis,
                sites.stream().map(Network.Site::id).toList(),
                Units.PRICE,
                (t, site) -> byBus.get(t, sites.get(site).bus()));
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
                axis,
                elements.stream().map(Attached::id).toList(),
                unit,
                cells);
    }
}
