package org.tieline.series.layout;

import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.series.SeriesTable;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.series.Times;
import org.tieline.series.layout.Layout.Part;
import org.tieline.series.layout.TimeReader.Label;
import org.tieline.series.table.Limits;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;
import org.tieline.series.table.Sheet;
import org.tieline.series.table.TableReader;

/** Reads the series of one sheet. */
final class SheetSeries {
    /** Hours, halves, quarters, five minutes and minutes. */
    private static final List<Integer> PER_HOUR = List.of(1, 2, 4, 12, 60);

    private final Sheet sheet;
    private final Reading reading;
    private final ReadOptions options;
    private final TableReader table;
    private final Layout layout;
    private final Statements statements;
    private final Optional<Convention> convention;
    private final List<String> findings = new ArrayList<>();
    private final Map<String, TimeSeries> series = new LinkedHashMap<>();
    private final Map<Integer, String> roles = new HashMap<>();
    private int undatedRows;
    private Optional<ZoneId> zoneOfOffsets = Optional.empty();

    /** Finds the layout. {@link #read} takes the values. */
    SheetSeries(Sheet sheet, Reading reading) {
        this.sheet = sheet;
        this.reading = reading;
        this.options = reading.options();
        this.table = new TableReader(sheet, reading, SeriesHeader::find);
        try (table) {
            this.layout = new Layout(table);
        }
        Set<Integer> numeric = layout.values().stream()
                .filter(it -> !layout.keys().contains(it))
                .map(ColumnProfile::index)
                .collect(Collectors.toSet());
        table.setNumeric(numeric::contains);
        this.statements = new Statements(layout, table.titles());
        this.convention = Convention.of(layout.headingKeys());
        layout.timeColumns().forEach(it -> roles.put(it.index(), "time"));
        layout.values().forEach(it -> roles.put(it.index(), "value"));
    }

    Sheet sheet() {
        return sheet;
    }

    TableReader table() {
        return table;
    }

    /** "time", "name" or "value" by column; none for a column that is not used. */
    Map<Integer, String> roles() {
        return roles;
    }

    /** Whether its rows have dates, in columns or above the table. */
    boolean isDated() {
        boolean withinDay = layout.hours().isPresent()
                || Stream.of(Part.HOUR, Part.CLOCK, Part.PERIOD)
                        .anyMatch(it -> layout.part(it).isPresent());
        return layout.isDated() || withinDay && TimeReader.titleDate(table).isPresent();
    }

    boolean hasValues() {
        return !layout.values().isEmpty();
    }

    /** The zone that the file's own words, or its operator, give its clock times. */
    Optional<ZoneId> statedZone() {
        return statements.zone().or(() -> convention.flatMap(Convention::zone));
    }

    /** The zone in which its times are best shown. */
    Optional<ZoneId> homeZone() {
        return convention.flatMap(Convention::zone).or(this::statedZone);
    }

    /** Known once it is read. */
    Optional<ZoneId> zoneOfOffsets() {
        return zoneOfOffsets;
    }

    /** How it was read, in sentences. Empty for Tieline's own layout, where nothing has to be found out. */
    List<String> findings() {
        return findings;
    }

    /** @param fallback the zone of clock times about which neither the user nor the file says anything */
    Map<String, TimeSeries> read(ZoneId fallback) {
        if (layout.rowCount() == 0 || !hasValues()) {
            throw new InputException(
                    sheet.place(),
                    layout.rowCount() == 0
                            ? "There are headings but no rows. Add rows, or remove it."
                            : "It has no column of numbers. Add one for each series.");
        }
        // A column that says it is in UTC is so, whichever zone the user wants to see.
        ZoneId zone = statedZone()
                .filter(it -> it.getId().equals("UTC"))
                .or(() -> options.get(ReadOption.TIME_ZONE).map(ZoneId::of))
                .or(this::statedZone)
                .orElse(fallback);
        try (table) {
            if (isDated()) {
                readDated(zone, fallback);
            } else {
                readUndated(zone, fallback);
            }
        }
        List<String> unused = layout.columns().stream()
                .filter(it -> !it.isEmpty() && !roles.containsKey(it.index()))
                .map(it -> it.heading().isEmpty() ? it.label() : it.heading())
                .toList();
        if (!unused.isEmpty()) {
            findings.add("Not used: " + Wording.list(unused) + ".");
        }
        return series;
    }

