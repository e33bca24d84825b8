package org.tieline.retail.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.tieline.base.Aggregate;
import org.tieline.retail.analysis.CustomerResult;
import org.tieline.retail.analysis.RetailResults;
import org.tieline.retail.analysis.TariffVariant;
import org.tieline.retail.avoided.AvoidedCostComponent;
import org.tieline.retail.billing.Bill;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;

/** Sets bill savings against avoided costs, by tariff and by customer. */
final class SavingsComparison {
    /** A difference below this share of the bill is the solver's rounding. */
    private static final double TIE = 1e-8;

    private final RetailResults findings;
    private final Exhibits exhibits;
    private final List<CustomerResult> all;
    private final int customerCount;
    private final boolean valued;

    SavingsComparison(RetailResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.exhibits = exhibits;
        this.all = findings.all();
        this.customerCount = findings.question().customers().size();
        this.valued = findings.question().costs().isPresent();
    }

    private double tie(int row) {
        return TIE * (1 + Math.abs(Bill.total(all.get(row).before())));
    }

    /** Whether the customer saves more than the system does, so that others pay the rest. */
    private boolean shiftsCost(int row) {
        return all.get(row).savings() > all.get(row).avoidedCost() + tie(row);
    }

    /** Lavin's test of peak pricing: the system avoids more, and the battery saves its owner no less. */
    private boolean improves(int row) {
        CustomerResult unchanged = findings.unchanged(row);
        return all.get(row).avoidedCost() > unchanged.avoidedCost() + tie(row)
                && all.get(row).savings() >= unchanged.savings() - tie(row);
    }

    private double ifValued(double value) {
        return valued ? value : Double.NaN;
    }

    /** What the yearly savings are worth over the battery's life, for each kWh of it. */
    private double breakEven(List<CustomerResult> outcomes) {
        double kwh = Aggregate.sum(outcomes, it -> it.customer().battery().kwh());
        double yearly = Aggregate.sum(outcomes, CustomerResult::savings)
                / findings.question().calendar().billedYears();
        return kwh > 0 ? yearly * findings.question().annuity() / kwh : Double.NaN;
    }

    private double sum(int variant, ToDoubleFunction<CustomerResult> value) {
        return Aggregate.sum(findings.outcomes().get(variant), value);
    }

    private double count(int variant, IntPredicate test) {
        return IntStream.range(variant * customerCount, (variant + 1) * customerCount)
                .filter(test)
                .count();
    }

    private TariffVariant variant(int row) {
        return findings.outcomes().get(row).get(0).variant();
    }

    Table byTariff() {
        Column.OfNumber before =
                Column.number("bill_before", "Bills before", "¤", row -> sum(row, it -> Bill.total(it.before())));
        Column.OfNumber after =
                Column.number("bill_after", "Bills after", "¤", row -> sum(row, it -> Bill.total(it.after())));
        Column.OfNumber savings = Column.derived("bill_savings", "Bill savings", "¤", before.minus(after));
        Column.OfNumber avoided = Column.number(
                "avoided_cost", "Avoided cost", "¤", row -> ifValued(sum(row, CustomerResult::avoidedCost)));
        Table table = exhibits.table("tariffs", "Tariffs", findings.outcomes().size())
                .about("All customers together, before and after they have batteries. A positive cost shift is paid"
                        + " by other ratepayers.")
                .text("case", "Tariff", row -> variant(row).label())
                .add(before, after, savings, avoided)
                .add(Column.derived("cost_shift", "Cost shift", "¤", savings.minus(avoided)))
                .number(
                        "break_even_per_kwh",
                        "Break-even",
                        "¤/kWh",
                        row -> breakEven(findings.outcomes().get(row)))
                .number(
                        "pareto_improvements",
                        "Pareto gains",
                        "count",
                        row -> variant(row).isUnchanged() ? Double.NaN : count(row, this::improves))
                .number(
                        "cost_shifts",
                        "Customers who shift costs",
                        "count",
                        row -> ifValued(count(row, this::shiftsCost)))
                .number(
                        "discount_per_kwh",
                        "Discount outside calls",
                        "¤/kWh",
                        row -> variant(row).isUnchanged()
                                ? Double.NaN
                                : variant(row).discountPerKwh())
                .build();
        exhibits.bars(
                valued ? "Bill savings and avoided costs" : "Bill savings",
                table,
                "case",
                valued ? List.of("bill_savings", "avoided_cost") : List.of("bill_savings"),
                "All customers");
        return table;
    }

    /** For the first tariff. */
    void metrics(Metric savings) {
        exhibits.metric("wear_cost", "Wear", "¤", sum(0, CustomerResult::wear));
        exhibits.metric(
                "battery_kw",
                "Power of the batteries",
                "kW",
                sum(0, it -> it.customer().battery().kw()));
        exhibits.metric(
                "break_even_per_kwh",
                "Break-even battery cost",
                "¤/kWh",
                breakEven(findings.outcomes().get(0)));
        if (valued) {
            Metric avoided = exhibits.metric("avoided_cost", "Avoided cost", "¤", sum(0, CustomerResult::avoidedCost));
            exhibits.metric("cost_shift", "Cost shift", "¤", savings.minus(avoided));
        }
        if (findings.question().design().isPresent()) {
            exhibits.metric(
                    "peak_pricing_bill_savings",
                    "Bill savings with peak pricing",
                    "¤",
                    sum(1, CustomerResult::savings));
            exhibits.metric(
                    "peak_pricing_avoided_cost",
                    "Avoided cost with peak pricing",
                    "¤",
                    sum(1, CustomerResult::avoidedCost));
            exhibits.metric(
                    "pareto_improvements", "Customers with a Pareto improvement", "count", count(1, this::improves));
        }
    }

