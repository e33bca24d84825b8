package org.tieline.series;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.series.table.CsvOutput;
import org.tieline.series.table.TableReader;

/** A table of series: the column {@code time}, with the start of each interval, then one column per series. */
public final class SeriesTable {
    public static final String TIME = "time";

    private SeriesTable() {}

    /** The table's series by heading, in the table's order. Clock times are taken to be in the zone. */
    public static Map<String, TimeSeries> read(Path file, ZoneId zone) {
        try (TableReader table = TableReader.open(file)) {
            List<String> headings = table.headings();
            int timeColumn = headings.stream()
                    .map(it -> it.toLowerCase(Locale.ROOT))
                    .toList()
                    .indexOf(TIME);
            if (timeColumn < 0) {
                throw new InputException(
                        table.place(), "There is no column 'time'. Add one with the start of each interval.");
            }
            List<DoubleStream.Builder> columns =
                    headings.stream().map(it -> DoubleStream.builder()).toList();
            TimeColumnReader times = new TimeColumnReader(zone);
            while (table.next()) {
                times.add(table.text(timeColumn), table.place());
                for (int column = 0; column < headings.size(); column++) {
                    if (column != timeColumn) {
                        columns.get(column).add(table.text(column).isEmpty() ? Double.NaN : table.number(column));
                    }
                }
            }
            TimeAxis axis = times.toAxis(Place.of(file));
            Map<String, TimeSeries> series = new LinkedHashMap<>();
            for (int column = 0; column < headings.size(); column++) {
                String heading = headings.get(column);
                if (column != timeColumn && !heading.isEmpty()) {
                    Place origin = Place.of(file).in("series " + Wording.quote(heading));
                    series.put(
                            heading,
                            new TimeSeries(axis, columns.get(column).build().toArray(), origin));
                }
            }
            return series;
        }
    }

    /** Writes series that share the axis, with every digit. */
    public static void write(OutputStream out, TimeAxis axis, Map<String, TimeSeries> series) throws IOException {
        try (CsvOutput csv = new CsvOutput(out)) {
            csv.text(TIME);
            series.keySet().forEach(csv::text);
            csv.endRow();
            for (int interval = 0; interval < axis.count(); interval++) {
                csv.text(axis.label(interval));
                for (TimeSeries one : series.values()) {
                    csv.exactNumber(one.value(interval));
                }
                csv.endRow();
            }
        }
    }
}
