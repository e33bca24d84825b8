package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.checks.PhysicalChecks;
import org.tieline.clearing.checks.PriceChecks;
import org.tieline.clearing.engine.Outcome;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Check;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** Chooses and orders the tables, metrics, charts and checks of a cleared market. */
public final class MarketReport {
    static final String NO_FUEL = "(no fuel)";

    /** More bars than this cannot be labelled. */
    private static final int MOST_BARS = 30;

    private static final int MOST_STACKED = 12;

    /** Half a cent. */
    private static final double MONEY_TOLERANCE = 0.005;

    private final Ledger ledger;
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final MarketMetrics metrics;
    private final GridOverlay overlay;

    /** @param weight how many times each interval counts in totals */
    public MarketReport(Outcome outcome, Profile weight) {
        this.ledger = new Ledger(outcome, weight);
        Snapshot grid = outcome.market().grid();
        PriceParts parts = new PriceParts(outcome);
        MarginalOffers marginal = new MarginalOffers(outcome);
        this.overlay = new ClearedOverlay(outcome, parts, marginal);
        ParticipantTables participants = new ParticipantTables(ledger);
        NetworkTables network = new NetworkTables(ledger);
        Table buses = network.buses(parts);
        Table generators = participants.generators();
        Table loads = participants.loads();
        Table storage = participants.storage();
        this.metrics = MarketMetrics.of(outcome.market(), generators, loads, storage, buses);

        add(buses, generators, loads);
        if (!grid.stores().isEmpty()) {
            add(storage);
        }
        add(network.branches());
        if (grid.network().zoneIds().stream().distinct().count() > 1) {
            add(network.zones(generators, loads));
        }
        if (grid.units().stream().anyMatch(unit -> !unit.fuel().isEmpty())) {
            add(ParticipantTables.grouped(generators, "fuel", "Fuel", NO_FUEL));
        }
        if (grid.units().stream().anyMatch(unit -> !unit.owner().isEmpty())) {
            add(ParticipantTables.grouped(generators, "owner", "Owner", "(no owner)"));
        }
        addTimeTables(new TimeTables(ledger), parts);
        ExplanationTables explanations = new ExplanationTables(outcome);
        add(explanations.bindingLimits(), explanations.marginalUnits(marginal), explanations.extremePrices(parts));
    }

    private void addTimeTables(TimeTables time, PriceParts parts) {
        add(time.intervals(), time.prices());
        time.priceParts(parts).forEach(this::add);
        add(time.dispatch());
        if (tables.containsKey("fuel_totals")) {
            add(time.dispatchByFuel());
        }
        add(time.flows(), time.demand());
        if (unservedMwh() > 0) {
            add(time.unserved());
        }
        if (tables.containsKey("storage_totals")) {
            time.storage().forEach(this::add);
        }
    }

    private void add(Table... added) {
        Stream.of(added).forEach(table -> tables.put(table.name(), table));
    }

    private Table table(String name) {
        return Objects.requireNonNull(tables.get(name));
    }

    public List<Table> tables() {
        return List.copyOf(tables.values());
    }

    public List<Metric> metrics() {
        return metrics.all();
    }

    public double unservedMwh() {
        return metrics.unservedMwh().value();
    }

    public GridOverlay overlay() {
        return overlay;
    }

