package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.checks.Checks;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Check;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The outputs that analysts report, each for the whole study, by month, and on and off peak. */
final class PeriodReport {
    private static final int MOST_ZONES_CHARTED = 30;

    private final ReportDraft report;
    private final List<Chart> charts = new ArrayList<>();

    /** @param last whether it is the stage that really happens. Of the others, only prices and congestion are shown */
    PeriodReport(ReportDraft report, ReportScope scope, boolean last) {
        this.report = report;
        Periods periods = new Periods(report.ledger(), scope);
        AreaPrices prices = new AreaPrices(report.outcome(), scope, periods);
        prices.addTo(report);
        prices.addPeakPrices(report).ifPresent(charts::add);
        new Congestion(report.ledger()).addTo(report, periods).ifPresent(charts::add);
        if (last) {
            Interchange interchange = new Interchange(report.outcome(), scope);
            interchange.addTo(report, periods);
            UnitPerformance units = new UnitPerformance(report, scope, periods);
            units.addTables();
            new AdjustedCosts(report.outcome(), scope, prices, interchange).addTo(report, periods, units);
            if (scope.zoneIds().size() > 1 && scope.zoneIds().size() <= MOST_ZONES_CHARTED) {
                charts.add(Chart.of(
                        "Adjusted production cost by zone",
                        Chart.Kind.BARS,
                        report.table(AdjustedCosts.TABLE),
                        "zone",
                        List.of("production_cost", AdjustedCosts.TABLE),
                        "Cost"));
            }
        }
    }

    List<Chart> charts() {
        return charts;
    }

    /** Of the last stage. */
    List<Check> checks() {
        Table zones = report.table(AdjustedCosts.TABLE);
        Table generators = report.table("generator_totals");
        Formula cost = generators.sum("production_cost").plus(generators.sum("carbon_cost"));
        cost = report.cleared().commits() ? cost.plus(generators.sum("start_cost")) : cost;
        if (report.grid().stores().stream().anyMatch(store -> store.reservoir().costPerMwh() > 0)) {
            cost = cost.plus(report.metrics().get("storage_cost"));
        }
        double toleranceMwh = Checks.TOLERANCE_MW
                * report.table("intervals").sum("counted_hours").value();
        List<Check> checks = new ArrayList<>(List.of(
                new Check(
                        "zone_costs_add_up",
                        "Production costs, summed by period and zone, equal those in the totals of generators and"
                                + " storage.",
                        Units.MONEY,
                        zones.sum("production_cost"),
                        cost,
                        tolerance(generators, "production_cost", "carbon_cost") + tolerance(zones, "production_cost")),
                new Check(
                        "zone_trade_adds_up",
                        "What the zones generate beyond their load equals their net sales, and what is lost or"
                                + " spilled.",
                        Units.MWH,
                        zones.sum("surplus_mwh"),
                        report.metrics()
                                .plus(
                                        zones.sum("sales_mwh").minus(zones.sum("purchases_mwh")),
                                        MarketMetrics.Role.SINK),
                        toleranceMwh)));
        if (report.has("unit_performance") && report.cleared().outcomes().size() == 1) {
            Table units = report.table("unit_performance");
            checks.add(new Check(
                    "capture_prices_add_up",
                    "Each generator's energy times its capture price, summed, equals the energy revenue.",
                    Units.MONEY,
                    Formula.of(capturedValue(units, generators)),
                    generators.sum("revenue"),
                    tolerance(generators, "revenue")));
        }
        return checks;
    }

    /** A unit whose energy nets to 0 has no capture price, and counts with its revenue. */
    private static double capturedValue(Table units, Table generators) {
        Column.OfNumber price = units.numbers("capture_price_per_mwh");
        return Aggregate.sum(
                units.rowCount(),
                row -> Double.isNaN(price.get(row))
                        ? generators.numbers("revenue").get(row)
                        : price.get(row) * units.numbers("energy_mwh").get(row));
    }

    /** Half a cent, and what sums in another order lose to rounding. */
    private static double tolerance(Table table, String... columns) {
        return 0.005
                + 1e-10
                        * Stream.of(columns)
                                .map(table::numbers)
                                .flatMapToDouble(column ->
                                        IntStream.range(0, table.rowCount()).mapToDouble(column::get))
                                .map(Math::abs)
                                .sum();
    }
}
