package org.tieline.windrules.report;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.windrules.analysis.Fleet;
import org.tieline.windrules.analysis.WindRulesResults;
import org.tieline.windrules.analysis.WindTrialResult;
import org.tieline.windrules.response.PlantOperation;

/** The accounts of the plants, the fleet's headline figures, and the feebate. */
final class PlantExhibits {
    private final WindRulesResults findings;
    private final Fleet fleet;
    private final WindTrialResult outcome;
    private final WindTrialResult base;
    private final Exhibits exhibits;

    PlantExhibits(WindRulesResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.fleet = findings.fleet();
        this.outcome = findings.chosen().outcome();
        this.base = findings.base().outcome();
        this.exhibits = exhibits;
    }

    static Column ids(Fleet fleet) {
        return Column.text("plant", "Plant", row -> fleet.plants().get(row).id());
    }

    private Column.OfNumber sum(String name, String label, String unit, ToDoubleFunction<PlantOperation> amount) {
        return new Rows<>(outcome.plants()).total(name, label, unit, amount);
    }

    /** Returns the net revenue. */
    Metric accounts() {
        Column.OfNumber energy =
                sum("energy_revenue", "Energy revenue", "¤", it -> it.account().energyRevenue());
        Column.OfNumber subsidy =
                sum("subsidy", "Subsidy", "¤", it -> it.account().subsidy());
        Column.OfNumber penalties =
                sum("penalties", "Penalties", "¤", it -> it.account().penalties());
        Column.OfNumber heating = sum("heating_cost", "Battery heating", "¤", PlantOperation::heatingCost);
        TableBuilder<Integer> columns = exhibits.table(
                        "plants", "Plants", fleet.plants().size())
                .about("Penalties are all that the rule takes, a fee or a tariff included.")
                .add(ids(fleet))
                .total(
                        "capacity_mw",
                        "Capacity",
                        "MW",
                        row -> fleet.plants().get(row).capacityMw())
                .add(sum("delivered_mwh", "Delivered", "MWh", it -> it.account().deliveredMwh()))
                .add(sum("curtailed_mwh", "Curtailed", "MWh", PlantOperation::curtailedMwh))
                .add(energy, subsidy, penalties);
        Formula net = energy.plus(subsidy).minus(penalties);
        if (outcome.strategy().hasBattery()) {
            columns.add(heating);
            net = net.minus(heating);
        }
        columns.add(Column.derivedTotal("net_revenue", "Net revenue", "¤", net));
        columns.add(sum("violations", "Violations", "count", it -> it.account().violations()));
        Table table = columns.build();

        Metric revenue = total(table, "net_revenue");
        Stream.of("energy_revenue", "subsidy", "penalties", "delivered_mwh", "curtailed_mwh", "violations")
                .forEach(name -> total(table, name));
        exhibits.metric(
                "net_revenue_per_mw_year",
                "Net revenue at a yearly rate",
                "¤/MW-year",
                revenue.over(table.sum("capacity_mw").times(fleet.prices().years())));
        feebateTotals(feebate(), table);
        return revenue;
    }

    private Metric total(Table table, String name) {
        return metric(table, name, table.sum(name));
    }

    /** The fleet's counterpart of a column. */
    private Metric metric(Table table, String name, Formula formula) {
        return exhibits.metric(
                name, table.numbers(name).label(), table.numbers(name).unit(), formula);
    }

