package org.tieline.io.pypsa;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.Values;

/** One row of a list of PyPSA's, with its series. It remembers what became of each attribute. */
final class Component {
    /** @param reason a sentence, or empty */
    record Fate(Treatment treatment, String reason) {}

    private static final Fate READ = new Fate(Treatment.READ, "");

    private final String list;
    private final String name;
    private final Place place;

    /** Text, a number, or the fault to raise if a number is asked for. */
    private final Map<String, Object> cells = new LinkedHashMap<>();

    private final Map<String, double[]> series = new LinkedHashMap<>();
    private final Set<String> blanks = new TreeSet<>();
    private final Map<String, Fate> fates = new HashMap<>();

    Component(String list, String name, Place place) {
        this.list = list;
        this.name = name;
        this.place = place;
    }

    String list() {
        return list;
    }

    String name() {
        return name;
    }

    Place place() {
        return place;
    }

    void put(String attribute, Object cell) {
        Object value = cell instanceof String text && !Network.isText(attribute) ? spelled(text) : cell;
        if (!value.equals("") && !value.equals(Double.NaN)) {
            cells.put(attribute, value);
        } else {
            blanks.add(attribute);
        }
    }

    /** The number that pandas means by a word, or else the word. */
    static Object spelled(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true" -> 1.0;
            case "false" -> 0.0;
            case "inf" -> Double.POSITIVE_INFINITY;
            case "-inf" -> Double.NEGATIVE_INFINITY;
            case "", "nan" -> Double.NaN;
            default -> text;
        };
    }

    void putSeries(String attribute, double[] values) {
        if (!Values.all(values, Double::isNaN)) {
            series.put(attribute, values);
        } else {
            blanks.add(attribute);
        }
    }

    InputException fault(String problem) {
        return new InputException(place.in(list + " " + Wording.quote(name)), problem);
    }

    String text(String attribute) {
        fates.putIfAbsent(attribute, READ);
        return peek(attribute);
    }

    /** Without counting it as read. */
    String peek(String attribute) {
        Object cell = cells.getOrDefault(attribute, "");
        return cell instanceof Double number ? Numbers.brief(number) : cell instanceof String text ? text : "?";
    }

    /** Its series, or else its one value. */
    double[] values(String attribute) {
        fates.putIfAbsent(attribute, READ);
        double otherwise = Attributes.defaultOf(list, attribute);
        double[] values = series.get(attribute);
        if (values != null) {
            if (!Double.isNaN(otherwise) && !Values.all(values, it -> !Double.isNaN(it))) {
                throw fault("Its series of " + attribute + " has a gap. Fill it.");
            }
            if (!attribute.endsWith("_pu") && !Values.all(values, it -> !Double.isInfinite(it))) {
                throw fault("Its series of " + attribute + " has an infinite value. Correct it.");
            }
            return Values.vary(values) ? values : Values.of(values[0]);
        }
        Object cell = cells.getOrDefault(attribute, otherwise);
        if (cell instanceof InputException unclear) {
            throw unclear;
        }
        return Values.of(
                cell instanceof Double number
                        ? number
                        : Numbers.parse(cell.toString())
                                .orElseThrow(() -> fault("Its " + attribute + " is " + Wording.quote(cell.toString())
                                        + ", which is not a number. Write it as 1234.5.")));
    }

    /** For what Tieline holds constant. */
    double number(String attribute) {
        double[] values = values(attribute);
        if (values.length == 1) {
            return values[0];
        }
        miss(attribute, "It cannot vary over time here, so its mean would stand in.");
        return DoubleStream.of(values).filter(it -> !Double.isNaN(it)).average().orElseThrow();
    }

    boolean flag(String attribute) {
        return number(attribute) != 0;
    }

    /** The number if Tieline can take it, and otherwise a stand-in. */
    double number(String attribute, DoublePredicate fits, double standIn, String reason) {
        double value = number(attribute);
        if (!fits.test(value)) {
            miss(attribute, reason);
        }
        return fits.test(value) ? value : standIn;
    }

    void miss(String attribute, String reason) {
        fates.put(attribute, new Fate(Treatment.MISSED, reason));
    }

    void idle(String reason, String... attributes) {
        Stream.of(attributes).forEach(it -> fates.put(it, new Fate(Treatment.NO_EFFECT, reason)));
    }

    /** Takes back the verdict that it is idle. */
    void reconsider(String attribute) {
        fates.remove(attribute);
    }

    /** For one that PyPSA would pass over whole. */
    void idleThroughout(String reason) {
        Stream.concat(cells.keySet().stream(), series.keySet().stream()).forEach(it -> idle(reason, it));
    }

    /** Enters each attribute that is not at its default. */
    void report(ImportAccount account, Function<String, Fate> unasked) {
        blanks.stream()
                .filter(it -> READ.equals(fates.get(it))
                        && !Network.isText(it)
                        && Double.isFinite(Attributes.defaultOf(list, it)))
                .forEach(it -> account.add(
                        Treatment.PASSED_OVER,
                        list + "." + it,
                        Wording.quote(name) + ": empty",
                        "Where a value is missing, the static one or the default stands in."));
        Set<String> all = new LinkedHashSet<>(cells.keySet());
        all.addAll(series.keySet());
        for (String attribute : all) {
            double otherwise = Attributes.defaultOf(list, attribute);
            double[] values = series.get(attribute);
            if (values != null
                    ? Values.all(values, it -> it == otherwise)
                    : cells.get(attribute) instanceof Double number && number == otherwise) {
                continue;
            }
            Fate fate = fates.computeIfAbsent(attribute, unasked);
            account.add(
                    fate.treatment(),
                    list + "." + attribute,
                    Wording.quote(name) + ": " + (values != null ? "a series" : Wording.quote(peek(attribute))),
                    fate.reason());
        }
    }
}
