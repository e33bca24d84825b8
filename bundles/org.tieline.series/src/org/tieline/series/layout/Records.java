package org.tieline.series.layout;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.layout.TimeReader.Label;
import org.tieline.series.table.Limits;
import org.tieline.series.table.NumberText;
import org.tieline.series.table.Reading;
import org.tieline.series.table.TableReader;

/** The rows of a table in arrays, one record for each time in them. */
final class Records {
    private static final int MOST_FOOTNOTES = 30;

    private final Place place;
    private final List<ColumnProfile> times;
    private final long[] clockMs;
    private final int[] elapsedMs;
    private final int[] offsetS;
    private final int[] spanMs;
    private final int[] lines;
    private final BitSet repeated = new BitSet();
    private final double[][] values;
    private final int[][] keyCodes;
    private final List<Map<String, Integer>> keyTexts = new ArrayList<>();
    private int count;
    private List<String> units = List.of();

    /** @param labels gives the time of the table's current row */
    Records(TableReader table, Layout layout, Supplier<Label> labels, Reading reading) {
        this.place = table.place().atLine(0);
        this.times = layout.timeColumns();
        int perRow = layout.hours().map(it -> it.columns().size()).orElse(1);
        if ((long) layout.rowCount() * layout.values().size() > Limits.SERIES_VALUES) {
            throw Limits.exceeded(place, "It has too many values", Wording.count(Limits.SERIES_VALUES, "value"));
        }
        int capacity = layout.rowCount() * perRow;
        this.clockMs = new long[capacity];
        this.elapsedMs = new int[capacity];
        this.offsetS = new int[capacity];
        this.spanMs = new int[capacity];
        this.lines = new int[capacity];
        this.values = new double[layout.values().size() / perRow][capacity];
        this.keyCodes = new int[layout.keys().size()][capacity];
        layout.keys().forEach(it -> keyTexts.add(new LinkedHashMap<>()));
        int rows = 0;
        while (table.next()) {
            if (++rows > layout.rowCount()) {
                throw new InputException(place, "It has changed while it was read. Try again.");
            }
            if (isRemark(table, layout, rows)) {
                units = rows == 1 ? table.row().cells() : units;
                reading.note(table.place() + ": "
                        + Wording.quote(String.join(" ", table.row().cells()).strip())
                        + " is no row of data, and was left out.");
            } else {
                table.requireHeadingsFrom(table.headings().size());
                add(table, layout, labels.get());
            }
        }
    }

    /** Units below the headings, headings that are repeated, or a footnote: words alone, where a date belongs. */
    private boolean isRemark(TableReader table, Layout layout, int row) {
        if (times.isEmpty() && layout.hours().isEmpty()) {
            return false;
        }
        if (row == layout.rowCount() && table.row().text(0).matches("FTR|EOF|TRAILER|<EOF>")) {
            return true;
        }
        String time = table.row().text(times.isEmpty() ? 0 : times.get(0).index());
        if (!times.isEmpty()
                && (!time.isEmpty() && Character.isDigit(time.charAt(0))
                        || times.get(0).parse(time) != null)) {
            return false;
        }
        boolean atEdge = row == 1 || row > layout.rowCount() - MOST_FOOTNOTES;
        boolean wordsAlone = layout.values().stream()
                .noneMatch(it -> NumberText.isNumber(table.row().text(it.index())));
        return atEdge
                        && (wordsAlone
                                || (time.isEmpty() ? table.row().text(0) : time)
                                        .matches("(?i)(grand )?(total|sum|average|mean)s?:?"))
                || table.row().cells().equals(table.originalHeadings());
    }

    private void add(TableReader table, Layout layout, Label label) {
        Optional<HourColumns> hours = layout.hours();
        int perRow = hours.map(it -> it.columns().size()).orElse(1);
        List<ColumnProfile> sources = hours.map(HourColumns::columns).orElse(layout.values());
        int stepMs = hours.map(HourColumns::stepMs).orElse(0);
        // More columns than a day has parts count the time that has passed, and shorter days leave the last empty.
        boolean counted = (long) perRow * stepMs > Stamp.DAY_MS;
        for (int part = 0; part < perRow; part++) {
            for (int column = 0; column < values.length; column++) {
                values[column][count] = value(table, sources.get(column + part).index());
            }
            if (counted
                    && (long) (part + 1) * stepMs > Stamp.DAY_MS - Stamp.HOUR_MS
                    && Double.isNaN(values[0][count])) {
                continue;
            }
            clockMs[count] = label.clockMs() + (counted ? 0 : (long) part * stepMs);
            elapsedMs[count] = label.elapsedMs() + (counted ? part * stepMs : 0);
            offsetS[count] = label.offsetS();
            spanMs[count] = label.spanMs();
            repeated.set(count, label.repeated());
            lines[count] = (int) table.row().line();
            for (int key = 0; key < keyCodes.length; key++) {
                Map<String, Integer> known = keyTexts.get(key);
                keyCodes[key][count] = known.computeIfAbsent(
                        table.row().text(layout.keys().get(key).index()), it -> known.size());
            }
            count++;
        }
    }

    private static double value(TableReader table, int column) {
        return NumberText.isMissing(table.row().text(column)) ? Double.NaN : table.number(column);
    }

    /** The cell in a row of units below the headings; empty if there is none. */
    String unitOf(ColumnProfile column) {
        return column.index() < units.size() ? units.get(column.index()) : "";
    }

    void move(int record, long laterMs, int newSpanMs) {
        clockMs[record] += laterMs;
        spanMs[record] = newSpanMs;
    }

    int count() {
        return count;
    }

    Place place() {
        return place;
    }

    Place place(int record) {
        return place.atLine(lines[record]);
    }

    Label label(int record) {
        return new Label(clockMs[record], elapsedMs[record], offsetS[record], repeated.get(record), spanMs[record]);
    }

    /** Orders and tells apart times as far as that can be done without a zone. */
    long roughMs(int record) {
        return clockMs[record] + elapsedMs[record] - (offsetS[record] == Stamp.NONE ? 0 : offsetS[record] * 1000L);
    }

    int columnCount() {
        return values.length;
    }

    double value(int column, int record) {
        return values[column][record];
    }

    boolean isEmpty(int record) {
        return Stream.of(values).allMatch(it -> Double.isNaN(it[record]));
    }

    int keyCount() {
        return keyCodes.length;
    }

    int keyCode(int key, int record) {
        return keyCodes[key][record];
    }

    /** By code. */
    List<String> keyTexts(int key) {
        return List.copyOf(keyTexts.get(key).keySet());
    }
}
