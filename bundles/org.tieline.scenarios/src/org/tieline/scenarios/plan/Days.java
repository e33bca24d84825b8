package org.tieline.scenarios.plan;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.SeriesValues;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Series;
import org.tieline.model.meta.Field;
import org.tieline.model.study.PeriodStudy;
import org.tieline.model.study.Study;
import org.tieline.scenarios.settings.DayType;
import org.tieline.scenarios.settings.Draw;
import org.tieline.scenarios.settings.ScenarioStudy;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.series.Times;

/** Days drawn from a history. Every series takes the same day or hour, which keeps their correlation. */
public final class Days {
    private static final int HOURS = 24;
    private static final Duration DAY = Duration.ofHours(HOURS);

    private final Duration step;
    private final PeriodStudy base;
    private final List<ZonedDateTime> pool = new ArrayList<>();

    /** By day and hour, the place in the pool of the day that it comes from. */
    private final int[][] donors;

    Days(ScenarioStudy settings, Study study, ModelData data, long seed) {
        Place place = data.placeOf(settings);
        if (!(study instanceof PeriodStudy period)) {
            throw new InputException(place, "Its study has no period to draw days from. Clear days.");
        }
        TimeAxis history = StudyPeriod.of(period, data);
        this.base = period;
        this.step = history.step();
        ZoneId zone = history.start().getZone();
        history.start()
                .toLocalDate()
                .datesUntil(history.end().toLocalDate().plusDays(1))
                .filter(date -> fits(settings, date))
                .forEach(date -> {
                    ZonedDateTime start = date.atStartOfDay(zone);
                    ZonedDateTime end = date.plusDays(1).atStartOfDay(zone);
                    // The totals of a day on which the clocks change would not compare with the others.
                    if (!start.isBefore(history.start())
                            && !end.isAfter(history.end())
                            && Duration.between(start, end).equals(DAY)) {
                        pool.add(start);
                    }
                });
        int count = settings.getDays();
        boolean inOrder = settings.getDraw() == Draw.IN_ORDER;
        if (pool.size() < (inOrder ? count : 1) || DAY.toMillis() % step.toMillis() != 0) {
            throw new InputException(
                    place,
                    "The period of its study has " + Wording.count(pool.size(), "whole day")
                            + " of that month and day type, in intervals of " + Times.describe(step)
                            + ". Add history, or change days, day_type or month.");
        }
        SplittableRandom random = new SplittableRandom(seed);
        this.donors = new int[count][HOURS];
        for (int day = 0; day < count; day++) {
            Arrays.fill(donors[day], inOrder ? day : random.nextInt(pool.size()));
            for (int hour = 1; settings.getDraw() == Draw.EACH_HOUR && hour < HOURS; hour++) {
                donors[day][hour] = random.nextInt(pool.size());
            }
        }
    }

    private static boolean fits(ScenarioStudy settings, LocalDate date) {
        boolean weekend = date.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) >= 0;
        return (settings.getMonth() == null || settings.getMonth() == date.getMonthValue())
                && (settings.getDayType() == DayType.ALL || weekend == (settings.getDayType() == DayType.WEEKENDS));
    }

    public int count() {
        return donors.length;
    }

    public int poolSize() {
        return pool.size();
    }

    /** The dates that a day's hours come from, or the one date. */
    public String dates(int day) {
        boolean one = IntStream.of(donors[day]).distinct().count() == 1;
        return IntStream.of(donors[day])
                .limit(one ? 1 : HOURS)
                .mapToObj(it -> pool.get(it).toLocalDate().toString())
                .collect(Collectors.joining(" "));
    }

    /** The model with its first study, and its series, cut to a day. That has the date of its first hour. */
    ModelData cut(ModelData data, int day) {
        ZonedDateTime start = pool.get(donors[day][0]);
        PeriodStudy study = (PeriodStudy) data.model().getStudies().get(0);
        if (!Objects.equals(study.getStart(), base.getStart())
                || !Objects.equals(study.getIntervals(), base.getIntervals())) {
            throw data.error(
                    study,
                    "A scenario changes its period, but all must run on the same days. Remove that change, or"
                            + " clear days.");
        }
        Double minutes = study.getIntervalMinutes();
        Duration interval = minutes == null ? step : Duration.ofMillis(Math.round(minutes * 60_000));
        if (interval.isZero() || DAY.toMillis() % interval.toMillis() != 0) {
            throw data.error(study, "A day is no whole number of its intervals. Change interval_minutes.");
        }
        study.setStart(Times.format(start));
        study.setIntervalMinutes(interval.toMillis() / 60_000.0);
        study.setIntervals((int) DAY.dividedBy(interval));
        Map<String, TimeSeries> series = new LinkedHashMap<>();
        EcoreUtil.UsageCrossReferencer.findAll(data.model().getSeries(), data.model())
                .forEach((it, uses) -> {
                    if (isHistory(uses, day, data.placeOf(it))) {
                        series.put(((Series) it).getId(), data.values((Series) it));
                    }
                });
        data.model().getSeries().forEach(it -> series.computeIfAbsent(it.getId(), id -> cut(it, data.values(it), day)));
        return new ModelData(data.model(), series, data.origin());
    }

    /** What is learnt from a history must not shrink to what one day of it shows. */
    private boolean isHistory(Collection<EStructuralFeature.Setting> uses, int day, Place place) {
        long histories = uses.stream()
                .filter(it -> Field.isHistory(it.getEStructuralFeature()))
                .count();
        if (histories > 0
                && histories < uses.size()
                && IntStream.of(donors[day]).distinct().count() > 1) {
            throw new InputException(
                    place, "It is both a history and drawn hour by hour. Give the history a series of its own.");
        }
        return histories > 0;
    }

    /** One that does not line up with the day, or lies apart from it, stays whole: it is refused if it is read then. */
    private TimeSeries cut(Series series, TimeSeries whole, int day) {
        TimeAxis axis = whole.axis();
        long stepMs = axis.step().toMillis();
        ZonedDateTime start = pool.get(donors[day][0]);
        if (DAY.toMillis() % stepMs != 0
                || Duration.between(axis.start(), start).toMillis() % stepMs != 0
                || !axis.end().isAfter(start)
                || axis.start().isAfter(start)) {
            return whole;
        }
        TimeSeries filled = SeriesValues.filled(series, whole);
        double[] values = new double[(int) (DAY.toMillis() / stepMs)];
        for (int at = 0; at < values.length; at++) {
            ZonedDateTime donor =
                    pool.get(donors[day][(int) Duration.ofMillis(at * stepMs).toHours()]);
            long index = Math.floorDiv(Duration.between(axis.start(), donor).toMillis(), stepMs) + at;
            values[at] = index >= 0 && index < axis.count() ? filled.value((int) index) : Double.NaN;
        }
        // A single value would stand for one interval of any length, so a daily series keeps two.
        double[] kept = values.length == 1 ? new double[] {values[0], values[0]} : values;
        return new TimeSeries(
                new TimeAxis(start, axis.step(), kept.length), kept, whole.origin(), Map.of(), whole.repairs());
    }
}
