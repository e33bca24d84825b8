package org.tieline.clearing.engine;

import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Profile;

/**
 * A study's stages as they cleared.
 *
 * @param weight how many times each interval counts in totals
 * @param commits whether generators could start and stop
 * @param longView whether the windows have followed a plan for the whole period
 */
public record ClearedMarket(List<StageResult> outcomes, Profile weight, boolean commits, boolean longView) {

    public ClearedMarket(List<StageResult> outcomes, Profile weight, boolean commits) {
        this(outcomes, weight, commits, false);
    }

    /** The last stage, which is what really happens. */
    public StageResult physical() {
        return outcomes.get(outcomes.size() - 1);
    }

    public Market market() {
        return physical().market();
    }

    public List<StageResult> settled() {
        return outcomes.stream().filter(outcome -> outcome.stage().settles()).toList();
    }

    public boolean hasReserves() {
        return !market().reserves().requirements().isEmpty();
    }

    public double worstGap() {
        return Aggregate.max(outcomes, outcome -> outcome.log().worstGap());
    }

    /** In how many windows the time limit ended the search. */
    public int timedOut() {
        return outcomes.stream().mapToInt(outcome -> outcome.log().timedOut()).sum();
    }

    /** One stage as though it were the only one. */
    public ClearedMarket only(StageResult outcome) {
        return new ClearedMarket(List.of(outcome), weight, commits, longView);
    }
}
