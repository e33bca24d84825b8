package org.tieline.clearing;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.clearing.engine.Cleared;
import org.tieline.clearing.engine.Effort;
import org.tieline.clearing.report.MarketReport;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.clearing.wording.Assumptions;
import org.tieline.clearing.wording.Method;
import org.tieline.clearing.wording.Warnings;
import org.tieline.grid.Co2Rates;
import org.tieline.grid.flow.SingularNetworkException;
import org.tieline.model.ModelData;
import org.tieline.study.result.StudyResult;

/** The result of a cleared market, for any study that clears one. */
public final class MarketResults {
    private MarketResults() {}

    public static StudyResult of(String title, Cleared cleared, Effort effort, MarketSetup setup, ModelData data) {
        MarketReport report = new MarketReport(cleared);
        Warnings warnings = new Warnings(cleared, effort.gap());
        return new StudyResult(
                title,
                status(cleared, effort),
                Method.solverStatus(cleared, effort),
                Method.of(cleared),
                Stream.concat(
                                new Assumptions(cleared, data.model().getCurrency()).all().stream(),
                                setup.notes().stream())
                        .toList(),
                Stream.of(
                                setup.warnings().stream(),
                                warnings.all().stream(),
                                new Co2Rates(cleared.market().grid()).warning().stream())
                        .flatMap(it -> it)
                        .toList(),
                report.metrics(),
                report.tables(),
                report.charts(),
                report.checks(),
                Optional.of(report.overlay()));
    }

    private static String status(Cleared cleared, Effort effort) {
        if (cleared.timedOut() > 0) {
            return "time_limit";
        }
        return Warnings.missesGap(cleared, effort.gap()) ? "gap_not_reached" : "optimal";
    }

    /** Reports a network whose flows are not defined as a fault of the input. */
    public static <T> T withNetwork(ModelData data, Supplier<T> work) {
        try {
            return work.get();
        } catch (SingularNetworkException e) {
            throw new InputException(Place.of(data.origin().input()), String.valueOf(e.getMessage()));
        }
    }
}
