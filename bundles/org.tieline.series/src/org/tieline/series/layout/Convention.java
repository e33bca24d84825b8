package org.tieline.series.layout;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What an operator's files leave unsaid. It is known by the headings, never by the file's name, and the notes state it.
 *
 * @param signs by {@link Headings#key}: a file must have all of one of these sets
 * @param zone of its clock times
 * @param monthFirst whether 01/02 is in January
 * @param stepMs the length of the numbered parts of an hour; 0 if it numbers none
 */
record Convention(String operator, List<Set<String>> signs, ZoneId zone, boolean monthFirst, int stepMs) {
    private static final ZoneId EASTERN = ZoneId.of("America/New_York");
    private static final Convention AEMO = new Convention(
            "AEMO",
            signs(
                    "settlementdate regionid",
                    "settlementdate region",
                    "settlementdate duid",
                    "settlementdate runno",
                    "interval_datetime regionid"),
            ZoneOffset.ofHours(10),
            false,
            0);
    private static final Convention NYISO = new Convention("NYISO", signs("time_stamp ptid"), EASTERN, true, 0);
    private static final List<Convention> KNOWN = List.of(
            new Convention(
                    "ERCOT", signs("repeated_hour_flag", "dstflag"), ZoneId.of("America/Chicago"), true, 900_000),
            new Convention("PJM", signs("datetime_beginning_ept", "datetime_ending_ept"), EASTERN, true, 0),
            new Convention("MISO", signs("node type value he_1"), ZoneOffset.ofHours(-5), true, 0),
            NYISO,
            AEMO);

    private static List<Set<String>> signs(String... sets) {
        return Stream.of(sets).map(it -> Set.of(it.split(" "))).toList();
    }

    static Optional<Convention> of(Collection<String> keys) {
        return KNOWN.stream()
                .filter(it -> it.signs.stream().anyMatch(keys::containsAll))
                .findFirst();
    }

    /** AEMO stamps the end of each interval. So does NYISO for real-time prices, but not for loads or hourly prices. */
    boolean stampsEnds(Collection<String> keys, long stepMs) {
        return this == AEMO
                || this == NYISO && stepMs < Stamp.HOUR_MS && keys.stream().anyMatch(it -> it.startsWith("lbmp"));
    }
}
