package org.tieline.swing.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.grid.Connection;
import org.tieline.grid.Profile;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;
import org.tieline.swing.market.Clearing;
import org.tieline.swing.market.ContractSchedule;
import org.tieline.swing.market.NetLoadRequirement;
import org.tieline.swing.market.OperationResult;
import org.tieline.swing.offers.Contract;
import org.tieline.swing.offers.Payment;
import org.tieline.swing.offers.Run;
import org.tieline.swing.offers.SeriesView;
import org.tieline.swing.setup.Outlook;

/** The tables and charts over the minutes of the period. */
record MinuteTables(SwingOutcome outcome, Exhibits exhibits) {
    /** More series than this cannot be told apart in a chart. */
    private static final int MOST_SERIES = 12;

    void add() {
        ContractSchedule plan = outcome.plan();
        Table dispatch = byContract(
                "dispatch",
                "Planned dispatch",
                "The plan of the real-time market. Down contracts are negative.",
                plan,
                plan.runs(),
                Run::injectionMw);
        addDispatchChart("Planned dispatch by contract", dispatch);
        addRange("reserve_range", "Reserve range", plan);
        byContract(
                "range_low",
                "Range by contract, low",
                "The least injection within reach of each contract, from its plan of the minute before.",
                plan,
                plan.runs(),
                (run, minute) -> run.edgeMw(-1, minute));
        byContract(
                "range_high",
                "Range by contract, high",
                "The most injection within reach of each contract, from its plan of the minute before.",
                plan,
                plan.runs(),
                (run, minute) -> run.edgeMw(1, minute));
        addOperation();
        outcome.markets().dayAhead().map(Clearing::plan).ifPresent(this::addDayAhead);
        PowerFlow powerFlow = outcome.setup().offering().powerFlow();
        addFlows(
                "flows",
                "Planned flows",
                minute -> powerFlow.flowsMw(
                        plan.injectionsMw(minute), plan.minutes().get(minute).tiesMw()));
        addFlows(
                "operation_flows",
                "Flows as instructed",
                minute -> powerFlow.flowsMw(
                        outcome.operatedInjectionsMw(minute), outcome.operated().tiesMw()[minute]));
    }

    private Table byContract(
            String name,
            String title,
            String description,
            ContractSchedule plan,
            List<Run> runs,
            ToDoubleBiFunction<Run, Integer> mw) {
        List<Contract> contracts = plan.contracts();
        List<Optional<Run>> used =
                contracts.stream().map(it -> Run.of(it, runs)).toList();
        // Adding zero turns the -0 of an idle down contract into 0.
        return exhibits.table(name, title, outcome.setup().axis())
                .about(description)
                .wide(
                        contracts.stream().map(Contract::id).toList(),
                        Units.MW,
                        (minute, index) -> used.get(index)
                                .map(run -> mw.applyAsDouble(run, minute) + 0.0)
                                .orElse(0.0));
    }

    private void addDispatchChart(String title, Table table) {
        // Idle contracts stay while there is room, so that each has one colour in all charts.
        boolean few = table.numberColumns().size() <= MOST_SERIES;
        List<Column.OfNumber> used = table.numberColumns().stream()
                .filter(column ->
                        few || outcome.mwh(minute -> Math.abs(column.get(minute))) > OptimalityCheck.TOLERANCE)
                .toList();
        Table shown = used.size() <= MOST_SERIES ? table : addLargest(table, used);
        List<Column.OfNumber> series = used.size() <= MOST_SERIES ? used : shown.numberColumns();
        // Areas of opposite signs would hide each other.
        Chart.Kind kind = series.stream().anyMatch(column -> outcome.mwh(minute -> Math.min(0, column.get(minute))) < 0)
                ? Chart.Kind.STACKED_BARS
                : Chart.Kind.STACKED_AREAS;
        if (!series.isEmpty()) {
            exhibits.chart(new Chart(title, kind, shown, shown.column("time"), series, "Power", shown.rowCount()));
        }
    }

    private Table addLargest(Table table, List<Column.OfNumber> used) {
        List<Column.OfNumber> bySize = used.stream()
                .sorted(Comparator.comparingDouble(column -> -outcome.mwh(minute -> Math.abs(column.get(minute)))))
                .toList();
        List<String> ids = Stream.concat(
                        bySize.stream().limit(MOST_SERIES - 1L).map(Column::name), Stream.of("all other contracts"))
                .toList();
        return exhibits.table(
                        table.name() + "_largest",
                        table.title() + ", largest",
                        outcome.setup().axis())
                .about("The contracts with the most energy, and the sum of the others.")
                .wide(
                        ids,
                        Units.MW,
                        (minute, index) ->
                                bySize.subList(index, index < MOST_SERIES - 1 ? index + 1 : bySize.size()).stream()
                                        .mapToDouble(it -> it.get(minute))
                                        .sum());
    }

    private static Column.OfNumber mw(String name, String label, IntToDoubleFunction cells) {
        return Column.number(name, label, Units.MW, cells);
    }

    private Table addByMinute(String name, String title, String description, List<Column> columns) {
        List<Column> all = new ArrayList<>(List.of(
                Column.time(outcome.setup().axis()::time), Column.number("minute", "Minute", "count", row -> row + 1)));
        all.addAll(columns);
        return exhibits.table(name, title, description, outcome.minutes(), all);
    }

    private void addLines(String title, Table table, String... series) {
        exhibits.lines(title, table, "time", List.of(series), "Power");
    }

