package org.tieline.io.plexos;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** A PLEXOS database as either of its forms has it. Names of objects are the same in any case. */
final class Database {
    private static final int MOST_BANDS = 1000;

    private final Place place;
    private final Map<String, Map<String, Entry>> objects = new LinkedHashMap<>();
    private final Map<List<Object>, Entry> memberships = new LinkedHashMap<>();
    private final Map<String, String> config = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final Map<String, Double> defaults = new HashMap<>();

    Database(Place place) {
        this.place = place;
    }

    Place place() {
        return place;
    }

    /** Settings such as Units. */
    Map<String, String> config() {
        return config;
    }

    /** By kind and property, as in "Generator.Units". Only the XML form has them. */
    Map<String, Double> defaults() {
        return defaults;
    }

    Entry add(String kind, String name, Place where) {
        Entry added = new Entry(kind, name, where, List.of());
        if (objects.computeIfAbsent(kind, it -> new LinkedHashMap<>()).put(name.toLowerCase(Locale.ROOT), added)
                != null) {
            throw added.fault("Another has the same name. Give each its own.");
        }
        return added;
    }

    /** The membership, or the child itself where the parent is the System, which holds each object's own values. */
    Entry join(Entry parent, String collection, Entry child, Place where) {
        return parent.kind().equals("System")
                ? child
                : memberships.computeIfAbsent(
                        List.of(parent, collection, child),
                        it -> new Entry(
                                parent.kind() + "." + collection,
                                parent.name() + " / " + child.name(),
                                where,
                                List.of(parent, child)));
    }

    Collection<Entry> all(String kind) {
        return objects.getOrDefault(kind, Map.of()).values();
    }

    Optional<Entry> find(String kind, String name) {
        return Optional.ofNullable(objects.getOrDefault(kind, Map.of()).get(name.toLowerCase(Locale.ROOT)));
    }

    Entry get(String kind, String name, Place where) {
        return find(kind, name)
                .orElseThrow(() -> new InputException(
                        where,
                        "There is no " + kind + " " + Wording.quote(name) + ". "
                                + Wording.suggest(
                                        name,
                                        all(kind).stream().map(Entry::name).toList())));
    }

    Stream<Entry> entries() {
        return Stream.concat(
                objects.values().stream().flatMap(it -> it.values().stream()), memberships.values().stream());
    }

    static int band(String text, Place where) {
        double band = text.isEmpty() ? 1 : Numbers.parse(text).orElse(0);
        if (band < 1 || band > MOST_BANDS || band != Math.rint(band)) {
            throw new InputException(
                    where, Wording.quote(text) + " is not a band. Give a whole number from 1 to " + MOST_BANDS + ".");
        }
        return (int) band;
    }
}
