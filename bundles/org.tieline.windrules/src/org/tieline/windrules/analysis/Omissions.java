package org.tieline.windrules.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Wording;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.windrules.settings.PlantResponse;
import org.tieline.windrules.settings.SweepScope;
import org.tieline.windrules.settings.WindRule;
import org.tieline.windrules.settings.WindRulesStudy;

/** Names what the user has stated and the study does not use. */
final class Omissions {
    /** The fields of a generator that would change its output or its revenue. */
    private static final List<String> PLANT_FIELDS = List.of(
            "cost_per_mwh",
            "cost_per_mw2h",
            "no_load_cost_per_h",
            "start_cost",
            "shut_down_cost",
            "min_up_h",
            "min_down_h",
            "initial_mw",
            "energy_budget_mwh",
            "min_mw",
            "curtailable",
            "must_run",
            "self_schedule_mw",
            "ramp_up_mw_per_h",
            "ramp_down_mw_per_h",
            "forced_outage_rate");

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

    private Omissions() {}

    static List<String> of(WindRulesStudy study, Grid grid, List<Generator> plants) {
        List<String> warnings = new ArrayList<>();
        for (String key : PLANT_FIELDS) {
            name(warnings, key, plants, it -> isSet(it, key));
        }
        name(warnings, "outages", plants, it -> !it.getOutages().isEmpty());
        name(warnings, "offer steps", plants, it -> !it.getOfferSteps().isEmpty());
        if (!grid.getStorage().isEmpty()) {
            warnings.add("The grid's storage takes no part. For a battery at each plant, set response.");
        }
        List<String> idle = idleSettings(study).filter(it -> isSet(study, it)).toList();
        if (!idle.isEmpty()) {
            warnings.add("The rule '" + study.getRule() + "' with the response '" + study.getResponse()
                    + "' does not use " + Wording.list(idle) + ".");
        }
        return warnings;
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

    private static boolean isSet(EObject object, String key) {
        return Field.named(object.eClass(), key).orElseThrow().isSet(object);
    }

    private static void name(List<String> warnings, String what, List<Generator> plants, Predicate<Generator> has) {
        List<String> ids = plants.stream().filter(has).map(Metamodel::idOf).toList();
        if (!ids.isEmpty()) {
            warnings.add("The study leaves out the " + what + " of " + Wording.list(ids)
                    + ". A plant can deliver anything up to its availability series, at no cost.");
        }
    }
}
