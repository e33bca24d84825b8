package org.tieline.marketpower.analysis;

import java.util.List;
import java.util.stream.Stream;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.market.ClearedWindow;

/**
 * All that a study has solved.
 *
 * @param rules a run for each rule of the question
 * @param realTime by window; empty if not asked for, as is {@code submitted}
 * @param variants a run for each variant of the question
 */
public record MarketPowerResults(
        MarketPowerTask question,
        SolverSettings effort,
        List<RuleRun> rules,
        List<RealTime> realTime,
        List<ClearedWindow> submitted,
        List<RuleRun> variants) {
    /** The run under the study's own rule. */
    public RuleRun main() {
        return rules.get(0);
    }

    /** Every search that was made. */
    public List<Strategy> searches() {
        return Stream.concat(
                        Stream.concat(rules.stream(), variants.stream()).flatMap(run -> run.windows().stream()),
                        realTime.stream().map(RealTime::foreseen))
                .toList();
    }
}
