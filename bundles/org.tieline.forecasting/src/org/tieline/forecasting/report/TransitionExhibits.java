package org.tieline.forecasting.report;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.patterns.Catalogue;
import org.tieline.forecasting.patterns.Transitions;
import org.tieline.forecasting.settings.Segments;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Rows;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** The transition matrices, their products from the end of training, and how well they do afterwards. */
final class TransitionExhibits {
    private final Training training;
    private final Inputs inputs;
    private final Transitions transitions;
    private final int reported;
    private final Exhibits out;
    private final int origin;

    private record Entry(Transitions.Key key, Transitions.Row row, int to) {
        int count() {
            return row.counts().getOrDefault(to, 0);
        }
    }

    private record Product(int step, int from, int to, double chance, double standIn) {}

    TransitionExhibits(Training training, Segments segments, int reported, Exhibits out) {
        this.training = training;
        this.inputs = training.inputs();
        this.transitions =
                new Transitions(inputs.axis(), segments, Arrays.copyOf(training.patterns(), inputs.trainEnd()));
        this.reported = reported;
        this.out = out;
        this.origin = inputs.trainEnd() - 1;
    }

    void add(int steps) {
        List<Transitions.Outlook> outlooks = transitions.after(origin, training.patterns()[origin], steps);
        addOutlook(outlooks);
        addStatuses(outlooks);
        addMatrices();
        addProducts(steps);
        if (inputs.trainEnd() < inputs.historyEnd()) {
            addScores(Math.min(steps, inputs.historyEnd() - inputs.trainEnd()));
        }
        out.checkWorst(
                "transitions_sum",
                "The chances of all patterns add up to 1 after each step.",
                Units.SHARE,
                Aggregate.max(outlooks, it -> Math.abs(it.chance(pattern -> true) - 1)),
                1e-9);
    }

    private ZonedDateTime time(int step) {
        return inputs.axis().time(origin + 1 + step);
    }

    private void addOutlook(List<Transitions.Outlook> outlooks) {
        Rows<Transitions.Outlook> each = new Rows<>(outlooks);
        List<Column> columns = new ArrayList<>(List.of(
                Column.time(this::time),
                each.text("likeliest", "Likeliest pattern", it -> Catalogue.name(it.likeliest())),
                Column.text(
                        "outcome",
                        "Outcome",
                        row -> origin + 1 + row < inputs.historyEnd()
                                ? Catalogue.name(training.patterns()[origin + 1 + row])
                                : ""),
                each.number("stand_in", "By stand-in rows", Units.SHARE, Transitions.Outlook::standIn)));
        for (int index = 0; index <= reported; index++) {
            int pattern = index;
            String name = pattern < reported ? Catalogue.name(pattern) : "other";
            columns.add(each.number(
                    name, name, Units.SHARE, item -> item.chance(it -> Math.min(it, reported) == pattern)));
        }
        out.table("outlook", "Outlook by transitions", outlooks.size())
                .about("The chance of each pattern, given " + Catalogue.name(training.patterns()[origin])
                        + " in the last interval of training. A row that was never seen in its day type and season"
                        + " takes that of the same time of day, or else of any time; a pattern that was never left"
                        + " stays.")
                .build(columns);
    }

    private void addStatuses(List<Transitions.Outlook> outlooks) {
        List<String> ids = PatternExhibits.elementIds(inputs);
        int units = inputs.actual().grid().units().size();
        int count = ids.size();
        TableBuilder<Integer> columns = out.table("statuses", "Chances of each status", outlooks.size() * count)
                .about("From the outlook by transitions. A branch at its lower limit is congested against its"
                        + " direction.")
                .add(Column.time(row -> time(row / count)))
                .text("kind", "Kind", row -> row % count < units ? "generator" : "branch")
                .text("id", "Id", row -> ids.get(row % count));
        List<String> names = List.of("lower", "between", "upper");
        for (int index = 0; index < names.size(); index++) {
            int flag = index - 1;
            columns.number(
                    names.get(index),
                    List.of("At the lower limit", "Between the limits", "At the upper limit")
                            .get(index),
                    Units.SHARE,
                    row -> Double.isNaN(training.catalogue().get(0).number(row % count))
                            ? Double.NaN
                            : outlooks.get(row / count)
                                    .chance(it -> training.catalogue().get(it).number(row % count) == flag));
        }
        columns.build();
    }

