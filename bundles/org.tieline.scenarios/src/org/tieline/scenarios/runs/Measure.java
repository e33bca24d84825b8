package org.tieline.scenarios.runs;

import java.util.List;

/**
 * Something that is compared between runs.
 *
 * @param of the fuel, zone, party or element; empty text for the whole study
 * @param nilIfAbsent whether a run that lacks it has 0 of it, as it has of a fuel that it does not use
 */
public record Measure(Group group, String of, String name, String label, String unit, boolean nilIfAbsent) {
    public static final String ADJUSTED_COST = "adjusted_production_cost";
    public static final String COUNTED_HOURS = "counted_hours";

    /** What a measure is of. Those from {@code BUS} on are single elements, for the diagram. */
    public enum Group {
        STUDY,
        FUEL,
        PARTY,
        ZONE,
        OWNER,
        BUS,
        BRANCH,
        GENERATOR,
        LOAD,
        STORAGE;

        public boolean isElement() {
            return compareTo(BUS) >= 0;
        }
    }

    static Measure ofStudy(String name, String label, String unit) {
        return new Measure(Group.STUDY, "", name, label, unit, false);
    }

    /** What tells it from all others. */
    List<String> key() {
        return List.of(group.name(), of, name);
    }
}
