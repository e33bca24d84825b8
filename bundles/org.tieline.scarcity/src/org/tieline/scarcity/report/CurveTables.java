package org.tieline.scarcity.report;

import static org.tieline.study.result.Units.MW;
import static org.tieline.study.result.Units.PRICE;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.grid.Profile;
import org.tieline.scarcity.curves.MeritOrder;
import org.tieline.scarcity.curves.Outlook;
import org.tieline.scarcity.setup.ScarcitySetup;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;

/** The curves of all designs, and what was held on them. */
record CurveTables(ScarcitySetup setup, List<CurveLine> lines, Exhibits exhibits) {
    /** A stack of more areas cannot be told apart. */
    private static final int MOST_STACKED = 12;

    void addSummary() {
        exhibits.table("curve_totals", "Curves by design", lines)
                .about("Each requirement over the study. A curve's length is that of its steps, beyond the minimum.")
                .text("design", "Design", row -> row.design())
                .text("requirement", "Requirement", row -> row.id())
                .add(byLine("mean_minimum_mw", "Mean minimum", MW, line -> line.mean(t -> line.widthMw(t, 0))))
                .add(byLine(
                        "mean_length_mw",
                        "Mean length",
                        MW,
                        line -> line.mean(t -> line.beyond(t).lengthMw())))
                .add(byLine(
                        "max_length_mw",
                        "Greatest length",
                        MW,
                        line -> line.overTime(t -> line.beyond(t).lengthMw())
                                .max()
                                .orElseThrow()))
                .build();
    }

    private Column byLine(String name, String label, String unit, ToDoubleFunction<CurveLine> value) {
        double[] values = Tabulate.doubles(lines, value);
        return Column.number(name, label, unit, row -> values[row]);
    }

    /** The first requirement under each design. */
    void addOverTime() {
        List<CurveLine> first = lines.stream()
                .filter(it -> it.id().equals(setup.requirementIds().get(0)))
                .toList();
        if (first.isEmpty()) {
            return;
        }
        String id = first.get(0).id();
        TimeAxis axis = first.get(0).axis();
        List<String> designs = first.stream().map(CurveLine::design).toList();
        exhibits.chart(Chart.ofAll(
                exhibits.table("curve_lengths", "Length of the curve: " + id, axis)
                        .about("How far each design's steps reach beyond the minimum.")
                        .wide(designs, MW, (t, i) -> first.get(i).beyond(t).lengthMw()),
                Chart.Kind.LINES,
                "Length"));
        if (!setup.study().isClear()) {
            return;
        }
        exhibits.chart(Chart.ofAll(
                exhibits.table("curve_prices", "Price on the curve: " + id, axis)
                        .about("The requirement's own price under each design. Reserve also earns those of"
                                + " the lesser requirements that it meets.")
                        .wide(designs, PRICE, (t, i) -> first.get(i).clearingPerMwh(t)),
                Chart.Kind.LINES,
                "Price"));
        first.stream()
                .filter(it -> it.market().design() == setup.study().getDesign())
                .forEach(this::addStack);
    }

    private void addStack(CurveLine line) {
        List<String> steps = Tabulate.list(line.stepCount(), step -> step == 0 ? "minimum" : "step " + step);
        Table table = exhibits.table(
                        "held_on_steps", "Reserve held by step: " + line.id() + ", " + line.design(), line.axis())
                .about("What is held on the minimum and on each step.")
                .wide(steps, MW, line::heldMw);
        if (steps.size() <= MOST_STACKED) {
            exhibits.chart(Chart.ofAll(table, Chart.Kind.STACKED_AREAS, "Reserve"));
        }
    }

    private record Place(CurveLine line, int interval, int step) {}

    void addStepMeans() {
        List<Place> rows = lines.stream()
                .flatMap(line -> IntStream.range(0, line.stepCount()).mapToObj(step -> new Place(line, 0, step)))
                .toList();
        List<Column> columns = new ArrayList<>(keys(rows::get));
        columns.add(mean(
                "mean_width_mw", "Mean width", MW, rows, it -> t -> it.line().widthMw(t, it.step())));
        columns.add(mean(
                "mean_price_per_mwh",
                "Mean price",
                PRICE,
                rows,
                it -> t -> it.line().pricePerMwh(t, it.step())));
        if (setup.study().isClear()) {
            columns.add(mean(
                    "mean_held_mw", "Mean held", MW, rows, it -> t -> it.line().heldMw(t, it.step())));
        }
        exhibits.table("steps", "Steps over the study", "Step 0 is the minimum.", rows.size(), columns);
    }

    private static Column mean(
            String name, String label, String unit, List<Place> rows, Function<Place, Profile> values) {
        return Column.number(name, label, unit, row -> rows.get(row).line().mean(values.apply(rows.get(row))));
    }

    private static List<Column> keys(IntFunction<Place> places) {
        return List.of(
                Column.text("design", "Design", row -> places.apply(row).line().design()),
                Column.text(
                        "requirement",
                        "Requirement",
                        row -> places.apply(row).line().id()),
                Column.number("step", "Step", "count", row -> places.apply(row).step()));
    }

    void addEveryStep() {
        List<Column> columns = new ArrayList<>(List.of(
                Column.time(row -> place(row).line().axis().time(place(row).interval()))));
        columns.addAll(keys(this::place));
        columns.add(cell("from_mw", "From", MW, it -> it.line().startMw(it.interval(), it.step())));
        columns.add(cell("to_mw", "To", MW, it -> it.line().startMw(it.interval(), it.step() + 1)));
        columns.add(cell("price_per_mwh", "Price", PRICE, it -> it.line().pricePerMwh(it.interval(), it.step())));
        if (setup.study().isClear()) {
            columns.add(cell("held_mw", "Held", MW, it -> it.line().heldMw(it.interval(), it.step())));
        }
        exhibits.table(
                        "curves",
                        "Every curve",
                        lines.stream().mapToInt(CurveTables::rowCount).reduce(0, Math::addExact))
                .about("Each step of each curve, in the last stage that buys it. Step 0 is the minimum.")
                .build(columns);
    }

    private Column cell(String name, String label, String unit, ToDoubleFunction<Place> value) {
        return Column.number(name, label, unit, row -> value.applyAsDouble(place(row)));
    }

    private static int rowCount(CurveLine line) {
        return line.axis().count() * line.stepCount();
    }

    private Place place(int row) {
        int rest = row;
        int index = 0;
        while (rest >= rowCount(lines.get(index))) {
            rest -= rowCount(lines.get(index++));
        }
        CurveLine line = lines.get(index);
        return new Place(line, rest / line.stepCount(), rest % line.stepCount());
    }

    void addOutlook() {
        Outlook outlook = setup.forecast();
        MeritOrder order = outlook.meritOrder();
        Table table = exhibits.table(
                        "outlook",
                        "What the first stage expects",
                        setup.bare().stages().get(0).axis().count())
                .about("Net load is fixed demand less available renewables. The temperature is the mean of those"
                        + " given.")
                .add(Column.time(outlook.axis()::time))
                .number("temperature_c", "Temperature", "°C", outlook.temperatureC()::at)
                .number("net_load_mw", "Net load", MW, order::netLoadMw)
                .number(
                        "online_mw",
                        "Capacity online by merit order",
                        MW,
                        t -> Aggregate.sum(order.online(t), it -> it.unit().availableMw(t)))
                .build();
        if (!Double.isNaN(outlook.temperatureC().at(0))) {
            exhibits.lines("Temperature", table, "time", List.of("temperature_c"), "Temperature");
        }
    }
}
