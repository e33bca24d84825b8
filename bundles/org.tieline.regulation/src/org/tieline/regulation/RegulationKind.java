package org.tieline.regulation;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.grid.flow.SingularNetworkException;
import org.tieline.model.ModelData;
import org.tieline.model.market.NetworkModel;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.optimization.Solver;
import org.tieline.optimization.SolverException;
import org.tieline.regulation.analysis.RegulationAnalysis;
import org.tieline.regulation.analysis.RegulationCase;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.analysis.RegulationSetup;
import org.tieline.regulation.report.RegulationReport;
import org.tieline.regulation.search.Auctioneer;
import org.tieline.regulation.settings.RegulationStudy;
import org.tieline.regulation.settings.SettingsPackage;
import org.tieline.study.FieldGroups;
import org.tieline.study.NoSolutionException;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code regulation} study: a spot market that prices uncertainty (Yang et al. 2021). */
public final class RegulationKind extends StudyKind {
    public RegulationKind() {
        super("regulation", SettingsPackage.Literals.REGULATION_STUDY);
    }

    @Override
    public HonouredFields honoured(Study study) {
        return FieldGroups.network(NetworkModel.NODAL)
                .and(FieldGroups.CAPACITY, FieldGroups.FORCED_OUTPUT, FieldGroups.OFFERS, "generator: must_run")
                .butNot("A plant's own battery is the battery_mw of its bid.", FieldGroups.STORAGE)
                .butNot("Only the fixed demand of loads is served.", FieldGroups.BIDS)
                .butNot("Each interval is cleared alone.", FieldGroups.RAMPS, FieldGroups.ENERGY_BUDGETS);
    }

    @Override
    public void check(Study study, ModelData data) {
        prepare(study, data);
    }

    @Override
    public StudyResult run(Study study, ModelData data, RunOptions options) {
        RegulationStudy settings = (RegulationStudy) study;
        RegulationCase question = prepare(study, data);
        List<String> warnings = new ArrayList<>(question.remarks().warnings());
        SolverSettings effort = new SolverSettings(
                Solver.choose(options.solver(), warnings::add),
                settings.getGap(),
                settings.getTimeLimitS(),
                options.progress());
        try {
            RegulationResults findings =
                    new RegulationAnalysis(question, new Auctioneer(effort, settings.getListedPlants()), options).run();
            return RegulationReport.of(findings, effort, warnings);
        } catch (SolverException e) {
            throw NoSolutionException.solverFailed(e.getMessage() + ". Try the other solver.");
        }
    }

    private static RegulationCase prepare(Study study, ModelData data) {
        try {
            return new RegulationSetup((RegulationStudy) study, data).question();
        } catch (SingularNetworkException e) {
            throw new InputException(Place.of(data.origin().input()), String.valueOf(e.getMessage()));
        }
    }
}
