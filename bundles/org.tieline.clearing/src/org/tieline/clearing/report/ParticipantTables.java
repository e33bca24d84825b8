package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.generators.Burn;
import org.tieline.clearing.features.generators.LostOpportunity;
import org.tieline.clearing.features.generators.UnitState;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Attached;
import org.tieline.grid.Co2Rates;
import org.tieline.grid.Demand;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Each participant's energy and money over the study. A column is there only if the study can fill it. */
final class ParticipantTables {
    private final ClearedMarket cleared;
    private final Ledger ledger;
    private final Settlement settlement;
    private final StageResult outcome;
    private final Market market;

    ParticipantTables(ClearedMarket cleared, Ledger ledger, Settlement settlement) {
        this.cleared = cleared;
        this.ledger = ledger;
        this.settlement = settlement;
        this.outcome = cleared.physical();
        this.market = outcome.market();
    }

    Table generators() {
        List<Unit> units = market.units();
        Matrix mw = outcome.outputMw();
        List<Column> columns = identity("generator", "Generator", units);
        columns.add(Column.text("fuel", "Fuel", i -> units.get(i).fuel()));
        columns.add(total("energy_mwh", "Energy", Units.MWH, units, mw));
        columns.add(total(
                "curtailed_mwh",
                "Curtailed",
                Units.MWH,
                units,
                (t, i) -> units.get(i).renewable() ? units.get(i).availableMw(t) - mw.get(t, i) : 0));
        Co2Rates rates = new Co2Rates(market.grid());
        Burn burn = new Burn(outcome);
        Column.OfNumber co2 = Column.number(
                "co2_t",
                "CO2",
                Units.TONNES,
                ledger.totals(units.size(), (t, i) -> rates.lacks(i) ? Double.NaN : burn.co2TPerH(t, i)));
        co2 = rates.giveTotal() ? co2.withTotal() : co2;
        columns.add(co2);
        if (cleared.commits()) {
            columns.add(Column.total(
                    "starts",
                    "Starts",
                    "count",
                    ledger.counts(
                            units.size(),
                            (t, i) -> Math.max(0, outcome.get(UnitState.CHANGE).get(t, i)))));
        }
        Formula receipts = addEnergy(columns, "revenue", "Energy revenue", units, StageResult::outputMw);
        receipts = addReserveRevenue(columns, receipts, false);
        if (cleared.commits()) {
            receipts = receipts.plus(addUplift(columns));
        }
        receipts = add(columns, Column.derivedTotal("receipts", "Receipts", Units.MONEY, receipts));
        Formula costs = add(
                columns,
                total(
                        "production_cost",
                        "Production cost",
                        Units.MONEY,
                        units,
                        (t, i) -> outcome.isOn(t, i) ? units.get(i).cost().perHour(t, mw.get(t, i)) : 0));
        if (cleared.commits()) {
            costs = costs.plus(add(
                    columns,
                    money(
                            "start_cost",
                            "Start and stop cost",
                            ledger.totals(
                                    units.size(),
                                    (t, i) -> outcome.get(UnitState.CHANGE_COST).get(t, i) / market.stepHours()
                                            - burn.carbonPricePerT(t, i) * burn.startCo2TPerH(t, i)))));
        }
        costs = addReserveCost(columns, costs, false, units.size());
        costs = costs.plus(add(columns, carbonCost(co2, rates)));
        columns.add(Column.derivedTotal("profit", "Profit", Units.MONEY, receipts.minus(costs)));
        return Table.named("generator_totals", "Generator totals", units.size())
                .about("Each generator is paid the price at its bus. Profit is before fixed and capital costs.")
                .build(columns);
    }

