package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.engine.Cleared;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Co2Rates;
import org.tieline.grid.Flowgate;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/**
 * The headline numbers of a cleared market, as formulas over its tables. One is there only if the study can have it.
 */
final class MarketMetrics {
    private final Cleared cleared;
    private final Map<String, Metric> all = new LinkedHashMap<>();

    MarketMetrics(Cleared cleared) {
        this.cleared = cleared;
    }

    /** What loads are charged for beside energy, if anything. Call it first. */
    Optional<Formula> addServices(Table generators, Table storage) {
        List<Formula> services = new ArrayList<>();
        if (cleared.hasReserves()) {
            services.add(
                    money("reserve_payment", "Reserve payments", sumOfBoth(generators, storage, "reserve_revenue")));
        }
        if (cleared.commits()) {
            services.add(money("make_whole", "Make-whole payments", generators.sum("make_whole")));
            money("lost_opportunity", "Lost opportunity", generators.sum("lost_opportunity"));
            if (cleared.market().rules().payLostOpportunity()) {
                services.add(money(
                        "opportunity_payment", "Lost opportunity payments", generators.sum("opportunity_payment")));
            }
        }
        return services.stream().reduce(Formula::plus);
    }

    /** Costs come first among the metrics. */
    void addCosts(Ledger ledger, Tables tables, Table storage) {
        Map<String, Metric> services = new LinkedHashMap<>(all);
        all.clear();
        Table generators = tables.get("generator_totals");
        Table loads = tables.get("load_totals");
        Market market = cleared.market();
        Metric unserved = Metric.of("unserved_mwh", "Unserved energy", Units.MWH, loads.sum("unserved_mwh"));
        money("total_cost", "Total cost", new Formula.Constant(0));
        Formula total = money("production_cost", "Production cost", generators.sum("production_cost"));
        if (cleared.commits()) {
            total = total.plus(money("start_cost", "Start and stop cost", generators.sum("start_cost")));
        }
        total = total.plus(money("carbon_cost", "Carbon tax", generators.sum("carbon_cost")))
                .plus(money(
                        "shortage_cost",
                        "Cost of unserved energy",
                        unserved.reference()
                                .times(new Formula.Constant(market.rules().valueOfLostLoadPerMwh()))));
        if (cleared.hasReserves()) {
            total = total.plus(money(
                            "reserve_cost", "Reserve cost as offered", sumOfBoth(generators, storage, "reserve_cost")))
                    .plus(money(
                            "reserve_shortage_cost",
                            "Cost of reserve shortfall",
                            tables.get("reserve_totals").sum("shortage_cost")));
            money(
                    "reserve_value",
                    "Value of reserve beyond minimums",
                    tables.get("reserve_totals").sum("curve_value"));
        }
        money("total_cost", "Total cost", addNetworkCosts(ledger, total));
        money("bid_value", "Value of accepted bids", loads.sum("bid_value"));
        all.putAll(services);
        all.put(unserved.name(), unserved);
    }

    private Formula addNetworkCosts(Ledger ledger, Formula costs) {
        Market market = cleared.market();
        Outcome outcome = ledger.outcome();
        Formula total = costs;
        List<Flowgate> hurdles = market.network().gates().stream()
                .filter(gate -> gate.hurdlePerMwh() > 0)
                .toList();
        if (!hurdles.isEmpty()) {
            total = total.plus(money(
                    "hurdle_cost",
                    "Hurdle charges",
                    new Formula.Constant(ledger.total(
                            hurdles.size(),
                            (t, i) -> hurdles.get(i).hurdlePerMwh()
                                    * Math.abs(hurdles.get(i)
                                            .flowMw(outcome.flowsMw().row(t)))))));
        }
        if (market.rules().allowSpill()) {
            Formula spilled = add(
                    "spilled_mwh",
                    "Spilled energy",
                    Units.MWH,
                    new Formula.Constant(ledger.total(market.network().busCount(), outcome.spilledMw())));
            total = total.plus(money(
                    "spill_cost",
                    "Cost of spilled energy",
                    spilled.times(new Formula.Constant(-market.rules().priceFloorPerMwh()))));
        }
        return total;
    }

