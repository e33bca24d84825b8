package org.tieline.adequacy.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.planning.CapacityRequirements;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.weather.Curve;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;

/** Capacity needed, variants and outage curves. */
final class PlanningExhibits {
    private final List<AdequacyResults> all;
    private final AdequacyResults own;
    private final Exhibits out;

    PlanningExhibits(List<AdequacyResults> all, Exhibits out) {
        this.all = all;
        this.own = all.get(0);
        this.out = out;
    }

    static Formula marginPercent(Formula capacityMw, Formula peakMw) {
        return capacityMw.minus(peakMw).over(peakMw).times(100);
    }

    void add(ReliabilityIndex targetIndex, Map<String, Curve> curves) {
        own.need().ifPresent(need -> {
            Metric firmMw = out.metric("firm_mw_needed", "Firm capacity to add for the target", "MW", need.firmMw());
            out.metric("firm_mw_needed_se", "Standard error of that capacity", "MW", need.errorMw());
            double capacityMw = own.system().installedMw() + firmMw.value();
            out.metric("capacity_needed_mw", "Capacity needed", "MW", capacityMw);
            out.metric(
                    "reserve_margin_needed_percent",
                    "Reserve margin needed",
                    "%",
                    100 * (capacityMw / own.system().peakMw() - 1));
            out.metric("implied_voll_per_mwh", "Implied value of lost load", "¤/MWh", need.impliedValuePerMwh());
            targets(targetIndex);
        });
        if (own.monthlyFirmMw().length > 0) {
            months();
        }
        if (all.size() > 1) {
            variants();
        }
        if (!curves.isEmpty()) {
            curves(curves);
        }
    }

    /** The firm capacity to add, the capacity that this makes, and its margin over the peak. */
    private List<Column> needColumns(IntToDoubleFunction firmMw, IntToDoubleFunction installedMw) {
        Column.OfNumber capacityMw = Column.number(
                "capacity_needed_mw",
                "Capacity needed",
                "MW",
                row -> installedMw.applyAsDouble(row) + firmMw.applyAsDouble(row));
        return List.of(
                Column.number("firm_mw_needed", "Firm capacity to add", "MW", firmMw),
                capacityMw,
                Column.derived(
                        "reserve_margin_needed_percent",
                        "Reserve margin needed",
                        "%",
                        marginPercent(capacityMw, Formula.of(own.system().peakMw()))));
    }

    private void targets(ReliabilityIndex index) {
        List<CapacityRequirements.Need> needs = own.needs();
        double installedMw = own.system().installedMw();
        Rows<CapacityRequirements.Need> each = new Rows<>(needs);
        List<Column> columns = new ArrayList<>(
                List.of(each.number("target", "Target", index.unit(), CapacityRequirements.Need::target)));
        columns.addAll(needColumns(row -> needs.get(row).firmMw(), row -> installedMw));
        columns.add(each.number("firm_mw_needed_se", "Standard error", "MW", CapacityRequirements.Need::errorMw));
        columns.add(
                each.number("eue_mwh", ReliabilityIndex.ENERGY.label(), "MWh", CapacityRequirements.Need::unservedMwh));
        columns.add(each.number(
                "implied_voll_per_mwh",
                "Implied value of lost load",
                "¤/MWh",
                CapacityRequirements.Need::impliedValuePerMwh));
        Table table = out.table("targets", "Capacity by target", needs.size())
                .about("The capacity that never fails which each target needs; negative for a surplus. The implied"
                        + " value is the cost of capacity over the energy that it saves, between the neighbouring"
                        + " targets.")
                .build(columns);
        out.lines(
                "Reserve margin needed, by target",
                table,
                "target",
                List.of("reserve_margin_needed_percent"),
                "Reserve margin");
    }

    private void months() {
        int[] months = own.system().almanac().monthsCovered();
        double installedMw = own.system().installedMw();
        List<Column> columns =
                new ArrayList<>(List.of(Column.text("month", "Month", row -> RiskColumns.monthName(months[row]))));
        columns.addAll(needColumns(row -> own.monthlyFirmMw()[months[row]], row -> installedMw));
        Table table = out.table("monthly_needs", "Capacity by month", months.length)
                .about("A month keeps the yearly need, unless less capacity holds its risk to 0.01% of the yearly"
                        + " target. Margins are over the yearly peak.")
                .build(columns);
        out.bars("Capacity needed by month", table, "month", List.of("capacity_needed_mw"), "Capacity");
    }

    private void variants() {
        Rows<AdequacyResults> each = new Rows<>(all);
        List<Column> columns = new ArrayList<>(List.of(
                each.text("variant", "Variant", it -> it.input().id()),
                each.number("tie_scale", "Tie scale", "factor", it -> it.input().tieScale()),
                each.number("warming_c", "Warming", "°C", it -> it.input().warmingC())));
        columns.addAll(
                RiskColumns.indexColumns(own.risk(), row -> all.get(row).risk().total(), false));
        if (own.need().isPresent()) {
            columns.addAll(needColumns(
                    row -> all.get(row).need().orElseThrow().firmMw(),
                    row -> all.get(row).system().installedMw()));
        }
        Table table = out.table(
                "variants", "Variants", "The study's own system, and then each variant of it.", all.size(), columns);
        out.bars("Days short by variant", table, "variant", List.of(ReliabilityIndex.DAYS.key()), "Days short");
    }

    private void curves(Map<String, Curve> curves) {
        double[] temperaturesC = curves.values().stream()
                .flatMapToDouble(it -> DoubleStream.of(it.xs()))
                .distinct()
                .sorted()
                .toArray();
        List<Column> columns = new ArrayList<>(
                List.of(Column.number("temperature_c", "Temperature", "°C", row -> temperaturesC[row])));
        curves.forEach((fuel, curve) ->
                columns.add(Column.number("rate_" + fuel, fuel, "share", row -> curve.at(temperaturesC[row]))));
        Table table = out.table("outage_curves", "Outage curves", temperaturesC.length)
                .about("The forced outage rates that were used, by fuel: given, preset or fitted.")
                .build(columns);
        out.lines(
                "Forced outage rate by temperature",
                table,
                "temperature_c",
                columns.stream().skip(1).map(Column::name).toList(),
                "Outage rate");
    }
}
