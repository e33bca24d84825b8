package org.tieline.series;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import org.tieline.series.table.CsvOutput;
import org.tieline.series.table.SpreadsheetText;

/** A table of series: the column {@code time}, with the start of each interval, then one column per series. */
public final class SeriesTable {
    public static final String TIME = "time";

    private SeriesTable() {}

    /** Writes series that share the axis, with every digit. */
    public static void write(OutputStream out, TimeAxis axis, Map<String, TimeSeries> series) throws IOException {
        try (CsvOutput csv = new CsvOutput(out)) {
            csv.text(TIME);
            series.keySet().forEach(name -> csv.text(SpreadsheetText.escape(name)));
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
