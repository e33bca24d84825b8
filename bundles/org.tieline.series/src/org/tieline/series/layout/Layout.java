package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tieline.series.SeriesTable;
import org.tieline.series.table.TableReader;

/** The role of each column of a table of series. */
final class Layout {
    /** A part of a time. */
    enum Part {
        /** A date, perhaps with a time of day. */
        DATE(""),
        YEAR("year|yr|yyyy"),
        MONTH("month|mon|mm"),
        DAY("day|dd|day_of_month"),
        HOUR("((delivery|opr|oper|operating|market|trading)_?)?(hour|hr|he|hb)"
                + "(_?(ending|end|beginning|begin|starting|start|number))?"
                + "(_([a-z]{3}|[ace]est|(utc|gmt)(_\\d\\d?)+|eastern|central|mountain|pacific))?"),
        /** A time of day. */
        CLOCK(""),
        MINUTE("minute|minutes|min"),
        /** The number of an interval within its hour, or else within its day. */
        PERIOD("((delivery|opr|settlement|trading)_?)?(interval|period)(_?(id|number|no))?"),
        REPEATED("repeated_?hour_?flag|dst_?flag"),
        OFFSET("time_?zone|tz|utc_offset");

        private final Pattern headings;

        Part(String headings) {
            this.headings = Pattern.compile(headings);
        }
    }

    /** Numbers that name or count rows, and measure nothing. */
    private static final Pattern BOOKKEEPING = Pattern.compile(
            "ptid|pnode_id|runno|periodid|version_nbr|invalidflag|intervention|year|month|day|weekday|day_of_week");

    private static final Pattern NAMING = Pattern.compile("(.*_)?(id|name|node|bus|zone|region|area|unit|ptid|duid)");
    private static final Pattern NOT_THE_TIME =
            Pattern.compile(".*(changed|updated|publish|created|posted|issued|evaluated).*");
    private static final Pattern ENDING = Pattern.compile(
            "(.*_)?(he|(hour|hr|interval|time|period|date|datetime|timestamp)?end(ing|e|ed|s)?|bis|until)"
                    + "(time|date|datetime|timestamp|zeit)?(utc|gmt)?(_.*)?"
                    + "|((valid|time|date|period)_)?to(_utc)?");

    private final List<ColumnProfile> columns = new ArrayList<>();
    private final Map<Part, ColumnProfile> parts = new EnumMap<>(Part.class);
    private final List<ColumnProfile> values = new ArrayList<>();
    private final List<ColumnProfile> keys = new ArrayList<>();
    private Optional<HourColumns> hours = Optional.empty();
    private int rowCount;

    /** Reads the whole table once. */
    Layout(TableReader table) {
        for (int at = 0; at < table.headings().size(); at++) {
            if (!table.isLeftOut(at)) {
                columns.add(new ColumnProfile(at, table.headings().get(at)));
            }
        }
        while (table.next()) {
            rowCount++;
            for (ColumnProfile column : columns) {
                column.add(table.row().text(column.index()), table.row().line());
            }
        }
        findTime(table);
        findValues(table.originalHeadings().stream().allMatch(String::isEmpty));
    }

    private void findTime(TableReader table) {
        columns.stream()
                .filter(it ->
                        it.holdsDates() || isNumericDate(it) || it.key().equals(SeriesTable.TIME) && it.holdsText())
                .min(Comparator.comparingInt(Layout::rank))
                .ifPresent(it -> parts.put(Part.DATE, it));
        // Beside times in UTC, an offset is that of another column.
        if (part(Part.DATE).filter(Layout::saysUtc).isEmpty()) {
            find(
                    Part.OFFSET,
                    it -> it.holdsText()
                            || it.key().equals("utc_offset") && it.first().contains(":"));
        }
        find(Part.REPEATED, it -> it.first().matches("(?i)y|n|true|false"));
        ColumnProfile date = parts.get(Part.DATE);
        if (date == null) {
            Stream.of(Part.YEAR, Part.MONTH, Part.DAY).forEach(part -> find(part, it -> !it.isEmpty()));
        }
        if (date == null || !saysAll(date)) {
            findTimeOfDay(table);
        }
    }

    /** Whether it needs no column for the time of day. */
    private static boolean saysAll(ColumnProfile date) {
        return date.hasTimeOfDay()
                || date.key().equals(SeriesTable.TIME)
                || isNumericDate(date) && !date.first().matches("\\d{8}|\\d{5}");
    }

