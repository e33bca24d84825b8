package org.tieline.swing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.Tabulate;
import org.tieline.grid.Demand;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;
import org.tieline.swing.market.OperationResult;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.Run;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.settings.CostAllocation;
import org.tieline.swing.setup.Outlook;

/** Settlement: who is paid what, and who pays. */
record Accounts(SwingOutcome outcome, Exhibits exhibits) {

    /** Less forecast error than this, in all, is no ground for sharing costs. */
    private static final double NIL_MWH = 1e-9;

    /** Returns what the sellers are paid in all. */
    Metric add() {
        Table sellers = addSellers();
        Metric total = exhibits.metric("total_cost", "Paid to sellers", Units.MONEY, sellers.sum("payment"));
        Metric availability =
                exhibits.metric("availability_cost", "Availability payments", Units.MONEY, sellers.sum("availability"));
        exhibits.metric("performance_cost", "Performance payments", Units.MONEY, sellers.sum("performance"));
        exhibits.metric("penalties", "Penalties", Units.MONEY, sellers.sum("penalty"));
        exhibits.metric(
                "expected_cost",
                "Cost expected at the real-time market",
                Units.MONEY,
                availability.plus(sellers.sum("expected_performance")));
        addPortfolios();
        Table contracts = addContracts();
        exhibits.check(
                "payments_add_up",
                "Sellers are paid what their contracts earn.",
                Units.MONEY,
                sellers.sum("performance").minus(sellers.sum("penalty")),
                contracts.sum("performance").minus(contracts.sum("penalty")),
                tolerance(total));
        Formula bids = Formula.of(0);
        if (!outcome.setup().offering().bids().isEmpty()) {
            bids = exhibits.metric(
                    "bid_payment",
                    "Paid for priced demand blocks",
                    Units.MONEY,
                    addBids().sum("payment"));
        }
        Table charges = addCharges(availability, total.minus(availability).minus(bids));
        Metric paid = exhibits.metric("load_payment", "Charged to loads", Units.MONEY, charges.sum("bill"));
        exhibits.metric("operator_balance", "The operator's balance", Units.MONEY, paid.minus(total));
        exhibits.check(
                "operator_nets_to_zero", "Loads pay what sellers receive.", Units.MONEY, paid, total, tolerance(total));
        exhibits.chart(
                "Payments by seller, before penalties",
                Chart.Kind.STACKED_BARS,
                sellers,
                "seller",
                List.of("availability", "performance"),
                "Payment");
        return total;
    }

    private static double tolerance(Metric money) {
        return 1e-6 + 1e-9 * Math.abs(money.value());
    }

    private static Column.OfNumber money(String name, String label, IntToDoubleFunction cells) {
        return Column.total(name, label, Units.MONEY, cells);
    }

    private double penalty(Run instructed) {
        return instructed.contract().payment().penaltyPerMwh() * outcome.deviationMwh(instructed);
    }

    private Stream<Portfolio> heldFrom(String sellerId) {
        return outcome.plan().held().stream().filter(it -> it.sellerId().equals(sellerId));
    }

    private Table addSellers() {
        List<String> ids = outcome.setup().sellerIds();
        BiFunction<List<Run>, ToDoubleFunction<Run>, IntToDoubleFunction> sum = (runs, amount) -> row -> runs.stream()
                .filter(it -> it.contract().sellerId().equals(ids.get(row)))
                .mapToDouble(amount)
                .sum();
        List<Column> columns = new ArrayList<>(List.of(Column.text("seller", "Seller", ids::get)));
        for (boolean dayAhead : outcome.markets().dayAhead().isPresent() ? List.of(true, false) : List.of(false)) {
            columns.add(Column.text(
                    dayAhead ? "day_ahead_portfolio" : "real_time_portfolio",
                    dayAhead ? "Day-ahead" : "Real-time",
                    row -> heldFrom(ids.get(row))
                            .filter(it -> it.dayAhead() == dayAhead)
                            .map(Portfolio::id)
                            .findFirst()
                            .orElse("")));
        }
        Column.OfNumber availability = money(
                "availability",
                "Availability",
                row -> heldFrom(ids.get(row)).mapToDouble(Portfolio::price).sum());
        Column.OfNumber performance = money(
                "performance",
                "Performance",
                sum.apply(outcome.operated().delivered(), it -> it.performancePayment(SeriesView.ACTUAL)));
        Column.OfNumber penalty =
                money("penalty", "Penalty", sum.apply(outcome.operated().instructed(), this::penalty));
        columns.addAll(List.of(
                availability,
                performance,
                penalty,
                Column.derivedTotal(
                        "payment",
                        "Payment",
                        Units.MONEY,
                        availability.plus(performance).minus(penalty)),
                money(
                        "expected_performance",
                        "Expected performance",
                        sum.apply(outcome.plan().runs(), it -> it.performancePayment(SeriesView.REAL_TIME)))));
        return exhibits.table("seller_totals", "Sellers", ids.size())
                .about("The portfolios that cleared. Availability is paid as offered, and performance afterwards for"
                        + " what was delivered.")
                .build(columns);
    }

    private void addPortfolios() {
        List<Portfolio> all = outcome.setup().offering().portfolios();
        Set<String> held = outcome.plan().held().stream().map(Portfolio::id).collect(Collectors.toSet());
        Rows<Portfolio> each = new Rows<>(all);
        Column.OfNumber price = each.number("availability_price", "Availability price", Units.MONEY, Portfolio::price);
        Column.OfNumber cleared = each.total("cleared", "Cleared", "count", it -> held.contains(it.id()) ? 1 : 0);
        exhibits.table("portfolio_awards", "Portfolios", all)
                .about("Every offer; 1 if it cleared.")
                .text("portfolio", "Portfolio", Portfolio::id)
                .text("seller", "Seller", Portfolio::sellerId)
                .text("market", "Market", it -> it.dayAhead() ? "day-ahead" : "real-time")
                .add(price, cleared)
                .add(Column.derivedTotal("availability", "Availability paid", Units.MONEY, price.times(cleared)))
                .build();
    }

