package org.tieline.scenarios.plan;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tieline.model.Grids;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Generator;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Field;
import org.tieline.scenarios.settings.Action;
import org.tieline.scenarios.settings.Change;
import org.tieline.study.Setting;

/** Refuses a change that says something its action would pass over. */
final class ChangeRules {
    private static final Set<String> BESIDE_FUEL =
            Set.of("cost_per_mwh", "cost_per_mw2h", "no_load_cost_per_h", "start_cost", "co2_t_per_mwh");

    private ChangeRules() {}

    /** @throws BadValueException with the remedy */
    static void check(Change change, List<EObject> chosen, boolean swept) {
        Action action = change.getAction();
        Set<String> given = Field.of(change.eClass()).stream()
                .filter(field -> !field.text(change).isBlank())
                .map(Field::key)
                .filter(key -> !List.of("action", "every", "fuel").contains(key))
                .collect(Collectors.toCollection(TreeSet::new));
        if (swept && !given.add("value")) {
            throw new BadValueException("Its value comes from the sweep. Clear its own.");
        }
        boolean ofSeries = !chosen.isEmpty() && chosen.stream().allMatch(Series.class::isInstance);
        List<List<String>> allowed = switch (action) {
            case SET ->
                List.of(
                        List.of("field", "value"),
                        List.of("field", "new_series"),
                        List.of("field", "new_element"),
                        List.of("field"));
            case SCALE -> List.of(ofSeries ? List.of("value") : List.of("field", "value"));
            case SWAP -> List.of(List.of("new_series"));
            case SWITCH -> List.of(List.of("new_design"));
            default -> List.of(List.of());
        };
        if (allowed.stream().noneMatch(it -> given.equals(Set.copyOf(it)))) {
            throw new BadValueException("It has " + words(given) + ", but " + action + " takes "
                    + allowed.stream().map(ChangeRules::words).collect(Collectors.joining(", or "))
                    + ". Correct that, or the action.");
        }
        checkChoice(action, chosen.isEmpty(), ofSeries);
    }

    /** Scaling a cost that lies wholly in a generator's fuel would change nothing, and seem to have been done. */
    static void checkScaling(List<Setting> settings) {
        for (Setting setting : settings) {
            if (setting.owner() instanceof Generator unit
                    && Grids.burnsFuel(unit)
                    && BESIDE_FUEL.contains(setting.field().key())
                    && settings.stream().allMatch(ChangeRules::isNil)) {
                throw new BadValueException("The field " + setting.field().key() + " is 0 or empty in all that it"
                        + " chooses, as their cost and CO2 come from fuel. Scale the price or co2_t of the fuel, or"
                        + " their own fuel use.");
            }
        }
    }

    private static boolean isNil(Setting setting) {
        Object value = setting.field().value(setting.owner());
        return setting.field().series(setting.owner()).isEmpty()
                && (value == null || value instanceof Double number && number == 0);
    }

    private static void checkChoice(Action action, boolean none, boolean ofSeries) {
        if (action == Action.SWAP && !ofSeries) {
            throw new BadValueException("A swap is of series alone. Choose the series that it replaces.");
        }
        if (action == Action.SWITCH && !none) {
            throw new BadValueException("A switch of design is about no element. Clear what it chooses.");
        }
        if ((action == Action.ADD || action == Action.REMOVE) && none) {
            throw new BadValueException("It chooses nothing to " + action + ". Choose some elements.");
        }
    }

    private static String words(Collection<String> keys) {
        return keys.isEmpty() ? "no field or value" : String.join(" and ", keys);
    }
}
