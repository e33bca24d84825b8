package org.tieline.scarcity.report;

import static org.tieline.study.result.Units.PRICE;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.tieline.grid.Profile;
import org.tieline.scarcity.comparison.DesignRun;
import org.tieline.scarcity.setup.Observation;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;

/** Sets the prices of each design beside those that were observed. */
record PriceErrors(List<Observation> observed, List<DesignRun> runs, Exhibits exhibits) {
    void add() {
        IntFunction<Observation> place = row -> observed.get(row / runs.size());
        IntFunction<DescriptiveStatistics> errors = row -> errors(runs.get(row % runs.size()), place.apply(row));
        Column.OfNumber mean = Column.number(
                "observed_mean_per_mwh",
                "Observed mean",
                PRICE,
                row -> DoubleStream.of(place.apply(row).pricesPerMwh())
                        .average()
                        .orElseThrow());
        Column.OfNumber rmse = Column.number(
                "rmse_per_mwh",
                "Root mean square error",
                PRICE,
                row -> errors.apply(row).getQuadraticMean());
        exhibits.table("price_errors", "Errors against observed prices", observed.size() * runs.size())
                .about("The last stage's price less the observed one.")
                .text("design", "Design", row -> name(row % runs.size()))
                .text("place", "Price", row -> place.apply(row).place())
                .add(mean)
                .number(
                        "bias_per_mwh",
                        "Mean error",
                        PRICE,
                        row -> errors.apply(row).getMean())
                .add(rmse)
                .add(Column.derived("rmse_share", "As a share of the observed mean", "share", rmse.over(mean)))
                .build();
        for (int run = 0; run < runs.size(); run++) {
            exhibits.metric(
                    runs.get(run).market().key() + "_price_rmse_per_mwh",
                    "Price error (" + observed.get(0).place() + "), " + name(run),
                    PRICE,
                    rmse.get(run));
        }
    }

    private static DescriptiveStatistics errors(DesignRun run, Observation observed) {
        Profile modelled = observed.bus().isEmpty()
                ? run.pricePerMwh()
                : t -> run.cleared()
                        .physical()
                        .pricesPerMwh()
                        .get(t, observed.bus().getAsInt());
        return new DescriptiveStatistics(IntStream.range(0, observed.pricesPerMwh().length)
                .mapToDouble(t -> modelled.at(t) - observed.pricesPerMwh()[t])
                .filter(it -> !Double.isNaN(it))
                .toArray());
    }

    private String name(int run) {
        return runs.get(run).market().design().getLiteral();
    }
}
