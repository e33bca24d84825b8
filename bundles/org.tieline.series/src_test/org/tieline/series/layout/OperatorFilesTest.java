package org.tieline.series.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;

/**
 * Real exports. Counts and sums were worked out with Python's csv and decimal modules (the workbook by way of
 * LibreOffice), and the instants by hand from each operator's conventions.
 */
class OperatorFilesTest {
    private static final String WIND =
            "iso-exports/cdr.00013028.0000000000000000.20250313.135509.WPPHRLYAVGACTNP4732.csv";

    @TempDir
    Path folder;

    static Stream<String> files() {
        // File | series in it | one of them | its values | minutes | first start | last start | sum
        return Stream.of(
                WIND + "|17|STWPF_SYSTEM_WIDE|216|60|2025-03-11T18:00|2025-03-20T17:00|4556311.6",
                WIND + "|17|SYSTEM_WIDE_GEN|48|60|2025-03-11T18:00|2025-03-20T17:00|903402.58",
                "iso-exports/entsoe_day_ahead_FI_2021.csv|1|Day-ahead Price [EUR/MWh]|8760|60"
                        + "|2020-12-31T23:00|2021-12-31T22:00|633715.47",
                "iso-exports/ercot_rtm_spp_2024-08.csv|4|HB_WEST|2976|15|2024-08-01T05:00|2024-09-01T04:45|111613.62",
                "iso-exports/miso_da_expost.csv|9|INDIANA.HUB MLC|24|60|2026-07-14T05:00|2026-07-15T04:00|138.69",
                // Without the interval from 00:05, 4738.2 MW, in which two rows are off the step.
                "iso-exports/nyiso_20171122pal.csv|11|N.Y.C.|287|5|2017-11-22T05:00|2017-11-23T04:55|1568711.9",
                "iso-exports/nyiso_rt_lbmp.csv|45|H Q LBMP ($/MWHr)|3|15|2016-02-18T05:00|2016-02-18T05:30|57.45",
                "iso-exports/pjm_da_hrl_lmps_2025.csv|4|total_lmp_da|8737|60"
                        + "|2025-01-01T05:00|2025-12-31T05:00|418278.226704",
                "iso-exports/PUBLIC_DVD_TRADINGPRICE_201805010000.CSV|38|SA1 RRP|240|30"
                        + "|2018-04-30T14:00|2018-05-31T13:30|18924.98",
                "ercot-wind/ercot_as_2014.csv|4|REGUP|8760|60|2014-01-01T06:00|2015-01-01T05:00|109303.68",
                "ercot-wind/windmod4.csv|11|actual|35040|15|2014-08-01T00:00|2015-07-31T23:45|54634.46663308",
                "load-temperature/selected_data_ISONE.csv|2|demand|103776|60"
                        + "|2003-03-01T00:00|2014-12-31T23:00|1522907351",
                "load-temperature/2017_smd_hourly.xls|111|VT DEMAND|2880|60"
                        + "|2017-01-01T00:00|2017-04-30T23:00|1828738.219",
                "buildings/SF_hospital_load.csv|1|Electricity:Facility [kW](Hourly)|8760|60"
                        + "|2001-01-01T00:00|2001-12-31T23:00|8869102.747406",
                "buildings/test_kw.csv|1|download|4729|15|2013-08-01T00:00|2013-09-26T23:45|34077.702",
                building("Hospital", "0.9999999999999985"),
                building("LargeOffice", "1.0000000000000289"),
                building("RetailStore", "1.0000000000005407"),
                building("SecondarySchool", "0.9999999999999951"),
                building("Supermarket", "0.9999999999999939"));
    }

    private static String building(String kind, String sum) {
        return "buildings/crb8760_norm_LosAngeles_" + kind + ".dat|1|download|8760|60"
                + "|2001-01-01T00:00|2001-12-31T23:00|" + sum;
    }

    /** Under another name, to show that the layout alone decides. */
    @ParameterizedTest
    @MethodSource("files")
    void loadsWithNoOption(String row) throws IOException {
        String[] cells = row.split("\\|");
        ModelData data = ModelFormats.read(Files.copy(TestFiles.sharedData(cells[0]), folder.resolve("download.csv")));
        assertEquals(Integer.parseInt(cells[1]), data.series().size());
        TimeSeries series = data.series().get(cells[2]);
        double[] values =
                DoubleStream.of(Inputs.values(series)).filter(Double::isFinite).toArray();
        assertEquals(Integer.parseInt(cells[3]), values.length);
        assertEquals(Duration.ofMinutes(Long.parseLong(cells[4])), series.axis().step());
        assertEquals(Instant.parse(cells[5] + ":00Z"), series.axis().start().toInstant());
        assertEquals(
                Instant.parse(cells[6] + ":00Z"),
                series.axis().time(series.axis().count() - 1).toInstant());
        assertEquals(Double.parseDouble(cells[7]), DoubleStream.of(values).sum(), Double.parseDouble(cells[7]) * 1e-13);
    }

    private static double[] from(String file, String name, String start, int hours) {
        TimeAxis axis = new TimeAxis(ZonedDateTime.parse(start), Duration.ofHours(1), hours);
        return ModelFormats.read(TestFiles.sharedData(file)).series().get(name).over(axis);
    }

    @Test
    void eachValueKeepsItsHourThroughBothChangesOfTheClocks() {
        String ercot = "ercot-wind/ercot_as_2014.csv";
        assertArrayEquals(new double[] {15.55, 7.46, 6.45}, from(ercot, "REGDN", "2014-03-09T00:00-06:00", 3));
        assertArrayEquals(new double[] {11.97, 10.96, 9.11, 10.52}, from(ercot, "REGDN", "2014-11-02T00:00-05:00", 4));
        String entsoe = "iso-exports/entsoe_day_ahead_FI_2021.csv";
        String price = "Day-ahead Price [EUR/MWh]";
        assertArrayEquals(new double[] {18.22, 18.68, 18.39}, from(entsoe, price, "2021-03-28T00:00+01:00", 3));
        assertArrayEquals(new double[] {49.81, 60.06, 60.03, 57.11}, from(entsoe, price, "2021-10-31T01:00+02:00", 4));
    }

    @Test
    void readingsBetweenTheStepsStopAStudyUntilARuleIsChosen() {
        Path file = TestFiles.sharedData("iso-exports/nyiso_20171122pal.csv");
        TimeSeries raw = Inputs.read(file, "").series().get("N.Y.C.");
        Inputs.assertRefused(() -> raw.over(raw.axis()), "'N.Y.C.'", "00:07:34", "--read misaligned=");
        assertEquals(
                1573450.1,
                DoubleStream.of(Inputs.values(
                                Inputs.read(file, "misaligned=drop").series().get("N.Y.C.")))
                        .sum(),
                1e-6);
        ModelData averaged = Inputs.read(file, "misaligned=mean");
        assertEquals(
                (4738.2 * 154 + 4712.9 * 126 + 4699.7 * 20) / 300,
                averaged.series().get("N.Y.C.").value(1),
                1e-9);
        assertTrue(
                Inputs.find(averaged.model().getSeries(), "N.Y.C.").getRemark().contains("averaged by time"));
    }
}
