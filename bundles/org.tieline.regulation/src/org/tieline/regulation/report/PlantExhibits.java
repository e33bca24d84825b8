package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.regulation.analysis.RegulationCase;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.settlement.Account;
import org.tieline.regulation.settlement.SettledInterval;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;

/** Each plant's settlement, deviations and battery. */
record PlantExhibits(RegulationResults findings, Exhibits exhibits) {
    void addSettlement() {
        List<Bid> bids = findings.question().bids();
        IntUnaryOperator all = row -> row;
        Column.OfNumber revenue = sum("revenue", "Energy revenue", "¤", all, Account::revenue);
        Column.OfNumber battery = sum("battery_income", "Battery income", "¤", all, Account::batteryIncome);
        List<Column.OfNumber> debits = List.of(
                sum("up_charge", "Up capacity", "¤", all, Account::upCharge),
                sum("down_charge", "Down capacity", "¤", all, Account::downCharge),
                sum("mileage_charge", "Mileage", "¤", all, Account::mileageCharge),
                sum("peak_penalty", "Peak penalty", "¤", all, Account::peakPenalty),
                sum("mileage_penalty", "Mileage penalty", "¤", all, Account::mileagePenalty),
                sum("energy_penalty", "Energy penalty", "¤", all, Account::energyPenalty));
        Formula net = revenue.plus(battery);
        for (Column.OfNumber debit : debits) {
            net = net.minus(debit);
        }
        Column.OfNumber benefit = Column.derivedTotal("benefit", "Benefit", "¤", net);
        Column.OfNumber cost = sum("offer_cost", "Cost as offered", "¤", all, Account::offerCost);
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("generator", "Generator", row -> bids.get(row).id()),
                Column.total(
                        "firm_mwh",
                        "Firm energy",
                        "MWh",
                        row -> findings.hours()
                                * findings.total(it -> it.cleared().firmMw()[row])),
                Column.total(
                        "uncertain_mwh",
                        "Uncertain energy",
                        "MWh",
                        row -> findings.hours()
                                * findings.total(it -> it.cleared().uncertainMw()[row])),
                revenue,
                battery));
        columns.addAll(debits);
        columns.addAll(List.of(benefit, cost, Column.derivedTotal("profit", "Profit", "¤", benefit.minus(cost))));
        Table table = exhibits.table("plants", "Plants", bids.size())
                .about("Each generator's settlement. The benefit is revenue and battery income, less the three"
                        + " charges for regulation and the three penalties. The profit is that less the cost as"
                        + " offered.")
                .build(columns);
        addTotals(table, debits);
    }

    private void addTotals(Table table, List<Column.OfNumber> debits) {
        exhibits.metric("generator_revenue", "Generator revenue", "¤", table.sum("revenue"));
        exhibits.metric(
                "capacity_charges",
                "Regulation capacity charged to plants",
                "¤",
                table.sum("up_charge").plus(table.sum("down_charge")));
        exhibits.metric(
                "base_reserve_payment",
                "Base reserve, left to load",
                "¤",
                findings.hours()
                        * findings.total(it -> it.cleared().auction().baseReserveMw()
                                * it.cleared().up().capacityPerMwh()));
        exhibits.metric("mileage_charges", "Mileage charged to plants", "¤", table.sum("mileage_charge"));
        exhibits.metric(
                "penalties",
                "Penalties",
                "¤",
                table.sum("peak_penalty").plus(table.sum("mileage_penalty")).plus(table.sum("energy_penalty")));
        if (table.rowCount() > 0) {
            exhibits.chart(
                    "Accepted energy by generator",
                    Chart.Kind.STACKED_BARS,
                    table,
                    "generator",
                    List.of("firm_mwh", "uncertain_mwh"),
                    "Energy");
            exhibits.chart(
                    "Charges and penalties by generator",
                    Chart.Kind.STACKED_BARS,
                    table,
                    "generator",
                    debits.stream().map(Column.OfNumber::name).toList(),
                    "Amount");
        }
    }

    void addBatteries() {
        List<Bid> bids = findings.question().bids();
        int[] owners = IntStream.range(0, bids.size())
                .filter(it -> bids.get(it).batteryMw() > 0)
                .toArray();
        if (owners.length == 0) {
            return;
        }
        IntUnaryOperator plant = row -> owners[row];
        double mean = 1.0 / findings.settled().size();
        Table table = exhibits.table("batteries", "Batteries", owners.length)
                .about("The best split of each plant's battery, as means over the intervals. It covers its plant by"
                        + " replacing regulation or by widening the band. The gain is its income and the penalties"
                        + " that it avoids.")
                .text("generator", "Generator", row -> bids.get(owners[row]).id())
                .add(sum(
                        "arbitrage_mw",
                        "Arbitrage",
                        "MW",
                        plant,
                        it -> mean * it.split().arbitrageMw()))
                .add(sum(
                        "sale_mw",
                        "Selling regulation",
                        "MW",
                        plant,
                        it -> mean * it.split().saleMw()))
                .add(sum(
                        "replacing_mw",
                        "Replacing regulation",
                        "MW",
                        plant,
                        it -> mean * it.split().replacingMw()))
                .add(sum(
                        "widening_mw",
                        "Widening the band",
                        "MW",
                        plant,
                        it -> mean * it.split().wideningMw()))
                .add(sum("income", "Income", "¤", plant, Account::batteryIncome))
                .add(sum("gain", "Gain", "¤", plant, it -> it.choice().gain(it.split())))
                .build();
        exhibits.chart(
                "Best use of each battery",
                Chart.Kind.STACKED_BARS,
                table,
                "generator",
                List.of("arbitrage_mw", "sale_mw", "replacing_mw", "widening_mw"),
                "Power");
    }

    /** The detail interval, signal by signal. */
    void addSignals() {
        RegulationCase question = findings.question();
        if (question.plant().isEmpty()) {
            return;
        }
        List<Bid> bids = question.bids();
        SettledInterval settled = findings.settled().get(question.detail());
        ClearedInterval cleared = settled.cleared();
        int[] plants = IntStream.range(0, bids.size())
                .filter(it -> bids.get(it).course().exists())
                .toArray();
        addDeviations(settled, plants);
        int signals = question.terms().signals();
        TimeAxis axis = new TimeAxis(
                question.axis().time(question.detail()), question.axis().step().dividedBy(signals), signals);
        List<double[]> actualMw = IntStream.of(plants)
                .mapToObj(it -> findings.outputs().actualMw(cleared, it))
                .toList();
        exhibits.table("actual_output", "Actual output", axis)
                .about("Measured or simulated, at each signal of the detail interval.")
                .wide(
                        IntStream.of(plants).mapToObj(it -> bids.get(it).id()).toList(),
                        "MW",
                        (at, row) -> actualMw.get(row)[at]);
        int plant = question.plant().getAsInt();
        double[] ownMw = findings.outputs().actualMw(cleared, plant);
        Table table = exhibits.table("plant_path", "One plant's path", signals)
                .about("The output of " + Wording.quote(bids.get(plant).id())
                        + " in the detail interval, and the band that it has bought regulation for.")
                .add(Column.time(axis::time))
                .number("actual_mw", "Actual", "MW", at -> ownMw[at])
                .number("schedule_mw", "Schedule", "MW", at -> cleared.scheduleMw(plant))
                .number("low_mw", "Foot of the band", "MW", at -> cleared.firmMw()[plant])
                .number("high_mw", "Top of the band", "MW", at -> cleared.scheduleMw(plant) + cleared.headroomMw(plant))
                .build();
        exhibits.lines(
                "Output of " + bids.get(plant).id() + " and its band",
                table,
                "time",
                List.of("actual_mw", "schedule_mw", "low_mw", "high_mw"),
                "Output");
    }

    private void addDeviations(SettledInterval settled, int[] plants) {
        List<Account> accounts =
                IntStream.of(plants).mapToObj(settled.accounts()::get).toList();
        Rows<Account> each = new Rows<>(accounts);
        exhibits.table("deviations", "Deviations", plants.length)
                .about("What each plant pays penalties on in the detail interval, after its battery, and at what"
                        + " prices.")
                .text(
                        "generator",
                        "Generator",
                        row -> findings.question().bids().get(plants[row]).id())
                .number(
                        "schedule_mw",
                        "Schedule",
                        "MW",
                        row -> settled.cleared().scheduleMw(plants[row]))
                .add(each.number("peak_mw", "Peak", "MW", it -> it.left().peakMw()))
                .add(each.number("mileage_mw", "Mileage", "MW", it -> it.left().mileageMw()))
                .add(each.number("energy_mwh", "Energy", "MWh", it -> it.left().energyMwh()))
                .add(each.number(
                        "peak_price_per_mw",
                        "Peak price",
                        "¤/MW",
                        it -> it.choice().penalties().peakPerMw()))
                .add(each.number(
                        "mileage_price_per_mw",
                        "Mileage price",
                        "¤/MW",
                        it -> it.choice().penalties().mileagePerMw()))
                .add(each.number(
                        "energy_price_per_mwh",
                        "Energy price",
                        "¤/MWh",
                        it -> it.choice().penalties().energyPerMwh()))
                .build();
    }

    private Column.OfNumber sum(
            String name, String label, String unit, IntUnaryOperator plantOfRow, ToDoubleFunction<Account> amount) {
        return Column.total(
                name,
                label,
                unit,
                row -> findings.total(it -> amount.applyAsDouble(it.accounts().get(plantOfRow.applyAsInt(row)))));
    }
}
