package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Units;

/**
 * The headline numbers of a cleared market, as formulas over its tables. One is there only if the study can have it.
 */
public final class MarketMetrics {
    private final Map<String, Metric> all = new LinkedHashMap<>();
    private final Map<Role, List<Formula>> byRole = new EnumMap<>(Role.class);

    /** Where a metric enters the totals and the checks of them. All but a sink are money. */
    public enum Role {
        /** A part of the total cost. */
        COST,
        /** What the market maximises besides. */
        VALUE,
        /** What the operator keeps of the payments for energy, beside the congestion rent. */
        SURPLUS,
        /** MWh that are generated and not billed to a load. */
        SINK
    }

    public Formula add(Role role, String name, String label, Formula formula) {
        Formula reference = add(name, label, role == Role.SINK ? Units.MWH : Units.MONEY, formula);
        byRole.computeIfAbsent(role, key -> new ArrayList<>()).add(reference);
        return reference;
    }

    /** Returns a reference to the metric. One that is there already keeps its place. */
    public Formula add(String name, String label, String unit, Formula formula) {
        Metric metric = Metric.of(name, label, unit, formula);
        all.put(name, metric);
        return metric;
    }

    Metric get(String name) {
        return Objects.requireNonNull(all.get(name));
    }

    List<Formula> of(Role role) {
        return byRole.getOrDefault(role, List.of());
    }

    Formula plus(Formula formula, Role role) {
        return of(role).stream().reduce(formula, Formula::plus);
    }

    Formula minus(Formula formula, Role role) {
        return of(role).stream().reduce(formula, Formula::minus);
    }

    List<Metric> all() {
        return List.copyOf(all.values());
    }
}
