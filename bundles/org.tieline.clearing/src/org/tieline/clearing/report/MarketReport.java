package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.checks.OperatingChecks;
import org.tieline.clearing.checks.PhysicalChecks;
import org.tieline.clearing.checks.PriceChecks;
import org.tieline.clearing.engine.Cleared;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Attached;
import org.tieline.grid.Snapshot;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Check;
import org.tieline.study.result.Formula;
import org.tieline.study.result.GridOverlay;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** Chooses and orders the tables, metrics and checks of a cleared market. */
public final class MarketReport {
    /** What is shown of each stage before the last. */
    private static final List<String> STAGE_TABLES = List.of(
            "prices",
            "dispatch",
            "fuel_dispatch",
            "commitment",
            "flows",
            "demand",
            "storage_dispatch",
            "reserve_totals",
            "reserve_prices",
            "reserve_awards",
            "binding_limits");

    private final Cleared cleared;
    private final Ledger ledger;
    private final Settlement settlement;
    private final Tables tables = new Tables();
    private final MarketMetrics metrics;
    private final List<Check> checks = new ArrayList<>();
    private final GridOverlay overlay;

    public MarketReport(Cleared cleared) {
        this(cleared, true);
        checks.addAll(OperatingChecks.of(cleared));
        for (Outcome earlier : cleared.outcomes().subList(0, cleared.outcomes().size() - 1)) {
            addStage(earlier, new MarketReport(cleared.only(earlier), false));
        }
    }

    /** @param explained whether to say why prices are what they are */
    private MarketReport(Cleared cleared, boolean explained) {
        this.cleared = cleared;
        Outcome outcome = cleared.physical();
        this.ledger = new Ledger(outcome, cleared.weight());
        this.settlement = new Settlement(cleared);
        this.metrics = new MarketMetrics(cleared);
        PriceParts parts = settlement.parts(outcome);
        MarginalOffers marginal = new MarginalOffers(outcome);
        this.overlay = new ClearedOverlay(outcome, parts, marginal);
        addTotals(parts);
        tables.add(new TimeTables(cleared, ledger).all(parts));
        if (cleared.hasReserves()) {
            tables.add(new ReserveTables(ledger).overTime());
        }
        ExplanationTables explanations = new ExplanationTables(outcome);
        tables.add(explanations.bindingLimits());
        if (explained) {
            tables.add(explanations.marginalUnits(marginal), explanations.extremePrices(parts));
            cleared.market().security().ifPresent(security -> tables.add(explanations.splittingOutages(security)));
        }
        checks.addAll(PhysicalChecks.of(outcome));
        checks.addAll(PriceChecks.of(outcome));
        checks.addAll(new Reconciliations(cleared, ledger, tables, metrics).all(carriedReserveCost()));
    }

    private void addTotals(PriceParts parts) {
        Snapshot grid = cleared.market().grid();
        ParticipantTables participants = new ParticipantTables(cleared, ledger, settlement);
        NetworkTables network = new NetworkTables(ledger);
        Table generators = participants.generators();
        Table storage = participants.storage();
        Table loads = participants.loads(metrics.addServices(generators, storage));
        tables.add(network.buses(parts), generators, loads);
        if (storage.rowCount() > 0) {
            tables.add(storage);
        }
        tables.add(network.branches(settlement.congestionRents()));
        if (cleared.hasReserves()) {
            tables.add(new ReserveTables(ledger).totals());
        }
        if (grid.network().zoneIds().stream().distinct().count() > 1) {
            tables.add(network.zones(generators, loads));
        }
        if (grid.units().stream().anyMatch(unit -> !unit.fuel().isEmpty())) {
            tables.add(GroupTables.fuels(generators));
        }
        if (Stream.of(grid.units(), grid.stores(), grid.demands())
                .<Attached>flatMap(List::stream)
                .anyMatch(it -> !it.owner().isEmpty())) {
            tables.add(GroupTables.owners(generators, storage, loads));
        }
        metrics.addCosts(ledger, tables, storage);
        metrics.addPayments(settlement, tables, storage);
        if (cleared.market().rules().losses()) {
            metrics.addLosses(ledger);
        }
        if (cleared.commits()) {
            metrics.addSearch(generators);
        } else if (!grid.stores().isEmpty()) {
            metrics.addGap();
        }
    }

    private double carriedReserveCost() {
        double[] costs = settlement.reserveCosts();
        List<Reserves.Offer> offers = cleared.market().reserves().offers();
        return IntStream.range(0, costs.length)
                .filter(offer -> !offers.get(offer).product().bought())
                .mapToDouble(offer -> costs[offer])
                .sum();
    }

    private void addStage(Outcome stage, MarketReport alone) {
        String prefix = Names.keyOf(stage, cleared) + "_";
        for (Table table : STAGE_TABLES.stream()
                .filter(alone.tables::has)
                .map(alone.tables::get)
                .toList()) {
            tables.add(new Table(
                    prefix + table.name(),
                    Names.labelOf(stage, table.title()),
                    table.description(),
                    table.rowCount(),
                    table.columns(),
                    table.shape()));
        }
        for (Metric metric : Stream.of("total_cost", "mean_price_per_mwh", "unserved_mwh")
                .map(alone.metrics::get)
                .toList()) {
            metrics.add(
                    prefix + metric.name(),
                    Names.labelOf(stage, metric.label()),
                    metric.unit(),
                    new Formula.Constant(metric.value()));
        }
        for (Check check : alone.checks) {
            checks.add(new Check(
                    prefix + check.name(),
                    "Stage " + stage.stage().id() + ": " + check.description(),
                    check.unit(),
                    new Formula.Constant(check.found().value()),
                    new Formula.Constant(check.expected().value()),
                    check.tolerance()));
        }
    }

    public List<Table> tables() {
        return tables.all();
    }

    public List<Metric> metrics() {
        return metrics.all();
    }

    public List<Chart> charts() {
        return MarketCharts.of(tables);
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    public GridOverlay overlay() {
        return overlay;
    }
}
