package org.tieline.grid.snapshot;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.grid.Profile;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Equipment;
import org.tieline.model.grid.PlannedOutage;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** Lays a model's series on a study's axis, each once, however many elements share it. */
public final class Profiles {
    private final ModelData data;
    private final TimeAxis axis;
    private final TimeAxis fineAxis;
    /** By interval, those of the fine axis that it is the mean of; empty if the two axes are one. */
    private final List<int[]> blocks;

    private final Map<Series, Series> replacements;
    private final Map<Use, double[]> aligned = new LinkedHashMap<>();

    public Profiles(ModelData data, TimeAxis axis) {
        this(data, axis, Map.of());
    }

    /** @param replacements the series to read in place of others */
    public Profiles(ModelData data, TimeAxis axis, Map<Series, Series> replacements) {
        this(data, axis, replacements, axis, List.of());
    }

    private Profiles(
            ModelData data, TimeAxis axis, Map<Series, Series> replacements, TimeAxis fineAxis, List<int[]> blocks) {
        this.replacements = replacements;
        this.data = data;
        this.axis = axis;
        this.fineAxis = fineAxis;
        this.blocks = blocks;
    }

    /** With an interval for each block of these intervals, in which each series has its mean. */
    public Profiles coarsened(List<int[]> members, int intervalsPerBlock) {
        return new Profiles(
                data,
                new TimeAxis(axis.start(), axis.step().multipliedBy(intervalsPerBlock), members.size()),
                replacements,
                axis,
                members);
    }

    /** Whether an interval touches the time between two that a model states. */
    public IntPredicate during(String start, String end) {
        double first = Math.floor(position(start));
        double last = position(end);
        return interval -> interval >= first && interval < last;
    }

    /** Whether a planned outage has an element out in an interval; empty if it has none. */
    Optional<IntPredicate> plannedOutages(Equipment element) {
        return data.grid().getPlannedOutages().stream()
                .filter(it -> it.getElement() == element)
                .map(it -> during(it.getStart(), it.getEnd()))
                .reduce(IntPredicate::or);
    }

    /** Whether the grid has planned outages, of which none touches the intervals. A wrong year does that. */
    public boolean missesAllPlannedOutages() {
        List<PlannedOutage> all = data.grid().getPlannedOutages();
        return !all.isEmpty()
                && all.stream().allMatch(it -> position(it.getEnd()) <= 0 || position(it.getStart()) >= axis.count());
    }

    /** A time in intervals from the start of the study. */
    private double position(String time) {
        return (double) Duration.between(
                                axis.start(), Times.parse(time, axis.start().getZone(), null))
                        .toMillis()
                / axis.step().toMillis();
    }

    public TimeAxis axis() {
        return axis;
    }

    /** A field that holds a number or a series. The series must keep to the field's range, as the number does. */
    public Profile of(EObject object, EAttribute attribute, double otherwise) {
        Field field = Field.of(object.eClass(), attribute);
        Optional<Series> series = field.series(object).map(it -> replacements.getOrDefault(it, it));
        if (series.isEmpty()) {
            return Profile.constant(object.eGet(attribute) instanceof Double number ? number : otherwise);
        }
        double[] values = aligned.computeIfAbsent(
                new Use(series.get(), field.unit()),
                it -> SeriesValues.over(it.series(), data.values(it.series()), fineAxis, it.unit()));
        for (int interval = 0; interval < values.length; interval++) {
            if (!field.range().contains(values[interval])) {
                throw new InputException(
                        data.values(series.get()).origin(),
                        "It gives " + Metamodel.describe(object) + " " + Numbers.brief(values[interval]) + " as "
                                + field.key() + " at " + fineAxis.label(interval) + ". "
                                + field.range().remedy(values[interval]));
            }
        }
        double[] means = blocks.isEmpty()
                ? values
                : Tabulate.doubles(
                        blocks,
                        block -> IntStream.of(block)
                                .mapToDouble(at -> values[at])
                                .average()
                                .orElse(0));
        return interval -> means[interval];
    }

    /** How the series in use were resampled, filled or repaired. Those treated alike share a sentence. */
    public List<String> resamplingNotes() {
        Map<String, Set<String>> idsByPhrase = new LinkedHashMap<>();
        for (Use use : aligned.keySet()) {
            SeriesValues.treatment(use.series(), data.values(use.series()), axis)
                    .forEach(phrase -> idsByPhrase
                            .computeIfAbsent(phrase, it -> new LinkedHashSet<>())
                            .add(use.series().getId()));
        }
        return idsByPhrase.entrySet().stream()
                .map(it -> (it.getValue().size() == 1 ? "The series " : "Each of the series ")
                        + Wording.list(it.getValue()) + " " + it.getKey())
                .toList();
    }

    private record Use(Series series, String unit) {}
}
