package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.generators.Burn;
import org.tieline.clearing.features.generators.UnitState;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Unit;
import org.tieline.study.result.Column;
import org.tieline.study.result.Units;

/** How each generator ran, and how much of each fuel was burnt. */
final class UnitPerformance {
    private static final String DESCRIPTION =
            "The capacity factor is energy over what max_mw would give in all hours; without max_mw, the most that is"
                    + " ever available stands for it. A unit is on while it produces or has a no-load cost. The capture"
                    + " price is the price at its bus, weighted by its output. Fuel includes that of starts.";

    private final ReportDraft report;
    private final StageResult outcome;
    private final ReportScope scope;
    private final List<Unit> units;
    private final int[] buses;
    private final boolean[] burns;
    private final PeriodSums<Amount> sums;

    enum Amount {
        ENERGY,
        ON_H,
        STARTS,
        VALUE,
        FUEL,
        FUEL_COST,
        /** Of production, starts, stops and carbon. */
        COST
    }

    UnitPerformance(ReportDraft report, ReportScope scope, Periods periods) {
        this.report = report;
        this.outcome = report.outcome();
        this.scope = scope;
        this.units = report.grid().units();
        this.buses = units.stream().mapToInt(Unit::bus).toArray();
        this.burns = new boolean[units.size()];
        IntStream.range(0, burns.length)
                .forEach(i ->
                        burns[i] = scope.fuelUnits().containsKey(units.get(i).fuel()));
        this.sums = new PeriodSums<>(periods, Amount.class, units.size(), this::addRates);
    }

    private void addRates(int interval, PeriodSums.Sink<Amount> sink) {
        Market market = outcome.market();
        Burn burn = new Burn(outcome);
        double[] mw = outcome.outputMw().row(interval);
        double[] off = outcome.get(Quantity.OFF).row(interval);
        double[] changes = outcome.get(UnitState.CHANGE).row(interval);
        double[] changeCosts = outcome.get(UnitState.CHANGE_COST).row(interval);
        double[] prices = outcome.settlementPerMwh(interval, buses);
        double perHour = 1 / market.stepHours();
        for (int index = 0; index < mw.length; index++) {
            Unit unit = units.get(index);
            if (off[index] == 0) {
                // One that costs nothing to keep on has no such state: it runs while it produces.
                boolean runs = Math.abs(mw[index]) > Market.VOLUME_TOLERANCE_MW
                        || unit.cost().noLoadPerH().at(interval) != 0;
                sink.add(Amount.ON_H, index, runs ? 1 : 0);
                sink.add(Amount.ENERGY, index, mw[index]);
                sink.add(Amount.VALUE, index, mw[index] * prices[index]);
                sink.add(Amount.COST, index, market.costPerH(unit, interval, mw[index]));
            }
            if (changes[index] != 0 || changeCosts[index] != 0) {
                sink.add(Amount.STARTS, index, Math.max(0, changes[index]) * perHour);
                sink.add(Amount.COST, index, changeCosts[index] * perHour);
            }
            if (burns[index]) {
                double fuelPerH = burn.fuelPerH(interval, index);
                sink.add(Amount.FUEL, index, fuelPerH);
                sink.add(
                        Amount.FUEL_COST,
                        index,
                        fuelPerH * unit.combustion().pricePerFuel().at(interval));
            }
        }
    }

    /** Over the generators that pass a test. */
    double sum(Periods.Period period, Amount amount, IntPredicate counts) {
        return IntStream.range(0, units.size())
                .filter(counts)
                .mapToDouble(unit -> sums.get(period, amount, unit))
                .sum();
    }

    void addTables() {
        if (units.isEmpty()) {
            return;
        }
        report.add(sums.tables("unit_performance", "Unit performance", DESCRIPTION, this::columns));
        List<String> fuels = scope.fuelUnits().keySet().stream()
                .filter(fuel -> units.stream().anyMatch(it -> it.fuel().equals(fuel)))
                .toList();
        if (!fuels.isEmpty()) {
            report.add(sums.forGroups(fuels.size())
                    .tables(
                            "fuel_burn",
                            "Fuel burn",
                            "What all generators burn of each fuel, with starts and no-load fuel. The heat rate is"
                                    + " fuel over energy.",
                            rows -> fuelColumns(rows, fuels)));
        }
    }

    private List<Column> columns(PeriodSums<Amount>.Rows rows) {
        double[] capacitiesMw = Tabulate.doubles(units.size(), this::capacityMw);
        List<Column> columns = new ArrayList<>(List.of(
                rows.text("generator", "Generator", i -> units.get(i).id()),
                rows.text("fuel", "Fuel", i -> units.get(i).fuel()),
                rows.total("energy_mwh", "Energy", Units.MWH, Amount.ENERGY),
                Column.number(
                        "capacity_factor_percent",
                        "Capacity factor",
                        "%",
                        row -> PeriodSums.quotient(
                                100 * rows.get(Amount.ENERGY, row),
                                capacitiesMw[rows.element(row)]
                                        * rows.period(row).hours())),
                rows.amount("on_h", "On", Units.HOURS, Amount.ON_H)));
        if (report.cleared().commits()) {
            columns.add(rows.total("starts", "Starts", "count", Amount.STARTS));
        }
        columns.add(rows.ratio("capture_price_per_mwh", "Capture price", Units.PRICE, Amount.VALUE, Amount.ENERGY));
        if (!scope.fuelUnits().isEmpty()) {
            columns.add(Column.number(
                    "fuel_burn",
                    "Fuel burn",
                    "fuel",
                    row -> burns[rows.element(row)] ? rows.get(Amount.FUEL, row) : Double.NaN));
            columns.add(rows.text(
                    "fuel_unit",
                    "Unit of fuel",
                    i -> scope.fuelUnits().getOrDefault(units.get(i).fuel(), "")));
            columns.add(rows.total("fuel_cost", "Fuel cost", Units.MONEY, Amount.FUEL_COST));
        }
        return columns;
    }

    private double capacityMw(int unit) {
        double statedMw = scope.capacitiesMw().get(unit);
        return Double.isNaN(statedMw)
                ? Aggregate.max(outcome.axis().count(), units.get(unit).maxMw()::at)
                : statedMw;
    }

    private List<Column> fuelColumns(PeriodSums<Amount>.Rows rows, List<String> fuels) {
        Function<Amount, IntToDoubleFunction> ofFuel = amount -> row ->
                sum(rows.period(row), amount, unit -> units.get(unit).fuel().equals(fuels.get(rows.element(row))));
        Column.OfNumber burnt = Column.number("fuel_burn", "Fuel burn", "fuel", ofFuel.apply(Amount.FUEL));
        Column.OfNumber energy =
                rows.totalled(Column.number("energy_mwh", "Energy", Units.MWH, ofFuel.apply(Amount.ENERGY)));
        return List.of(
                rows.text("fuel", "Fuel", fuels::get),
                rows.text("fuel_unit", "Unit of fuel", i -> scope.fuelUnits().getOrDefault(fuels.get(i), "")),
                burnt,
                rows.totalled(Column.number("fuel_cost", "Fuel cost", Units.MONEY, ofFuel.apply(Amount.FUEL_COST))),
                energy,
                Column.derived("heat_rate", "Heat rate", "fuel/MWh", burnt.over(energy)));
    }
}
