package org.tieline.adequacy.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.system.Area;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.StudyCalendar;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Table;

/** The risk of the study's own system: in all, by zone and over time. */
final class RiskExhibits {
    /** Lavin (2021), section 7.4.3. */
    private static final double SPATIAL_SCREEN = 0.05;

    private static final double PPM = 1e6;

    private final PowerSystem system;
    private final StudyCalendar almanac;
    private final Risk risk;
    private final Exhibits out;
    private final int[] months;

    RiskExhibits(AdequacyResults findings, Exhibits out) {
        this.system = findings.system();
        this.almanac = system.almanac();
        this.risk = findings.risk();
        this.out = out;
        this.months = almanac.monthsCovered();
    }

    void add() {
        Table zones = zones();
        Table monthly = monthly();
        metrics(monthly);
        if (almanac.years() > 1) {
            years();
        }
        if (tells(ReliabilityIndex.HOURS)) {
            heatMap();
            intervals();
        }
        if (tells(ReliabilityIndex.ENERGY)) {
            double tolerance = 1e-9 * (1 + risk.total().mean(ReliabilityIndex.ENERGY));
            out.check(
                    "zones_add_up",
                    "The unserved energy of the zones adds up to that of the months.",
                    "MWh",
                    zones.sum(ReliabilityIndex.ENERGY.key()),
                    monthly.sum(ReliabilityIndex.ENERGY.key()),
                    tolerance);
            out.check(
                    "intervals_add_up",
                    "So does that of all intervals.",
                    "MWh",
                    Formula.of(system.mwhPerYear(it -> risk.unservedMw()[it])),
                    monthly.sum(ReliabilityIndex.ENERGY.key()),
                    tolerance);
        }
    }

    private boolean tells(ReliabilityIndex index) {
        return !Double.isNaN(risk.total().mean(index));
    }

    private void metrics(Table monthly) {
        Formula unservedMwh = Formula.of(Double.NaN);
        for (ReliabilityIndex index : ReliabilityIndex.values()) {
            Metric metric = out.metric(
                    index.key(),
                    index.label(),
                    index.unit(),
                    tells(index) ? monthly.sum(index.key()) : Formula.of(Double.NaN));
            out.metric(
                    index.key() + "_se",
                    RiskColumns.errorLabel(index),
                    index.unit(),
                    risk.total().error(index));
            unservedMwh = index == ReliabilityIndex.ENERGY && tells(index) ? metric : unservedMwh;
        }
        Metric loadMwh = out.metric("load_mwh", "Load", "MWh", system.mwhPerYear(system::loadMw));
        out.metric(
                "neue_ppm",
                "Unserved share of load (NEUE)",
                "ppm",
                tells(ReliabilityIndex.ENERGY) ? unservedMwh.over(loadMwh).times(PPM) : unservedMwh);
        out.metric(
                "neue_ppm_se",
                "Standard error of that share",
                "ppm",
                PPM * risk.total().error(ReliabilityIndex.ENERGY) / loadMwh.value());
        Metric peakMw = out.metric("peak_load_mw", "Peak load", "MW", system.peakMw());
        Metric installedMw = out.metric("installed_mw", "Capacity, without renewables", "MW", system.installedMw());
        out.metric(
                "reserve_margin_percent", "Reserve margin", "%", PlanningExhibits.marginPercent(installedMw, peakMw));
    }

    private Table zones() {
        List<Area> areas = system.areas();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("zone", "Zone", row -> areas.get(row).id()),
                Column.number(
                        "peak_load_mw",
                        "Peak load",
                        "MW",
                        row -> system.highest(areas.get(row).loadMw()))));
        columns.addAll(RiskColumns.indexColumns(risk, risk.areas()::get, false));
        String description =
                "Risk per year. Hours, days and events of several zones may coincide, so they do not add up.";
        if (areas.size() > 1) {
            double worstMwh = risk.worstAreaMwh();
            columns.add(Column.number(
                    "neue_ppm",
                    "Unserved share of load",
                    "ppm",
                    row -> PPM
                            * risk.areas().get(row).mean(ReliabilityIndex.ENERGY)
                            / system.mwhPerYear(areas.get(row).loadMw())));
            columns.add(Column.text(
                    "at_risk",
                    "At risk",
                    row -> risk.areas().get(row).mean(ReliabilityIndex.ENERGY) > SPATIAL_SCREEN * worstMwh
                            ? "yes"
                            : "no"));
            description +=
                    " A zone is at risk if it has more than 5% of the worst zone's unserved energy; such zones should"
                            + " not be merged with others.";
        }
        Table table = out.table("zones", "Risk by zone", description, areas.size(), columns);
        if (areas.size() > 1) {
            out.bars(
                    "Unserved energy by zone",
                    table,
                    "zone",
                    List.of(ReliabilityIndex.ENERGY.key()),
                    "Unserved energy");
        }
        return table;
    }

    private Table monthly() {
        List<Column> columns =
                new ArrayList<>(List.of(Column.text("month", "Month", row -> RiskColumns.monthName(months[row]))));
        columns.addAll(RiskColumns.indexColumns(risk, row -> risk.months().get(months[row]), true));
        Table table = out.table("months", "Risk by month", months.length)
                .about("Risk per year. An event counts in the month in which it starts.")
                .build(columns);
        out.bars("Days short by month", table, "month", List.of(ReliabilityIndex.DAYS.key()), "Days short");
        return table;
    }

    private void years() {
        List<Column> columns = new ArrayList<>(List.of(Column.text(
                "weather_year",
                "Weather year from",
                row -> almanac.firstDate(row).toString())));
        columns.addAll(RiskColumns.indexColumns(risk, risk.years()::get, false));
        Table table = out.table("weather_years", "Risk by weather year", almanac.years())
                .about("Each weather year on its own. The headline figures are their mean.")
                .build(columns);
        out.bars(
                "Days short by weather year",
                table,
                "weather_year",
                List.of(ReliabilityIndex.DAYS.key()),
                "Days short");
    }

    private void heatMap() {
        double[][] hours = new double[StudyCalendar.MONTHS][StudyCalendar.HOURS];
        for (int interval = 0; interval < system.intervalCount(); interval++) {
            hours[almanac.month(interval)][almanac.hour(interval)] +=
                    risk.shortChance()[interval] * almanac.axis().stepHours() / almanac.years();
        }
        List<Column> columns = new ArrayList<>(
                List.of(Column.text("hour", "Hour from", row -> String.format(Locale.ROOT, "%02d:00", row))));
        for (int month : months) {
            String name = RiskColumns.monthName(month);
            columns.add(Column.total(name.toLowerCase(Locale.ROOT), name, "h", row -> hours[month][row]));
        }
        out.tables()
                .add(Table.heatMap(
                        "month_hour",
                        "Heat map",
                        "Hours short per year, by the month and the hour in which an interval starts.",
                        StudyCalendar.HOURS,
                        columns));
    }

    private void intervals() {
        out.table("intervals", "Risk by interval", system.intervalCount())
                .about("The probability of a shortfall anywhere, and the expected shortfall.")
                .add(Column.time(almanac.axis()::time))
                .number("load_mw", "Load", "MW", system::loadMw)
                .number("lolp", "Probability of shortfall (LOLP)", "share", row -> risk.shortChance()[row])
                .number("unserved_mw", "Expected shortfall", "MW", row -> risk.unservedMw()[row])
                .build();
    }
}
