package org.tieline.series;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.series.layout.DateSpellings;

/** Times as text. */
public final class Times {
    private static final DateTimeFormatter ISO = new DateTimeFormatterBuilder()
            .parseCaseInsensitive()
            .append(DateTimeFormatter.ISO_LOCAL_DATE)
            .optionalStart()
            .appendLiteral('T')
            .append(DateTimeFormatter.ISO_LOCAL_TIME)
            .optionalStart()
            .parseLenient()
            .appendOffset("+HH", "Z")
            .toFormatter(Locale.ROOT)
            .withResolverStyle(ResolverStyle.STRICT);

    private Times() {}

    /** ISO 8601 with the offset, which tells the two halves of a repeated hour apart. */
    public static String format(ZonedDateTime time) {
        // The formatter would take a tenth of the time to write a year's tables.
        String local = time.toLocalDateTime().toString();
        return time.getNano() != 0
                ? DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time)
                : local
                        + (time.getSecond() == 0 ? ":00" : "")
                        + time.getOffset().getId();
    }

    /**
     * Reads ISO 8601, or another spelling that leaves no doubt. A time without an offset is a clock time in the zone.
     *
     * @param previous the time before this one in a column, which settles the hour that repeats in autumn
     * @throws DateTimeException with a message for the user
     */
    public static ZonedDateTime parse(String text, ZoneId zone, @Nullable ZonedDateTime previous) {
        TemporalAccessor parsed;
        try {
            String iso = DateSpellings.toIso(text).orElse(text.replace(' ', 'T'));
            parsed = ISO.parseBest(iso, OffsetDateTime::from, LocalDateTime::from, LocalDate::from);
        } catch (DateTimeParseException e) {
            throw new DateTimeException(
                    Wording.quote(text) + " is not an ISO 8601 time. Write it as 2030-01-31T14:00.", e);
        }
        if (parsed instanceof OffsetDateTime instant) {
            return instant.atZoneSameInstant(zone);
        }
        LocalDateTime clock =
                parsed instanceof LocalDate day ? day.atStartOfDay(zone).toLocalDateTime() : (LocalDateTime) parsed;
        if (zone.getRules().getValidOffsets(clock).isEmpty()) {
            throw new DateTimeException(Wording.quote(text) + " does not exist in " + zone
                    + ", where the clocks go forward then. Give each time its offset, or set the model's time zone.");
        }
        ZonedDateTime time = clock.atZone(zone);
        return previous != null && !time.isAfter(previous) ? time.withLaterOffsetAtOverlap() : time;
    }

    /** "15 min". */
    public static String describe(Duration step) {
        return Numbers.brief(step.toMillis() / 60_000.0) + " min";
    }
}
