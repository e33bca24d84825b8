package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.series.table.Headings;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.Reading;

/**
 * Decides which series hold the energy of each step, by the unit in or below their heading, or in a column of units.
 */
final class EnergyHeadings {
    /** A unit may be joined to other words, as in GrossConsumptionMWh and kWhDelivered. */
    private static final Pattern JOINED = Pattern.compile("(?:[kK]|[MGT])Wh(?=\\p{Lu}|\\P{L}|$)|(?<=\\p{Ll})[KMGT]WH");

    private static final Pattern SPELLED = Pattern.compile(
            "(?i)((kilo|mega|giga|tera)?watt[-_ ]?(hours?|stunden?)|(?<![a-z])[kmgt]w([-·. ]h|hrs?|hs))(?![a-z])");
    private static final Pattern ENERGY = Pattern.compile("(?i)(?<![a-z/])(?<!/ )(?<!(?<![a-z])per.)[kmgt]?wh(?![a-z]|"
            + " ?/ ?(?! |hh|\\d|m2|m²|interval|step|day|week|month|year))");
    private static final Pattern CURRENCY =
            Pattern.compile("(?iu)\\p{Sc}|(?<![a-z])(euro?|usd|gbp|aud|cad|chf|[dns]kk|[ns][oe]k)(?![a-z])");

    /**
     * An amount that is there at a time is not one that flows in a step. Nor are NYISO's flows, headed MWH, or an
     * amount for each MWh whose slash was lost.
     */
    private static final Pattern DOUBTFUL = Pattern.compile("(.*_)?(level|soc|state|stored|capacity|budget|reservoir|"
            + "limit|(?<!\\d_)min|max|cumulative|register|flow_mwh|"
            + ".*prices?|.*preis|prix|costs?|lb?mp|rate|.*co2|(eur|usd|gbp)?per_[kmgt]?_?wh|wh_m[2²]?)(_.*)?");

    private static final Pattern PER_SPAN = Pattern.compile("(?i)wh ?(?:/|per|_per_) ?(day|week|month|year)");

    private final Reading reading;
    private final boolean hourly;
    /** Such as "day"; empty if rows are not as long as a unit of the calendar. */
    private final String rowSpan;

    private final boolean trusted;
    private final boolean energyInTitle;
    /** The position of the column of units among the keys; negative if there is none. */
    private final int unitKey;

    private final List<String> unitTexts;
    private final Records records;

    private final Map<String, List<String>> namesByFinding = new LinkedHashMap<>();

    EnergyHeadings(
            Reading reading, Statements statements, Records records, Optional<Convention> convention, Rhythm rhythm) {
        this.reading = reading;
        // In an hour, energy and power are the same number.
        this.hourly = rhythm.stepMs() == Stamp.HOUR_MS && rhythm.calendar().isEmpty();
        this.rowSpan = rhythm.calendar()
                .map(it -> it.toString().replaceFirst("s$", ""))
                .orElse(rhythm.stepMs() == Stamp.DAY_MS ? "day" : "");
        this.trusted = convention.filter(it -> it.operator().equals("NYISO")).isEmpty();
        this.energyInTitle = statements.titleCells().anyMatch(EnergyHeadings::namesEnergy);
        this.unitKey = statements.layout().keys().stream()
                .map(it -> it.holdsText() && it.words().matches("(value_)?units?|uom|unit_of_measure(ment)?"))
                .toList()
                .indexOf(true);
        this.unitTexts = unitKey < 0 ? List.of() : records.keyTexts(unitKey);
        this.records = records;
    }

    private static boolean namesEnergy(String text) {
        String apart = JOINED.matcher(text).replaceAll(it -> isAfterLetter(text, it.start()) ? " $0 " : "$0 ");
        return ENERGY.matcher(SPELLED.matcher(apart).replaceAll("Wh")).find()
                && !CURRENCY.matcher(apart).find();
    }

    private static boolean isAfterLetter(String text, int at) {
        return at > 0 && Character.isLetter(text.charAt(at - 1));
    }

    /** What the column of units has in some records, each text once. */
    List<String> unitsOf(int[] members) {
        return unitKey < 0
                ? List.of()
                : IntStream.of(members)
                        .map(it -> records.keyCode(unitKey, it))
                        .distinct()
                        .mapToObj(unitTexts::get)
                        .filter(it -> !it.isEmpty())
                        .toList();
    }

    /**
     * @param unitBelow the cell in a row of units; empty if there is none
     * @param unitsBeside see {@link #unitsOf}
     */
    boolean isEnergy(String name, String unitBelow, List<String> unitsBeside) {
        noteMixed(name, unitsBeside);
        boolean ownUnit = name.matches("(?is).*[(\\[].*|(.* )?(cost|price)") || !unitBelow.isEmpty();
        String words = name + " " + unitBelow + (ownUnit ? "" : " " + String.join(" ", unitsBeside));
        Optional<String> stated = reading.quantityOf(name);
        boolean energy = stated.filter("energy"::equals).isPresent();
        boolean named = !energy && !hourly && namesEnergy(words);
        if (!named) {
            if (energyInTitle
                    && !hourly
                    && !ownUnit
                    && stated.isEmpty()
                    && !CURRENCY.matcher(words).find()) {
                find(
                        "A title has a unit of energy, but these are not divided by the length of a step; set their"
                                + " quantity to energy if they are the energy in each",
                        name);
            }
            return energy;
        }
        boolean believed = stated.isEmpty() && trusted && unitsBeside.size() < 2 && !isDoubtful(words);
        find(
                believed
                        ? "By their unit, these are the energy in each step, and studies turn them into power with the"
                                + " same prefix; give "
                                + ReadOption.QUANTITY.offer("power") + " if they are not"
                        : "These have a unit of energy, but are not divided by the length of a step; set their"
                                + " quantity to energy if they are the energy in each",
                name);
        return believed;
    }

    private void noteMixed(String name, List<String> units) {
        if (units.size() > 1 && units.stream().anyMatch(it -> it.matches("(?i)[kmgt]?wh?"))) {
            find("These have rows in several units, none of which was converted", name);
        }
    }

    private boolean isDoubtful(String words) {
        return PER_SPAN.matcher(words).results().anyMatch(it -> !it.group(1).equalsIgnoreCase(rowSpan))
                || Stream.of(words, words.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " "))
                        .anyMatch(it -> DOUBTFUL.matcher(Headings.key(it)).matches());
    }

    private void find(String finding, String name) {
        namesByFinding.computeIfAbsent(finding, it -> new ArrayList<>()).add(name);
    }

    List<String> findings() {
        return namesByFinding.entrySet().stream()
                .map(it -> it.getKey() + ": " + Wording.list(it.getValue()) + ".")
                .toList();
    }
}
