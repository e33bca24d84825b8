package org.tieline.series.layout;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A date, a time of day or both, as a cell has them.
 *
 * @param dayFirst days since 1970, if the day comes before the month; {@link #NONE} if it cannot be read so
 * @param monthFirst the same the other way round. The two are equal where the spelling leaves no doubt.
 * @param timeMs since midnight, up to 24:00; {@link #NONE} if there is no time
 * @param offsetS from UTC; {@link #NONE} if there is none
 * @param end the end of a range such as "00:00 - 01:00"
 */
record Stamp(
        int dayFirst,
        int monthFirst,
        int timeMs,
        int offsetS,
        @Nullable Stamp end) {
    static final int NONE = Integer.MIN_VALUE;
    static final int DAY_MS = 86_400_000;
    static final int HOUR_MS = 3_600_000;

    boolean hasDate() {
        return dayFirst != NONE || monthFirst != NONE;
    }

    boolean hasTime() {
        return timeMs != NONE;
    }
}
