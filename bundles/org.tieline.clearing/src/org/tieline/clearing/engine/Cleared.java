package org.tieline.clearing.engine;

import java.util.List;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Profile;

/**
 * A study's stages as they cleared.
 *
 * @param weight how many times each interval counts in totals
 * @param commits whether generators could start and stop
 */
public record Cleared(List<Outcome> outcomes, Profile weight, boolean commits) {
    /** The last stage, which is what really happens. */
    public Outcome physical() {
        return outcomes.get(outcomes.size() - 1);
    }

    public Market market() {
        return physical().market();
    }

    public List<Outcome> settled() {
        return outcomes.stream().filter(outcome -> outcome.stage().settles()).toList();
    }

    public boolean hasReserves() {
        return !market().reserves().requirements().isEmpty();
    }

    public double worstGap() {
        return outcomes.stream()
                .mapToDouble(outcome -> outcome.log().worstGap())
                .max()
                .orElseThrow();
    }

    /** In how many windows the time limit ended the search. */
    public int timedOut() {
        return outcomes.stream().mapToInt(outcome -> outcome.log().timedOut()).sum();
    }

    /** One stage as though it were the only one. */
    public Cleared only(Outcome outcome) {
        return new Cleared(List.of(outcome), weight, commits);
    }
}
