package org.tieline.windrules.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.model.meta.Field;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.SweepScope;
import org.tieline.windrules.settings.WindRule;
import org.tieline.windrules.settings.WindRulesStudy;

/** Names the settings that the rule and the response of a study do not use. */
final class IdleSettings {
    private static final List<String> BATTERY_SETTINGS = List.of(
            "battery_modules",
            "module_energy_mwh",
            "module_power_mw",
            "module_heating_mw",
            "round_trip_efficiency",
            "module_capital_cost",
            "module_fixed_cost_per_year",
            "battery_life_years",
            "discount_rate");

    private IdleSettings() {}

    static List<String> of(WindRulesStudy study) {
        List<String> idle = idleSettings(study)
                .filter(it -> Field.named(study.eClass(), it).orElseThrow().isSet(study))
                .toList();
        return idle.isEmpty()
                ? List.of()
                : List.of("The rule '" + study.getRule() + "' with the response '" + study.getResponse()
                        + "' does not use " + Wording.list(idle) + ".");
    }

    private static Stream<String> idleSettings(WindRulesStudy study) {
        WindRule rule = study.getRule();
        boolean ramps = rule == WindRule.RAMP_UP || rule == WindRule.RAMP_BOTH;
        boolean forecast = rule == WindRule.FORECAST;
        boolean foresight = study.getResponse() == PlantResponse.BATTERY_FORESIGHT;
        Map<String, Boolean> used = new TreeMap<>(Map.of(
                "fee_per_mwh",
                rule == WindRule.FEE,
                "tariff_per_mw_month",
                rule == WindRule.TARIFF,
                "ramp_limit",
                ramps,
                "deadband",
                forecast,
                "penalty_multiplier",
                ramps || forecast,
                "foresight_hours",
                foresight));
        BATTERY_SETTINGS.forEach(
                key -> used.put(key, foresight || study.getResponse() == PlantResponse.BATTERY_THRESHOLDS));
        if (study.getSweep() != SweepScope.ALL) {
            boolean swept = study.getSweep() == SweepScope.RULE;
            used.put("ramp_reference", ramps);
            used.put("deadband_basis", forecast);
            used.put("sweep_fees", swept && rule == WindRule.FEE);
            used.put("sweep_tariffs", swept && rule == WindRule.TARIFF);
            used.put("sweep_ramp_limits", swept && ramps);
            used.put("sweep_deadbands", swept && forecast);
            used.put("sweep_multipliers", swept && (ramps || forecast));
        }
        return used.entrySet().stream().filter(it -> !it.getValue()).map(Map.Entry::getKey);
    }
}