    void addPayments(Settlement settlement, Tables tables, Table storage) {
        Table generators = tables.get("generator_totals");
        Table loads = tables.get("load_totals");
        Formula payment = money("load_payment", "Load payment for energy", loads.sum("payment"));
        Formula surplus =
                payment.minus(money("generator_revenue", "Generator energy revenue", generators.sum("revenue")));
        surplus = surplus.minus(money(
                "storage_revenue",
                "Storage net revenue",
                storage.rowCount() == 0 ? new Formula.Constant(0) : storage.sum("revenue")));
        if (cleared.market().rules().losses()) {
            surplus = surplus.minus(
                    money("loss_surplus", "Marginal loss surplus", new Formula.Constant(settlement.lossSurplus())));
        }
        if (cleared.market().rules().allowSpill()) {
            surplus = surplus.minus(money(
                    "spill_charges", "Charges for spilled energy", new Formula.Constant(settlement.spillCharges())));
        }
        money("congestion_rent", "Congestion rent", surplus);
        money("generator_profit", "Generator profit", generators.sum("profit"));
        Formula demand = add("demand_mwh", "Demand served", Units.MWH, loads.sum("energy_mwh"));
        Metric unserved = get("unserved_mwh");
        all.remove(unserved.name());
        all.put(unserved.name(), unserved);
        add("curtailed_mwh", "Renewable energy curtailed", Units.MWH, generators.sum("curtailed_mwh"));
        addEmissions(generators);
        add("mean_price_per_mwh", "Mean price paid", Units.PRICE, payment.over(demand));
        Table buses = tables.get("bus_prices");
        add(
                "min_price_per_mwh",
                "Lowest price",
                Units.PRICE,
                new Formula.Constant(values(buses, "min_price_per_mwh").min().orElse(Double.NaN)));
        add(
                "max_price_per_mwh",
                "Highest price",
                Units.PRICE,
                new Formula.Constant(values(buses, "max_price_per_mwh").max().orElse(Double.NaN)));
    }

    private void addEmissions(Table generators) {
        Co2Rates rates = new Co2Rates(cleared.physical().market().grid());
        add(
                "co2_t",
                rates.giveTotal() && !rates.areComplete() ? "CO2 emitted, where rates are stated" : "CO2 emitted",
                Units.TONNES,
                rates.giveTotal() ? generators.sum("co2_t") : new Formula.Unknown());
        if (!rates.areComplete()) {
            add(
                    "co2_unrated_mwh",
                    "Energy with no CO2 rate",
                    Units.MWH,
                    new Formula.Constant(IntStream.range(0, generators.rowCount())
                            .filter(rates::lacks)
                            .mapToDouble(it ->
                                    Math.max(0, generators.numbers("energy_mwh").get(it)))
                            .sum()));
        }
    }

    void addLosses(Ledger ledger) {
        Outcome outcome = ledger.outcome();
        double modelledMwh = ledger.total(cleared.market().network().busCount(), outcome.lossesMw());
        add("losses_mwh", "Losses", Units.MWH, new Formula.Constant(modelledMwh));
        add(
                "loss_error_mwh",
                "Losses that linearising misses",
                Units.MWH,
                new Formula.Constant(ledger.total(1, (t, i) -> outcome.missedLossesMw(t))));
    }

    void addGap() {
        add("gap", "Largest proven gap", "share", new Formula.Constant(cleared.worstGap()));
    }

    void addSearch(Table generators) {
        add("starts", "Starts", "count", generators.sum("starts"));
        addGap();
        Outcome only = cleared.physical();
        if (cleared.outcomes().size() == 1
                && only.log().windows() == 1
                && only.market().grid().axis().count() == only.axis().count()) {
            money(
                    "objective_bound",
                    "Proven bound on the objective",
                    new Formula.Constant(only.log().lastBound()));
        }
    }

    /** Returns a reference to the metric. */
    Formula add(String name, String label, String unit, Formula formula) {
        Metric metric = Metric.of(name, label, unit, formula);
        all.put(name, metric);
        return metric.reference();
    }

    private Formula money(String name, String label, Formula formula) {
        return add(name, label, Units.MONEY, formula);
    }

    Metric get(String name) {
        return Objects.requireNonNull(all.get(name));
    }

    /** A formula with each of the named metrics that exist added (sign 1) or taken away (sign -1). */
    Formula with(Formula formula, int sign, String... names) {
        Formula result = formula;
        for (String name : Stream.of(names).filter(all::containsKey).toList()) {
            result = sign > 0
                    ? result.plus(get(name).reference())
                    : result.minus(get(name).reference());
        }
        return result;
    }

    List<Metric> all() {
        return List.copyOf(all.values());
    }

    private static Formula sumOfBoth(Table generators, Table storage, String column) {
        return storage.rowCount() == 0
                ? generators.sum(column)
                : generators.sum(column).plus(storage.sum(column));
    }

    private static DoubleStream values(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToDouble(table.numbers(column)::get)
                .filter(value -> !Double.isNaN(value));
    }
}
