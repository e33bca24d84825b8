package org.tieline.io.plexos;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.Values;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.ReadOption;

/** The values of properties in one Model: by its Scenarios, and over its Horizon. Asking for one counts it as read. */
final class Properties {
    /** PLEXOS writes 1E+30 for no limit. */
    static final double INFINITE = 1e20;

    /** The units that conversions assume. A database may be set to others. */
    private static final Map<String, String> UNITS = Map.of(
            "Heat Rate( Incr)?", "GJ/MWh|BTU/kWh",
            ".* Volume|M.. Energy (Day|Week|Month|Year)", "GWh",
            "Natural Inflow|Max Capacity|Max Power|Load|M.. Flow", "MW",
            "Capacity", "MWh",
            "Production Rate", "(kg|lb)/.*",
            "Shadow Price", ".*/(kg|lb)",
            "Max Production Year", "ton(ne)?",
            "Max Ramp (Up|Down)", "MW/min\\.?");

    private final Database database;
    private final Ledger ledger;
    private final TimeAxis axis;
    private final Map<String, Integer> ranks = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private final TimePatterns patterns;
    private final DataFiles files;

    /** @param scenarios from the weakest to the strongest */
    Properties(
            Database database,
            Ledger ledger,
            List<Entry> scenarios,
            TimeAxis axis,
            Function<TimePatterns, DataFiles> files) {
        this.database = database;
        this.ledger = ledger;
        this.axis = axis;
        ranks.put("", 0);
        scenarios.forEach(it -> ranks.put(it.name(), ranks.size()));
        this.patterns =
                new TimePatterns(axis, name -> database.find("Timeslice", name).map(this::timeslice));
        this.files = files.apply(patterns);
    }

    private BitSet timeslice(Entry slice) {
        double[] included = values(slice, "Include", 0);
        return IntStream.range(0, axis.count())
                .filter(t -> Values.at(included, t) != 0)
                .collect(BitSet::new, BitSet::set, BitSet::or);
    }

    boolean isActive(Datum datum) {
        return ranks.containsKey(datum.scenario());
    }

    private Stream<Datum> active(Entry entry, String property) {
        return entry.data(property).stream().filter(this::isActive);
    }

    boolean has(Entry entry, String property) {
        return bands(entry, property) > 0;
    }

    int bands(Entry entry, String property) {
        return active(entry, property).mapToInt(Datum::band).max().orElse(0);
    }

    double[] values(Entry entry, String property, double otherwise) {
        return Values.orElse(band(entry, property, 1), otherwise);
    }

    double number(Entry entry, String property, double otherwise) {
        return number(entry, property, 1, otherwise);
    }

    /** The default in the database's own version of PLEXOS. */
    double defaultOf(Entry entry, String property, double otherwise) {
        return database.defaults().getOrDefault(entry.kind() + "." + property, otherwise);
    }

    /** For what Tieline holds constant. */
    double number(Entry entry, String property, int band, double otherwise) {
        double[] values = Values.orElse(band(entry, property, band), otherwise);
        if (Values.vary(values)) {
            miss(entry, property, "It cannot vary over time here, so its first value would hold throughout.");
        }
        return values[0];
    }

    /** The number if Tieline can take it, and otherwise the default. */
    double number(Entry entry, String property, double otherwise, DoublePredicate fits, String reason) {
        double value = number(entry, property, otherwise);
        if (!fits.test(value)) {
            miss(entry, property, reason);
        }
        return fits.test(value) ? value : otherwise;
    }

    void miss(Entry entry, String property, String reason) {
        judge(entry, property, Treatment.MISSED, reason);
    }

    void judge(Entry entry, String property, Treatment treatment, String reason) {
        active(entry, property).forEach(it -> ledger.set(it, treatment, reason));
    }

    /** NaN where no value holds. */
    double[] band(Entry entry, String property, int band) {
        return resolve(
                entry,
                property,
                band,
                entry.ends().isEmpty() ? entry.name() : entry.ends().get(1).name(),
                0);
    }