    /** A generator without a rate pays nothing. A formula over its empty cell would leave its profit empty too. */
    private Column.OfNumber carbonCost(Column.OfNumber co2, Co2Rates rates) {
        if (!market.rules().carbon().isUniform()) {
            Burn burn = new Burn(outcome);
            return total(
                    "carbon_cost",
                    "Carbon tax",
                    Units.MONEY,
                    market.units(),
                    (t, i) -> burn.carbonPricePerT(t, i) * burn.co2TPerH(t, i));
        }
        Formula cost = co2.times(market.rules().carbon().perT().at(0));
        return rates.areComplete()
                ? Column.derivedTotal("carbon_cost", "Carbon tax", Units.MONEY, cost)
                : money("carbon_cost", "Carbon tax", i -> rates.lacks(i) ? 0 : cost.valueInRow(i));
    }

    private Formula addUplift(List<Column> columns) {
        List<Unit> units = market.units();
        IntToDoubleFunction makeWhole = settlement.makeWhole();
        StageResult first = settlement.stages().get(0);
        IntToDoubleFunction lost =
                new Ledger(first, cleared.weight()).counts(units.size(), first.get(LostOpportunity.MONEY));
        Formula uplift = add(columns, money("make_whole", "Make-whole payment", makeWhole));
        columns.add(money("lost_opportunity", "Lost opportunity", lost));
        if (!market.rules().payLostOpportunity()) {
            return uplift;
        }
        // A loss that is made whole is part of the opportunity lost, and is not paid twice.
        return uplift.plus(add(
                columns,
                money(
                        "opportunity_payment",
                        "Lost opportunity payment",
                        i -> units.get(i).selfCommitted()
                                ? 0
                                : Math.max(0, lost.applyAsDouble(i) - makeWhole.applyAsDouble(i)))));
    }

    Table storage() {
        List<Store> stores = market.stores();
        Matrix mw = outcome.get(StoragePart.NET_MW);
        List<Column> columns = identity("storage", "Storage", stores);
        columns.add(total(
                "charged_mwh",
                "Charged",
                Units.MWH,
                stores,
                (t, i) -> StoragePart.dischargeMw(outcome, t, i) - mw.get(t, i)));
        columns.add(total(
                "discharged_mwh", "Discharged", Units.MWH, stores, (t, i) -> StoragePart.dischargeMw(outcome, t, i)));
        Formula receipts = addReserveRevenue(
                columns,
                addEnergy(columns, "revenue", "Net energy revenue", stores, it -> it.get(StoragePart.NET_MW)),
                true);
        receipts = add(columns, Column.derivedTotal("receipts", "Receipts", Units.MONEY, receipts));
        Formula costs = addReserveCost(columns, Formula.of(0), true, stores.size());
        boolean cycling = stores.stream().anyMatch(store -> store.reservoir().costPerMwh() > 0);
        if (cycling) {
            costs = costs.plus(add(
                    columns,
                    total(
                            "cycling_cost",
                            "Cost of cycling",
                            Units.MONEY,
                            stores,
                            (t, i) ->
                                    stores.get(i).reservoir().costPerMwh() * StoragePart.dischargeMw(outcome, t, i))));
        }
        columns.add(Column.derivedTotal(
                "profit", "Profit", Units.MONEY, cleared.hasReserves() || cycling ? receipts.minus(costs) : receipts));
        return Table.named("storage_totals", "Storage totals", stores.size())
                .about("Net revenue is what discharging earns less what charging costs, at the price of the bus.")
                .build(columns);
    }

