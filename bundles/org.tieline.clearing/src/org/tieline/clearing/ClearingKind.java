package org.tieline.clearing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.tieline.base.Place;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.LongView;
import org.tieline.clearing.engine.ParallelWindows;
import org.tieline.clearing.engine.RollingHorizon;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.EarlierSchedule;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.report.DrawnRuns;
import org.tieline.clearing.settings.CommittingStudy;
import org.tieline.clearing.settings.DispatchStudy;
import org.tieline.clearing.settings.ProductionRun;
import org.tieline.clearing.setup.ForcedOutages;
import org.tieline.clearing.setup.LongViewSetup;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.clearing.setup.StageSetup;
import org.tieline.grid.Profile;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.ModelData;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Study;
import org.tieline.optimization.Solver;
import org.tieline.series.TimeAxis;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.StudyKind;
import org.tieline.study.result.StudyResult;

/** What all studies that clear a market share: they differ only in their stages. */
abstract class ClearingKind extends StudyKind {
    private final String title;

    /**
     * A study as solvers need it, free of EMF.
     *
     * @param weight how many times each interval counts in totals
     * @param independent whether its windows hand nothing to each other, and so may run in parallel
     */
    record Job(List<Stage> stages, Profile weight, boolean independent) {

        /** A window that counts several times must bring each store back, or it would seem to make energy. */
        boolean consecutive() {
            Stage stage = stages.get(0);
            return stage.market().stores().isEmpty()
                    || IntStream.range(0, stage.axis().count()).allMatch(interval -> weight.at(interval) == 1);
        }
    }

    ClearingKind(String name, EClass settingsClass, String title) {
        super(name, settingsClass);
        this.title = title;
    }

    abstract Job job(Study study, ModelData data, MarketSetup setup);

    @Override
    protected Function<RunOptions, StudyResult> prepare(Study study, ModelData data) {
        MarketSetup setup = new MarketSetup((MarketStudy) study, data);
        Job job = job(study, data, setup);
        return options -> run(study, data, job, setup, options);
    }

    private StudyResult run(Study study, ModelData data, Job job, MarketSetup setup, RunOptions options) {
        StageSetup.announceSize(job.stages(), options.progress());
        Solver solver = Solver.choose(options.solver(), setup::warn);
        int draws = ((ProductionRun) study).getOutageDraws();
        if (draws == 0) {
            return run(study, data, job, setup, effort(study, solver, options.progress()), options.threads());
        }
        ForcedOutages outages = new ForcedOutages(job.stages(), data, setup, options.seed());
        IntFunction<StudyResult> drawn = draw -> run(
                study,
                data,
                new Job(outages.draw(draw), job.weight(), job.independent()),
                setup,
                effort(study, solver, options.progress().part(draw, draws)),
                options.threads());
        DrawnRuns runs = new DrawnRuns(drawn.apply(0));
        IntStream.range(1, draws).mapToObj(drawn).forEach(runs::add);
        return runs.result();
    }

    private static SolverSettings effort(Study study, Solver solver, Progress progress) {
        return study instanceof CommittingStudy search
                ? new SolverSettings(solver, search.getGap(), search.getTimeLimitS(), progress)
                : new SolverSettings(
                        solver, ((DispatchStudy) study).getGap(), ((DispatchStudy) study).getTimeLimitS(), progress);
    }

    private StudyResult run(
            Study study, ModelData data, Job job, MarketSetup setup, SolverSettings effort, int threads) {
        return MarketResults.of(title, clear(study, data, job, setup, effort, threads), effort, setup, data);
    }

    private static ClearedMarket clear(
            Study study, ModelData data, Job job, MarketSetup setup, SolverSettings effort, int threads) {
        boolean commits = study instanceof CommittingStudy;
        if (job.independent()) {
            boolean reuse = study instanceof DispatchStudy dispatch
                    && dispatch.isReuseOptima()
                    && Shortcuts.suits(Shortcuts.REUSED_OPTIMA, study, data.model());
            return new ClearedMarket(
                    List.of(ParallelWindows.run(job.stages().get(0), effort, threads, reuse, job.consecutive())),
                    job.weight(),
                    commits);
        }
        Optional<LongView> plan = LongViewSetup.of(job.stages(), ((ProductionRun) study).isLongView(), setup)
                .map(coarse -> new LongView(job.stages().get(0), coarse, effort));
        plan.ifPresent(it -> it.change(stage -> LongViewSetup.withCyclesOf(it, stage)));
        List<StageResult> outcomes = plan.isPresent()
                ? RollingHorizon.run(
                        job.stages().stream()
                                .map(it -> LongViewSetup.withCyclesOf(plan.get(), it))
                                .toList(),
                        effort,
                        commits,
                        true,
                        plan.get())
                : RollingHorizon.run(job.stages(), effort, commits, job.consecutive(), EarlierSchedule.NONE);
        return new ClearedMarket(outcomes, job.weight(), commits, plan.isPresent());
    }

    /** A window longer than the study is the whole of it. */
    static int windowIntervals(double hours, TimeAxis axis, Place place) {
        return hours >= axis.count() * axis.stepHours()
                ? axis.count()
                : Snapshots.wholeIntervals(hours, "window_hours", axis, place);
    }
}
