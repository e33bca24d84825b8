package org.tieline.series.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.series.TimeSeries;
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.SampleNetworks;

/** What headings and titles state is followed, or draws a note. The instants are worked out by hand. */
class StatementsTest {
    private static final String ROWS = "\n2030-07-20 12:00,1\n2030-07-20 12:15,2\n";
    private static final String SITE = """
        # A comment
        Source,Location ID,Time Zone,Elevation
        NSRDB,1,%s,500
        Year,Month,Day,Hour,Minute,v
        2030,7,2,0,30,1
        2030,7,2,1,30,2
        """;

    private static final String METER = """
        <feed xmlns="http://naesb.org/espi">
        <ReadingType><accumulationBehaviour>%d</accumulationBehaviour><uom>72</uom></ReadingType>
        <IntervalReading><timePeriod><duration>1800</duration><start>1893456000</start></timePeriod>
        <value>100</value></IntervalReading>
        <IntervalReading><timePeriod><duration>1800</duration><start>1893459600</start></timePeriod>
        <value>200</value></IntervalReading></feed>
        """;

    @TempDir
    Path folder;

    private ModelData read(String text, String options) {
        return Inputs.read(Inputs.write(folder.resolve("download.csv"), text), options);
    }

    private static String startOf(ModelData data) {
        return data.series().get("v").axis().start().toInstant().toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Generated (kWh)",
                "GrossConsumptionMWh",
                "kWhDelivered",
                "Use per 15 min (kWh)",
                "Jasper MWh",
                "Usage in kilowatt-hours",
                "MW·h",
                "MWHr"
            })
    void anEnergyIsKnownHoweverItIsSpelled(String heading) {
        assertTrue(read("time," + heading + ROWS, "").series().get(heading).isEnergy());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "EUR/MWh",
                "cost_per_mwh",
                "tPerMWh",
                "PriceEURMWh",
                "$ MWh",
                "kg / MWh",
                "MWh/h",
                "Somewhere",
                "MW hydro"
            })
    void aRateIsNoEnergy(String heading) {
        assertFalse(read("time," + heading + ROWS, "").series().get(heading).isEnergy());
    }

    @ParameterizedTest
    @ValueSource(strings = {"time,Night rate (kWh)", "time,MWh/day", "time,GHI (Wh/m2)", "Units: kWh\ntime,v"})
    void aDoubtfulEnergyDrawsANote(String head) {
        Inputs.assertNoted(read(head + ROWS, ""), "not divided");
    }

    @Test
    void anEnergyPerDayIsBelievedOfDays() {
        assertTrue(read("Date,MWh/day\n2030-01-01,1\n2030-01-02,2", "")
                .series()
                .get("MWh/day")
                .isEnergy());
    }

    @Test
    void eachSeriesOfALongTableHasItsOwnUnit() {
        ModelData data = read("""
            time,name,unit,value
            2030-07-20 12:00,a,kWh,1
            2030-07-20 12:00,b,kW,1
            2030-07-20 12:00,c,kWh,1
            2030-07-20 12:15,a,kWh,1
            2030-07-20 12:15,b,kW,1
            2030-07-20 12:15,c,MWh,1
            """, "");
        assertTrue(data.series().get("a").isEnergy());
        assertFalse(data.series().get("b").isEnergy());
        Inputs.assertNoted(data, "several units", "'c'");
    }

    @ParameterizedTest
    @CsvSource({
        "INTERVALENDTIME_GMT,11:45",
        "Interval Ended (Z),11:45",
        "Endzeit (MESZ),09:45",
        "Time (JST),03:00",
        "Time (AKST/AKDT),20:00"
    })
    void endsAndZonesInAHeadingAreFollowed(String heading, String utc) {
        assertEquals("2030-07-20T" + utc + ":00Z", startOf(read(heading + ",v" + ROWS, "")));
    }

    @Test
    void whatIsNotFollowedDrawsANote() {
        Inputs.assertNoted(read("Time (IST),v" + ROWS, ""), "'IST' is not understood");
        Inputs.assertNoted(read("# Interval ending\nDate,v" + ROWS, ""), "read as beginnings");
        Inputs.assertNoted(read(SITE.formatted("x7"), ""), "'x7' is not understood");
        Inputs.assertNoted(read(SITE.formatted("0"), "time_zone=America/Denver"), "time_zone overrules");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-7", "UTC-7", "America/Phoenix"})
    void aSiteGivesItsZoneBelowComments(String zone) {
        assertEquals("2030-07-02T07:00:00Z", startOf(read(SITE.formatted(zone), "")));
    }

    private ModelData zipped(String first, String second) throws IOException {
        byte[] zip = SampleNetworks.zip(Map.of(
                "a.csv", first.getBytes(StandardCharsets.UTF_8), "b.csv", second.getBytes(StandardCharsets.UTF_8)));
        return ModelFormats.read(Inputs.write(folder.resolve("sites.zip"), zip));
    }

    @Test
    void filesOfAZipAreJoinedOnlyIfTheirSitesAgree() throws IOException {
        String site = SITE.substring(SITE.indexOf("Source"));
        String later = site.replace(",0,30,1", ",2,30,3").replace(",1,30,2", ",3,30,4");
        ModelData one = zipped(site.formatted("-7"), later.formatted("-7"));
        assertEquals("2030-07-02T07:00:00Z", startOf(one));
        assertArrayEquals(new double[] {1, 2, 3, 4}, Inputs.values(one.series().get("v")));
        ModelData two = zipped(site.formatted("-7"), later.formatted("0"));
        assertEquals(
                Instant.parse("2030-07-02T02:00:00Z"),
                two.series().get("b v").axis().start().toInstant());
    }

    @Test
    void greenButtonReadingsKeepTheirLengthAndAreNoRunningTotal() {
        TimeSeries sparse = read(METER.formatted(4), "").series().get("Usage (kWh)");
        assertArrayEquals(new double[] {0.1, Double.NaN, 0.2}, Inputs.values(sparse));
        Inputs.assertRefused(() -> read(METER.formatted(9), ""), "running total");
    }

    @Test
    void theHourlyLoadsOfErcotAndSpp() {
        ModelData ercot = read("""
            Hour Ending,COAST,v,ERCOT
            11/03/2030 01:00,1,1,1
            11/03/2030 02:00,1,2,1
            11/03/2030 02:00 DST,1,3,1
            11/03/2030 03:00,1,4,1
            """, "");
        assertEquals("2030-11-03T05:00:00Z", startOf(ercot));
        assertArrayEquals(
                new double[] {1, 2, 3, 4}, Inputs.values(ercot.series().get("v")));
        assertEquals(
                "2030-07-02T05:00:00Z",
                startOf(read("MarketHour,CSWS,v\n07/02/2030 06:00,1,1\n07/02/2030 07:00,1,2", "")));
    }
}
