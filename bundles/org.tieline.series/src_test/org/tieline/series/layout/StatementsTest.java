package org.tieline.series.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.model.ModelData;
import org.tieline.tests.kit.Inputs;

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
