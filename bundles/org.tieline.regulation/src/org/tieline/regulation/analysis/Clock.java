package org.tieline.regulation.analysis;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.regulation.settings.RegulationStudy;
import org.tieline.regulation.settings.UncertainBid;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.series.Times;

/** The study's two time axes: that of trading intervals, and that of regulation signals. */
record Clock(TimeAxis intervals, TimeAxis signals) {
    /** Paths have a far finer step than any market trades at. */
    private static final Duration SHORTEST_DEFAULT = Duration.ofMinutes(30);

    /** Paths are held in memory, at 8 bytes a value and up to four times over. */
    private static final long MOST_VALUES = 10_000_000;

    static Clock of(RegulationStudy settings, ModelData data) {
        requireEqualPaths(settings, data);
        RegulationStudy period = EcoreUtil.copy(settings);
        if (settings.getIntervalMinutes() == null) {
            period.setIntervals(1);
            Duration finest = StudyPeriod.of(period, data).step();
            period.setIntervals(settings.getIntervals());
            period.setIntervalMinutes(Math.max(finest.toMillis(), SHORTEST_DEFAULT.toMillis()) / 60_000.0);
        }
        TimeAxis axis = StudyPeriod.of(period, data);
        Duration signal = Duration.ofMillis(Math.round(settings.getSignalS() * 1000));
        long each = axis.step().toMillis() / signal.toMillis();
        if (each < 2 || axis.step().toMillis() % signal.toMillis() != 0) {
            throw data.error(
                    settings,
                    "An interval of " + Times.describe(axis.step())
                            + " must hold a whole number of signals, and at least two, but signal_s is "
                            + Numbers.brief(settings.getSignalS()) + ". Change signal_s or interval_minutes.");
        }
        long count = each * axis.count();
        if (count > Integer.MAX_VALUE || count * settings.getUncertainBids().size() > MOST_VALUES) {
            throw data.error(
                    settings,
                    "The period has " + Wording.count(count, "signal")
                            + " for each of "
                            + Wording.count(settings.getUncertainBids().size(), "uncertain bid")
                            + ", and the study takes ten million in all. Set start and intervals, or lengthen"
                            + " signal_s.");
        }
        return new Clock(axis, new TimeAxis(axis.start(), signal, (int) count));
    }

    int signalsPerInterval() {
        return signals.count() / intervals.count();
    }

    /** Paths may differ in step, but must cover equal times: changes cancel only signal by signal. */
    private static void requireEqualPaths(RegulationStudy settings, ModelData data) {
        List<UncertainBid> bids = settings.getUncertainBids().stream()
                .filter(it -> Objects.nonNull(it.getForecastMwSeries())
                        && it.getGenerator().isInService())
                .toList();
        for (UncertainBid bid : bids) {
            TimeSeries first = data.values(bids.get(0).getForecastMwSeries());
            TimeSeries own = data.values(bid.getForecastMwSeries());
            if (!span(first).equals(span(own))) {
                throw new InputException(
                        own.origin(),
                        "The forecast paths are of unequal length: "
                                + describe(bid, own) + ", but " + describe(bids.get(0), first)
                                + ". Make every path cover the same time.");
            }
        }
    }

    private static Duration span(TimeSeries path) {
        return path.axis().step().multipliedBy(length(path));
    }

    /** A short column of a file has gaps at its end. */
    private static int length(TimeSeries path) {
        int length = path.axis().count();
        while (length > 0 && Double.isNaN(path.value(length - 1))) {
            length--;
        }
        return length;
    }

    private static String describe(UncertainBid bid, TimeSeries path) {
        return "that of " + Wording.quote(bid.getGenerator().getId()) + " has " + Wording.count(length(path), "value")
                + " of " + Times.describe(path.axis().step());
    }
}