    private Table addContracts() {
        List<Contract> all = outcome.plan().contracts();
        OperationResult operated = outcome.operated();
        List<Run> planned = outcome.plan().runs();
        List<Run> instructed = operated.instructed();
        List<Run> delivered = operated.delivered();
        return exhibits.table("contract_totals", "Contracts", all)
                .about("The contracts that are held, as they were used. Times count from the start of the period; an"
                        + " option without any lapsed. Performance includes exercise fees.")
                .text("contract", "Contract", Contract::id)
                .text("seller", "Seller", Contract::sellerId)
                .text("bus", "Bus", it -> it.asset().siteId())
                .text("direction", "Direction", it -> it.sign() > 0 ? "up" : "down")
                .text("form", "Form", Contract::form)
                .number("exercise_minute", "Exercised", "min", it -> outcome.exercisedAt(it))
                .number("begin_minute", "Begin", "min", of(instructed, Run::begin, Double.NaN))
                .number("end_minute", "End", "min", of(instructed, Run::end, Double.NaN))
                .number("planned_mwh", "Planned", Units.MWH, of(planned, Run::energyMwh, 0))
                .number("delivered_mwh", "Delivered", Units.MWH, of(delivered, Run::energyMwh, 0))
                .number("mileage_mw", "Mileage", Units.MW, of(delivered, Run::mileageMw, 0))
                .number("deviation_mwh", "Deviation", Units.MWH, of(instructed, outcome::deviationMwh, 0))
                .total(
                        "performance",
                        "Performance",
                        Units.MONEY,
                        of(delivered, it -> it.performancePayment(SeriesView.ACTUAL), 0))
                .total("penalty", "Penalty", Units.MONEY, of(instructed, this::penalty, 0))
                .build();
    }

    private static ToDoubleFunction<Contract> of(List<Run> runs, ToDoubleFunction<Run> amount, double ifUnused) {
        return it -> Run.of(it, runs).map(amount::applyAsDouble).orElse(ifUnused);
    }

    private Table addBids() {
        List<Block> all = outcome.setup().offering().bids();
        List<Block> accepted = outcome.plan().need().blocks();
        return exhibits.table("bid_awards", "Demand blocks", all)
                .about("A block without a price always clears, and is charged with its load. One with a price pays as"
                        + " bid.")
                .text("bid", "Bid", Block::id)
                .number("mw", "Size", Units.MW, Block::mw)
                .number("price_per_mwh", "Price", "¤/MWh", Block::pricePerMwh)
                .number("cleared", "Cleared", "count", it -> !it.isPriced() || accepted.contains(it) ? 1 : 0)
                .add(money(
                        "payment",
                        "Payment",
                        row -> accepted.contains(all.get(row)) ? all.get(row).value() : 0))
                .build();
    }

    /** Each amount over their sum, or the fallback if that is nil. */
    private static double[] shares(double[] amounts, double[] fallback) {
        double sum = DoubleStream.of(amounts).sum();
        return sum < NIL_MWH
                ? fallback
                : DoubleStream.of(amounts).map(it -> it / sum).toArray();
    }

    private Table addCharges(Formula availability, Formula rest) {
        Outlook actual = outcome.setup().outlook(SeriesView.ACTUAL);
        List<Demand> loads = actual.grid().demands();
        int count = loads.size();
        double[] energyMwh =
                Tabulate.doubles(count, load -> outcome.mwh(minute -> Math.max(0, actual.loadMw(load, minute))));
        double[] errorsMwh = Tabulate.doubles(count, outcome::forecastErrorMwh);
        double[] byEnergy = shares(
                energyMwh, DoubleStream.generate(() -> 1.0 / count).limit(count).toArray());
        double[] byRule = outcome.setup().study().getAllocation() == CostAllocation.SHARE
                ? byEnergy
                : shares(errorsMwh, byEnergy);
        Column.OfNumber energyShare = Column.total("energy_share", "Share of energy", "share", row -> byEnergy[row]);
        Column.OfNumber ruleShare =
                Column.total("availability_share", "Share of availability", "share", row -> byRule[row]);
        Column.OfNumber first = Column.derivedTotal(
                "availability_charge", "Availability charge", Units.MONEY, ruleShare.times(availability));
        Column.OfNumber second =
                Column.derivedTotal("performance_charge", "Performance charge", Units.MONEY, energyShare.times(rest));
        Column.OfNumber bids = money(
                "bid_payment",
                "Priced blocks",
                row -> outcome.plan().need().blocks().stream()
                        .filter(it -> it.load() == row)
                        .mapToDouble(Block::value)
                        .sum());
        return exhibits.table("load_charges", "Load charges", count)
                .about("The performance charge is net of penalties and of what priced blocks pay.")
                .text("load", "Load", row -> loads.get(row).id())
                .total("energy_mwh", "Demand", Units.MWH, row -> energyMwh[row])
                .total("error_mwh", "Forecast error", Units.MWH, row -> errorsMwh[row])
                .add(energyShare, ruleShare, first, second, bids)
                .add(Column.derivedTotal(
                        "bill", "Bill", Units.MONEY, first.plus(second).plus(bids)))
                .build();
    }
}
