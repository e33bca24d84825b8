package org.tieline.series.layout;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.base.Wording;
import org.tieline.series.table.Headings;
import org.tieline.series.table.RawRow;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** What a file says about its times in its headings and titles, and what of that was not followed. */
record Statements(Layout layout, List<RawRow> titles) {
    private static final Pattern ENDS = Pattern.compile(
            "(?i)(hour|interval|period)s?[- ]ending|ends? of (the |each )?(half.)?(hour|interval|period)");
    /** Such as IST, which three countries use. */
    private static final Pattern ZONE_NAME = Pattern.compile("[(\\[]([A-Z]{2,4}T)[)\\]]");

    Optional<ZoneId> zone() {
        return layout.timeColumns().stream()
                .flatMap(it -> Zones.ofHeading(it).stream())
                .findFirst()
                .or(() -> siteZone().flatMap(Zones::ofSite))
                .or(() -> titleCells()
                        .filter(it -> it.matches("(?is).*\\b(times?|hours?|zone)\\b.*"))
                        .flatMap(it -> Zones.namedIn(it).stream())
                        .findFirst());
    }

    Stream<String> titleCells() {
        return titles.stream().flatMap(row -> row.cells().stream());
    }

    /** As weather files give it: NSRDB below a name, TMY3 fourth of seven, EPW in words. */
    private Optional<String> siteZone() {
        for (int at = titles.size() - 2; at >= 0; at--) {
            List<String> keys =
                    titles.get(at).cells().stream().map(Headings::key).toList();
            int column = keys.indexOf("time_zone");
            if (column >= 0) {
                // Two cells are a name and its value.
                boolean pair = column == 0 && titles.get(at).text(2).isEmpty();
                return Optional.of(
                        pair ? titles.get(at).text(1) : titles.get(at + 1).text(column));
            }
        }
        if (titles.isEmpty()) {
            return Optional.empty();
        }
        RawRow last = titles.get(titles.size() - 1);
        if (last.text(0).matches("\\d{6}") && !last.text(6).isEmpty()) {
            return Optional.of(last.text(3));
        }
        return Headings.key(last.text(0)).equals("time_zone")
                ? Optional.of(last.text(1))
                : Optional.of(last.text(0))
                        .filter(it -> it.startsWith("Time zone (h): "))
                        .map(it -> it.substring(it.indexOf(':') + 1).strip());
    }

    /** For clock times, which have no offsets, that were read in a zone. */
    Optional<String> doubtAboutZone(ZoneId used, ReadOptions options) {
        Optional<ZoneId> stated = zone();
        if (options.get(ReadOption.TIME_ZONE).isPresent()) {
            return stated.filter(it -> !it.getRules().equals(used.getRules()))
                    .map(it -> "The file gives its zone as " + it + ", which time_zone overrules.");
        }
        return siteZone()
                .or(() -> layout.timeColumns().stream()
                        .flatMap(it -> ZONE_NAME.matcher(it.heading()).results())
                        .map(it -> it.group(1))
                        .findFirst())
                .filter(it -> stated.isEmpty())
                .map(it ->
                        "Its time zone " + Wording.quote(it) + " is not understood, so its times may be hours off in "
                                + used + ". Give the zone with " + ReadOption.TIME_ZONE.offer("ZONE") + ".");
    }

    /** For timestamps that were read as beginnings. A title may speak of something else, so it settles nothing. */
    Optional<String> doubtAboutEnds(ReadOptions options) {
        return titleCells()
                .flatMap(it -> ENDS.matcher(it).results())
                .filter(it -> options.get(ReadOption.LABELS).isEmpty())
                .map(it -> "A title says " + Wording.quote(it.group()) + ", but its times were read as beginnings. If"
                        + " they are ends, give " + ReadOption.LABELS.offer("ending") + ".")
                .findFirst();
    }
}
