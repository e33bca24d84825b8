package org.tieline.series.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.model.ModelData;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.tests.kit.Inputs;

/** Small tables in each layout, with times worked out by hand. */
class SeriesLayoutsTest {
    private static final double GAP = Double.NaN;

    @TempDir
    Path folder;

    private ModelData read(String text, String options) {
        return Inputs.read(Inputs.write(folder.resolve("s.csv"), text.replace(" / ", "\n")), options);
    }

    private static void assertSeries(ModelData data, String name, String start, int minutes, double... values) {
        TimeSeries series = data.series().get(name);
        assertNotNull(series, data.series().keySet().toString());
        assertEquals(
                OffsetDateTime.parse(start).toInstant(), series.axis().start().toInstant());
        assertEquals(Duration.ofMinutes(minutes), series.axis().step());
        assertArrayEquals(values, Inputs.values(series), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2030-01-31T14:00",
                "2030-01-31 14:00:00",
                "2030-01-31T14:00:00.000Z",
                "2030-01-31T15:00+01:00",
                "2030-01-31 09:00:00-0500",
                "2030-01-31 09:00 EST",
                "2030/1/31 14:00",
                "2030.01.31 14:00",
                "31.01.2030 14:00",
                "31.1.30 14.00",
                "31/01/2030 14:00",
                "1/31/2030 2:00:00 PM",
                "1/31/30 2 pm",
                "31-01-2030 14:00",
                "31 Jan 2030 14:00",
                "31-JAN-30 14:00",
                "31JAN2030:14:00:00",
                "Jan 31, 2030 2:00 p.m.",
                "January 31st 2030, 14:00",
                "Thu, 31 Jan 2030 14:00:00 GMT",
                "Thursday, January 31, 2030 2:00 PM",
                "20300131T1400",
                "20300131 14:00",
                "1896098400",
                "47514.5833333"
            })
    void theUsualSpellingsOfATime(String time) {
        assertSeries(read("Timestamp\tMW / " + time + "\t7", ""), "MW", "2030-01-31T14:00Z", 60, 7);
    }

    @Test
    void dayOrMonthFirstIsAskedAndNeverGuessed() {
        String text = "date,mw / 01/02/2030 00:00,1 / 01/02/2030 01:00,2";
        Inputs.assertRefused(
                () -> read(text, ""), "line 2", "'01/02/2030 00:00'", "--read dates=day-first or month-first");
        assertSeries(read(text, "dates=day-first"), "mw", "2030-02-01T00:00Z", 60, 1, 2);
        assertSeries(read(text, "dates=month-first"), "mw", "2030-01-02T00:00Z", 60, 1, 2);
        assertSeries(read("date,mw / 12/01/2030,1 / 13/01/2030,2", ""), "mw", "2030-01-12T00:00Z", 1440, 1, 2);
        Inputs.assertRefused(() -> read("date,mw / 13/01/2030,1 / 01/14/2030,2", ""), "day first and others the month");
        Inputs.assertRefused(() -> read("date,mw / 13/01/2030,1", "dates=month-first"), "line 2", "month first");
        Inputs.assertRefused(
                () -> read("time,mw / 2030-02-28,1 / 2030-02-29,2 / 2030-03-01,2", ""), "line 3", "'2030-02-29'");
    }

    @Test
    void hoursByTheirEndOrTheirBeginning() {
        assertSeries(read("Date,HE,mw / 2030-01-01,1,5 / 2030-01-01,2,6", ""), "mw", "2030-01-01T00:00Z", 60, 5, 6);
        assertSeries(
                read("Date,Hour Beginning,mw / 2030-01-01,1,5 / 2030-01-01,2,6", ""),
                "mw",
                "2030-01-01T01:00Z",
                60,
                5,
                6);
        assertSeries(read("Date,Hour,mw / 2030-01-01,23,5 / 2030-01-01,24,6", ""), "mw", "2030-01-01T22:00Z", 60, 5, 6);
        assertSeries(read("Date,Hour,mw / 2030-01-01,23,5 / 2030-01-02,0,6", ""), "mw", "2030-01-01T23:00Z", 60, 5, 6);
        assertSeries(
                read("Stamp,mw / 2030-01-01 23:45,5 / 2030-01-01 24:00,6", ""), "mw", "2030-01-01T23:30Z", 15, 5, 6);
        assertSeries(
                read("time,mw / 2030-01-01T01:00,5 / 2030-01-01T02:00,6", "labels=ending"),
                "mw",
                "2030-01-01T00:00Z",
                60,
                5,
                6);
        String open = "Date,Hour,mw / 2030-01-01,3,5 / 2030-01-01,4,6";
        Inputs.assertRefused(() -> read(open, ""), "--read labels=beginning or ending");
        assertSeries(read(open, "labels=ending"), "mw", "2030-01-01T02:00Z", 60, 5, 6);
    }

