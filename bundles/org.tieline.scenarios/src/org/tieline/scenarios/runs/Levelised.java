package org.tieline.scenarios.runs;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tieline.scenarios.settings.ScenarioStudy;

/** A fuel's revenue less its levelised cost. It is worked out after the runs, so that a new cost repeats none. */
final class Levelised {
    static final Measure PROFIT = Measure.ofStudy("levelised_profit", "Profit against levelised cost", "¤");

    private Levelised() {}

    static boolean applies(ScenarioStudy settings, List<Measure> measures) {
        return measures.stream().anyMatch(it -> isOfFuel(settings, it));
    }

    private static boolean isOfFuel(ScenarioStudy settings, Measure measure) {
        return measure.group() == Measure.Group.FUEL && measure.of().equalsIgnoreCase(settings.getLevelisedFuel());
    }

    static double profit(ScenarioStudy settings, Map<Measure, Double> values) {
        ToDoubleFunction<String> sum = name -> values.entrySet().stream()
                .filter(it ->
                        isOfFuel(settings, it.getKey()) && it.getKey().name().equals(name))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        return sum.applyAsDouble("revenue") - settings.getLevelisedCostPerMwh() * sum.applyAsDouble("energy_mwh");
    }
}
