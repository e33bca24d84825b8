package org.tieline.clearing.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.grid.Budget;

/**
 * The states from which stages with a lead time clear. Such a stage cannot know how the time up to its horizon will go,
 * so it expects its own last plan to come true. It does know how much of each budget, cap and limit has been used.
 */
final class ExpectedStates {
    private final Stage last;
    /** How many intervals of the last stage are remembered. */
    private final long memory;

    private final NavigableMap<Integer, SystemState> trueStates = new TreeMap<>();
    private final Map<Integer, WindowSchedule> plans = new HashMap<>();

    ExpectedStates(List<Stage> stages) {
        this.last = stages.get(stages.size() - 1);
        this.memory = stages.stream().anyMatch(it -> it.lead() > 0)
                ? (long) stages.get(0).horizon() * last.intervalsPer(stages.get(0))
                : 0;
    }

    void notePlan(int level, WindowSchedule plan) {
        plans.put(level, plan);
    }

    void noteTruth(WindowSchedule plan) {
        int first = plan.window().first();
        IntStream.rangeClosed(0, plan.window().kept())
                .forEach(offset -> trueStates.put(first + offset, plan.states().get(offset)));
        trueStates.headMap((int) Math.max(0, first - memory)).clear();
    }

    /** Empty if the stage clears from the true state. */
    Optional<SystemState> at(int level, int first) {
        WindowSchedule plan = plans.get(level);
        if (plan == null
                || plan.window().stage().lead() == 0
                || plan.window().first() + plan.window().kept() != first) {
            return Optional.empty();
        }
        Stage stage = plan.window().stage();
        int clearsAt = Math.max(plan.window().first(), first - stage.lead());
        SystemState known = trueStates.get(clearsAt * last.intervalsPer(stage));
        SystemState expected = plan.afterKept().copy();
        for (EnergyAccount account : plan.values().keySet()) {
            Budget budget = account.budget(stage.market().grid());
            if (known != null && budget.limits() && budget.startOf(first) < clearsAt) {
                expected.get(account.kind().mwh())[account.index()] += account.mwh(known)
                        - account.mwh(plan.states().get(clearsAt - plan.window().first()));
            }
        }
        return Optional.of(expected);
    }
}
