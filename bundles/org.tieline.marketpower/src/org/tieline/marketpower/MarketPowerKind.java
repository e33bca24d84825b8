package org.tieline.marketpower;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.tieline.clearing.MarketResults;
import org.tieline.clearing.engine.Effort;
import org.tieline.marketpower.analysis.Inquiry;
import org.tieline.marketpower.analysis.MarketPowerSetup;
import org.tieline.marketpower.analysis.Question;
import org.tieline.marketpower.report.MarketPowerReport;
import org.tieline.marketpower.settings.MarketPowerStudy;
import org.tieline.marketpower.settings.SettingsPackage;
import org.tieline.model.ModelData;
import org.tieline.model.study.Study;
import org.tieline.optimization.Solver;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code market-power} study: what strategic offers earn an owner of storage (Lavin 2021, chapters 5 and 6). */
public final class MarketPowerKind implements StudyKind {
    @Override
    public String name() {
        return "market-power";
    }

    @Override
    public EClass settingsClass() {
        return SettingsPackage.Literals.MARKET_POWER_STUDY;
    }

    @Override
    public void check(Study study, ModelData data) {
        prepare(study, data);
    }

    @Override
    public StudyResult run(Study study, ModelData data, RunOptions options) {
        MarketPowerStudy settings = (MarketPowerStudy) study;
        Question question = prepare(study, data);
        List<String> warnings = new ArrayList<>(question.warnings());
        Effort effort = new Effort(
                Solver.choose(options.solver(), warnings::add),
                settings.getGap(),
                settings.getTimeLimitS(),
                options.progress());
        return MarketPowerReport.of(new Inquiry(question, effort, options.threads()).run(), warnings);
    }

    private static Question prepare(Study study, ModelData data) {
        return MarketResults.withNetwork(data, () -> new MarketPowerSetup((MarketPowerStudy) study, data).question());
    }
}
