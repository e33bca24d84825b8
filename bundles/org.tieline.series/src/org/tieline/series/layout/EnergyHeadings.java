package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.tieline.base.Wording;
import org.tieline.series.table.Headings;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.Reading;

/**
 * Decides which series hold the energy of each step, by the unit in or below their heading, or in a column of units.
 */
final class EnergyHeadings {

    private static final Pattern ENERGY = Pattern.compile(
            "(?i)(?<![a-z/])(?<!/ )(?<!per.)[kmgt]?wh(?![a-z]| ?/ ?(?!hh|\\d|" + "interval|step|day|month))");
    private static final Pattern RATE = Pattern.compile("(?iu).*(\\p{Sc}|price|preis|prix|cost|lmp|lbmp|rate|co2|"
            + "(?<![a-z])(eur|usd|gbp|aud|cad|chf|[dns][oek]k)(?![a-z])).*");

    /** An amount that is there at a time is not one that flows in a step. Nor are NYISO's flows, headed MWH. */
    private static final Pattern DOUBTFUL = Pattern.compile("(.*_)?(level|soc|state|stored|capacity|budget|reservoir|"
            + "limit|min|max|cumulative|register|flow_mwh)(_.*)?");

    private final Reading reading;
    private final boolean hourly;
    private final boolean trusted;
    private final String commonUnit;
    private final Map<String, List<String>> namesByFinding = new LinkedHashMap<>();

    /** @param hourly whether each row is one hour, in which energy and power are the same number */
    EnergyHeadings(Reading reading, Layout layout, Optional<Convention> convention, boolean hourly) {
        this.reading = reading;
        this.hourly = hourly;
        this.trusted = convention.filter(it -> it.operator().equals("NYISO")).isEmpty();
        this.commonUnit = layout.columns().stream()
                .filter(it -> it.key().matches("units?|uom|unit_of_measure(ment)?") && it.isConstant())
                .map(ColumnProfile::first)
                .findFirst()
                .orElse("");
    }

    /** @param unitBelow the cell in a row of units; empty if there is none */
    boolean isEnergy(String name, String unitBelow) {
        String words = name + " " + unitBelow + (name.matches(".*[(\\[].*") ? "" : " " + commonUnit);
        Optional<String> stated = reading.quantityOf(name);
        boolean energy = stated.filter("energy"::equals).isPresent();
        if (energy
                || hourly
                || !ENERGY.matcher(words).find()
                || RATE.matcher(words).matches()) {
            return energy;
        }
        boolean believed = stated.isEmpty()
                && trusted
                && !DOUBTFUL.matcher(Headings.key(words)).matches();
        String finding = believed
                ? "By their unit, these are the energy in each step, and studies turn them into power with the same"
                        + " prefix; give "
                        + ReadOption.QUANTITY.offer("power") + " if they are not"
                : "These have a unit of energy, but are not divided by the length of a step; set their quantity to"
                        + " energy if they are the energy in each";
        namesByFinding.computeIfAbsent(finding, it -> new ArrayList<>()).add(name);
        return believed;
    }

    List<String> findings() {
        return namesByFinding.entrySet().stream()
                .map(it -> it.getKey() + ": " + Wording.list(it.getValue()) + ".")
                .toList();
    }
}
