package org.tieline.windrules.analysis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.NumberList;
import org.tieline.base.Place;
import org.tieline.windrules.market.RuleTerms;
import org.tieline.windrules.response.Strategy;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.WindRule;
import org.tieline.windrules.settings.WindRulesStudy;

/** Spells out the settings of a sweep, with those that differ only in what they charge side by side. */
record Sweep(WindRulesStudy study, Place place, RuleTerms terms) {
    /** @param underForecasts whether the forecast rule also runs with under-forecasting */
    List<Trial> trials(Collection<WindRule> rules, Strategy strategy, boolean underForecasts) {
        boolean plain = strategy.response() == PlantResponse.MUST_RUN || strategy.response() == PlantResponse.RESERVE;
        Strategy swept = plain ? strategy : strategy.with(PlantResponse.ECONOMIC);
        List<Trial> trials = new ArrayList<>();
        for (WindRule rule : rules) {
            settings(rule).forEach(it -> trials.add(new Trial(it, swept)));
            if (rule == WindRule.FORECAST && underForecasts && !plain) {
                settings(rule).forEach(it -> trials.add(new Trial(it, strategy.with(PlantResponse.UNDER_FORECAST))));
            }
        }
        return trials;
    }

    private List<RuleTerms> settings(WindRule rule) {
        List<Double> levels = switch (rule) {
            case NONE -> List.of();
            case FEE -> amounts("sweep_fees", study.getSweepFees());
            case TARIFF -> amounts("sweep_tariffs", study.getSweepTariffs());
            case RAMP_UP, RAMP_BOTH -> shares("sweep_ramp_limits", study.getSweepRampLimits());
            case FORECAST -> shares("sweep_deadbands", study.getSweepDeadbands());
        };
        List<Double> multipliers = terms.with(rule, 0, 0).hasBand()
                ? amounts("sweep_multipliers", study.getSweepMultipliers())
                : List.of(0.0);
        return levels.stream()
                .flatMap(level -> multipliers.stream().map(multiplier -> terms.with(rule, level, multiplier)))
                .toList();
    }

    private List<Double> amounts(String key, @Nullable String text) {
        return some(key, NumberList.parse(key, text, it -> it >= 0, "from 0 up", place));
    }

    private List<Double> shares(String key, @Nullable String text) {
        return some(key, NumberList.parse(key, text, it -> it >= 0 && it <= 1, "from 0 to 1", place));
    }

    private List<Double> some(String key, List<Double> numbers) {
        if (numbers.isEmpty()) {
            throw new InputException(place, key + " holds no number. Give at least one.");
        }
        return numbers;
    }
}