    /** @param services what reserves and uplift cost in all, if the study has them */
    Table loads(Optional<Formula> services) {
        List<Demand> demands = market.demands();
        List<Column> columns = identity("load", "Load", demands);
        Column.OfNumber energy = total("energy_mwh", "Energy served", Units.MWH, demands, outcome.servedMw());
        columns.add(energy);
        columns.add(total("unserved_mwh", "Unserved", Units.MWH, demands, outcome.unservedMw()));
        Formula payment = addEnergy(columns, "payment", "Energy payment", demands, StageResult::servedMw);
        columns.add(Column.derived("mean_price_per_mwh", "Mean price paid", Units.PRICE, payment.over(energy)));
        if (services.isPresent()) {
            double takenMwh = Aggregate.sum(demands.size(), i -> Math.max(0, energy.get(i)));
            Formula share = add(
                    columns,
                    Column.total(
                            "service_share",
                            "Share of services",
                            "share",
                            i -> takenMwh > 0 ? Math.max(0, energy.get(i)) / takenMwh : 1.0 / demands.size()));
            payment = payment.plus(add(
                    columns,
                    Column.derivedTotal(
                            "service_charges",
                            "Reserve and uplift charges",
                            Units.MONEY,
                            share.times(services.get()))));
        }
        columns.add(Column.derivedTotal("bill", "Bill", Units.MONEY, payment));
        boolean bids = demands.stream().anyMatch(Demand::hasBids);
        columns.add(total(
                "bid_value",
                "Value of accepted bids",
                Units.MONEY,
                demands,
                bids ? (t, i) -> demands.get(i).valuePerH(t, outcome.acceptedBidsMw(t, i)) : new Matrix(0, 0)));
        return Table.named("load_totals", "Load totals", demands.size())
                .about("Each load pays the price at its bus, for the energy that is served.")
                .build(columns);
    }

    /** Adds a column for each stage, if several settle, and one for all. */
    private Formula addEnergy(
            List<Column> columns,
            String name,
            String label,
            List<? extends Attached> elements,
            Function<StageResult, Matrix> volumes) {
        if (settlement.stages().size() == 1) {
            return add(
                    columns,
                    money(name, label, settlement.energy(settlement.stages().get(0), elements, volumes)));
        }
        List<Formula> parts = new ArrayList<>();
        for (StageResult stage : settlement.stages()) {
            parts.add(add(
                    columns,
                    money(
                            StageNames.keyOf(stage, cleared) + "_" + name,
                            StageNames.labelOf(stage, label),
                            settlement.energy(stage, elements, volumes))));
        }
        return add(
                columns,
                Column.derivedTotal(
                        name,
                        label,
                        Units.MONEY,
                        parts.stream().reduce(Formula::plus).orElseThrow()));
    }

    private Formula addReserveRevenue(List<Column> columns, Formula receipts, boolean stores) {
        return cleared.hasReserves()
                ? receipts.plus(
                        add(columns, money("reserve_revenue", "Reserve revenue", settlement.reserveRevenue(stores))))
                : receipts;
    }

    private Formula addReserveCost(List<Column> columns, Formula costs, boolean stores, int count) {
        if (!cleared.hasReserves()) {
            return costs;
        }
        double[] byOffer = settlement.reserveCosts();
        double[] byProvider = new double[count];
        List<Reserves.Offer> offers = market.reserveOffers();
        IntStream.range(0, offers.size())
                .filter(i -> offers.get(i).byStore() == stores)
                .forEach(i -> byProvider[offers.get(i).provider()] += byOffer[i]);
        return costs.plus(add(columns, money("reserve_cost", "Reserve cost as offered", i -> byProvider[i])));
    }

    private List<Column> identity(String name, String label, List<? extends Attached> elements) {
        return new ArrayList<>(List.of(
                Column.text(name, label, i -> elements.get(i).id()),
                Column.text(
                        "bus",
                        "Bus",
                        i -> market.network().busIds().get(elements.get(i).bus())),
                Column.text("owner", "Owner", i -> elements.get(i).owner())));
    }

    private static Formula add(List<Column> columns, Column.OfNumber column) {
        columns.add(column);
        return column;
    }

    private static Column.OfNumber money(String name, String label, IntToDoubleFunction amounts) {
        return Column.total(name, label, Units.MONEY, amounts);
    }

    private Column.OfNumber total(String name, String label, String unit, List<?> elements, Table.Cells perHour) {
        return Column.total(name, label, unit, ledger.totals(elements.size(), perHour));
    }
}
