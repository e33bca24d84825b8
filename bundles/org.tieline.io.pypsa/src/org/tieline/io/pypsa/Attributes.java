package org.tieline.io.pypsa;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.tieline.io.ImportAccount.Treatment;

/** What PyPSA's attributes are when a file leaves them out, and why those that are not read do or do not matter. */
final class Attributes {
    /** The first pattern that fits "list.attribute" gives its default. All other numbers are 0. */
    private static final List<String[]> DEFAULTS = table("""
        -1 (loads|shunt_impedances)\\.sign|storage_units\\.p_min_pu
        0 loads\\.p_set
        1 .*\\.(v_nom|sign|[pse]_max_pu|efficiency(\\d*|_store|_dispatch)|max_hours|num_parallel|tap_ratio)
        1 .*\\.(active|up_time_before|terrain_factor|weight|cyclic_delay|v_mag_pu_set|maintenance_(pu|events))
        Infinity .*\\.([pse]_nom_max|e_sum_max|lifetime|v_ang_max|v_mag_pu_max|max_growth)
        -Infinity .*\\.(e_sum_min|v_ang_min)
        NaN .*\\.(([pse]_nom|[pe]|p_dispatch|p_store|state_of_charge)_set|p_init|ramp_limit_.*)
        NaN .*\\.(overnight_cost|discount_rate|investment_period)
        """);

    private static final String RESULTS =
            "[pqe]\\d*|p_dispatch|p_store|state_of_charge|spill|status|start_up|shut_down|maintenance(_start)?"
                    + "|mu(_.*)?|.*_opt|marginal_price"
                    + "|v_ang|v_mag_pu|[xrgb]_pu(_eff)?|sub_network|generator|slack_bus";
    private static final Map<String, String> IDLE = new TreeMap<>(Map.of(
            RESULTS,
            "It is a result of PyPSA's.",
            "[pse]_nom_(min|max|mod|set)|(capital|overnight|fom)_cost.*|discount_rate|build_year"
                    + "|lifetime|terrain_factor|max_(relative_)?growth|.*_per_period|investment_period",
            "It bears only on investment.",
            "control|q_set|v_mag_pu_.*|v_ang_min|[rgb]|model|tap_(side|min|max|position)|num_parallel"
                    + "|[fi]_nom|v_nom_[01]|c_per_length|pfe|i0",
            "The linear power flow does not use it here.",
            "type|carrier|unit|location|length|weight|color|nice_name|mounting|cross_section|references|[xy]",
            "It only describes.",
            "maintenance_(duration|pu|events)|cyclic_delay",
            "It only details another property."));

    /** What enters PyPSA's optimisation, unless it was read or found idle. */
    private static final Pattern BEARS =
            Pattern.compile("(generators|links|storage_units|stores)\\.(committable|maintainable|ramp_limit_.*"
                    + "|(marginal|spill)_cost.*|[pe]_set|p_(dispatch|store)_set|sign|p_init)"
                    + "|links\\.(bus|efficiency|delay)\\d*|transformers\\.phase_shift.*|processes\\..*");

    private static final Map<String, Double> KNOWN_DEFAULTS = new ConcurrentHashMap<>();

    private Attributes() {}

    private static List<String[]> table(String text) {
        return text.lines().map(it -> it.split(" ", 2)).toList();
    }

    static double defaultOf(String list, String attribute) {
        return KNOWN_DEFAULTS.computeIfAbsent(
                list + "." + attribute,
                key -> DEFAULTS.stream()
                        .filter(it -> key.matches(it[1]))
                        .mapToDouble(it -> Double.parseDouble(it[0]))
                        .findFirst()
                        .orElse(0));
    }

    static boolean isResult(String attribute) {
        return attribute.matches(RESULTS);
    }

    /** For an attribute that the import has not asked for. */
    static Component.Fate fateOf(String list, String attribute, boolean newerFile) {
        if (!isResult(attribute) && BEARS.matcher(list + "." + attribute).matches()) {
            return new Component.Fate(
                    Treatment.MISSED, attribute.matches("bus\\d+") ? "A link has only two ports here." : "");
        }
        if (list.matches("shunt_impedances|shapes|sub_networks")) {
            return new Component.Fate(Treatment.NO_EFFECT, "PyPSA's optimisation does not use these.");
        }
        if (list.matches("carriers|.*_types")) {
            return new Component.Fate(Treatment.NO_EFFECT, "Nothing that is dispatched depends on it.");
        }
        return IDLE.entrySet().stream()
                .filter(it -> attribute.matches(it.getKey()))
                .findFirst()
                .map(it -> new Component.Fate(Treatment.NO_EFFECT, it.getValue()))
                .orElse(
                        newerFile
                                ? new Component.Fate(
                                        Treatment.PASSED_OVER,
                                        "PyPSA 1.4 does not know it, but the newer one that wrote the file may.")
                                : new Component.Fate(
                                        Treatment.NO_EFFECT, "It is an extra column, which PyPSA does not use."));
    }
}
