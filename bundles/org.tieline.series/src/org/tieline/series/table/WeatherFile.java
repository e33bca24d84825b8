package org.tieline.series.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Numbers;

/**
 * An EnergyPlus weather file (EPW), whose columns have no headings. Its hours are numbered from 1, in standard time.
 */
final class WeatherFile {

    private static final int LOCATION_ZONE = 8;
    private static final int FIRST_VALUE = 6;

    /** From the seventh field on: the heading, and the number that stands for a missing value. */
    private static final List<List<String>> FIELDS = Stream.of(
                    "Dry Bulb Temperature (C)=99.9",
                    "Dew Point Temperature (C)=99.9",
                    "Relative Humidity (%)=999",
                    "Pressure (Pa)=999999",
                    "Extraterrestrial Horizontal Radiation (Wh/m2)=9999",
                    "Extraterrestrial Direct Normal Radiation (Wh/m2)=9999",
                    "Horizontal Infrared Radiation (Wh/m2)=9999",
                    "Global Horizontal Radiation (Wh/m2)=9999",
                    "Direct Normal Radiation (Wh/m2)=9999",
                    "Diffuse Horizontal Radiation (Wh/m2)=9999",
                    "Global Horizontal Illuminance (lux)=999999",
                    "Direct Normal Illuminance (lux)=999999",
                    "Diffuse Horizontal Illuminance (lux)=999999",
                    "Zenith Luminance (Cd/m2)=9999",
                    "Wind Direction (degrees)=999",
                    "Wind Speed (m/s)=999",
                    "Total Sky Cover (tenths)=99",
                    "Opaque Sky Cover (tenths)=99")
            .map(it -> List.of(it.split("=")))
            .toList();

    private WeatherFile() {}

    static boolean appearsIn(Sheet whole) {
        List<RawRow> top = whole.top(8);
        return top.size() == 8
                && top.get(0).text(0).equals("LOCATION")
                && top.get(7).text(0).equals("DATA PERIODS");
    }

    static Sheet of(Sheet whole) {
        RawRow periods = whole.top(8).get(7);
        boolean hourly = periods.text(2).equals("1");
        return whole.rewritten(whole.name(), () -> row -> {
            if (row.line() < periods.line()) {
                return row.text(0).equals("LOCATION")
                        ? List.of("Time zone (h): " + row.text(LOCATION_ZONE))
                        : List.of();
            }
            boolean headings = row.line() == periods.line();
            List<String> cells = new ArrayList<>(
                    headings
                            ? List.of("Year", "Month", "Day", "Hour Ending")
                            : IntStream.range(0, 4).mapToObj(row::text).toList());
            if (!hourly) {
                cells.add(
                        headings
                                ? "Interval"
                                : Numbers.exact(Numbers.parse(row.text(4)).orElse(0)
                                        * Numbers.parse(periods.text(2)).orElse(0)
                                        / 60));
            }
            for (int at = 0; at < FIELDS.size(); at++) {
                String text = row.text(FIRST_VALUE + at);
                boolean missing = Numbers.parse(text).orElse(0)
                        == Double.parseDouble(FIELDS.get(at).get(1));
                cells.add(headings ? FIELDS.get(at).get(0) : missing ? "" : text);
            }
            return cells;
        });
    }
}
