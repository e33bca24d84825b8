package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;

/** The result of the first draw of forced outages, with the mean and the spread of its metrics over all draws. */
public final class DrawnRuns {
    private static final List<String> HEADLINES = List.of("total_cost", "unserved_mwh", "mean_price_per_mwh");

    private final StudyResult first;
    private final List<Map<String, Double>> draws = new ArrayList<>();
    private final Set<String> failedChecks = new TreeSet<>();
    private Status status;

    public DrawnRuns(StudyResult first) {
        this.first = first;
        this.status = first.status();
        add(first);
    }

    /** Keeps only its metrics. */
    public void add(StudyResult draw) {
        draws.add(draw.metrics().stream().collect(Collectors.toMap(Metric::name, Metric::value)));
        draw.checks().stream()
                .filter(it -> !it.passed())
                .forEach(it -> failedChecks.add(it.name() + " in draw " + draws.size()));
        status = status == Status.OPTIMAL ? draw.status() : status;
    }

    private double value(Metric metric, int draw) {
        return draws.get(draw).getOrDefault(metric.name(), Double.NaN);
    }

    private DescriptiveStatistics statistics(Metric metric) {
        return new DescriptiveStatistics(Tabulate.doubles(draws.size(), draw -> value(metric, draw)));
    }

    private double deviation(Metric metric) {
        return draws.size() < 2 ? Double.NaN : statistics(metric).getStandardDeviation();
    }

    private Exhibits exhibits() {
        Exhibits all = new Exhibits(
                new ArrayList<>(first.metrics()),
                new ArrayList<>(first.tables()),
                new ArrayList<>(first.charts()),
                new ArrayList<>(first.checks()));
        List<Metric> metrics = first.metrics();
        TableBuilder<Integer> columns = all.table("outage_draws", "Draws of outages", draws.size())
                .about("Each metric in each draw of forced outages.")
                .text("draw", "Draw", draw -> String.valueOf(draw + 1));
        metrics.forEach(it -> columns.number(it.name(), it.label(), it.unit(), draw -> value(it, draw)));
        Table byDraw = columns.build();
        all.bars("Total cost by draw of outages", byDraw, "draw", List.of("total_cost"), "Total cost");
        all.table("outage_spread", "Spread over draws", metrics)
                .about("Each metric over the draws of forced outages, in its own unit. The standard error is that of"
                        + " the mean.")
                .text("metric", "Metric", row -> row.name())
                .number("mean", "Mean", "", row -> statistics(row).getMean())
                .number("standard_deviation", "Standard deviation", "", row -> deviation(row))
                .number("standard_error", "Standard error", "", row -> deviation(row) / Math.sqrt(draws.size()))
                .number("lowest", "Lowest", "", row -> statistics(row).getMin())
                .number("highest", "Highest", "", row -> statistics(row).getMax())
                .build();
        for (Metric metric : HEADLINES.stream().map(first::metric).toList()) {
            all.metric(
                    "expected_" + metric.name(),
                    metric.label() + ", mean of all draws",
                    metric.unit(),
                    statistics(metric).getMean());
            all.metric(
                    "expected_" + metric.name() + "_se",
                    metric.label() + ", standard error",
                    metric.unit(),
                    deviation(metric) / Math.sqrt(draws.size()));
        }
        all.checkWorst("all_draws", "Every draw of outages passes its checks.", "count", failedChecks.size(), 0);
        return all;
    }

    public StudyResult result() {
        return StudyResult.titled(first.title(), exhibits())
                .method(first.method())
                .assumptions(first.assumptions())
                .alarms(first.alarms())
                .warnings(first.warnings()
                        .subList(first.alarms().size(), first.warnings().size()))
                .warnings(
                        draws.size() == 1
                                ? List.of()
                                : List.of("The tables, the other warnings and the metrics are those of the first of "
                                        + draws.size()
                                        + " draws of outages. For all draws, see the metrics that begin with"
                                        + " expected_ and the table outage_spread."))
                .warnings(
                        failedChecks.isEmpty()
                                ? List.of()
                                : List.of("These checks failed: " + Wording.list(failedChecks) + "."))
                .overlay(first.overlay())
                .build(status, first.solverStatus());
    }
}