    private void addRange(String name, String title, ContractSchedule plan) {
        NetLoadRequirement need = plan.need();
        Table table = addByMinute(
                name,
                title,
                "What the contracts could reach in each minute, around forecast net load with its priced blocks."
                        + " Missing reserve also counts what the lines cannot carry.",
                List.of(
                        mw("net_load_mw", "Net load", minute -> need.edgeMw(0, minute)),
                        mw("corridor_low_mw", "Corridor, low", minute -> need.edgeMw(-1, minute)),
                        mw("corridor_high_mw", "Corridor, high", minute -> need.edgeMw(1, minute)),
                        mw("range_low_mw", "Range, low", minute -> plan.edgeMw(-1, minute)),
                        mw("range_high_mw", "Range, high", minute -> plan.edgeMw(1, minute)),
                        mw("missing_down_mw", "Missing down", minute -> plan.missingMw(-1, minute)),
                        mw("missing_up_mw", "Missing up", minute -> plan.missingMw(1, minute)),
                        mw("contingency_mw", "In unexercised options", plan::contingencyMw)));
        addLines(
                title + " around net load",
                table,
                "net_load_mw",
                "corridor_low_mw",
                "corridor_high_mw",
                "range_low_mw",
                "range_high_mw");
    }

    private void addOperation() {
        OperationResult operated = outcome.operated();
        byContract(
                "instructed",
                "Instructed in operation",
                "What each contract was told to do. Down contracts are negative.",
                outcome.plan(),
                operated.instructed(),
                Run::injectionMw);
        addDispatchChart(
                "Delivered power by contract",
                byContract(
                        "delivered",
                        "Delivered in operation",
                        "What each contract did. Down contracts are negative.",
                        outcome.plan(),
                        operated.delivered(),
                        Run::injectionMw));
        Table table = addByMinute(
                "operation",
                "Operation",
                "Actual net load, with its priced blocks, against what was delivered.",
                List.of(
                        mw(
                                "forecast_mw",
                                "Forecast",
                                minute -> outcome.plan().need().edgeMw(0, minute)),
                        mw(
                                "actual_mw",
                                "Actual net load",
                                minute -> DoubleStream.of(outcome.actualDemandMw(minute))
                                        .sum()),
                        mw(
                                "delivered_mw",
                                "Delivered",
                                minute -> Aggregate.sum(operated.delivered(), it -> it.injectionMw(minute))),
                        mw("unserved_mw", "Unserved", minute -> outcome.imbalanceMw(1, minute)),
                        mw("surplus_mw", "Surplus", minute -> outcome.imbalanceMw(-1, minute))));
        Formula perHour = Formula.of(Payment.MINUTES_PER_H);
        exhibits.metric(
                "unserved_mwh",
                "Unserved in operation",
                Units.MWH,
                table.sum("unserved_mw").over(perHour));
        exhibits.metric(
                "surplus_mwh",
                "Surplus in operation",
                Units.MWH,
                table.sum("surplus_mw").over(perHour));
        addLines("Following actual net load", table, "forecast_mw", "actual_mw", "delivered_mw");
    }

    private void addDayAhead(ContractSchedule plan) {
        byContract(
                "day_ahead_dispatch",
                "Day-ahead dispatch",
                "The plan of the day-ahead market. Down contracts are negative.",
                plan,
                plan.runs(),
                Run::injectionMw);
        addRange("day_ahead_range", "Day-ahead reserve range", plan);
        Outlook outlook = outcome.setup().outlook(SeriesView.DAY_AHEAD);
        List<Profile> blocks = Tabulate.list(outlook.grid().demands().size(), outcome::blockMw);
        Column.OfNumber bid = mw("blocks_mw", "Fixed blocks", minute -> Aggregate.sum(blocks, it -> it.at(minute)));
        Column.OfNumber forecast = mw(
                "load_forecast_mw",
                "Day-ahead load forecast",
                minute -> Aggregate.sum(blocks.size(), load -> outlook.loadMw(load, minute)));
        Table table = addByMinute(
                "market_link",
                "Link between the markets",
                "Regulation is what the operator buys day-ahead beside the loads' blocks. Uncovered is how far the"
                        + " real-time corridor passes the day-ahead one, downward negative.",
                List.of(
                        bid,
                        forecast,
                        Column.derived("regulation_mw", "Regulation", Units.MW, forecast.minus(bid)),
                        mw(
                                "uncovered_down_mw",
                                "Uncovered, down",
                                minute -> outcome.markets().uncoveredMw(-1, minute)),
                        mw(
                                "uncovered_up_mw",
                                "Uncovered, up",
                                minute -> outcome.markets().uncoveredMw(1, minute))));
        addLines("What the day-ahead corridor leaves uncovered", table, "uncovered_down_mw", "uncovered_up_mw");
    }

    private void addFlows(String name, String title, IntFunction<double[]> byMinuteMw) {
        List<String> ids = outcome.setup().offering().powerFlow().network().connections().stream()
                .map(Connection::id)
                .toList();
        if (!ids.isEmpty()) {
            List<double[]> mw = Tabulate.list(outcome.minutes(), byMinuteMw);
            exhibits.table(name, title, outcome.setup().axis())
                    .about("Positive from a branch's first bus to its second.")
                    .wide(ids, Units.MW, (minute, index) -> mw.get(minute)[index]);
        }
    }
}
