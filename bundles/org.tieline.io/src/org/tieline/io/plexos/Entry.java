package org.tieline.io.plexos;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** An object or a membership, with its properties and attributes. */
final class Entry {
    private final String kind;
    private final String name;
    private final Place place;
    private final List<Entry> ends;
    private final List<Entry> memberships = new ArrayList<>();
    private final Map<String, List<Datum>> data = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /**
     * @param kind an object's class, or the parent's class and the collection, as in "Line.Node From"
     * @param ends the parent and the child of a membership; empty for an object
     */
    Entry(String kind, String name, Place place, List<Entry> ends) {
        this.kind = kind;
        this.name = name;
        this.place = place;
        this.ends = ends;
        ends.forEach(it -> it.memberships.add(this));
    }

    String kind() {
        return kind;
    }

    String name() {
        return name;
    }

    Place place() {
        return place;
    }

    List<Entry> ends() {
        return ends;
    }

    /** Those in which it is the parent or the child. */
    List<Entry> memberships() {
        return memberships;
    }

    /** The end of this membership that is not the given one. */
    Entry other(Entry end) {
        return ends.get(ends.get(0) == end ? 1 : 0);
    }

    void add(Datum datum) {
        data.computeIfAbsent(datum.property(), it -> new ArrayList<>()).add(datum);
    }

    List<Datum> data(String property) {
        return data.getOrDefault(property, List.of());
    }

    Stream<Datum> data() {
        return data.values().stream().flatMap(List::stream);
    }

    InputException fault(String problem) {
        return new InputException(place.in(kind + " " + Wording.quote(name)), problem);
    }
}
