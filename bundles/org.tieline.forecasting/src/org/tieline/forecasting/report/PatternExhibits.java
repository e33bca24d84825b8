package org.tieline.forecasting.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.patterns.Catalogue;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The patterns, their flags and their frequencies. */
record PatternExhibits(Training training, Exhibits out) {
    void add(int reported) {
        Catalogue catalogue = training.catalogue();
        Inputs inputs = training.inputs();
        int[] trained = catalogue.count(IntStream.of(training.patterns()).limit(inputs.trainEnd()));
        int[] tested = catalogue.count(IntStream.of(training.patterns()).skip(inputs.trainEnd()));
        Column.OfNumber intervals =
                Column.total("intervals", "Intervals of training", Units.COUNT, row -> trained[row]);
        Formula all = Formula.of(inputs.trainEnd());
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("pattern", "Pattern", Catalogue::name),
                intervals,
                Column.derived("share", "Frequency", Units.SHARE, intervals.over(all))));
        List<String> charted = new ArrayList<>(List.of("share"));
        if (training.withoutWind().length > 0) {
            int[] calm = catalogue.count(IntStream.of(training.withoutWind()));
            Column.OfNumber without =
                    Column.total("intervals_without_wind", "Intervals without wind", Units.COUNT, row -> calm[row]);
            columns.add(without);
            columns.add(Column.derived("share_without_wind", "Frequency without wind", Units.SHARE, without.over(all)));
            charted.add("share_without_wind");
            out.metric(
                    "patterns_without_wind",
                    "Patterns without wind",
                    Units.COUNT,
                    IntStream.of(calm).filter(it -> it > 0).count());
        }
        int units = inputs.actual().grid().units().size();
        List<String> ids = elementIds(inputs);
        columns.add(Column.total("backtest_intervals", "Intervals of the backtest", Units.COUNT, row -> tested[row]));
        addDescriptions(columns, ids, units);
        Table table = out.table("patterns", "Patterns", catalogue.size())
                .about("The most frequent in training first. One with no intervals of training was seen only later, or"
                        + " without wind. A branch marked + is full from its from bus to its to bus.")
                .build(columns);
        out.chart(Chart.of("Frequencies of patterns", Chart.Kind.BARS, table, "pattern", charted, "Share of training")
                .top(2 * reported));
        out.check(
                "frequencies",
                "Each interval of training has one pattern.",
                Units.COUNT,
                new Formula.Sum(table, intervals),
                all,
                0);
        addFlags(ids, units);
    }

    private void addDescriptions(List<Column> columns, List<String> ids, int units) {
        Catalogue catalogue = training.catalogue();
        columns.add(Column.text(
                "marginal",
                "Marginal generators",
                row -> list(row, IntStream.range(0, units), flag -> flag == 0, ids::get)));
        columns.add(Column.text(
                "congested",
                "Congested branches",
                row -> list(
                        row,
                        IntStream.range(units, ids.size()),
                        flag -> Math.abs(flag) == 1,
                        at -> ids.get(at) + " (" + catalogue.get(row).flags().charAt(at) + ")")));
    }

    /** Those of the generators and then the branches, as flags are ordered. */
    static List<String> elementIds(Inputs inputs) {
        return inputs.quantities()
                .ids()
                .subList(inputs.quantities().firstOutput(), inputs.quantities().co2());
    }

    private String list(int pattern, IntStream elements, DoublePredicate flags, IntFunction<String> name) {
        return elements.filter(
                        at -> flags.test(training.catalogue().get(pattern).number(at)))
                .mapToObj(name)
                .collect(Collectors.joining(", "));
    }

    private void addFlags(List<String> ids, int units) {
        Catalogue catalogue = training.catalogue();
        List<Column> columns = new ArrayList<>(List.of(Column.text("pattern", "Pattern", Catalogue::name)));
        IntStream.range(0, ids.size())
                .filter(at -> at < units
                        || IntStream.range(0, catalogue.size())
                                .anyMatch(it -> Math.abs(catalogue.get(it).number(at)) == 1))
                .forEach(at -> columns.add(Column.number(
                        (at < units ? "generator " : "branch ") + ids.get(at),
                        ids.get(at),
                        "flag",
                        row -> catalogue.get(row).number(at))));
        out.table(Table.heatMap(
                "pattern_flags",
                "Flags of the patterns",
                "A generator is -1 at its minimum, 0 between its limits and 1 at its maximum. A branch is 1 or -1"
                        + " where it is full in that direction; those that never are, are left out.",
                catalogue.size(),
                columns));
    }
}
