package org.tieline.model;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.model.core.Series;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Field;
import org.tieline.model.study.Model;
import org.tieline.model.study.PeriodStudy;
import org.tieline.series.TimeAxis;
import org.tieline.series.Times;

/** Works out the intervals that a study covers. */
public final class StudyPeriod {
    /** Labels the intervals of a study that has neither series nor a start. */
    private static final LocalDate NOMINAL_DAY = LocalDate.of(2000, 1, 1);

    public static final int MOST_INTERVALS = 10_000_000;

    private StudyPeriod() {}

    /** @throws BadValueException if the model's time zone is not known */
    public static ZoneId zoneOf(Model model) {
        String name = String.valueOf(model.getTimeZone());
        try {
            return ZoneId.of(name);
        } catch (DateTimeException e) {
            throw new BadValueException("There is no time zone " + Wording.quote(name) + ". "
                    + Wording.suggest(name, new TreeSet<>(ZoneId.getAvailableZoneIds())));
        }
    }

    public static Optional<ZonedDateTime> statedStart(PeriodStudy study, ZoneId zone) {
        String start = study.getStart();
        return start == null || start.isBlank() ? Optional.empty() : Optional.of(Times.parse(start, zone, null));
    }

    /**
     * The study's settings where it has them. Otherwise the period runs from the earliest start to the latest end of
     * the series in use, at their finest step, so that a series which falls short is reported and not cut to.
     */
    public static TimeAxis of(PeriodStudy study, ModelData data) {
        ZoneId zone = zoneOf(data.model());
        List<TimeAxis> axes = seriesInUse(study, data).stream()
                .map(it -> data.values(it).axis())
                .toList();
        Double minutes = study.getIntervalMinutes();
        Duration step = minutes != null
                ? Duration.ofMillis(Math.round(minutes * 60_000))
                : axes.stream()
                        .map(TimeAxis::step)
                        .min(Comparator.naturalOrder())
                        .orElse(Duration.ofHours(1));
        ZonedDateTime start = statedStart(study, zone)
                .or(() -> axes.stream().map(TimeAxis::start).min(Comparator.naturalOrder()))
                .orElse(NOMINAL_DAY.atStartOfDay(zone))
                .withZoneSameInstant(zone);
        Integer stated = study.getIntervals();
        if (stated != null) {
            return new TimeAxis(start, step, stated);
        }
        long spanMs = axes.stream()
                .mapToLong(axis -> Duration.between(
                                start, axis.count() == 1 ? axis.start().plus(step) : axis.end())
                        .toMillis())
                .max()
                .orElse(0);
        long count = Math.max(1, -Math.floorDiv(-spanMs, step.toMillis()));
        if (count > MOST_INTERVALS) {
            throw data.error(
                    study,
                    "The series span " + Wording.count(count, "interval")
                            + ", more than the ten million that a study takes."
                            + " Set start and intervals, or lengthen interval_minutes.");
        }
        return new TimeAxis(start, step, (int) count);
    }

    /** Those that the grid or the study refers to; all of them if it refers to none. */
    private static Collection<Series> seriesInUse(PeriodStudy study, ModelData data) {
        Set<Series> used = new LinkedHashSet<>();
        if (!data.model().getSeries().isEmpty()) {
            EcoreUtil.<EObject>getAllContents(List.of(data.grid(), study)).forEachRemaining(object -> {
                for (Field field : Field.of(object.eClass())) {
                    field.series(object).ifPresent(used::add);
                }
            });
        }
        return used.isEmpty() ? data.model().getSeries() : used;
    }
}