    @Test
    void splitDatesLongTablesAndHoursAsColumns() {
        assertSeries(
                read("Year,Month,Day,Hour,Minute,ghi / 2028,Feb,29,0,30,1 / 2028,Feb,29,1,0,2", ""),
                "ghi",
                "2028-02-29T00:30Z",
                30,
                1,
                2);
        ModelData longer = read(
                "time,node,status,lmp / 2030-01-01T01:00,7,new,2 / 2030-01-01T01:00,8,new,4 /"
                        + " 2030-01-01T00:00,7,firm,1 / 2030-01-01T00:00,8,firm,3",
                "");
        assertSeries(longer, "series 7", "2030-01-01T00:00Z", 60, 1, 2);
        assertSeries(longer, "series 8", "2030-01-01T00:00Z", 60, 3, 4);
        assertSeries(
                read("Report date:,2030-01-05 / Zone,HE01,HE02,Total / N,1,2,3 / S,4,5,9", ""),
                "S",
                "2030-01-05T00:00Z",
                60,
                4,
                5);
        assertSeries(
                read("Exported:,2030-02-01 / 2030-01-05 / Zone,HE02,HE01 / N,2,1 / Source: us", ""),
                "s",
                "2030-01-05T00:00Z",
                60,
                1,
                2);
        assertSeries(read("Date,00:30,01:00,01:30 / 2030-01-05,1,2,3", ""), "s", "2030-01-05T00:00Z", 30, 1, 2, 3);
        String records =
                "C,x / I,A,P,1,SETTLEMENTDATE,REGIONID,RRP / D,A,P,1,2030/01/01 00:05:00,Q,1 / D,A,P,1,2030/01/01"
                        + " 00:10:00,Q,2 / I,A,L,1,SETTLEMENTDATE,REGIONID,MW / D,A,L,1,2030/01/01 00:30:00,Q,8 /"
                        + " D,A,L,1,2030/01/01 01:00:00,Q,9 / C,END";
        assertSeries(read(records, ""), "A P RRP", "2030-01-01T00:00+10:00", 5, 1, 2);
        assertSeries(read(records, "sheet=a l"), "MW", "2030-01-01T00:00+10:00", 30, 8, 9);
    }