    private void readDated(ZoneId zone, ZoneId shown) {
        TimeReader times = new TimeReader(table, layout, options, convention);
        OtherTimes others = new OtherTimes(layout, times.isMonthFirst());
        Records records = records(() -> others.check(table, times.read()));
        Timing timing = new Timing(records, times, layout, options, table, zone);
        Groups groups = Groups.of(records, layout);
        long roughMs = timing.roughMs();
        boolean ends = timing.gaveEnds();
        long[] startsMs =
                new Instants(records, zone, roughMs, timing.hasEnds(), times.countsHourEnding()).startsMs(groups);
        zoneOfOffsets = Zones.fitting(records, startsMs);
        // Days and months belong to the file's calendar; instants can be shown in any zone.
        Rhythm rhythm = Rhythm.of(
                startsMs,
                records,
                timing.statedMs(),
                roughMs >= 23L * Stamp.HOUR_MS && records.label(0).offsetS() == Stamp.NONE ? zone : shown,
                (long) groups.names().size() * records.columnCount());
        List<String> units = place(records, groups, startsMs, rhythm);
        boolean plain = layout.part(Part.DATE)
                .filter(it -> it.key().equals(SeriesTable.TIME) && it.first().matches("\\d{4}-.*"))
                .isPresent();
        if (!plain || ends || !groups.keys().isEmpty()) {
            describe(
                    times,
                    ends,
                    records.label(0).offsetS() == Stamp.NONE ? Optional.of(zone) : Optional.empty(),
                    groups);
        }
        if (records.label(0).offsetS() == Stamp.NONE) {
            statements.doubtAboutZone(zone, options).ifPresent(findings::add);
        }
        if (!ends && times.stepMs() == 0 && records.label(0).spanMs() == 0) {
            statements.doubtAboutEnds(options).ifPresent(findings::add);
        }
        findings.addAll(timing.findings());
        findings.addAll(others.findings());
        findings.addAll(units);
        rhythm.calendar()
                .ifPresent(unit ->
                        findings.add("Its rows are " + unit.toString().toLowerCase(Locale.ROOT) + ", so each value "
                                + (series.values().stream().allMatch(TimeSeries::isEnergy)
                                        ? "is shared out over"
                                        : "holds through")
                                + " steps of " + Times.describe(rhythm.axis().step()) + "."));
    }

    private Records records(Supplier<Label> labels) {
        Records records = new Records(table, layout, labels, reading);
        if (records.count() == 0) {
            throw new InputException(sheet.place(), "There are headings but no rows. Add rows, or remove it.");
        }
        return records;
    }

    private void describe(TimeReader times, boolean ends, Optional<ZoneId> zone, Groups groups) {
        List<String> sources = new ArrayList<>(
                layout.timeColumns().stream().map(ColumnProfile::label).toList());
        if (!layout.isDated()) {
            sources.add(0, "the date above the table");
        }
        layout.hours().ifPresent(it -> sources.add(Wording.count(it.columns().size(), "column") + " across the day"));
        boolean doubtful = layout.part(Part.DATE)
                .filter(it -> it.first().matches("\\d\\d?[/-].*"))
                .isPresent();
        findings.add("Times come from " + String.join(", ", sources)
                + (doubtful ? ", with the " + (times.isMonthFirst() ? "month" : "day") + " first" : "")
                + (ends ? ", and mark the ends of intervals" : "")
                + (times.countsHourEnding() ? "; the day's first hour is number 1" : "")
                + zone.map(it -> ". They are taken as clock times in " + it).orElse("")
                + convention
                        .map(it -> " (the headings are " + it.operator() + "'s)")
                        .orElse("") + ".");
        if (!groups.keys().isEmpty()) {
            findings.add("Series are named by "
                    + groups.keys().stream()
                            .map(it -> layout.keys().get(it).label())
                            .collect(Collectors.joining(" and "))
                    + ".");
        }
    }

    /** Rows follow one another from a start that the user gives. A whole year may go without. */
    private void readUndated(ZoneId zone, ZoneId shown) {
        Optional<ColumnProfile> counter = layout.columns().stream()
                .filter(it -> it.holdsNumbers() && it.key().matches("time|t|hour|hr|period|interval|step|index"))
                .findFirst();
        Records records = records(() -> {
            counter.ifPresent(this::requireInTurn);
            undatedRows++;
            return new Label(0, 0, 0, false, 0);
        });
        int[] positions = positions(records, counter.isPresent());
        int count = positions[positions.length - 1] + 1;
        OptionalInt perHour = perHourOfYearWith(count);
        Optional<String> start = options.get(ReadOption.START);
        OptionalLong chosenMs = TimeReader.chosenStepMs(options);
        if (perHour.isEmpty() && (start.isEmpty() || chosenMs.isEmpty())) {
            throw new InputException(
                    sheet.place(),
                    "It has no dates. Add a column 'time' with the start of each interval, or give "
                            + ReadOption.START.offer("2030-01-01") + " and " + ReadOption.STEP_MINUTES.offer("60")
                            + ".");
        }
        long stepMs = chosenMs.orElseGet(() -> Stamp.HOUR_MS / perHour.orElseThrow());
        ZonedDateTime first = Timing.chosenStart(options, zone)
                .orElseGet(() ->
                        LocalDate.of(count % 8784 == 0 ? 2000 : 2001, 1, 1).atStartOfDay(zone));
        if ((double) count * stepMs > 1000 * 366.0 * Stamp.DAY_MS) {
            throw new InputException(
                    sheet.place(),
                    "Its rows would span more than a thousand years. Correct " + ReadOption.STEP_MINUTES.offer("N")
                            + ".");
        }
        long firstMs = first.toInstant().toEpochMilli();
        TimeAxis axis = new TimeAxis(first.withZoneSameInstant(shown), Duration.ofMillis(stepMs), count);
        List<String> units = place(
                records,
                new Groups(List.of(), new int[positions.length], List.of("")),
                IntStream.of(positions).mapToLong(it -> firstMs + it * stepMs).toArray(),
                new Rhythm(axis, firstMs, stepMs, Optional.empty()));
        findings.add("It has no dates, so its " + Wording.count(count, "row") + " are taken as intervals of "
                + Times.describe(axis.step()) + " from " + axis.label(0) + "."
                + (start.isEmpty()
                        ? " That year is only a label; choose one with " + ReadOption.START.offer("2030-01-01") + "."
                        : ""));
        findings.addAll(units);
    }

