package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.tieline.clearing.market.EarlierSchedule;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.study.NoSolutionException;

/**
 * Runs stages in turn through a study. Each clearing starts from the true state, which is that of the last stage, and
 * the stages after it then work through the time that it has decided.
 */
public final class RollingHorizon {
    private final List<Stage> stages;
    private final List<StageRunner> runners = new ArrayList<>();
    private final List<WindowSeams> seams = new ArrayList<>();
    private final SolverSettings effort;
    private final boolean consecutive;
    private final ExpectedStates expected;
    private int reported;

    private RollingHorizon(List<Stage> stages, SolverSettings effort, boolean consecutive) {
        this.consecutive = consecutive;
        this.stages = stages;
        this.effort = effort;
        this.expected = new ExpectedStates(stages);
    }

    /**
     * @param withLostOpportunity whether to work that out, in the first stage that settles
     * @throws NoSolutionException for the first window that has none
     */
    public static List<StageResult> run(List<Stage> stages, SolverSettings effort, boolean withLostOpportunity) {
        return run(stages, effort, withLostOpportunity, true, EarlierSchedule.NONE);
    }

    /** @param consecutive false if each window stands for several, so that no store may carry energy out of it */
    public static List<StageResult> run(
            List<Stage> stages,
            SolverSettings effort,
            boolean withLostOpportunity,
            boolean consecutive,
            EarlierSchedule longView) {
        List<StageResult> outcomes = stages.stream().map(StageResult::new).toList();
        Stage firstSettled = stages.stream().filter(Stage::settles).findFirst().orElseThrow();
        RollingHorizon rolling = new RollingHorizon(stages, effort, consecutive);
        try {
            Stage last = stages.get(stages.size() - 1);
            for (StageResult outcome : outcomes) {
                StageRunner runner = new StageRunner(
                        outcome,
                        effort,
                        withLostOpportunity && outcome.stage() == firstSettled,
                        outcome.stage() != last);
                rolling.runners.add(runner);
                rolling.seams.add(new WindowSeams(runner));
            }
            rolling.run(
                    0,
                    new Stretch(0, stages.get(0).axis().count(), 0, longView),
                    SystemState.initial(last.market().grid()));
        } finally {
            rolling.runners.forEach(StageRunner::close);
        }
        return outcomes;
    }

    /**
     * The intervals of a stage from {@code start} to before {@code end}.
     *
     * @param seen its windows look at least as far as one that ends before this interval would
     */
    private record Stretch(int start, int end, int seen, EarlierSchedule guide) {}

    /** Returns the state after the stretch. */
    private SystemState run(int level, Stretch stretch, SystemState initial) {
        Stage stage = stages.get(level);
        SystemState state = initial;
        int seen = stretch.seen();
        seams.get(level).forget();
        for (int first = stretch.start(); first < stretch.end(); ) {
            stretch.guide().reach(first, state);
            int through = Math.max(seen, first + Math.min(stage.horizon(), stretch.end() - first));
            BiFunction<Integer, SystemState, Window> from =
                    (start, before) -> window(level, stretch, start, before, through);
            SolvedWindow solved = clear(level, first, state, from, consecutive && first >= seen);
            seen = solved.window().first() < first ? through : seen;
            WindowSchedule plan = runners.get(level).record(solved);
            Window window = plan.window();
            first = window.first() + window.kept();
            if (level == stages.size() - 1) {
                state = plan.afterKept();
                expected.noteTruth(plan);
                reported = Math.max(reported, first);
                effort.progress().report(reported, stage.axis().count());
            } else {
                expected.notePlan(level, plan);
                Stage later = stages.get(level + 1);
                int parts = later.intervalsPer(stage);
                state = run(
                        level + 1,
                        new Stretch(window.first() * parts, first * parts, seen * parts, new StagePlan(plan, later)),
                        stage.lead() > 0 ? state : window.state());
            }
        }
        return state;
    }

    /** A stage with a lead time does not go back, and takes the true state only if the expected one has no solution. */
    private SolvedWindow clear(
            int level, int first, SystemState state, BiFunction<Integer, SystemState, Window> from, boolean mayGoBack) {
        return expected.at(level, first)
                .flatMap(guess -> runners.get(level).solve(from.apply(first, guess)))
                .orElseGet(() -> seams.get(level)
                        .clear(
                                from.apply(first, state),
                                from,
                                mayGoBack && stages.get(level).lead() == 0));
    }

    /** The last stage decides at once all that it has had to see. An earlier one keeps its horizon, and looks further.
     */
    private Window window(int level, Stretch stretch, int first, SystemState state, int through) {
        boolean last = level == stages.size() - 1;
        Stage stage = stages.get(level).deciding(Math.min(through, stretch.end()) - 1);
        Window own = Window.at(stage, first, state, stretch.guide());
        Window window = own.spanning(last ? Math.min(through, stretch.end()) - first : own.kept(), (int)
                Math.min(Integer.MAX_VALUE, (long) through - first + stage.lookAhead()));

        return window.with(
                consecutive && !window.endsStudy()
                        ? Window.FinalLevel.OPEN
                        : last ? Window.FinalLevel.FIRM : Window.FinalLevel.RETURNING);
    }
}
