package org.tieline.windrules.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tieline.study.Parallel;
import org.tieline.study.RunOptions;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.Strategy;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.WindRule;

/**
 * All the runs of a study.
 *
 * @param chosen the study's rule and response
 * @param base no rule, with economic curtailment unless the plants must run
 * @param responses the study's rule under each response that needs no battery, and under the chosen one
 */
public record WindRulesResults(
        WindSetup setup, Trace chosen, Trace base, List<WindTrialResult> responses, List<WindTrialResult> sweep) {
    public static WindRulesResults of(WindSetup setup, RunOptions options) {
        Fleet fleet = setup.fleet();
        RuleTerms terms = setup.terms();
        Strategy strategy = setup.strategy();
        List<Trial> trials = new ArrayList<>();
        Stream.of(PlantResponse.MUST_RUN, PlantResponse.ECONOMIC, PlantResponse.RESERVE, PlantResponse.UNDER_FORECAST)
                .filter(it -> it != PlantResponse.UNDER_FORECAST
                        || terms.rule() == WindRule.FORECAST && !setup.rewardsViolations())
                .forEach(it -> trials.add(new Trial(terms, strategy.with(it))));
        int compared = trials.size();
        trials.addAll(setup.sweep());

        Trace chosen = fleet.trace(terms, strategy, options);
        Trace base = fleet.trace(
                terms.with(WindRule.NONE, 0, 0),
                strategy.response() == PlantResponse.MUST_RUN ? strategy : strategy.with(PlantResponse.ECONOMIC),
                options);
        List<WindTrialResult> outcomes = Parallel.map(
                trials.size(),
                options.threads(),
                options.progress(),
                i -> fleet.score(trials.get(i).terms(), trials.get(i).strategy(), options.progress()));
        List<WindTrialResult> responses = new ArrayList<>(outcomes.subList(0, compared));
        if (strategy.hasBattery()) {
            responses.add(chosen.outcome());
        }
        return new WindRulesResults(setup, chosen, base, responses, outcomes.subList(compared, outcomes.size()));
    }

    public Fleet fleet() {
        return setup.fleet();
    }

    /** The study's rule under a response that needs no battery. */
    public WindTrialResult under(PlantResponse response) {
        return responses.stream()
                .filter(it -> it.strategy().response() == response)
                .findFirst()
                .orElseThrow();
    }
}
