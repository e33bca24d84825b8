package org.tieline.regulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.model.ModelData;
import org.tieline.model.market.NetworkModel;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.regulation.analysis.RegulationAnalysis;
import org.tieline.regulation.analysis.RegulationCase;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.analysis.RegulationSetup;
import org.tieline.regulation.report.RegulationReport;
import org.tieline.regulation.search.Auctioneer;
import org.tieline.regulation.settings.RegulationStudy;
import org.tieline.regulation.settings.SettingsPackage;
import org.tieline.study.FieldGroups;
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
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        RegulationCase question = new RegulationSetup((RegulationStudy) study, data).question();
        return options -> run((RegulationStudy) study, question, options);
    }

    private static StudyResult run(RegulationStudy settings, RegulationCase question, RunOptions options) {
        List<String> warnings = new ArrayList<>(question.remarks().warnings());
        SolverSettings effort = SolverSettings.of(options, settings.getGap(), settings.getTimeLimitS(), warnings::add);
        RegulationResults findings =
                new RegulationAnalysis(question, new Auctioneer(effort, settings.getListedPlants()), options).run();
        return RegulationReport.of(findings, effort, warnings);
    }
}