    private void findTimeOfDay(TableReader table) {
        find(Part.HOUR, it -> it.holdsNumbers() || it.holdsText() && ColumnProfile.hourOf(it.first()) != Stamp.NONE);
        if (!parts.containsKey(Part.HOUR)) {
            columns.stream()
                    .filter(ColumnProfile::holdsClockTimes)
                    .min(Comparator.comparingInt(Layout::rank))
                    .ifPresent(it -> parts.put(Part.CLOCK, it));
        } else {
            find(Part.MINUTE, ColumnProfile::holdsNumbers);
        }
        find(Part.PERIOD, ColumnProfile::holdsNumbers);
        if (Stream.of(Part.HOUR, Part.CLOCK, Part.PERIOD).noneMatch(parts::containsKey)
                && (isDated() || TimeReader.titleDate(table).isPresent())) {
            hours = HourColumns.among(columns);
        }
    }

    /** 20300131, a spreadsheet's day number, or seconds since 1970, under a heading that says it is a time. */
    static boolean isNumericDate(ColumnProfile column) {
        return column.holdsNumbers()
                && column.key().matches("(.*_)?(time|date|datetime|timestamp)(_utc)?")
                && column.first().matches("(19|20)\\d{6}|[2-7]\\d{4}([.,]\\d+)?|1\\d{9}(000)?");
    }

    /** Lower is better: an instant before a clock time, and then the start of an interval before its end. */
    private static int rank(ColumnProfile column) {
        if (column.key().equals(SeriesTable.TIME)) {
            return isInstant(column) ? 0 : 5;
        }
        return (NOT_THE_TIME.matcher(column.key()).matches() ? 20 : 1)
                + (isInstant(column) ? column.hasTimeOfDay() ? 0 : 2 : 5)
                + (saysEnding(column) ? 1 : 0);
    }

    static boolean isInstant(ColumnProfile column) {
        return column.hasOffsets() || saysUtc(column);
    }

    private static boolean saysUtc(ColumnProfile column) {
        return column.words().matches("(.*_|.*(time|date|end|start))?(utc|gmt)(_.*)?");
    }

    /** The columns that also say when a row is, and are not used. */
    List<ColumnProfile> otherTimes() {
        return columns.stream()
                .filter(it -> isDated()
                        && hours.isEmpty()
                        && it.holdsDates()
                        && it.hasTimeOfDay()
                        && !parts.containsValue(it)
                        && !NOT_THE_TIME.matcher(it.key()).matches())
                .toList();
    }

    static boolean saysEnding(ColumnProfile column) {
        return ENDING.matcher(column.words()).matches();
    }

    private void find(Part part, Predicate<ColumnProfile> fits) {
        columns.stream()
                .filter(it -> part.headings.matcher(it.key()).matches() && fits.test(it))
                .findFirst()
                .ifPresent(it -> parts.put(part, it));
    }

    private void findValues(boolean unnamed) {
        // In Tieline's own layout every other column is a series, whatever its name and content.
        boolean plain =
                part(Part.DATE).filter(it -> it.key().equals(SeriesTable.TIME)).isPresent();
        for (ColumnProfile column : columns) {
            if (parts.containsValue(column)
                    || (unnamed ? column.isEmpty() : column.heading().isEmpty())) {
                continue;
            }
            boolean inDay = hours.filter(it -> it.columns().contains(column)).isPresent();
            if (!inDay
                    && (column.holdsText()
                            || column.first().matches("\\d+")
                                    && NAMING.matcher(column.key()).matches())) {
                keys.add(column);
            }
            boolean measures =
                    column.holdsNumbers() && !BOOKKEEPING.matcher(column.key()).matches();
            if (hours.isPresent() ? inDay : measures || plain && (column.isEmpty() || column.holdsNumbers())) {
                values.add(column);
            }
        }
    }

    Optional<ColumnProfile> part(Part part) {
        return Optional.ofNullable(parts.get(part));
    }

    /** The columns that say when a row is, from left to right. */
    List<ColumnProfile> timeColumns() {
        return columns.stream().filter(parts::containsValue).toList();
    }

    boolean isDated() {
        return parts.containsKey(Part.DATE)
                || Stream.of(Part.YEAR, Part.MONTH, Part.DAY).allMatch(parts::containsKey);
    }

    Optional<HourColumns> hours() {
        return hours;
    }

    List<ColumnProfile> columns() {
        return columns;
    }

    List<ColumnProfile> values() {
        return values;
    }

    /** The columns that may tell the rows of one time apart. */
    List<ColumnProfile> keys() {
        return keys;
    }

    List<String> headingKeys() {
        return columns.stream().map(ColumnProfile::key).toList();
    }

    int rowCount() {
        return rowCount;
    }
}
