package org.tieline.io.plexos;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.ModelDraft;
import org.tieline.io.Values;
import org.tieline.model.grid.Equipment;
import org.tieline.model.grid.Limit;
import org.tieline.model.grid.LimitPeriod;
import org.tieline.model.grid.Storage;

/** Interfaces and Constraints, as limits on weighted sums. */
final class SumLimits {
    private static final double NONE = Conversion.NONE;

    private final Conversion to;
    private final Properties of;

    SumLimits(Conversion to) {
        this.to = to;
        this.of = to.properties();
    }

    /** The endings of the properties that hold over a period which Tieline can state. */
    static List<String> periods(Conversion to) {
        return List.of("Day", "Week", "Month", "Year").subList(0, to.isOneYear() ? 4 : 3);
    }

    static LimitPeriod per(String period) {
        return period.equals("Year") ? LimitPeriod.STUDY : LimitPeriod.valueOf(period.toUpperCase(Locale.ROOT));
    }

    void addInterfaces() {
        boolean enabled = to.settings().flag("Transmission", "Interface Constraints Enabled", true);
        to.all("Interface").forEach(it -> addInterface(it, enabled));
    }

    private void addInterface(Entry source, boolean enabled) {
        if (to.takesPart(source, enabled && of.number(source, "Units", 1) > 0)) {
            to.limit(
                            source.name(),
                            source,
                            List.of(),
                            of.values(source, "Min Flow", -NONE),
                            of.values(source, "Max Flow", NONE))
                    .ifPresentOrElse(
                            it -> finish(it, source, 1, of.number(source, "Limit Penalty", 0)),
                            () -> to.ledger().idle(source, "It has no limit."));
        }
    }

    void addConstraint(Entry source) {
        if (!to.takesPart(source, of.number(source, "Include in ST Schedule", -1) != 0)) {
            return;
        }
        double sense = of.number(source, "Sense", 0);
        // The right side of an interval is in the units of the left, and that of a longer period in thousands.
        Stream.concat(Stream.of(""), periods(to).stream()).forEach(period -> {
            double[] side = Values.times(of.band(source, ("RHS " + period).strip(), 1), period.isEmpty() ? 1 : 1000);
            to.limit(
                            (source.name() + " " + period.toLowerCase(Locale.ROOT)).strip(),
                            source,
                            List.of(),
                            sense < 0 ? Values.of(-NONE) : Values.orElse(side, -NONE),
                            sense > 0 ? Values.of(NONE) : Values.orElse(side, NONE))
                    .ifPresent(limit -> {
                        limit.setPer(period.isEmpty() ? LimitPeriod.INTERVAL : per(period));
                        finish(limit, source, 0, period.isEmpty() ? of.number(source, "Penalty Price", 0) : 0);
                    });
        });
    }

    /** A limit that would lack a term is left out whole. Versions differ in which end of a term is the parent. */
    private void finish(Limit limit, Entry source, double flowFactor, double penalty) {
        limit.setPenalty(penalty > 0 ? (Double) penalty : null);
        boolean whole = true;
        for (Entry term : source.memberships()) {
            Entry member = term.other(source);
            String property = member.kind().matches("Line|Transformer") ? "Flow Coefficient" : "Generation Coefficient";
            List<Equipment> elements = to.made(member, Equipment.class);
            if (member.kind().matches("Line|Transformer|Generator")
                    && elements.stream().noneMatch(it -> it instanceof Storage)
                    && term.data()
                            .filter(of::isActive)
                            .allMatch(it -> it.property().equals(property)
                                    || it.value() == 0 && it.file().isEmpty())) {
                to.ledger().read(term);
                elements.forEach(it -> ModelDraft.addTerm(limit, it, of.number(term, property, flowFactor)));
            } else if (!member.kind().equals("List")) {
                to.ledger()
                        .set(
                                term,
                                Treatment.MISSED,
                                "Only flows and the output of generators are read, so the whole limit would be left"
                                        + " out.");
                whole = false;
            }
        }
        if (!whole || limit.getLimitTerms().isEmpty()) {
            to.grid().getLimits().remove(limit);
        }
    }
}
