package org.tieline.marketpower.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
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
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The case beside itself under other rules, in real time, at other sizes and at other buses. */
record ComparisonExhibits(MarketPowerResults findings, Exhibits exhibits) {
    private static final int MOST_BUSES_CHARTED = 20;

    private record Row(String label, RuleRun run) {
        double gain() {
            return run.total(it -> it.strategic().profit() - it.competitive().profit());
        }
    }

    void add() {
        if (findings.rules().size() > 1) {
            List<Row> rows = findings.rules().stream()
                    .sorted(Comparator.comparing(RuleRun::rule))
                    .map(run -> new Row(run.rule().key(), run))
                    .toList();
            chart(table("rules", "Profit under each rule", "rule", "Rule", rows));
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
            chart(table("sweep_" + key, title, key, label, rows));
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
                    "bus",
                    "Bus",
                    rows,
                    total(rows, "congested_h", "Time priced below the mean", "h", it -> congestedH(it.competitive())));
            exhibits.chart(Chart.of(table.title(), Chart.Kind.BARS, table, "bus", List.of("gain"), "Gain")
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

    private static Column.OfNumber total(
            List<Row> rows, String name, String label, String unit, ToDoubleFunction<Strategy> amount) {
        return new Rows<>(rows).number(name, label, unit, row -> row.run.total(amount));
    }

    private Table table(String name, String title, String key, String label, List<Row> rows, Column... more) {
        Column.OfNumber competitive = total(
                rows,
                "competitive_profit",
                "Competitive profit",
                Units.MONEY,
                it -> it.competitive().profit());
        Column.OfNumber strategic = total(
                rows,
                "strategic_profit",
                "Strategic profit",
                Units.MONEY,
                it -> it.strategic().profit());
        Column.OfNumber gain = Column.derived("gain", "Gain", Units.MONEY, strategic.minus(competitive));
        Column.OfNumber discharged = total(
                rows,
                "discharged_mwh",
                "Strategic discharge",
                "MWh",
                it -> Aggregate.sum(
                        it.strategic().day().study().holdings().stores().size(), it.strategic()::soldMwh));
        List<Column> columns = new ArrayList<>(List.of(
                new Rows<>(rows).text(key, label, Row::label),
                competitive,
                strategic,
                total(
                        rows,
                        "recleared_profit",
                        "Recleared profit",
                        Units.MONEY,
                        it -> it.recleared().profit()),
                gain,
                discharged,
                Column.derived("gain_per_mwh", "Gain per MWh discharged", Units.PRICE, gain.over(discharged)),
                total(
                        rows,
                        "added_load_payment",
                        "Added load payment",
                        Units.MONEY,
                        it -> it.strategic().loadPayment() - it.competitive().loadPayment()),
                Column.number(
                        "gap",
                        "Gap",
                        "share",
                        row -> Timeline.finite(rows.get(row).run().gap()))));
        columns.addAll(List.of(more));
        return exhibits.table(
                name, title, "Each row is a search of its own over the whole period.", rows.size(), columns);
    }

    private void chart(Table table) {
        exhibits.bars(
                table.title(),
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
        exhibits.bars(table.title(), table, "outcome", List.of("profit"), "Profit");
    }
}
