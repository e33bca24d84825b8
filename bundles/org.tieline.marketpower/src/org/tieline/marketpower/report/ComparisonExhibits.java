package org.tieline.marketpower.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.marketpower.analysis.MarketPowerResults;
import org.tieline.marketpower.analysis.RealTime;
import org.tieline.marketpower.analysis.RuleRun;
import org.tieline.marketpower.analysis.SensitivityCase;
import org.tieline.marketpower.analysis.Tactic;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.bilevel.StrategySearch;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.StrategicMarket;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The case beside itself under other rules, in real time, at other sizes and at other buses. */
final class ComparisonExhibits {
    private static final int MOST_BUSES_CHARTED = 20;

    private final MarketPowerResults findings;
    private final Exhibits exhibits;

    private record Row(String label, RuleRun run) {
        double gain() {
            return run.total(it -> it.strategic().profit() - it.competitive().profit());
        }
    }

    ComparisonExhibits(MarketPowerResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.exhibits = exhibits;
    }

    void add() {
        if (findings.rules().size() > 1) {
            List<Row> rows = findings.rules().stream()
                    .sorted(Comparator.comparing(RuleRun::rule))
                    .map(run -> new Row(run.rule().key(), run))
                    .toList();
            chart(table(
                    "rules",
                    "Profit under each rule",
                    Column.text("rule", "Rule", row -> rows.get(row).label()),
                    rows,
                    List.of()));
        }
        if (!findings.realTime().isEmpty()) {
            addRealTime();
        }
        addSweep(SensitivityCase.Kind.POWER, "power_mw", "Profit by power of the storage", "Power (MW)");
        addSweep(SensitivityCase.Kind.DURATION, "duration_h", "Profit by duration of the storage", "Duration (h)");
        addSweep(
                SensitivityCase.Kind.TRANSMISSION,
                "transmission",
                "Profit by capacity of the network",
                "Factor on all limits");
        addScreen();
    }

    private List<Row> rows(SensitivityCase.Kind kind) {
        List<SensitivityCase> variants = findings.question().variants();
        return IntStream.range(0, variants.size())
                .filter(it -> variants.get(it).kind() == kind)
                .mapToObj(it ->
                        new Row(variants.get(it).label(), findings.variants().get(it)))
                .toList();
    }

    private void addSweep(SensitivityCase.Kind kind, String key, String title, String label) {
        List<Row> rows = rows(kind);
        if (!rows.isEmpty()) {
            chart(table(
                    "sweep_" + key,
                    title,
                    Column.text(key, label, row -> rows.get(row).label()),
                    rows,
                    List.of()));
        }
    }

    private void addScreen() {
        List<Row> rows = rows(SensitivityCase.Kind.BUS).stream()
                .sorted(Comparator.comparingDouble((Row row) -> -Math.rint(100 * row.gain()))
                        .thenComparing(Row::label))
                .toList();
        if (!rows.isEmpty()) {
            Table table = table(
                    "screen",
                    "Buses by exposure",
                    Column.text("bus", "Bus", row -> rows.get(row).label()),
                    rows,
                    List.of(Column.number(
                            "congested_h",
                            "Time priced below the mean",
                            "h",
                            row -> rows.get(row).run().total(it -> congestedH(it.competitive())))));
            exhibits.charts()
                    .add(Chart.of(table.title(), Chart.Kind.BARS, table, "bus", List.of("gain"), "Gain")
                            .top(MOST_BUSES_CHARTED));
        }
    }

    private static double congestedH(ClearedWindow outcome) {
        StrategicMarket study = outcome.day().study();
        int bus = study.holdings().bus(0, study.grid());
        return outcome.day().stepHours()
                * IntStream.range(0, outcome.day().length())
                        .filter(offset -> Tactic.discountPerMwh(outcome, offset, bus) > StrategySearch.tolerance(0))
                        .count();
    }

    private Table table(String name, String title, Column first, List<Row> rows, List<Column> more) {
        Function<ToDoubleFunction<Strategy>, IntToDoubleFunction> total =
                amount -> row -> rows.get(row).run().total(amount);
        Column.OfNumber competitive = Column.number(
                "competitive_profit",
                "Competitive profit",
                Units.MONEY,
                total.apply(it -> it.competitive().profit()));
        Column.OfNumber strategic = Column.number(
                "strategic_profit",
                "Strategic profit",
                Units.MONEY,
                total.apply(it -> it.strategic().profit()));
        Column.OfNumber gain =
                Column.derived("gain", "Gain", Units.MONEY, strategic.cell().minus(competitive.cell()));
        Column.OfNumber discharged = Column.number(
                "discharged_mwh",
                "Strategic discharge",
                "MWh",
                total.apply(it -> IntStream.range(
                                0,
                                it.strategic().day().study().holdings().stores().size())
                        .mapToDouble(it.strategic()::soldMwh)
                        .sum()));
        List<Column> columns = new ArrayList<>(List.of(
                first,
                competitive,
                strategic,
                Column.number(
                        "recleared_profit",
                        "Recleared profit",
                        Units.MONEY,
                        total.apply(it -> it.recleared().profit())),
                gain,
                discharged,
                Column.derived(
                        "gain_per_mwh",
                        "Gain per MWh discharged",
                        Units.PRICE,
                        gain.cell().over(discharged.cell())),
                Column.number(
                        "added_load_payment",
                        "Added load payment",
                        Units.MONEY,
                        total.apply(it ->
                                it.strategic().loadPayment() - it.competitive().loadPayment())),
                Column.number(
                        "gap",
                        "Gap",
                        "share",
                        row -> Timeline.finite(rows.get(row).run().gap()))));
        columns.addAll(more);
        return exhibits.table(
                name, title, "Each row is a search of its own over the whole period.", rows.size(), columns);
    }

    private void chart(Table table) {
        exhibits.chart(
                table.title(),
                Chart.Kind.BARS,
                table,
                table.columns().get(0).name(),
                List.of("competitive_profit", "strategic_profit", "recleared_profit"),
                "Profit");
    }

    private void addRealTime() {
        Function<Function<RealTime, ClearedWindow>, List<ClearedWindow>> each =
                which -> findings.realTime().stream().map(which).toList();
        List<Timeline> rows = List.of(
                new Timeline(
                        "competitive",
                        "competitive",
                        each.apply(it -> it.foreseen().competitive())),
                new Timeline("offers", "with the day-ahead offers", each.apply(RealTime::offers)),
                new Timeline(
                        "quantities", "with the day-ahead quantities", each.apply(RealTime::quantitiesOrCompetitive)),
                new Timeline(
                        "foresight",
                        "with perfect foresight",
                        each.apply(it -> it.foreseen().strategic())));
        rows.forEach(it -> exhibits.metric(
                "real_time_" + it.key() + "_profit",
                "Real-time profit, " + it.label(),
                Units.MONEY,
                it.total(ClearedWindow::profit)));
        Table table = ProfitExhibits.outcomeTable(
                exhibits,
                "real_time",
                "Profit in real time",
                "The day-ahead offers, or the quantities that moved the price, are held against the actual series."
                        + " Foresight is the best that the owner could have done had it known them.",
                rows);
        exhibits.chart(table.title(), Chart.Kind.BARS, table, "outcome", List.of("profit"), "Profit");
    }
}
