package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import org.tieline.clearing.market.Guide;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;

/**
 * Runs stages in turn through a study. Each clearing starts from the true state, which is that of the last stage, and
 * the stages after it then work through the time that it has decided.
 */
public final class Rolling {
    private final List<Stage> stages;
    private final List<StageRunner> runners = new ArrayList<>();
    private final Effort effort;

    private Rolling(List<Stage> stages, Effort effort) {
        this.stages = stages;
        this.effort = effort;
    }

    /**
     * @param withLostOpportunity whether to work that out, in the first stage that settles
     * @throws NoSolutionException for the first window that has none
     */
    public static List<Outcome> run(List<Stage> stages, Effort effort, boolean withLostOpportunity) {
        List<Outcome> outcomes = stages.stream().map(Outcome::new).toList();
        Stage firstSettled = stages.stream().filter(Stage::settles).findFirst().orElseThrow();
        Rolling rolling = new Rolling(stages, effort);
        try {
            outcomes.forEach(it -> rolling.runners.add(
                    new StageRunner(it, effort, withLostOpportunity && it.stage() == firstSettled)));
            Stage last = stages.get(stages.size() - 1);
            rolling.run(
                    0,
                    0,
                    stages.get(0).axis().count(),
                    SystemState.initial(last.market().grid()),
                    Guide.NONE);
        } finally {
            rolling.runners.forEach(StageRunner::close);
        }
        return outcomes;
    }

    /** Clears a stage's intervals from {@code start} to before {@code end}, and returns the state after them. */
    private SystemState run(int level, int start, int end, SystemState initial, Guide guide) {
        Stage stage = stages.get(level);
        SystemState state = initial;
        for (int first = start; first < end; first += stage.horizon()) {
            Plan plan = runners.get(level).clear(first, state, guide);
            int next = first + plan.window().kept();
            if (level == stages.size() - 1) {
                state = plan.afterKept();
                effort.progress().report(next, stage.axis().count());
            } else {
                Stage later = stages.get(level + 1);
                int parts = later.intervalsPer(stage);
                state = run(level + 1, first * parts, next * parts, state, plan.guideFor(later));
            }
        }
        return state;
    }
}
