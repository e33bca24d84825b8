package org.tieline.retail.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.retail.analysis.CustomerResult;
import org.tieline.retail.analysis.RetailResults;
import org.tieline.retail.billing.Bill;
import org.tieline.retail.billing.BillItem;
import org.tieline.retail.billing.BillingMonth;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;

/** The bills: line by line, month by month, and summed for the first tariff. */
record BillExhibits(RetailResults findings, Exhibits exhibits) {

    private record MonthRow(CustomerResult outcome, Bill bill, boolean battery) {}

    private record LineRow(CustomerResult outcome, Bill bill, Bill.Line before, Bill.Line after) {}

    /** The columns that say whose row it is. */
    static List<Column> whose(IntFunction<CustomerResult> outcome) {
        return new ArrayList<>(List.of(
                Column.text(
                        "customer",
                        "Customer",
                        row -> outcome.apply(row).customer().id()),
                Column.text(
                        "tariff",
                        "Tariff",
                        row -> outcome.apply(row).variant().rates().id()),
                Column.text(
                        "design", "Design", row -> outcome.apply(row).variant().design())));
    }

    static Formula sumOf(List<Column.OfNumber> parts) {
        return parts.stream().map(Formula.class::cast).reduce(Formula::plus).orElseThrow();
    }

    /** Adds the headline metrics, and returns the savings. */
    Metric firstTariff() {
        List<CustomerResult> outcomes = findings.outcomes().get(0);
        List<BillingMonth> months = findings.question().calendar().months();
        String id = outcomes.get(0).variant().rates().id();
        Column.OfNumber before = total("bill_before", "Without batteries", outcomes, CustomerResult::before);
        Column.OfNumber after = total("bill_after", "With batteries", outcomes, CustomerResult::after);
        Table table = exhibits.table("months", "Bills by month", months)
                .about("All customers together, under the tariff " + id + " as it stands.")
                .text("month", "Month", row -> row.name().toString())
                .add(before, after)
                .add(Column.derivedTotal("bill_savings", "Savings", "¤", before.minus(after)))
                .build();
        exhibits.bars("Bills under " + id, table, "month", List.of("bill_before", "bill_after"), "Bills");
        Metric without =
                exhibits.metric("bill_before", "Bills without batteries, under " + id, "¤", table.sum("bill_before"));
        Metric with = exhibits.metric("bill_after", "Bills with batteries, without wear", "¤", table.sum("bill_after"));
        return exhibits.metric("bill_savings", "Bill savings", "¤", without.minus(with));
    }

    private static Column.OfNumber total(
            String name, String label, List<CustomerResult> outcomes, Function<CustomerResult, List<Bill>> bills) {
        return Column.total(
                name,
                label,
                "¤",
                row -> Aggregate.sum(outcomes, it -> bills.apply(it).get(row).total()));
    }

    Table monthlyBills() {
        List<MonthRow> rows = new ArrayList<>();
        for (CustomerResult outcome : findings.all()) {
            outcome.before().forEach(bill -> rows.add(new MonthRow(outcome, bill, false)));
            outcome.after().forEach(bill -> rows.add(new MonthRow(outcome, bill, true)));
        }
        Rows<MonthRow> each = new Rows<>(rows);
        List<Column.OfNumber> items = Stream.of(BillItem.values())
                .map(item -> each.number(
                        item.key(), item.label(), "¤", it -> it.bill().amount(item)))
                .toList();
        List<Column> columns = whose(row -> rows.get(row).outcome());
        columns.add(each.text("battery", "Battery", it -> it.battery() ? "with" : "without"));
        columns.add(each.text("month", "Month", it -> it.bill().month().name().toString()));
        columns.add(each.number("peak_kw", "Metered peak", "kW", it -> it.bill().peakKw()));
        columns.addAll(items);
        columns.add(Column.derived("bill", "Bill", "¤", sumOf(items)));
        return exhibits.table("monthly_bills", "Monthly bills", rows.size())
                .about("Each bill by kind of charge. A rebate or a discount is negative.")
                .build(columns);
    }

    Table lines() {
        List<LineRow> rows = new ArrayList<>();
        for (CustomerResult outcome : findings.all()) {
            for (int month = 0; month < outcome.before().size(); month++) {
                Bill bill = outcome.before().get(month);
                for (int line = 0; line < bill.lines().size(); line++) {
                    LineRow row = new LineRow(
                            outcome,
                            bill,
                            bill.lines().get(line),
                            outcome.after().get(month).lines().get(line));
                    if (row.before().amount() != 0 || row.after().amount() != 0) {
                        rows.add(row);
                    }
                }
            }
        }
        Rows<LineRow> each = new Rows<>(rows);
        Column.OfNumber rate =
                each.number("rate", "Rate", "¤/unit", it -> it.before().rate());
        Column.OfNumber before = each.number(
                "quantity_before",
                "Quantity without battery",
                "unit",
                it -> it.before().quantity());
        Column.OfNumber after = each.number(
                "quantity_after",
                "Quantity with battery",
                "unit",
                it -> it.after().quantity());
        List<Column> columns = whose(row -> rows.get(row).outcome());
        columns.addAll(List.of(
                each.text("month", "Month", it -> it.bill().month().name().toString()),
                each.text("charge", "Charge", it -> it.before().name()),
                each.text("unit", "Unit", it -> it.before().unit().replace("¤", "money")),
                rate,
                before,
                after,
                Column.derived("amount_before", "Amount without battery", "¤", rate.times(before)),
                Column.derived("amount_after", "Amount with battery", "¤", rate.times(after))));
        return exhibits.table("bill_lines", "Lines of the bills", rows.size())
                .about("Each charge of each month as rate times quantity. Rates include their adjustments. Lines that"
                        + " cost nothing are left out.")
                .build(columns);
    }
}
