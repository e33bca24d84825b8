package org.tieline.swing.setup;

import java.time.Duration;
import java.util.Objects;
import java.util.function.Consumer;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.series.TimeAxis;
import org.tieline.swing.settings.SwingStudy;

/** The minutes that a swing study covers. */
final class SwingPeriod {
    private static final int HOUR = 60;
    private static final int MOST_MINUTES = 1440;

    private SwingPeriod() {}

    /** Unless it is stated: an hour, or less if the series end sooner, or more if a contract ends later. */
    static TimeAxis of(SwingStudy study, ModelData data, Consumer<String> warnings) {
        TimeAxis series = StudyPeriod.of(study, data);
        Integer stated = study.getIntervals();
        if (stated != null && stated > MOST_MINUTES) {
            throw data.error(study, "intervals counts minutes, and a swing study takes up to 1,440. Lower it.");
        }
        long span = data.series().isEmpty()
                ? HOUR
                : Math.max(1, Duration.between(series.start(), series.end()).toMinutes());
        int minutes = stated != null
                ? stated
                : study.getSwingSellers().stream()
                        .flatMap(it -> it.getSwingPortfolios().stream())
                        .flatMap(it -> it.getSwingContracts().stream())
                        .mapToInt(it -> Objects.requireNonNullElse(it.getEndMinute(), 0))
                        .reduce((int) Math.min(HOUR, span), Math::max);
        if (stated == null && span > minutes) {
            warnings.accept("The study covers " + Wording.count(minutes, "minute") + " from " + series.label(0)
                    + ", and the series go on. Set start and intervals for another period.");
        }
        return new TimeAxis(series.start(), Duration.ofMinutes(1), minutes);
    }
}
