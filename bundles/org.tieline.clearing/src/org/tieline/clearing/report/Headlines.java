package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.grid.Co2Rates;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The metrics that sum the settlement of a stage, and those of its search. */
final class Headlines {
    private final ReportDraft report;
    private final ClearedMarket cleared;
    private final MarketMetrics metrics;

    Headlines(ReportDraft report) {
        this.report = report;
        this.cleared = report.cleared();
        this.metrics = report.metrics();
    }

    /** What loads are charged for beside energy, if anything. */
    Optional<Formula> services() {
        Table generators = report.table("generator_totals");
        List<Formula> services = new ArrayList<>();
        if (cleared.hasReserves()) {
            services.add(report.sumOfSellers("reserve_revenue"));
        }
        if (cleared.commits()) {
            services.add(generators.sum("make_whole"));
            if (cleared.market().rules().payLostOpportunity()) {
                services.add(generators.sum("opportunity_payment"));
            }
        }
        return services.stream().reduce(Formula::plus);
    }

    void addCosts(List<MarketFeature> features) {
        money("total_cost", "Total cost", Formula.of(0));
        features.forEach(feature -> feature.addCosts(report));
        money(
                "total_cost",
                "Total cost",
                metrics.of(MarketMetrics.Role.COST).stream()
                        .reduce(Formula::plus)
                        .orElseThrow());
        metrics.add(
                MarketMetrics.Role.VALUE,
                "bid_value",
                "Value of accepted bids",
                report.table("load_totals").sum("bid_value"));
    }

    void addPayments(List<MarketFeature> features) {
        Table generators = report.table("generator_totals");
        Table loads = report.table("load_totals");
        if (cleared.hasReserves()) {
            money("reserve_payment", "Reserve payments", report.sumOfSellers("reserve_revenue"));
        }
        if (cleared.commits()) {
            money("make_whole", "Make-whole payments", generators.sum("make_whole"));
            money("lost_opportunity", "Lost opportunity", generators.sum("lost_opportunity"));
            if (cleared.market().rules().payLostOpportunity()) {
                money("opportunity_payment", "Lost opportunity payments", generators.sum("opportunity_payment"));
            }
        }
        Formula payment = money("load_payment", "Load payment for energy", loads.sum("payment"));
        Formula surplus = payment.minus(
                        money("generator_revenue", "Generator energy revenue", generators.sum("revenue")))
                .minus(money(
                        "storage_revenue",
                        "Storage net revenue",
                        report.has("storage_totals")
                                ? report.table("storage_totals").sum("revenue")
                                : Formula.of(0)));
        features.forEach(feature -> feature.addSurplus(report));
        money("congestion_rent", "Congestion rent", metrics.minus(surplus, MarketMetrics.Role.SURPLUS));
        money("generator_profit", "Generator profit", generators.sum("profit"));
        Formula demand = metrics.add("demand_mwh", "Demand served", Units.MWH, loads.sum("energy_mwh"));
        metrics.add("unserved_mwh", "Unserved energy", Units.MWH, loads.sum("unserved_mwh"));
        metrics.add("curtailed_mwh", "Renewable energy curtailed", Units.MWH, generators.sum("curtailed_mwh"));
        addEmissions(generators);
        metrics.add("mean_price_per_mwh", "Mean price paid", Units.PRICE, payment.over(demand));
        addExtreme("min_price_per_mwh", "Lowest price", -1);
        addExtreme("max_price_per_mwh", "Highest price", 1);
    }

    private void addExtreme(String name, String label, int sign) {
        Table buses = report.table("bus_prices");
        double[] prices = Tabulate.doubles(buses.rowCount(), buses.numbers(name)::get);
        metrics.add(name, label, Units.PRICE, Formula.of(Ledger.extreme(prices, sign)));
    }

    private void addEmissions(Table generators) {
        Co2Rates rates = new Co2Rates(cleared.physical().grid());
        metrics.add(
                "co2_t",
                rates.giveTotal() && !rates.areComplete() ? "CO2 emitted, where rates are stated" : "CO2 emitted",
                Units.TONNES,
                rates.giveTotal() ? generators.sum("co2_t") : new Formula.Unknown());
        if (!rates.areComplete()) {
            metrics.add(
                    "co2_unrated_mwh",
                    "Energy with no CO2 rate",
                    Units.MWH,
                    Formula.of(IntStream.range(0, generators.rowCount())
                            .filter(rates::lacks)
                            .mapToDouble(it ->
                                    Math.max(0, generators.numbers("energy_mwh").get(it)))
                            .sum()));
        }
    }

    void addSearch() {
        if (cleared.commits()) {
            metrics.add(
                    "starts",
                    "Starts",
                    "count",
                    report.table("generator_totals").sum("starts"));
        }
        if (cleared.commits() || report.has("storage_totals")) {
            metrics.add("gap", "Largest proven gap", "share", Formula.of(cleared.worstGap()));
        }
        StageResult only = cleared.physical();
        if (cleared.commits()
                && cleared.outcomes().size() == 1
                && only.log().windows() == 1
                && only.market().grid().axis().count() == only.axis().count()) {
            money(
                    "objective_bound",
                    "Proven bound on the objective",
                    Formula.of(only.log().lastBound()));
        }
    }

    private Formula money(String name, String label, Formula formula) {
        return metrics.add(name, label, Units.MONEY, formula);
    }
}
