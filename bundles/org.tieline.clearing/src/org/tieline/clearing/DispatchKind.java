package org.tieline.clearing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.Clearing;
import org.tieline.clearing.engine.Outcome;
import org.tieline.clearing.formulation.Market;
import org.tieline.clearing.report.MarketReport;
import org.tieline.clearing.settings.DispatchStudy;
import org.tieline.clearing.settings.SettingsPackage;
import org.tieline.model.ModelData;
import org.tieline.model.study.Study;
import org.tieline.optimization.Solver;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code dispatch} study: DC optimal power flow with nodal prices. */
public final class DispatchKind implements StudyKind {
    @Override
    public String name() {
        return "dispatch";
    }

    @Override
    public EClass settingsClass() {
        return SettingsPackage.Literals.DISPATCH_STUDY;
    }

    @Override
    public void check(Study study, ModelData data) {
        DispatchInput.of((DispatchStudy) study, data, warning -> {});
    }

    @Override
    public StudyResult run(Study study, ModelData data, RunOptions options) {
        List<String> warnings = new ArrayList<>();
        DispatchInput input = DispatchInput.of((DispatchStudy) study, data, warnings::add);
        Market market = input.market();
        Solver solver = Solver.choose(options.solver(), warnings::add);

        Outcome outcome = Clearing.run(market, input.windowLength(), solver, options);

        MarketReport report = new MarketReport(outcome, input.weight());
        DispatchWording wording = new DispatchWording(outcome, data.model().getCurrency());
        List<String> assumptions = new ArrayList<>(wording.assumptions(input.windowLength(), input.weight()));
        assumptions.addAll(input.notes());
        warnings.addAll(wording.warnings(report));
        return new StudyResult(
                "Dispatch and nodal prices",
                "optimal",
                "Optimal in "
                        + (market.axis().count() == 1
                                ? "its one interval"
                                : "all " + Wording.count(market.axis().count(), "interval"))
                        + ", by " + solver.title() + ".",
                DispatchWording.METHOD,
                assumptions,
                warnings,
                report.metrics(),
                report.tables(),
                report.charts(),
                report.checks(),
                Optional.of(report.overlay()));
    }
}
