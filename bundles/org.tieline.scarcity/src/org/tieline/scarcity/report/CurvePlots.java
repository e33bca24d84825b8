package org.tieline.scarcity.report;

import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.grid.Profile;
import org.tieline.scarcity.comparison.Staircase;
import org.tieline.scarcity.curves.DemandCurve;
import org.tieline.scarcity.curves.FailingUnit;
import org.tieline.scarcity.setup.ScarcitySetup;
import org.tieline.series.TimeAxis;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** Draws the curve of the first requirement through a day, and across temperatures. */
record CurvePlots(ScarcitySetup setup, Exhibits exhibits) {
    private static final int HOURS_APART = 4;
    private static final int TEMPERATURES = 6;

    private record Plot(String name, String label, Staircase curve) {}

    /** The day on which the curve is worth most, every few hours. */
    void addByHour(CurveLine line) {
        TimeAxis axis = line.axis();
        int top = highest(axis.count(), t -> line.beyond(t).valuePerH());
        int apart = (int) Math.max(1, Math.round(HOURS_APART / axis.stepHours()));
        int parts = (int) setup.forecast().axis().step().dividedBy(axis.step());
        List<Plot> plots = IntStream.iterate(top % apart, t -> t < axis.count(), t -> t + apart)
                .filter(t -> axis.time(t).toLocalDate().equals(axis.time(top).toLocalDate()))
                .mapToObj(t -> new Plot(
                        axis.label(t),
                        label(
                                axis.time(t),
                                setup.study().isUpdateCurves()
                                        ? Double.NaN
                                        : setup.forecast().temperatureC().at(t / parts)),
                        line.beyond(t)))
                .toList();
        add(
                "curves_by_hour",
                "Curves by hour: " + line.id() + ", " + axis.time(top).toLocalDate(),
                "The design " + line.design() + ", on the day when the area under its steps is greatest.",
                plots);
    }

    private static String label(ZonedDateTime time, double celsius) {
        return time.format(DateTimeFormatter.ofPattern("HH:mm", Locale.ROOT))
                + (Double.isNaN(celsius) ? "" : ", " + Math.round(celsius) + " °C");
    }

    /** The interval of the first stage with the highest net load. */
    int peakInterval() {
        return highest(
                setup.bare().stages().get(0).axis().count(), setup.forecast().meritOrder()::netLoadMw);
    }

    private static int highest(int count, Profile values) {
        double[] all = Tabulate.doubles(count, values::at);
        return IntStream.range(0, count).reduce(0, (best, next) -> all[next] > all[best] ? next : best);
    }

    /** With the units of the peak, over the range of their outage curves. */
    void addByTemperature() {
        DoubleSummaryStatistics range = setup.forecast().meritOrder().fleet().stream()
                .flatMap(it -> it.curve().stream())
                .flatMapToDouble(it -> DoubleStream.of(it.xs()))
                .summaryStatistics();
        if (range.getCount() == 0) {
            return;
        }
        int peak = peakInterval();
        List<Plot> plots = new ArrayList<>();
        IntStream.range(0, TEMPERATURES)
                .mapToLong(i -> Math.round(range.getMin() + i * (range.getMax() - range.getMin()) / (TEMPERATURES - 1)))
                .distinct()
                .forEach(celsius -> plots.add(new Plot(
                        "at_" + (celsius < 0 ? "minus_" : "") + Math.abs(celsius) + "_c",
                        "At " + celsius + " °C",
                        curve(peak, FailingUnit.Rates.at(celsius)))));
        plots.add(new Plot("static", "Static", curve(peak, FailingUnit.Rates.STATIC)));
        add(
                "curves_by_temperature",
                "Curves by temperature: " + setup.requirementIds().get(0),
                "With the units expected online at the highest net load, "
                        + setup.forecast().axis().label(peak) + ", and one temperature in all zones.",
                plots);
    }

    private Staircase curve(int interval, FailingUnit.Rates rates) {
        DemandCurve curve = setup.shape()
                .of(setup.forecast()
                        .needs(interval, rates)
                        .get(setup.scopeIndex(setup.requirementIds().get(0))));
        return Staircase.of(DemandCurve.asSteps(curve.pricesPerMwh().length, t -> curve), 0);
    }

    /** Each stretch between two edges of any curve takes two rows, so that lines draw true steps. */
    private void add(String name, String title, String description, List<Plot> plots) {
        double[] edgesMw = plots.stream()
                .flatMapToDouble(plot ->
                        IntStream.rangeClosed(0, plot.curve().widthsMw().length).mapToDouble(plot.curve()::startMw))
                .sorted()
                .distinct()
                .toArray();
        if (edgesMw.length < 2) {
            return;
        }
        TableBuilder<Integer> columns = exhibits.table(name, title, 2 * (edgesMw.length - 1))
                .about(description)
                .number("beyond_minimum_mw", "Reserve beyond the minimum", Units.MW, row -> edgesMw[(row + 1) / 2]);
        for (Plot plot : plots) {
            columns.number(
                    plot.name(),
                    plot.label(),
                    Units.PRICE,
                    row -> plot.curve().pricePerMwh((edgesMw[row / 2] + edgesMw[row / 2 + 1]) / 2));
        }
        exhibits.chart(Chart.ofAll(columns.build(), Chart.Kind.LINES, "Price"));
    }
}