    private static OptionalInt perHourOfYearWith(int count) {
        return PER_HOUR.stream()
                .mapToInt(it -> it)
                .filter(it -> count == 8760 * it || count == 8784 * it)
                .findFirst();
    }

    /** A blank row is a missing value, which must not move the rest, unless the rows show that it is only spacing. */
    private static int[] positions(Records records, boolean counted) {
        int[] lines = IntStream.range(0, records.count())
                .map(it -> (int) Math.min(Limits.ROWS, records.place(it).line()))
                .toArray();
        long spacings = IntStream.range(1, lines.length)
                .map(it -> lines[it] - lines[it - 1])
                .distinct()
                .count();
        boolean spaced = counted
                || spacings == 1 && lines.length > 2
                || perHourOfYearWith(lines.length).isPresent();
        boolean rising = IntStream.range(1, lines.length).allMatch(it -> lines[it] > lines[it - 1]);
        return IntStream.range(0, lines.length)
                .map(it -> spaced || !rising ? it : lines[it] - lines[0])
                .toArray();
    }

    /** A column that counts the rows shows a missing one, which would shift all that follow. */
    private void requireInTurn(ColumnProfile counter) {
        double expected = Numbers.parse(counter.first()).orElse(0) + undatedRows;
        double found = table.number(counter.index());
        if (found != expected
                && found != (expected - counter.least()) % (counter.most() - counter.least() + 1) + counter.least()) {
            throw new InputException(
                    table.place(counter.index()),
                    "It is " + Numbers.brief(found)
                            + ", which does not follow the row before. Add the missing rows, or sort them.");
        }
    }

    /** Returns what it found out about units. */
    private List<String> place(Records records, Groups groups, long[] startsMs, Rhythm rhythm) {
        EnergyHeadings units = new EnergyHeadings(reading, statements, records, convention, rhythm);
        List<ColumnProfile> keys =
                groups.keys().stream().map(layout.keys()::get).toList();
        keys.forEach(it -> roles.put(it.index(), "name"));
        List<Integer> columns = IntStream.range(0, records.columnCount())
                .filter(it -> !keys.contains(layout.values().get(it)))
                .boxed()
                .toList();
        List<IntStream.Builder> members =
                groups.names().stream().map(it -> IntStream.builder()).toList();
        IntStream.range(0, records.count())
                .forEach(it -> members.get(groups.ofRecord()[it]).add(it));
        for (int group = 0; group < members.size() && !columns.isEmpty(); group++) {
            String groupName = groups.names().get(group);
            int[] own = members.get(group).build().toArray();
            List<String> ownUnits = units.unitsOf(own);
            Placement placement = new Placement(
                    records, startsMs, own, rhythm, options, name(groupName, columns.get(0), columns.size()));
            for (int column : columns) {
                String name = name(groupName, column, columns.size());
                boolean energy =
                        units.isEnergy(name, records.unitOf(layout.values().get(column)), ownUnits);
                if (series.put(
                                name,
                                placement.series(column, sheet.place().in("series " + Wording.quote(name)), energy))
                        != null) {
                    throw new InputException(
                            sheet.place(), "Two series are named " + Wording.quote(name) + ". Rename or remove one.");
                }
            }
        }
        return units.findings();
    }

    private String name(String group, int column, int columnCount) {
        String heading =
                layout.hours().isPresent() ? "" : layout.values().get(column).heading();
        if (heading.isEmpty()) {
            heading = columnCount == 1 ? sheet.name() : sheet.name() + " " + (column + 1);
        }
        if (group.isEmpty()) {
            return heading;
        }
        return columnCount == 1 ? group : group + " " + heading;
    }
}
