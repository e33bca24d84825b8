package org.tieline.retail.report;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.retail.analysis.Customer;
import org.tieline.retail.analysis.RetailCase;
import org.tieline.retail.analysis.RetailResults;
import org.tieline.retail.avoided.AvoidedCostComponent;
import org.tieline.retail.avoided.AvoidedCosts;
import org.tieline.retail.billing.LocalCalendar;
import org.tieline.retail.billing.Span;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;

/** What happens when: the calls, the peak days, the avoided costs and the dispatch. */
final class TimeExhibits {
    private final RetailResults findings;
    private final Exhibits exhibits;
    private final RetailCase question;
    private final LocalCalendar calendar;

    TimeExhibits(RetailResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.exhibits = exhibits;
        this.question = findings.question();
        this.calendar = question.calendar();
    }

    void peakDays() {
        double[] loadKw =
                total(question.customers().stream().map(Customer::loadKw).toList());
        day("load_peak_day", "The day of the customers' peak", loadKw, loadKw);
        question.costs()
                .ifPresent(costs ->
                        day("cost_peak_day", "The day of the highest avoided cost", costs.totalPerMwh(), loadKw));
    }

    private double[] total(List<double[]> series) {
        return calendar.all()
                .intervals()
                .mapToDouble(at -> Aggregate.sum(series, it -> it[at]))
                .toArray();
    }

    private void day(String name, String title, double[] measure, double[] loadKw) {
        int peak = calendar.all()
                .intervals()
                .reduce((best, next) -> measure[next] > measure[best] ? next : best)
                .orElseThrow();
        Span day = calendar.daysOf(calendar.all()).stream()
                .filter(it -> it.end() > peak)
                .findFirst()
                .orElseThrow();
        List<Column> columns = new ArrayList<>(List.of(
                Column.time(row -> calendar.axis().time(day.first() + row)),
                Column.number("load_kw", "Without batteries", "kW", row -> loadKw[day.first() + row])));
        for (int variant = 0; variant < findings.drawKw().size(); variant++) {
            double[] drawKw = total(findings.drawKw().get(variant));
            columns.add(Column.number(
                    variant == 0 ? "net_kw" : "peak_pricing_net_kw",
                    variant == 0 ? "With batteries" : "With batteries and peak pricing",
                    "kW",
                    row -> loadKw[day.first() + row] + drawKw[day.first() + row]));
        }
        List<String> drawn = columns.stream().skip(1).map(Column::name).toList();
        question.costs()
                .map(AvoidedCosts::totalPerMwh)
                .ifPresent(perMwh -> columns.add(
                        Column.number("avoided_per_mwh", "Avoided cost", "¤/MWh", row -> perMwh[day.first() + row])));
        Table table = exhibits.table(name, title, day.length())
                .about("All customers together, under the tariff "
                        + question.tariffs().get(0).id() + ".")
                .build(columns);
        exhibits.lines(title, table, "time", drawn, "Load");
    }

    void calls(AvoidedCosts costs) {
        List<Span> calls = question.calls();
        double[] perMwh = costs.totalPerMwh();
        if (!calls.isEmpty()) {
            exhibits.table("peak_calls", "Critical peak calls", calls)
                    .about("The calls that do not overlap and together hold the most avoided cost.")
                    .add(Column.time(row -> calendar.axis().time(calls.get(row).first())))
                    .total("hours", "Length", "h", row -> row.length() * calendar.hours())
                    .number("avoided_per_mwh", "Mean avoided cost", "¤/MWh", row -> row.mean(perMwh))
                    .build();
        }
    }

    Table avoidedCosts(AvoidedCosts costs) {
        TableBuilder<Integer> columns = exhibits.table("avoided_costs", "Avoided costs", calendar.axis())
                .about("What a MWh less of load saves. Where buses have their own prices, energy is the mean over the"
                        + " customers, by their peaks.");
        for (AvoidedCostComponent part : AvoidedCostComponent.values()) {
            columns.number(part.key(), part.label(), "¤/MWh", row -> costs.perMwh(part, row));
        }
        return columns.build();
    }

    void dispatch() {
        List<String> ids = question.customers().stream().map(Customer::id).toList();
        for (int variant = 0; variant < findings.drawKw().size(); variant++) {
            List<double[]> drawKw = findings.drawKw().get(variant);
            exhibits.table(
                            variant == 0 ? "battery_dispatch" : "peak_pricing_dispatch",
                            variant == 0 ? "Dispatch of the batteries" : "Dispatch with peak pricing",
                            calendar.axis())
                    .about("Under the tariff " + question.tariffs().get(0).id()
                            + ". Positive when a battery discharges.")
                    .wide(ids, "kW", (interval, customer) -> 0 - drawKw.get(customer)[interval]);
        }
    }
}
