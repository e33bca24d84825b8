package org.tieline.scenarios;

import java.util.function.Function;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.scenarios.plan.ScenarioPlan;
import org.tieline.scenarios.report.ScenarioReport;
import org.tieline.scenarios.runs.Runner;
import org.tieline.scenarios.runs.ScenarioComparison;
import org.tieline.scenarios.settings.ScenarioStudy;
import org.tieline.scenarios.settings.SettingsPackage;
import org.tieline.study.JobSize;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;
import org.tieline.study.shard.Divisible;
import org.tieline.study.shard.Division;
import org.tieline.study.shard.Spool;

/** The {@code scenarios} study. */
public final class ScenariosKind extends StudyKind implements Divisible {
    private static final int MANY_RUNS = 1000;

    public ScenariosKind() {
        super("scenarios", SettingsPackage.Literals.SCENARIO_STUDY);
    }

    /** Each run is a prepared study, which warns for itself. */
    @Override
    public HonouredFields honoured(Study study) {
        return HonouredFields.PASSED_ON;
    }

    @Override
    public void check(Study study, ModelData data) {
        ScenarioPlan.of((ScenarioStudy) study, data, RunOptions.DEFAULT_SEED);
    }

    /** The plan depends on the seed, so it waits for the run. */
    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        return options -> run(plan(study, data, options), options);
    }

    private static StudyResult run(ScenarioPlan plan, RunOptions options) {
        Runner runner = new Runner(plan, options);
        try (Spool runs = new Spool()) {
            divide(plan, runner).work(0, plan.runCount(), options, runs::add);
            if (runner.takenUp() > 0) {
                options.progress()
                        .note("Of " + Wording.count(plan.runCount(), "run") + ", " + runner.takenUp()
                                + " had been made before.");
            }
            return ScenarioReport.of(new ScenarioComparison(plan, runs));
        }
    }

    @Override
    public Division divide(Study study, ModelData data, RunOptions options) {
        ScenarioPlan plan = plan(study, data, options);
        return divide(plan, new Runner(plan, options));
    }

    private static ScenarioPlan plan(Study study, ModelData data, RunOptions options) {
        ScenarioPlan plan = ScenarioPlan.of((ScenarioStudy) study, data, options.seed());
        if (plan.runCount() >= MANY_RUNS) {
            JobSize.announce(
                    options.progress(),
                    Wording.count(plan.runCount(), "run"),
                    "Fewer levels or days make it smaller, and shards spread it over machines.");
        }
        return plan;
    }

    private static Division divide(ScenarioPlan plan, Runner runner) {
        return new Division(plan.runCount(), number -> runner.run((int) number), pieces -> {
            try (Spool runs = new Spool()) {
                pieces.forEachRemaining(runs::add);
                return ScenarioReport.of(new ScenarioComparison(plan, runs));
            }
        });
    }
}