    private Table feebate() {
        double rebatePerMw = outcome.penalties() / fleet.capacityMw();
        Column.OfNumber before = Column.total(
                "base_net_revenue",
                "Net revenue without the rule",
                "¤",
                row -> base.plants().get(row).netRevenue());
        Column.OfNumber net = sum("net_revenue", "Net revenue", "¤", PlantOperation::netRevenue);
        Column.OfNumber rebate = Column.total(
                "rebate",
                "Rebate",
                "¤",
                row -> rebatePerMw * fleet.plants().get(row).capacityMw());
        Column.OfNumber after =
                Column.derivedTotal("feebate_net_revenue", "Net revenue under a feebate", "¤", net.plus(rebate));
        Column.OfNumber delivered =
                sum("delivered_mwh", "Delivered", "MWh", it -> it.account().deliveredMwh());
        Column.OfNumber whole = Column.derived(
                "make_whole_per_mwh",
                "Subsidy that leaves plants whole",
                "¤/MWh",
                before.minus(net).over(delivered));
        Column.OfNumber wholeAfter = Column.derived(
                "feebate_make_whole_per_mwh",
                "The same on top of a feebate",
                "¤/MWh",
                before.minus(after).over(delivered));
        Column.OfNumber fall = Column.number(
                "revenue_decrease_pct",
                "Decrease in net revenue",
                "%",
                row -> WindTrialResult.decreasePct(before.get(row), net.get(row)));
        Column.OfNumber fallAfter = Column.number(
                "feebate_decrease_pct",
                "Decrease under a feebate",
                "%",
                row -> WindTrialResult.decreasePct(before.get(row), after.get(row)));
        return exhibits.table(
                        "feebate",
                        "What the rule costs each plant",
                        fleet.plants().size())
                .about("A feebate pays all penalties back in proportion to capacity. A negative decrease or subsidy"
                        + " is a gain.")
                .add(ids(fleet), before, net, fall, rebate, after, fallAfter, delivered, whole, wholeAfter)
                .build();
    }

    private void feebateTotals(Table table, Table plants) {
        Formula before = total(table, "base_net_revenue");
        metric(table, "revenue_decrease_pct", Formula.of(outcome.revenueDecreasePct(base)));
        Formula after = total(table, "feebate_net_revenue");
        metric(table, "feebate_decrease_pct", Formula.of(outcome.feebateDecreasePct(base)));
        Formula delivered = table.sum("delivered_mwh");
        metric(
                table,
                "make_whole_per_mwh",
                before.minus(table.sum("net_revenue")).over(delivered));
        metric(table, "feebate_make_whole_per_mwh", before.minus(after).over(delivered));
        List<String> decreases = List.of("revenue_decrease_pct", "feebate_decrease_pct");
        exhibits.bars(table.title(), table, "plant", decreases, "Decrease");
        exhibits.check(
                "feebate_balances",
                "The rebates add up to the penalties.",
                "¤",
                table.sum("rebate"),
                plants.sum("penalties"),
                WindReport.tolerance(outcome.penalties()));
    }

    void forecastErrors() {
        if (!fleet.hasForecast()) {
            return;
        }
        exhibits.table("forecast_errors", "Forecast errors", fleet.plants().size())
                .about("The root mean square of output less the forecast that the plant gave, as a share of its"
                        + " capacity.")
                .add(ids(fleet))
                .number(
                        "forecast_error",
                        "Error",
                        "share",
                        row -> outcome.plants().get(row).forecastError())
                .number(
                        "base_forecast_error",
                        "Error without the rule",
                        "share",
                        row -> base.plants().get(row).forecastError())
                .number(
                        "under_forecast",
                        "Forecast lowered by",
                        "share",
                        row -> outcome.plants().get(row).underForecast())
                .build();
        exhibits.metric(
                "forecast_error",
                "Forecast error, mean of the plants",
                "share",
                outcome.mean(PlantOperation::forecastError));
        exhibits.metric("fleet_forecast_error", "Forecast error of the total output", "share", fleetError());
    }

    private double fleetError() {
        double[] errorsMw = findings.chosen().totalMw().clone();
        for (int p = 0; p < fleet.plants().size(); p++) {
            double[] forecastMw = fleet.plants().get(p).forecastMw();
            double scale = 1 - outcome.plants().get(p).underForecast();
            for (int t = 0; t < errorsMw.length; t++) {
                errorsMw[t] -= scale * forecastMw[t];
            }
        }
        return Math.sqrt(StatUtils.sumSq(errorsMw) / errorsMw.length) / fleet.capacityMw();
    }
}
