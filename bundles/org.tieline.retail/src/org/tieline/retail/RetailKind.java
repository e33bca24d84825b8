package org.tieline.retail;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Load;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.optimization.Solver;
import org.tieline.retail.analysis.RetailCase;
import org.tieline.retail.analysis.RetailResults;
import org.tieline.retail.report.RetailReport;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.SettingsPackage;
import org.tieline.retail.setup.RetailSetup;
import org.tieline.retail.setup.Tariffs;
import org.tieline.study.FieldGroups;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** The {@code retail-storage} study: what batteries save their owners, against what they save the system. */
public final class RetailKind extends StudyKind {
    public static final String NAME = "retail-storage";

    public RetailKind() {
        super(NAME, SettingsPackage.Literals.RETAIL_STUDY);
    }

    @Override
    public ModelData withNamedFiles(Study study, ModelData data) {
        return Tariffs.readFiles((RetailStudy) study, data);
    }

    @Override
    public HonouredFields honoured(Study study) {
        HonouredFields own = HonouredFields.of(FieldGroups.SITES, FieldGroups.LOADS)
                .butNot("Only the fixed demand of loads is billed.", FieldGroups.BIDS)
                .butNot(
                        "The grid's generators belong to no customer and set no price. Take a customer's own output off"
                                + " its load, and set price_study for prices.",
                        "grid: generators");
        // The study that gives the prices speaks for the rest.
        String prices = ((RetailStudy) study).getPriceStudy();
        return prices == null || prices.isBlank() ? own : own.judging(Load.class::isInstance);
    }

    @Override
    public void check(Study study, ModelData data) {
        new RetailSetup((RetailStudy) study, data).check();
    }

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        RetailSetup setup = new RetailSetup((RetailStudy) study, data);
        return options -> run(setup, options);
    }

    private static StudyResult run(RetailSetup setup, RunOptions options) {
        RetailCase question = setup.question(options);
        List<String> warnings = new ArrayList<>(setup.warnings());
        Solver solver = Solver.choose(options.solver(), warnings::add);
        return RetailReport.of(RetailResults.of(question, solver, options), solver, setup.notes(), warnings);
    }
}