    void byCustomer() {
        Rows<CustomerResult> each = new Rows<>(all);
        Column.OfNumber before = each.number("bill_before", "Bill before", "¤", it -> Bill.total(it.before()));
        Column.OfNumber after = each.number("bill_after", "Bill after", "¤", it -> Bill.total(it.after()));
        Column.OfNumber savings = Column.derived("bill_savings", "Bill savings", "¤", before.minus(after));
        List<Column> columns = BillExhibits.whose(all::get);
        columns.addAll(List.of(
                each.number(
                        "battery_kw",
                        "Battery",
                        "kW",
                        it -> it.customer().battery().kw()),
                before,
                after,
                savings,
                each.number("savings_percent", "Savings, of the bill", "%", it -> it.percentOfBill(it.savings())),
                each.number("wear_cost", "Wear", "¤", CustomerResult::wear),
                each.number("break_even_per_kwh", "Break-even", "¤/kWh", it -> breakEven(List.of(it)))));
        if (valued) {
            List<Column.OfNumber> parts = Stream.of(AvoidedCostComponent.values())
                    .map(part -> each.number(
                            "avoided_" + part.key(),
                            part.label() + " avoided",
                            "¤",
                            it -> it.avoided()[part.ordinal()]))
                    .toList();
            Column.OfNumber avoided = Column.derived("avoided_cost", "Avoided cost", "¤", BillExhibits.sumOf(parts));
            columns.addAll(parts);
            columns.addAll(List.of(
                    avoided,
                    each.number(
                            "avoided_percent", "Avoided, of the bill", "%", it -> it.percentOfBill(it.avoidedCost())),
                    Column.derived("cost_shift", "Cost shift", "¤", savings.minus(avoided)),
                    Column.text("shifts_cost", "Shifts cost", row -> shiftsCost(row) ? "yes" : "no")));
        }
        if (findings.question().design().isPresent()) {
            columns.add(Column.text(
                    "pareto",
                    "Pareto improvement",
                    row -> all.get(row).variant().isUnchanged() ? "" : improves(row) ? "yes" : "no"));
            columns.add(Column.number(
                    "bill_change",
                    "Change of the bill after",
                    "¤",
                    row -> all.get(row).variant().isUnchanged()
                            ? Double.NaN
                            : Bill.total(all.get(row).after())
                                    - Bill.total(findings.unchanged(row).after())));
        }
        exhibits.table("customers", "Customers", all.size())
                .about("Percentages are of the bill before, less its fixed charges. Peak pricing is a Pareto"
                        + " improvement if the battery avoids more and saves no less. The change of the bill is"
                        + " against the tariff as it stands.")
                .build(columns);
    }

    void distributions() {
        List<Column> columns = new ArrayList<>(
                List.of(Column.text("case", "Tariff", row -> variant(row).label())));
        addQuartiles("savings", "Savings", CustomerResult::savings, columns);
        if (valued) {
            addQuartiles("avoided", "Avoided", CustomerResult::avoidedCost, columns);
        }
        Table table = exhibits.table(
                        "distributions",
                        "Distributions over customers",
                        findings.outcomes().size())
                .about("In percent of the bill before, less its fixed charges. Each customer counts the same.")
                .build(columns);
        for (String name : valued ? List.of("savings", "avoided") : List.of("savings")) {
            exhibits.bars(
                    (name.equals("savings") ? "Bill savings" : "Avoided costs") + " over customers",
                    table,
                    "case",
                    List.of(name + "_least", name + "_median", name + "_most"),
                    "Share of the bill");
        }
    }

    private void addQuartiles(
            String name, String label, ToDoubleFunction<CustomerResult> amount, List<Column> columns) {
        List<String> words = List.of("least", "lower_quartile", "median", "upper_quartile", "most");
        for (String word : words) {
            columns.add(Column.number(
                    name + "_" + word,
                    label + ", " + word.replace('_', ' '),
                    "%",
                    row -> quantile(
                            findings.outcomes().get(row).stream()
                                    .mapToDouble(it -> it.percentOfBill(amount.applyAsDouble(it)))
                                    .filter(Double::isFinite)
                                    .toArray(),
                            words.indexOf(word) / 4.0)));
        }
    }

    /** As a spreadsheet's QUARTILE. */
    private static double quantile(double[] values, double share) {
        return share == 0
                ? DoubleStream.of(values).min().orElse(Double.NaN)
                : new Percentile()
                        .withEstimationType(Percentile.EstimationType.R_7)
                        .evaluate(values, 100 * share);
    }
}
