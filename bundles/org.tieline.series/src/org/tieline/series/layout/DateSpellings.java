package org.tieline.series.layout;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.tieline.base.Wording;

/** Dates and times that stand alone, such as the start of a study. */
public final class DateSpellings {
    private DateSpellings() {}

    /**
     * One of the usual spellings as ISO 8601; empty if it is none.
     *
     * @throws DateTimeException with a message for the user, if the day or the month could come first
     */
    public static Optional<String> toIso(String text) {
        Stamp stamp = new StampParser().parse(text.strip());
        if (stamp == null || !stamp.hasDate() || stamp.end() != null) {
            return Optional.empty();
        }
        if (stamp.dayFirst() != stamp.monthFirst() && Math.min(stamp.dayFirst(), stamp.monthFirst()) != Stamp.NONE) {
            throw new DateTimeException(Wording.quote(text)
                    + " could have the day or the month first. Write it in ISO 8601, as 2030-01-31T14:00.");
        }
        LocalDateTime clock = LocalDate.ofEpochDay(Math.max(stamp.dayFirst(), stamp.monthFirst()))
                .atStartOfDay()
                .plus(Duration.ofMillis(Math.max(0, stamp.timeMs())));
        return Optional.of(clock
                + (stamp.offsetS() == Stamp.NONE
                        ? ""
                        : ZoneOffset.ofTotalSeconds(stamp.offsetS()).getId()));
    }
}
