package org.tieline.io.plexos;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.ModelDraft;
import org.tieline.io.Values;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Equipment;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Limit;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;

/** What the parts of one import share. */
final class Conversion {
    static final GridFactory NEW = GridFactory.eINSTANCE;
    static final double NONE = Double.POSITIVE_INFINITY;

    private static final double KG_PER_LB = 0.45359237;

    private final Database database;
    private final ModelDraft draft;
    private final Ledger ledger;
    private final Settings settings;
    private final TimeAxis axis;
    private final Properties properties;
    private final boolean imperial;
    private final Map<Entry, List<Element>> made = new IdentityHashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();

    Conversion(Database database, ModelDraft draft, Path input, Reading reading) {
        this.database = database;
        this.draft = draft;
        this.ledger = new Ledger(database);
        this.settings = new Settings(database, ledger, reading.options());
        TimeAxis horizon = settings.axis();
        this.axis = horizon;
        this.properties = new Properties(
                database,
                ledger,
                settings.scenarios(),
                horizon,
                it -> new DataFiles(input, reading, draft, horizon, it));
        this.imperial = reading.options()
                .get(ReadOption.UNITS)
                .or(() -> Optional.ofNullable(database.config().get("Units")))
                .map(it -> it.toLowerCase(Locale.ROOT).startsWith("imperial"))
                .orElseGet(this::looksImperial);
    }

    /** Heat rates are near 10 in GJ/MWh, and near 10,000 in Btu/kWh. */
    private boolean looksImperial() {
        double[] rates = all("Generator").stream()
                .flatMap(Entry::data)
                .filter(it -> it.property().matches("Heat Rate( Incr)?"))
                .mapToDouble(Datum::value)
                .filter(it -> it > 0)
                .toArray();
        boolean large = rates.length > 0 && Values.least(rates) > 100;
        if (rates.length == 0 ? !all("Emission").isEmpty() : !large && Values.most(rates) > 100) {
            throw new InputException(
                    database.place(), "It does not show its units. Give " + ReadOption.UNITS.offer() + ".");
        }
        draft.note(
                "The workbook does not state its units. By its heat rates they are " + (large ? "imperial" : "metric")
                        + "; if not, give " + ReadOption.UNITS.offer(large ? "metric" : "imperial") + ".");
        return large;
    }

    Database database() {
        return database;
    }

    Collection<Entry> all(String kind) {
        return database.all(kind);
    }

    ModelDraft draft() {
        return draft;
    }

    Grid grid() {
        return draft.grid();
    }

    Ledger ledger() {
        return ledger;
    }

    Settings settings() {
        return settings;
    }

    TimeAxis axis() {
        return axis;
    }

    Properties properties() {
        return properties;
    }

    boolean imperial() {
        return imperial;
    }

    /** Of a kilogram or a pound. */
    double tonnes() {
        return (imperial ? KG_PER_LB : 1) / 1000;
    }

    /** An object's memberships of some kinds, which then count as read. */
    List<Entry> memberships(Entry object, String kinds) {
        List<Entry> found = object.memberships().stream()
                .filter(it -> it.kind().matches(kinds))
                .toList();
        found.forEach(ledger::read);
        return found;
    }

    /** The first of them. Any others are not read. */
    Optional<Entry> membership(Entry object, String kinds) {
        List<Entry> found = memberships(object, kinds);
        found.stream().skip(1).forEach(it -> ledger.set(it, Treatment.MISSED, "Only the first of several is read."));
        return found.stream().findFirst();
    }

    Optional<Entry> partner(Entry object, String kinds) {
        return membership(object, kinds).map(it -> it.other(object));
    }

    /** Lines and transformers share their ids here, as do batteries and pumped storage. */
    <@NonNull T extends Element> T add(List<? super T> list, T element, Entry source, String suffix) {
        String kind = element instanceof Branch ? "branch" : element.eClass().getName();
        String id = source.name() + suffix;
        while (id.equals("time") || !ids.add(kind + " " + id)) {
            id = source.kind() + " " + id;
        }
        made.computeIfAbsent(source, it -> new ArrayList<>()).add(element);
        return draft.add(list, element, id, source.place());
    }

    /** What an object has become. */
    <@NonNull T> List<T> made(Entry source, Class<T> type) {
        return made.getOrDefault(source, List.of()).stream()
                .filter(type::isInstance)
                .map(type::cast)
                .toList();
    }

    Bus bus(Entry object, String kinds) {
        return made(
                        partner(object, kinds)
                                .orElseThrow(() -> object.fault("It lacks a Node. Connect it in PLEXOS.")),
                        Bus.class)
                .get(0);
    }

    void set(Element element, EAttribute field, double[] values) {
        draft.set(element, field, values, axis);
    }

    /** Whether an object takes part. If not, nothing of it can change the answer. */
    boolean takesPart(Entry object, boolean does) {
        if (!does) {
            ledger.idle(object, "Its owner is out of service, or switched off.");
        }
        return does;
    }

    /** Adds a limit, unless both bounds are infinite throughout. */
    Optional<Limit> limit(String id, Entry source, List<? extends Equipment> elements, double[] least, double[] most) {
        if (Values.all(least, Double::isInfinite) && Values.all(most, Double::isInfinite)) {
            return Optional.empty();
        }
        Limit limit = draft.addLimit(id, source.place(), elements);
        draft.bound(limit, least, most, axis);
        return Optional.of(limit);
    }

    /**
     * Whether the Horizon is one calendar year, or all but a day of it, so that a yearly limit is one over the study.
     */
    boolean isOneYear() {
        return axis.start().getYear() == axis.time(axis.count() - 1).getYear()
                && axis.count() * axis.stepHours() >= 364 * 24;
    }

    /** Says what was assumed for some objects, of which this is one. */
    void note(String sentence, Entry object) {
        notes.computeIfAbsent(sentence, it -> new LinkedHashSet<>()).add(object.name());
    }

    void close(ReadOptions options) {
        notes.forEach((sentence, names) -> draft.note(sentence + ": " + Wording.list(names) + "."));
        ledger.report(properties::isActive);
        ledger.account().close(draft, database.place().in("Model " + Wording.quote(settings.name())), options);
    }
}