    private void addMatrices() {
        List<Entry> entries = new ArrayList<>();
        transitions
                .seenRows()
                .forEach((key, row) -> row.counts().keySet().forEach(to -> entries.add(new Entry(key, row, to))));
        Rows<Entry> each = new Rows<>(entries);
        Column.OfNumber count = each.total("count", "Times seen", Units.COUNT, Entry::count);
        Column.OfNumber total = Column.number(
                "row_count",
                "Times in its row",
                Units.COUNT,
                row -> entries.get(row).row().total());
        Table table = out.table("transitions", "Transitions", entries)
                .about("The entries of each matrix that are not 0, from the interval that starts at a local time to"
                        + " the next.")
                .text("day_type", "Day type", it -> it.key().dayType())
                .text("season", "Season", it -> it.key().season())
                .text("time_of_day", "Time of day", it -> it.key().time())
                .text("from", "From", it -> Catalogue.name(it.key().from()))
                .text("to", "To", it -> Catalogue.name(it.to()))
                .add(count, total)
                .add(Column.derived("chance", "Chance", Units.SHARE, count.over(total)))
                .build();
        out.check(
                "transitions_counted",
                "Each step of training is counted once.",
                Units.COUNT,
                new Formula.Sum(table, count),
                Formula.of(origin),
                0);
    }

    private void addProducts(int steps) {
        List<Product> products = new ArrayList<>();
        for (int pattern = 0; pattern < reported; pattern++) {
            int from = pattern;
            List<Transitions.Outlook> outlooks = transitions.after(origin, from, steps);
            IntStream.range(0, steps)
                    .forEach(step -> outlooks.get(step)
                            .chances()
                            .forEach((to, chance) -> products.add(new Product(
                                    step, from, to, chance, outlooks.get(step).standIn()))));
        }
        products.sort(Comparator.comparingInt(Product::step));
        out.table("transition_products", "Products of transitions", products)
                .about("The chance of each pattern at a time, had the last interval of training been in another.")
                .add(Column.time(row -> time(products.get(row).step())))
                .text("from", "From", it -> Catalogue.name(it.from()))
                .text("to", "To", it -> Catalogue.name(it.to()))
                .number("chance", "Chance", Units.SHARE, Product::chance)
                .number("stand_in", "By stand-in rows", Units.SHARE, Product::standIn)
                .build();
    }

    private void addScores(int steps) {
        int[] patterns = training.patterns();
        double[][] sums = new double[3][steps];
        for (int from = origin; from + 1 < patterns.length; from++) {
            List<Transitions.Outlook> outlooks =
                    transitions.after(from, patterns[from], Math.min(steps, patterns.length - 1 - from));
            for (int step = 0; step < outlooks.size(); step++) {
                double weight = 1.0 / (patterns.length - inputs.trainEnd() - step);
                sums[0][step] += outlooks.get(step).likeliest() == patterns[from + 1 + step] ? weight : 0;
                sums[1][step] += patterns[from] == patterns[from + 1 + step] ? weight : 0;
                sums[2][step] += weight * outlooks.get(step).standIn();
            }
        }
        out.table("transition_backtest", "Backtest of transitions", steps)
                .about("How often the likeliest pattern came true, from each interval after training, beside taking the"
                        + " pattern to stay.")
                .number(
                        "hours_ahead",
                        "Ahead",
                        "h",
                        row -> (row + 1) * inputs.axis().stepHours())
                .number("transitions", "Right by transitions", Units.SHARE, row -> sums[0][row])
                .number("persistence", "Right by persistence", Units.SHARE, row -> sums[1][row])
                .number("stand_in", "By stand-in rows", Units.SHARE, row -> sums[2][row])
                .build();
    }
}