    /** The strongest value first: by Scenario, then the one with dates, the later one, and the one with a pattern. */
    private double[] resolve(Entry entry, String property, int band, String name, int depth) {
        List<Datum> data = new ArrayList<>(
                active(entry, property).filter(it -> it.band() == band).toList());
        data.sort(Comparator.comparing((Datum it) -> ranks.getOrDefault(it.scenario(), 0))
                .thenComparing(Datum::isDated)
                .thenComparing(Datum::from)
                .thenComparing(it -> !it.pattern().isEmpty()));
        Collections.reverse(data);
        double[] values = Values.of(Double.NaN);
        for (Datum datum : data) {
            double[] open = Values.join(values, when(datum), (held, applies) -> Double.isNaN(held) ? applies : 0);
            if (Values.most(open) == 0) {
                ledger.set(datum, Treatment.NO_EFFECT, "Another value takes its place, or it is outside the Horizon.");
                continue;
            }
            double[] own = Values.join(
                    valuesOf(datum, name, open, depth),
                    open,
                    (value, counts) -> counts == 0
                            ? Double.NaN
                            : Math.abs(value) >= INFINITE ? value * Double.POSITIVE_INFINITY : value);
            values = Values.join(values, own, (held, value) -> Double.isNaN(held) ? value : held);
        }
        return Values.vary(values) ? values : Values.of(values[0]);
    }

    /** 1 where its dates and its pattern hold, and otherwise 0. */
    private double[] when(Datum datum) {
        if (!datum.isDated() && datum.pattern().isEmpty()) {
            return Values.of(1);
        }
        BitSet within = patterns.of(datum.pattern(), datum.place());
        return IntStream.range(0, axis.count())
                .mapToDouble(t -> {
                    LocalDateTime time = axis.time(t).toLocalDateTime();
                    return within.get(t) && !time.isBefore(datum.from()) && time.isBefore(datum.to()) ? 1 : 0;
                })
                .toArray();
    }

    private double[] valuesOf(Datum datum, String name, double[] needed, int depth) {
        if (!datum.unread().isEmpty()) {
            return missed(datum, datum.unread());
        }
        if (!datum.unit().matches("-?")
                && UNITS.entrySet().stream()
                        .anyMatch(it -> datum.property().matches(it.getKey())
                                && !datum.unit().matches("(?i)" + it.getValue()))) {
            return missed(datum, "Its unit, " + Wording.quote(datum.unit()) + ", is not read.");
        }
        ledger.read(datum);
        if (datum.file().isEmpty()) {
            return Values.of(datum.value());
        }
        if (datum.file().startsWith(Datum.OBJECT) && depth == 0) {
            double[] values = resolve(
                    database.get("Data File", datum.file().substring(Datum.OBJECT.length()), datum.place()),
                    "Filename",
                    1,
                    name,
                    1);
            return Values.all(values, Double::isNaN) ? missed(datum, "Its Data File gives it no values.") : values;
        }
        Optional<DataFile> file = files.find(datum.file());
        if (file.isEmpty()) {
            return missed(
                    datum,
                    "The file is not there. If it is elsewhere, give " + ReadOption.DATA_FOLDER.offer("FOLDER") + ".");
        }
        double[] values = file.get()
                .values(name)
                .orElseGet(() ->
                        depth > 0 ? Values.of(Double.NaN) : missed(datum, "The file has no values under that name."));
        if (file.get().isSeries() && values.length == axis.count()) {
            requireWhole(datum, name, values, needed);
        }
        return values;
    }

    private void requireWhole(Datum datum, String name, double[] values, double[] needed) {
        IntStream.range(0, values.length)
                .filter(t -> Double.isNaN(values[t]) && Values.at(needed, t) != 0)
                .findFirst()
                .ifPresent(t -> {
                    throw new InputException(
                            datum.place().in(Wording.quote(datum.file())),
                            "It has no value for " + Wording.quote(name) + " at " + axis.label(t)
                                    + ". The file may be cut short. Add the value, or shorten the Horizon.");
                });
    }

    private double[] missed(Datum datum, String reason) {
        ledger.set(datum, Treatment.MISSED, reason);
        return Values.of(Double.NaN);
    }
}
