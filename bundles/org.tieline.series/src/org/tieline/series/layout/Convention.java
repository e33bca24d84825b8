package org.tieline.series.layout;

import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.series.table.Headings;

/**
 * What an operator's files leave unsaid. It is known by the headings, never by the file's name, and the notes state it.
 *
 * @param signs by {@link Headings#key}: a file must have headings that match all patterns of one of these sets
 * @param zone of its clock times; empty if its headings always name one
 * @param monthFirst whether 01/02 is in January
 * @param stepMs the length of its numbered intervals; 0 if it numbers none
 */
record Convention(String operator, List<List<Pattern>> signs, Optional<ZoneId> zone, boolean monthFirst, int stepMs) {

    private static final String EASTERN = "America/New_York";
    private static final Convention AEMO =
            of("AEMO", "+10:00", false, 0, "settlementdate regionid|region|duid|runno", "interval_datetime regionid");
    private static final Convention NYISO =
            of("NYISO", EASTERN, true, 0, "time_stamp ptid", "timestamp interface_name point_id");
    private static final Convention EIA =
            of("EIA", "", true, 0, "utc_time_at_end_of_hour", "ba utc_time local_date", "period respondent");
    private static final Convention SPP_LOAD = of("SPP", "UTC", true, 0, "market_?hour csws");

    private static final List<Convention> KNOWN = List.of(
            of(
                    "ERCOT",
                    "America/Chicago",
                    true,
                    900_000,
                    "repeated_?hour_?flag|dstflag",
                    "hour_?(end|ending) coast ercot"),
            of("PJM", EASTERN, true, 0, "datetime_(beginning|ending)_ept"),
            of("MISO", "-05:00", true, 0, "node type value he_1"),
            of("SPP", "America/Chicago", true, 0, "gmt_?interval_?end"),
            SPP_LOAD,
            of("ISO New England", EASTERN, true, 0, "h date hour_ending"),
            EIA,
            of("ENTSO-E", "", false, 0, "mtu_.*|time_(cet_cest|eet_eest|wet_west)"),
            of("SMARD", "Europe/Berlin", false, 0, "datum_von datum_bis", "start_date end_date .*_resolutions"),
            NYISO,
            AEMO,
            of("Elexon", "Europe/London", false, 1_800_000, "settlement_?date settlement_?period"));

    private static Convention of(String operator, String zone, boolean monthFirst, int stepMs, String... signs) {
        return new Convention(
                operator,
                Stream.of(signs)
                        .map(it ->
                                Stream.of(it.split(" ")).map(Pattern::compile).toList())
                        .toList(),
                zone.isEmpty() ? Optional.empty() : Optional.of(ZoneId.of(zone)),
                monthFirst,
                stepMs);
    }

    static Optional<Convention> of(Collection<String> keys) {
        return KNOWN.stream()
                .filter(it -> it.signs.stream()
                        .anyMatch(set ->
                                set.stream().allMatch(sign -> keys.stream().anyMatch(sign.asMatchPredicate()))))
                .findFirst();
    }

    /**
     * AEMO and SPP stamp the end of each interval, and EIA that of each hour. So does NYISO for real-time prices, but
     * not for loads or hourly prices.
     */
    boolean stampsEnds(Collection<String> keys, long stepMs) {
        return this == AEMO
                || this == SPP_LOAD
                || this == EIA && stepMs == Stamp.HOUR_MS
                || this == NYISO && stepMs < Stamp.HOUR_MS && keys.stream().anyMatch(it -> it.startsWith("lbmp"));
    }
}
