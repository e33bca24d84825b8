package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.checks.MarketChecks;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.MarketFeatures;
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

    private final ClearedMarket cleared;
    private final ReportDraft report;
    private final List<Check> checks = new ArrayList<>();
    private final List<Chart> periodCharts = new ArrayList<>();
    private final GridOverlay overlay;

    /** @param scope empty for a study that has no outputs by period */
    public MarketReport(ClearedMarket cleared, Optional<ReportScope> scope) {
        this(cleared, scope, true);
        checks.addAll(MarketChecks.overTime(cleared));
        for (StageResult earlier :
                cleared.outcomes().subList(0, cleared.outcomes().size() - 1)) {
            addStage(earlier, new MarketReport(cleared.only(earlier), scope, false));
        }
    }

    /** @param explained whether to say why prices are what they are */
    private MarketReport(ClearedMarket cleared, Optional<ReportScope> scope, boolean explained) {
        this.cleared = cleared;
        StageResult outcome = cleared.physical();
        this.report = new ReportDraft(cleared);
        List<MarketFeature> features = MarketFeatures.of(cleared.market());
        Headlines headlines = new Headlines(report);
        PriceParts parts = report.settlement().parts(outcome);
        MarginalOffers marginal = new MarginalOffers(outcome);
        this.overlay = new ClearedOverlay(outcome, parts, marginal);
        addTotals(parts, headlines, features);
        headlines.addPayments(features);
        new TimeTables(report).add(parts);
        features.forEach(feature -> feature.addTables(report));
        headlines.addSearch();
        ExplanationTables explanations = new ExplanationTables(outcome);
        report.addForEachStage(explanations.bindingLimits());
        if (explained) {
            report.add(explanations.marginalUnits(marginal), explanations.extremePrices(parts));
        }
        checks.addAll(MarketChecks.of(outcome));
        checks.addAll(new Reconciliations(report).all(carriedReserveCost(), headlines.services()));
        scope.map(it -> new PeriodReport(report, it, explained)).ifPresent(byPeriod -> {
            periodCharts.addAll(byPeriod.charts());
            checks.addAll(explained ? byPeriod.checks() : List.of());
        });
    }

    private void addTotals(PriceParts parts, Headlines headlines, List<MarketFeature> features) {
        Snapshot grid = report.grid();
        ParticipantTables participants = new ParticipantTables(cleared, report.ledger(), report.settlement());
        NetworkTables network = new NetworkTables(report.ledger());
        Table generators = participants.generators();
        Table storage = participants.storage();
        report.add(network.buses(parts), generators);
        if (storage.rowCount() > 0) {
            report.add(storage);
        }
        Table loads = participants.loads(headlines.services());
        report.add(loads, network.branches(report.settlement().congestionRents()));
        headlines.addCosts(features);
        if (grid.network().zoneIds().stream().distinct().count() > 1) {
            report.add(network.zones(generators, loads));
        }
        if (grid.units().stream().anyMatch(unit -> !unit.fuel().isEmpty())) {
            report.add(GroupTables.fuels(generators));
        }
        if (Stream.of(grid.units(), grid.stores(), grid.demands())
                .<Attached>flatMap(List::stream)
                .anyMatch(it -> !it.owner().isEmpty())) {
            report.add(GroupTables.owners(generators, storage, loads));
        }
    }

    private double carriedReserveCost() {
        double[] costs = report.settlement().reserveCosts();
        List<Reserves.Offer> offers = cleared.market().reserveOffers();
        return IntStream.range(0, costs.length)
                .filter(offer -> !offers.get(offer).product().bought())
                .mapToDouble(offer -> costs[offer])
                .sum();
    }

    private void addStage(StageResult stage, MarketReport alone) {
        String prefix = StageNames.keyOf(stage, cleared) + "_";
        for (Table table : alone.report.tablesOfEachStage()) {
            report.add(new Table(
                    prefix + table.name(),
                    StageNames.labelOf(stage, table.title()),
                    table.description(),
                    table.rowCount(),
                    table.columns(),
                    table.shape()));
        }
        for (Metric metric : Stream.of("total_cost", "mean_price_per_mwh", "unserved_mwh")
                .map(alone.report.metrics()::get)
                .toList()) {
            report.metrics()
                    .add(
                            prefix + metric.name(),
                            StageNames.labelOf(stage, metric.label()),
                            metric.unit(),
                            Formula.of(metric.value()));
        }
        for (Check check : alone.checks) {
            checks.add(new Check(
                    prefix + check.name(),
                    "Stage " + stage.stage().id() + ": " + check.description(),
                    check.unit(),
                    Formula.of(check.found().value()),
                    Formula.of(check.expected().value()),
                    check.tolerance()));
        }
    }

    public List<Table> tables() {
        return report.tables();
    }

    public List<Metric> metrics() {
        return report.metrics().all();
    }

    public List<Chart> charts() {
        return Stream.concat(MarketCharts.of(report).stream(), periodCharts.stream())
                .toList();
    }

    public List<Check> checks() {
        return List.copyOf(checks);
    }

    public GridOverlay overlay() {
        return overlay;
    }
}
