package org.tieline.clearing.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.Market;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** The headline numbers of a cleared market, as formulas over its tables. */
record MarketMetrics(List<Metric> all, Metric totalCost, Metric bidValue, Metric congestionRent, Metric unservedMwh) {
    static MarketMetrics of(Market market, Table generators, Table loads, Table storage, Table buses) {
        Metric productionCost = money("production_cost", "Production cost", generators.sum("production_cost"));
        Metric carbonCost = money("carbon_cost", "Carbon cost", generators.sum("carbon_cost"));
        Metric unserved = Metric.of("unserved_mwh", "Unserved energy", Units.MWH, loads.sum("unserved_mwh"));
        Metric shortageCost = money(
                "shortage_cost",
                "Cost of unserved energy",
                unserved.reference().times(new Formula.Constant(market.valueOfLostLoadPerMwh())));
        Metric totalCost = money(
                "total_cost",
                "Total cost",
                productionCost.reference().plus(carbonCost.reference()).plus(shortageCost.reference()));
        Metric bidValue = money("bid_value", "Value of accepted bids", loads.sum("bid_value"));
        Metric payment = money("load_payment", "Load payment", loads.sum("payment"));
        Metric revenue = money("generator_revenue", "Generator revenue", generators.sum("revenue"));
        Metric storageRevenue = money(
                "storage_revenue",
                "Storage net revenue",
                storage.rowCount() == 0 ? new Formula.Constant(0) : storage.sum("revenue"));
        Metric rent = money(
                "congestion_rent",
                "Congestion rent",
                payment.reference().minus(revenue.reference()).minus(storageRevenue.reference()));
        Metric demand = Metric.of("demand_mwh", "Demand served", Units.MWH, loads.sum("energy_mwh"));
        List<Metric> all = List.of(
                totalCost,
                productionCost,
                carbonCost,
                shortageCost,
                bidValue,
                payment,
                revenue,
                storageRevenue,
                rent,
                demand,
                unserved,
                Metric.of("curtailed_mwh", "Renewable energy curtailed", Units.MWH, generators.sum("curtailed_mwh")),
                Metric.of("co2_t", "CO2 emitted", Units.TONNES, generators.sum("co2_t")),
                Metric.of(
                        "mean_price_per_mwh",
                        "Mean price paid",
                        Units.PRICE,
                        payment.reference().over(demand.reference())),
                Metric.of(
                        "min_price_per_mwh",
                        "Lowest price",
                        Units.PRICE,
                        values(buses, "min_price_per_mwh").min().orElse(Double.NaN)),
                Metric.of(
                        "max_price_per_mwh",
                        "Highest price",
                        Units.PRICE,
                        values(buses, "max_price_per_mwh").max().orElse(Double.NaN)));
        return new MarketMetrics(all, totalCost, bidValue, rent, unserved);
    }

    private static Metric money(String name, String label, Formula formula) {
        return Metric.of(name, label, Units.MONEY, formula);
    }

    private static DoubleStream values(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(table.numbers(column)::get)
                .filter(value -> !Double.isNaN(value));
    }
}
