package org.tieline.io.pypsa;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.Values;

/** A network as its files have it, in either form. */
final class Network {
    static final List<String> LISTS = List.of(
            "buses",
            "carriers",
            "global_constraints",
            "lines",
            "line_types",
            "transformers",
            "transformer_types",
            "links",
            "loads",
            "generators",
            "storage_units",
            "stores",
            "processes",
            "shunt_impedances",
            "shapes",
            "sub_networks");

    private static final Pattern TEXT = Pattern.compile("bus\\d*|carrier(_attribute)?|type|sense|country|generator");

    private final Place place;
    private final ImportAccount account = new ImportAccount();
    private final Map<String, Map<String, Component>> lists = new LinkedHashMap<>();
    private final Map<String, String> facts = new HashMap<>();
    private final Map<String, double[]> weights = new HashMap<>();
    private List<String> snapshots = List.of("now");

    Network(Place place) {
        this.place = place;
    }

    static boolean isText(String attribute) {
        return TEXT.matcher(attribute).matches();
    }

    Place place() {
        return place;
    }

    ImportAccount account() {
        return account;
    }

    /** The network's own fields, such as its name and pypsa_version. */
    Map<String, String> facts() {
        return facts;
    }

    List<String> snapshots() {
        return snapshots;
    }

    void setSnapshots(List<String> labels) {
        if (labels.isEmpty()) {
            throw new InputException(place, "It has no snapshots. Export it from PyPSA again.");
        }
        snapshots = labels;
    }

    /** Up to 0.17 there is one column, "weightings", for all three. */
    void putWeights(String column, double[] values) {
        if (values.length != snapshots.size() || !Values.all(values, it -> it > 0 && it < 1e6)) {
            throw new InputException(
                    place,
                    "The snapshots' " + column
                            + " are not all weights above 0. Correct them, or drop those snapshots.");
        }
        weights.put(column, values);
        account.add(Treatment.READ, "snapshots." + column, Numbers.brief(values[0]), "");
    }

    double[] weights(String column) {
        return weights.getOrDefault(column, weights.getOrDefault("weightings", Values.of(1)));
    }

    void missPeriods(String example) {
        account.add(
                Treatment.MISSED,
                "investment_periods",
                Wording.quote(example),
                "All snapshots would count as one period, with every asset in service.");
    }

    Component add(String list, String name, Place where) {
        Component added = new Component(list, name, where);
        if (name.isEmpty()
                || lists.computeIfAbsent(list, it -> new LinkedHashMap<>()).put(name, added) != null) {
            throw added.fault("Its name is empty, or is that of another. Give each its own.");
        }
        return added;
    }

    void putSeries(String list, String attribute, String name, double[] values) {
        find(list, name)
                .ifPresentOrElse(
                        it -> it.putSeries(attribute, values),
                        () -> account.add(
                                Attributes.isResult(attribute) ? Treatment.NO_EFFECT : Treatment.MISSED,
                                list + "." + attribute,
                                Wording.quote(name) + ": a series",
                                "None of the " + list + " has that name."));
    }

    Collection<Component> all(String list) {
        return lists.getOrDefault(list, Map.of()).values();
    }

    Optional<Component> find(String list, String name) {
        return Optional.ofNullable(lists.getOrDefault(list, Map.of()).get(name));
    }

    /** 104 for 1.4.2, and 0 if the file does not say. */
    int version() {
        Matcher parts = Pattern.compile("(\\d{1,3})\\.(\\d{1,2}).*").matcher(facts.getOrDefault("pypsa_version", ""));
        return parts.matches() ? 100 * Integer.parseInt(parts.group(1)) + Integer.parseInt(parts.group(2)) : 0;
    }

    void report() {
        lists.forEach((list, components) -> {
            Map<String, Component.Fate> known = new HashMap<>();
            components
                    .values()
                    .forEach(it -> it.report(
                            account,
                            attribute -> known.computeIfAbsent(
                                    attribute, key -> Attributes.fateOf(list, key, version() > 104))));
        });
    }
}