    public List<Chart> charts() {
        List<Chart> charts = new ArrayList<>();
        Table buses = table("bus_prices");
        boolean overTime = ledger.market().axis().count() > 1;
        charts.add(Chart.of(
                overTime ? "Mean price by bus" : "Price by bus",
                buses.rowCount() <= MOST_BARS ? Chart.Kind.BARS : Chart.Kind.LINES,
                buses,
                "bus",
                List.of("price_per_mwh"),
                "Price"));
        if (overTime) {
            charts.add(Chart.of(
                    "Prices over time",
                    Chart.Kind.LINES,
                    table("intervals"),
                    "time",
                    List.of("max_price_per_mwh", "mean_price_per_mwh", "min_price_per_mwh"),
                    "Price"));
            charts.add(dispatchOverTime());
        }
        if (tables.containsKey("fuel_totals") && table("generator_totals").rowCount() > MOST_BARS) {
            charts.add(Chart.of(
                            "Energy by fuel",
                            Chart.Kind.BARS,
                            table("fuel_totals"),
                            "fuel",
                            List.of("energy_mwh"),
                            "Energy")
                    .top(MOST_BARS));
        } else if (table("generator_totals").rowCount() <= MOST_BARS) {
            charts.add(Chart.of(
                    "Energy by generator",
                    Chart.Kind.BARS,
                    table("generator_totals"),
                    "generator",
                    List.of("energy_mwh"),
                    "Energy"));
            charts.add(Chart.of(
                    "Revenue and cost by generator",
                    Chart.Kind.BARS,
                    table("generator_totals"),
                    "generator",
                    List.of("revenue", "production_cost"),
                    "Amount"));
        }
        Table lines = table("line_totals");
        int limited = (int) IntStream.range(0, lines.rowCount())
                .takeWhile(row ->
                        !Double.isNaN(lines.numbers("peak_loading_percent").get(row)))
                .limit(MOST_BARS / 2)
                .count();
        charts.add(Chart.of(
                        "The most congested lines",
                        Chart.Kind.BARS,
                        lines,
                        "line",
                        List.of("peak_loading_percent"),
                        "Peak loading")
                .top(limited));
        return charts.stream().filter(chart -> chart.rowCount() > 0).toList();
    }

    private Chart dispatchOverTime() {
        Table stack = tables.getOrDefault("fuel_dispatch", table("dispatch"));
        List<Column.OfNumber> layers = stack.numberColumns();
        if (layers.isEmpty() || layers.size() > MOST_STACKED) {
            return Chart.of(
                    "Generation and demand",
                    Chart.Kind.LINES,
                    table("intervals"),
                    "time",
                    List.of("generation_mw", "demand_mw"),
                    "Power");
        }
        return new Chart(
                stack.title(),
                Chart.Kind.STACKED_AREAS,
                stack,
                stack.columns().get(0),
                layers,
                "Output",
                stack.rowCount());
    }

    public List<Check> checks() {
        Outcome outcome = ledger.outcome();
        List<Check> checks = new ArrayList<>(PhysicalChecks.of(outcome));
        checks.addAll(PriceChecks.of(outcome));
        checks.addAll(reconciliations());
        return checks;
    }

    /** Each side is reached by its own route. The tolerances are what the volume tolerance can add up to. */
    private List<Check> reconciliations() {
        Table intervals = table("intervals");
        Column.OfNumber hours = intervals.numbers("counted_hours");
        double toleranceMwh =
                PhysicalChecks.TOLERANCE_MW * intervals.sum("counted_hours").value();
        Table buses = table("bus_prices");
        double dearest = IntStream.range(0, buses.rowCount())
                .mapToDouble(bus -> Math.max(
                        buses.numbers("max_price_per_mwh").get(bus),
                        -buses.numbers("min_price_per_mwh").get(bus)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        double toleranceMoney = MONEY_TOLERANCE
                + dearest * toleranceMwh / 10
                + 1e-11 * Math.abs(metrics.totalCost().value());
        Formula supply = new Formula.WeightedTotal(table("dispatch"), intervals, hours);
        if (tables.containsKey("storage_dispatch")) {
            supply = supply.plus(new Formula.WeightedTotal(table("storage_dispatch"), intervals, hours));
        }
        double objective = IntStream.range(0, intervals.rowCount())
                .mapToDouble(t -> ledger.weight(t) * ledger.outcome().objectiveFrom(t))
                .sum();
        return List.of(
                new Check(
                        "energy_balance",
                        "Generation and net storage output, summed over the intervals, equal the energy that loads are"
                                + " billed for.",
                        Units.MWH,
                        supply,
                        table("load_totals").sum("energy_mwh"),
                        toleranceMwh),
                new Check(
                        "money_balance",
                        "What loads pay, less what generators and storage receive, equals the rent on all lines.",
                        Units.MONEY,
                        metrics.congestionRent().reference(),
                        table("line_totals").sum("congestion_rent"),
                        toleranceMoney),
                new Check(
                        "cost_reconciles",
                        "The cost items, less the value of accepted bids, equal the solver's objective.",
                        Units.MONEY,
                        metrics.totalCost().reference().minus(metrics.bidValue().reference()),
                        new Formula.Constant(objective),
                        toleranceMoney));
    }
}
