package org.tieline.series.layout;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.series.table.Headings;

/** Time zones as files name them. */
final class Zones {
    private static final Pattern OFFSET = Pattern.compile("(?:UTC|GMT)?([-+])(\\d\\d?)(?::?(\\d\\d)(?::(\\d\\d))?)?");
    /** CST is taken as North America's, and BST as Britain's. */
    private static final Map<String, Integer> HOURS = hours(
            "Z=0 UTC=0 GMT=0 WET=0 WEST=1 BST=1 CET=1 CEST=2 EET=2 EEST=3 AEST=10 AEDT=11 EST=-5 EDT=-4 CST=-6 CDT=-5"
                    + " MST=-7 MDT=-6 PST=-8 PDT=-7 AKST=-9 AKDT=-8 HST=-10 AWST=8 JST=9 KST=9 NZST=12 NZDT=13");
    /** Names for a zone's clock all year round, by {@link Headings#key}. Operators write CET for that too. */
    private static final Map<String, String> PREVAILING = Map.of(
            "ept",
            "America/New_York",
            "cpt",
            "America/Chicago",
            "mpt",
            "America/Denver",
            "ppt",
            "America/Los_Angeles",
            "akpt",
            "America/Anchorage",
            "aept",
            "Australia/Sydney",
            "nzpt",
            "Pacific/Auckland",
            "cet",
            "Europe/Brussels",
            "eet",
            "Europe/Helsinki",
            "wet",
            "Europe/Lisbon");

    private static final Set<String> STANDARD =
            Set.of("utc gmt est cst mst pst akst hst aest awst jst kst nzst".split(" "));

    private Zones() {}

    private static Map<String, Integer> hours(String pairs) {
        return Stream.of(pairs.split(" "))
                .map(it -> it.split("="))
                .collect(Collectors.toMap(it -> it[0], it -> Integer.valueOf(it[1])));
    }

    /** Seconds ahead of UTC of "+01:00" or "EDT"; {@link Stamp#NONE} if it is neither. */
    static int offsetS(String text) {
        String bare = text.replace("(", "").replace(")", "").toUpperCase(Locale.ROOT);
        Integer hours = HOURS.get(bare);
        if (hours != null) {
            return hours * 3600;
        }
        Matcher parts = OFFSET.matcher(bare);
        if (!parts.matches()) {
            return Stamp.NONE;
        }
        int seconds = 0;
        for (int group = 2; group <= 4; group++) {
            seconds = seconds * 60 + Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
        }
        if (seconds > ZoneOffset.MAX.getTotalSeconds()) {
            return Stamp.NONE;
        }
        return parts.group(1).equals("-") ? -seconds : seconds;
    }

    /**
     * A zone whose clocks show the times as they are written. Empty unless all have offsets, and some that is not 0. Of
     * several places that fit, any will do, as their clocks agree throughout.
     */
    static Optional<ZoneId> fitting(Records records, long[] startsMs) {
        int[] offsetsS = IntStream.range(0, records.count())
                .map(it -> records.label(it).offsetS())
                .distinct()
                .toArray();
        if (IntStream.of(offsetsS).anyMatch(it -> it == Stamp.NONE)
                || IntStream.of(offsetsS).allMatch(it -> it == 0)) {
            return Optional.empty();
        }
        if (offsetsS.length == 1) {
            return Optional.of(ZoneOffset.ofTotalSeconds(offsetsS[0]));
        }
        return Stream.concat(
                        PREVAILING.values().stream().sorted(),
                        ZoneId.getAvailableZoneIds().stream().sorted())
                .map(ZoneId::of)
                .filter(zone -> IntStream.range(0, startsMs.length)
                        .allMatch(at -> zone.getRules()
                                        .getOffset(Instant.ofEpochMilli(startsMs[at]))
                                        .getTotalSeconds()
                                == records.label(at).offsetS()))
                .findFirst();
    }

    /** The zone of a site, in hours from UTC or by name. */
    static Optional<ZoneId> ofSite(String text) {
        return Numbers.parse(text.replace('−', '-')).stream()
                .filter(it -> Math.abs(it) <= 14)
                .<ZoneId>mapToObj(it -> ZoneOffset.ofTotalSeconds((int) Math.round(it * 3600)))
                .findFirst()
                .or(() -> namedIn(text));
    }

    /** A heading is trusted with more names than a title, which may give the time at which the report was made. */
    static Optional<ZoneId> ofHeading(ColumnProfile column) {
        String words = column.words()
                .replaceFirst("(?<![a-z])(?:central_european|mez)(?![a-z])", "cet")
                .replace("mesz", "cest")
                .replaceFirst("(?<=time|date|end|start)(?=utc|gmt)", "_")
                .replaceFirst("_z$", "_utc")
                .replaceFirst(
                        "(?<![a-z])(?=eastern|central|mountain|pacific)(.)[a-z]+_(?=standard|daylight)(.)[a-z]+",
                        "$1$2t")
                .replaceFirst("(?<![a-z])(?=eastern|central|mountain|pacific)(.)[a-z]+(?![a-z]|_europe)", "$1pt");
        return namedIn(column.heading().replaceAll("(?<=UTC|GMT) ?([-+]) ?(?=\\d)", "$1"))
                .or(() -> namedIn(words))
                .or(() -> Stream.of(words.split("_"))
                        .filter(it -> it.matches("([ecmp]|ae|ak|nz)dt|[ce]est|bst"))
                        .<ZoneId>map(it -> ZoneOffset.ofTotalSeconds(offsetS(it)))
                        .findFirst());
    }

    /** The zone that a heading or a title names, such as "MTU (CET/CEST)" or "Time (Europe/Oslo)". */
    static Optional<ZoneId> namedIn(String text) {
        Set<String> ids = ZoneId.getAvailableZoneIds();
        for (String word : text.split("[\\h(),\\[\\]]+")) {
            boolean offset = word.matches("(UTC|GMT)[-+].+|[-+]\\d\\d:\\d\\d") && offsetS(word) != Stamp.NONE;
            if (offset || word.contains("/") && ids.contains(word)) {
                return Optional.of(offset ? ZoneOffset.ofTotalSeconds(offsetS(word)) : ZoneId.of(word));
            }
        }
        List<String> words = List.of(Headings.key(text).split("_"));
        for (String word : words) {
            // "EST/EDT" is the prevailing time.
            boolean both = STANDARD.contains(word) && words.contains(word.replace("st", "dt")) && word.endsWith("st");
            String region = PREVAILING.get(both ? word.replace("st", "pt") : word);
            if (region != null) {
                return Optional.of(ZoneId.of(region));
            }
            if (STANDARD.contains(word)) {
                return Optional.of(offsetS(word) == 0 ? ZoneId.of("UTC") : ZoneOffset.ofTotalSeconds(offsetS(word)));
            }
        }
        return Optional.empty();
    }
}
