package org.tieline.io.plexos;

import java.time.Duration;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.model.StudyPeriod;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.Limits;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** The chosen Model, with its Scenarios and the attributes of its Horizon and its other settings. */
final class Settings {
    private static final List<String> KINDS = List.of(
            "Model",
            "Horizon",
            "Production",
            "Transmission",
            "ST Schedule",
            "MT Schedule",
            "LT Plan",
            "PASA",
            "Stochastic",
            "Performance",
            "Competition");
    private static final int DAY_S = 86_400;

    private final Database database;
    private final Ledger ledger;
    private final Entry model;

    Settings(Database database, Ledger ledger, ReadOptions options) {
        this.database = database;
        this.ledger = ledger;
        Collection<Entry> models = database.all("Model");
        Optional<String> named = options.get(ReadOption.MODEL);
        String offers = models.stream()
                .map(it -> ReadOption.MODEL.offer('"' + it.name().replaceAll("[\\p{Cntrl}\"]", "?") + '"'))
                .collect(Collectors.joining(", or "));
        this.model = named.map(it -> database.find("Model", it))
                .orElseGet(
                        () -> models.stream().filter(it -> models.size() == 1).findFirst())
                .orElseThrow(() -> new InputException(
                        database.place(),
                        models.isEmpty()
                                ? "It has no Model. Add one in PLEXOS, with a Horizon."
                                : named.map(it -> "It has no Model " + Wording.quote(it))
                                                .orElse("It has " + Wording.count(models.size(), "Model"))
                                        + ". Choose one with " + offers + "."));
        KINDS.stream()
                .flatMap(it -> database.all(it).stream())
                .filter(it -> it != model && !parts(it.kind()).contains(it))
                .forEach(it -> ledger.idle(it, "It is not part of the chosen Model."));
        for (Entry membership : model.memberships()) {
            if (membership.kind().matches("Model\\.(LT Plan|Competition|Interleaved)")
                    && membership.ends().get(0) == model) {
                ledger.set(membership, Treatment.MISSED, "Only the ST Schedule runs, on what exists and at cost.");
            } else if (membership.kind().matches("Model\\.(MT Schedule|PASA|Stochastic)")) {
                ledger.set(membership, Treatment.PASSED_OVER, "Tieline uses its own method.");
            } else {
                ledger.read(membership);
            }
        }
    }

    String name() {
        return model.name();
    }

    private List<Entry> parts(String kind) {
        return model.memberships().stream()
                .map(it -> it.other(model))
                .filter(it -> it.kind().equals(kind))
                .toList();
    }

    /** From the weakest to the strongest: by Read Order, and then by name. */
    List<Entry> scenarios() {
        return parts("Scenario").stream()
                .sorted(Comparator.comparing(
                                (Entry it) -> attribute(it, "Read Order").orElse(0.0))
                        .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    private Optional<Double> attribute(Entry entry, String name) {
        entry.data(name).forEach(ledger::read);
        return entry.data(name).stream().map(Datum::value).findFirst();
    }

    /** @param otherwise for a database that has no defaults of its own */
    double number(String kind, String name, double otherwise) {
        return parts(kind).stream()
                .findFirst()
                .flatMap(it -> attribute(it, name))
                .orElse(database.defaults().getOrDefault(kind + "." + name, otherwise));
    }

    boolean flag(String kind, String name, boolean otherwise) {
        return number(kind, name, otherwise ? -1 : 0) != 0;
    }

    void judge(String kind, String name, Treatment treatment, String reason) {
        parts(kind).forEach(part -> part.data(name).forEach(it -> ledger.set(it, treatment, reason)));
    }

    /** The intervals of the ST Schedule. */
    TimeAxis axis() {
        double periods = number("Horizon", "Periods per Day", 24);
        double day = number("Horizon", "Chrono Date From", Double.NaN);
        double count = Math.ceil(number("Horizon", "Chrono Step Count", 1) * windowHours() * periods / 24 - 1e-9);
        if (Double.isNaN(day) || !(periods >= 1 && DAY_S % periods == 0 && count >= 1)) {
            throw model.fault(
                    "Its Horizon needs a Chrono Date From, at least one step, and Periods per Day that divide a day."
                            + " Correct it in PLEXOS.");
        }
        if (count > StudyPeriod.MOST_INTERVALS) {
            throw Limits.exceeded(
                    model.place().in("Horizon"),
                    "It has " + Wording.count((long) count, "interval"),
                    Wording.count(StudyPeriod.MOST_INTERVALS, "interval"));
        }
        Duration step = Duration.ofSeconds((long) (DAY_S / periods));
        judge("Horizon", "Chrono Period To", Treatment.NO_EFFECT, "The steps decide the end.");
        return new TimeAxis(
                Datum.time(Numbers.exact(day), model.place())
                        .plus(step.multipliedBy(
                                (long) Math.min(periods, number("Horizon", "Chrono Period From", 1)) - 1))
                        .atZone(ZoneOffset.UTC),
                step,
                (int) count);
    }

    double windowHours() {
        return number("Horizon", "Chrono At a Time", 1)
                * switch ((int) number("Horizon", "Chrono Step Type", 2)) {
                    case -1 -> 1 / 3600.0;
                    case 0 -> 1 / 60.0;
                    case 1 -> 1;
                    case 2 -> 24;
                    case 3 -> 168;
                    default ->
                        throw model.fault(
                                "The Chrono Step Type of its Horizon is not known. Choose minutes, hours, days or"
                                        + " weeks.");
                };
    }

    double lookAheadHours(TimeAxis axis) {
        double type = number("Horizon", "Look-ahead Type", 1);
        double count = number("Horizon", "Look-ahead At a Time", 1);
        return flag("Horizon", "Look-ahead Indicator", false)
                ? count * (type == 0 ? axis.stepHours() : type == 1 ? 24 : 168)
                : 0;
    }
}
