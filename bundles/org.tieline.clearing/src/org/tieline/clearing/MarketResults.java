package org.tieline.clearing;

import java.util.Optional;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.report.MarketReport;
import org.tieline.clearing.report.ReportScope;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.clearing.wording.Alarms;
import org.tieline.clearing.wording.Assumptions;
import org.tieline.clearing.wording.Method;
import org.tieline.clearing.wording.Warnings;
import org.tieline.grid.Co2Rates;
import org.tieline.model.ModelData;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;

/** The result of a cleared market, for any study that clears one. */
public final class MarketResults {
    private MarketResults() {}

    public static StudyResult of(
            String title, ClearedMarket cleared, SolverSettings effort, MarketSetup setup, ModelData data) {
        MarketReport report =
                new MarketReport(cleared, setup.productionDesign().map(it -> ReportScope.of(data.grid(), it)));
        Exhibits exhibits = new Exhibits(report.metrics(), report.tables(), report.charts(), report.checks());
        return StudyResult.titled(title, exhibits)
                .method(Method.of(cleared))
                .assumptions(new Assumptions(cleared, data.model().getCurrency()).all())
                .assumptions(setup.notes())
                .alarms(Alarms.of(report.metrics(), cleared.commits()))
                .warnings(setup.warnings())
                .warnings(new Warnings(cleared, effort.gap()).all())
                .warnings(
                        new Co2Rates(cleared.market().grid()).warning().stream().toList())
                .overlay(Optional.of(report.overlay()))
                .build(
                        Status.ofSearch(cleared.timedOut() > 0, Warnings.missesGap(cleared, effort.gap())),
                        Method.solverStatus(cleared, effort));
    }
}