    @Test
    void titlesUnitsAndFootnotesAreLeftOutWithANote() {
        ModelData data = read(
                "Hourly load by day / Exported:;2030-02-01 /  / ;Time;Load;Wind / ;;MW;MW / ;2030-01-01 00:00;1,5;2 /"
                        + " ;2030-01-01 01:00;2,5;3 / ;Source: us",
                "");
        assertSeries(data, "Load", "2030-01-01T00:00Z", 60, 1.5, 2.5);
        Inputs.assertNoted(data, "line 8", "'Source: us'");
        Inputs.assertRefused(
                () -> read("time,mw / 2030-01-01T00:00,1 / soon,2 / 2030-01-01T02:00,3", ""), "line 3", "'soon'");
        Inputs.assertRefused(
                () -> read("time,mw / 2030-01-01T00:00,1 / 2030-01-01T01:00,2x / 2030-01-01T02:00,3", ""),
                "line 3",
                "'mw'",
                "'2x'");
        Inputs.assertRefused(() -> read("time,mw / 2030-01-01T00:00,1,5", ""), "line 2", "no heading");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,mw / 2030-11-03T00:00,1 / 2030-11-03T01:00,2 / 2030-11-03T01:00,3 / 2030-11-03T02:00,4",
                "time,mw / 2030-11-03T02:00,4 / 2030-11-03T01:00,3 / 2030-11-03T01:00,2 / 2030-11-03T00:00,1",
                "Date,Hr_End,mw / 2030-11-03,01,1 / 2030-11-03,02,2 / 2030-11-03,02X,3 / 2030-11-03,03,4",
                "Hour Ending,mw / 2030-11-03 01:00,1 / 2030-11-03 02:00,2 / 2030-11-03 02:00,3 / 2030-11-03 03:00,4",
                "Hour Ending,mw / 2030-11-03 01:00,1 / 2030-11-03 01:00,2 / 2030-11-03 02:00,3 / 2030-11-03 03:00,4",
                "Date,HE,DSTFlag,mw / 2030-11-03,1,N,1 / 2030-11-03,2,Y,3 / 2030-11-03,2,N,2 / 2030-11-03,3,N,4",
                "Stamp,Time Zone,mw / 2030-11-03 00:00,EDT,1 / 2030-11-03 01:00,EST,3 / 2030-11-03 01:00,EDT,2"
                        + " / 2030-11-03 02:00,EST,4"
            })
    void theHourThatAutumnRepeats(String text) {
        assertSeries(read(text, "time_zone=America/New_York"), "mw", "2030-11-03T00:00-04:00", 60, 1, 2, 3, 4);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,mw / 2030-03-10T00:00,1 / 2030-03-10T01:00,2 / 2030-03-10T03:00,3",
                "Date,HE,mw / 2030-03-10,1,1 / 2030-03-10,2,2 / 2030-03-10,4,3",
                "Date,HE,mw / 2030-03-10,1,1 / 2030-03-10,3,2 / 2030-03-10,4,3",
                "Date,HE1,HE2,HE3,HE4 / 2030-03-10,1,2,,3",
                "Date,HE1,HE2,HE3,HE4 / 2030-03-10,1,,2,3"
            })
    void theHourThatSpringSkips(String text) {
        ModelData data = read(text, "time_zone=America/New_York");
        assertSeries(data, data.series().keySet().iterator().next(), "2030-03-10T00:00-05:00", 60, 1, 2, 3);
    }

    @Test
    void periodsCountOnThroughDaysOf23And25Hours() {
        for (String column : List.of("Settlement Period", "Hour")) {
            int perHour = column.equals("Hour") ? 1 : 2;
            String rows = IntStream.rangeClosed(1, 25 * perHour)
                    .mapToObj(it -> " / 2030-10-27," + it + "," + it)
                    .collect(Collectors.joining());
            assertSeries(
                    read(
                            "Date," + column + ",mw" + rows + " / 2030-10-28,1," + (25 * perHour + 1),
                            "time_zone=Europe/London"),
                    "mw",
                    "2030-10-27T00:00+01:00",
                    60 / perHour,
                    IntStream.rangeClosed(1, 25 * perHour + 1).asDoubleStream().toArray());
        }
        Inputs.assertRefused(
                () -> read("time,mw / 2030-03-10T01:00,1 / 2030-03-10T02:00,2", "time_zone=America/New_York"),
                "line 3",
                "does not exist",
                "time_zone=");
    }

    @Test
    void daysAndMonthsHoldThroughTheirTrueLength() {
        TimeSeries days = read("date,gas / 2030-03-30,1 / 2030-03-31,2 / 2030-04-01,3", "time_zone=Europe/Berlin")
                .series()
                .get("gas");
        assertEquals(24 + 2 * 23 + 3 * 24, DoubleStream.of(Inputs.values(days)).sum());
        TimeSeries months = read("date,inflow / 2028-01-01,31 / 2028-02-01,58 / 2028-03-01,93", "quantity=energy")
                .series()
                .get("inflow");
        assertEquals(91, months.axis().count());
        assertEquals(2, months.value(59));
        assertSeries(
                read("MTU (UTC),p / 30.09.2025 23:00 - 01.10.2025 00:00,1 / 01.10.2025 00:00 - 01.10.2025 00:30,2", ""),
                "p",
                "2025-09-30T23:00Z",
                30,
                1,
                1,
                2);
    }

    @Test
    void seriesWithoutTimesNeedAStartUnlessTheyFillAYear() {
        Inputs.assertRefused(() -> read("mw / 1 / 2", ""), "--read start=", "--read step_minutes=");
        assertSeries(
                read("Load / 1,5 / 2", "start=2030-06-01; step_minutes=15; time_zone=+02:00"),
                "Load",
                "2030-06-01T00:00+02:00",
                15,
                1.5,
                2);
        ModelData leap = read("1 / ".repeat(8784), "");
        assertEquals(
                Instant.parse("2001-01-01T00:00:00Z"),
                leap.series().get("s").axis().end().toInstant());
        Inputs.assertNoted(leap, "only a label");
        Inputs.assertRefused(
                () -> read("hour,mw / 1,5 / 2,6 / 4,7", "start=2030-01-01; step_minutes=60"),
                "line 4",
                "does not follow");
        // An empty line in a single column is a missing value, which must not move the rest.
        assertSeries(
                read("mw / 1 /  / 3", "start=2030-01-01; step_minutes=60"), "mw", "2030-01-01T00:00Z", 60, 1, GAP, 3);
    }

    @Test
    void aTimeThatIsThereTwiceNeedsARule() {
        Inputs.assertRefused(
                () -> read("time,load_zone / 2030-01-01,1 / 2030-01-02,2 / 2030-01-03,3 / 2030-01-03,4", ""),
                "is there twice");
        String text = "time,mw / 2030-01-01T00:00,1 / 2030-01-01T01:00,2 / 2030-01-01T01:00,4 / 2030-01-01T03:00,n/a";
        Inputs.assertRefused(
                () -> read(text, ""),
                "line 4",
                "series 'mw'",
                "2030-01-01T01:00:00Z",
                "line 3",
                "--read duplicates=first, last or mean");
        assertSeries(read(text, "duplicates=first"), "mw", "2030-01-01T00:00Z", 60, 1, 2, GAP, GAP);
        assertSeries(read(text, "duplicates=last"), "mw", "2030-01-01T00:00Z", 60, 1, 4, GAP, GAP);
        assertSeries(read(text, "duplicates=mean"), "mw", "2030-01-01T00:00Z", 60, 1, 3, GAP, GAP);
    }

    /** Whatever the zone, step, labels and order of the rows, each value comes back at its instant. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24})
    void clockTimesAroundAChangeComeBackAsTheirInstants(int seed) {
        Random random = new Random(seed * 7919L);
        ZoneId zone = ZoneId.of(
                List.of("America/Chicago", "Europe/Berlin", "Australia/Sydney").get(seed % 3));
        Duration step = Duration.ofMinutes(List.of(1, 5, 15, 30, 60).get(random.nextInt(5)));
        Instant change = zone.getRules()
                .nextTransition(Instant.parse("2030-01-01T00:00:00Z").plus(Duration.ofDays(random.nextInt(365))))
                .getInstant();
        TimeAxis axis = new TimeAxis(change.minusSeconds(3 * 3600).atZone(zone), step, (int) (360 / step.toMinutes()));
        boolean ending = random.nextBoolean();
        List<String> rows = new ArrayList<>();
        for (int t = 0; t < axis.count(); t++) {
            String label = axis.time(ending ? t + 1 : t).format(DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm"));
            rows.addAll(List.of(label + ";N;" + t, label + ";S;" + -t));
        }
        if (random.nextBoolean()) {
            Collections.reverse(rows);
        }
        ModelData data = read(
                "Zeit;Zone;MW / " + String.join(" / ", rows), "time_zone=" + zone + (ending ? "; labels=ending" : ""));
        assertSeries(
                data,
                "N",
                axis.label(0),
                (int) step.toMinutes(),
                IntStream.range(0, axis.count()).asDoubleStream().toArray());
    }
}
