package org.tieline.series.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.series.TimeSeries;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;
import org.tieline.tests.kit.Fuzz;
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.SampleNetworks;

/** Made-up values in the layouts that operators publish. The instants are worked out by hand. */
class DownloadsTest {

    private static final String GREEN_BUTTON = """
        <feed xmlns="http://naesb.org/espi"><ReadingType><powerOfTenMultiplier>1</powerOfTenMultiplier>
        <uom>72</uom></ReadingType><IntervalBlock><interval><start>0</start></interval>
        <IntervalReading><timePeriod><start>1893456000</start></timePeriod><value>100</value></IntervalReading>
        <IntervalReading><timePeriod><start>1893456900</start></timePeriod><value>200</value></IntervalReading>
        </IntervalBlock></feed>\
        """;

    @TempDir
    Path folder;

    /** The series, its start in UTC, its minutes and its quantity; then the file, in which it is 1 and 2. */
    private static final String LAYOUTS = """
        SettlementPointPrice|2030-07-02T05:00|15|power
        DeliveryDate,DeliveryHour,DeliveryInterval,SettlementPointName,SettlementPointPrice,DSTFlag
        07/02/2030,1,1,HB_A,1,N
        07/02/2030,1,2,HB_A,2,N

        mw|2030-07-02T04:00|60|power
        datetime_beginning_utc,datetime_beginning_ept,zone,mw
        7/2/2030 4:00:00 AM,7/2/2030 12:00:00 AM,A,1
        7/2/2030 5:00:00 AM,7/2/2030 1:00:00 AM,A,2

        LMP|2030-07-02T05:00|60|power
        Day Ahead Market ExPost LMPs
        07/02/2030
        Node,Type,Value,HE 1,HE 2
        A,Hub,LMP,1,2
        A,Hub,MCC,0,0

        LMP|2030-07-02T05:00|5|power
        Interval,GMTIntervalEnd,Settlement Location,LMP
        07/02/2030 00:05:00,07/02/2030 05:05:00,A,1
        07/02/2030 00:10:00,07/02/2030 05:10:00,A,2

        LMP MW|2030-07-02T07:00|60|power
        INTERVALSTARTTIME_GMT,INTERVALENDTIME_GMT,OPR_DT,OPR_HR,NODE,LMP_TYPE,MW
        2030-07-02T08:00:00-00:00,2030-07-02T09:00:00-00:00,2030-07-02,2,A,LMP,2
        2030-07-02T07:00:00-00:00,2030-07-02T08:00:00-00:00,2030-07-02,1,A,LMP,1
        2030-07-02T07:00:00-00:00,2030-07-02T08:00:00-00:00,2030-07-02,1,A,MCC,0

        Flow (MWH)|2030-07-02T04:00|5|power
        Timestamp,Interface Name,Point ID,Flow (MWH)
        07/02/2030 00:00,A,7,1
        07/02/2030 00:05,A,7,2

        Total Load|2030-11-03T05:00|60|power
        "C","Real-Time Hourly System Load Report"
        "C","Report generated: 11/04/2030 13:07:54 EST"
        "H","Date","Hour Ending","Total Load"
        "H","Date","HE","MWh"
        "D","11/03/2030","02",1
        "D","11/03/2030","02X",2
        "T","2 lines"

        Demand (MW)|2030-07-02T05:00|60|power
        Balancing Authority,Data Date,Hour Number,Local Time at End of Hour,UTC Time at End of Hour,Demand (MW)
        A,07/02/2030,1,07/02/2030 1:00:00 AM,07/02/2030 6:00:00 AM,1
        A,07/02/2030,2,07/02/2030 2:00:00 AM,07/02/2030 7:00:00 AM,2

        Price (EUR/MWh)|2030-10-27T00:45|15|power
        "MTU (CET/CEST)","Area","Price (EUR/MWh)"
        "27/10/2030 02:45:00 (CEST) - 27/10/2030 02:00:00 (CET)","BZN|XX","1"
        "27/10/2030 02:00:00 (CET) - 27/10/2030 02:15:00 (CET)","BZN|XX","2"

        grid load [MWh] Original resolutions|2030-07-01T22:00|15|energy
        Start date;End date;grid load [MWh] Original resolutions
        Jul 2, 2030 12:00 AM;Jul 2, 2030 12:15 AM;1.00
        Jul 2, 2030 12:15 AM;Jul 2, 2030 12:30 AM;2.00

        ND|2030-07-01T23:00|30|power
        SETTLEMENT_DATE,SETTLEMENT_PERIOD,ND
        02/07/2030,1,1
        02/07/2030,2,2
        FTR,2

        Generation|2030-07-01T23:00|30|power
        Dataset,PublishTime,StartTime,SettlementDate,SettlementPeriod,FuelType,Generation
        FUELHH,2030-07-01T23:30:00Z,2030-07-01T23:00:00Z,2030-07-02,1,WIND,1
        FUELHH,2030-07-02T00:00:00Z,2030-07-01T23:30:00Z,2030-07-02,2,WIND,2

        RRP|2030-07-01T14:00|5|power
        C,NEMP.WORLD,DISPATCHIS
        I,DISPATCH,PRICE,5,SETTLEMENTDATE,REGIONID,RRP
        D,DISPATCH,PRICE,5,"2030/07/02 00:05:00",SA1,1
        D,DISPATCH,PRICE,5,"2030/07/02 00:10:00",SA1,2
        C,"END OF REPORT",5

        electricity|2030-07-02T00:00|60|power
        # Units: time in UTC, local_time in Europe/Rome, electricity in kW
        # {"units": {"time": "UTC", "electricity": "kW"}, "params": {"lat": "50", "tilt": 30}}
        time,local_time,electricity
        2030-07-02 00:00,2030-07-02 02:00,1
        2030-07-02 01:00,2030-07-02 03:00,2

        GHI|2030-07-02T07:00|60|power
        Source,Location ID,Time Zone,Local Time Zone,Elevation,GHI Units,Version
        NSRDB,1,-7,-6,500,w/m2,v4
        Year,Month,Day,Hour,Minute,GHI,
        2030,7,2,0,30,1,
        2030,7,2,1,30,2,

        Dry Bulb Temperature (C)|2030-07-01T18:30|60|power
        LOCATION,TOWN,-,XXX,made up,1,20.0,80.0,5.5,10
        DESIGN CONDITIONS,0
        TYPICAL/EXTREME PERIODS,0
        GROUND TEMPERATURES,0
        HOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0
        COMMENTS 1,none
        COMMENTS 2,none
        DATA PERIODS,1,1,Data,Sunday, 7/ 2, 7/ 2
        2030,7,2,1,60,?9,1,99.9
        2030,7,2,2,60,?9,2,3

        USAGE|2030-07-02T00:00|15|energy
        Name,SOMEONE
        Account Number,123
        TYPE,DATE,START TIME,END TIME,USAGE,UNITS,COST
        Electric usage,2030-07-02,00:00,00:14,1,kWh,$0.10
        Electric usage,2030-07-02,00:15,00:29,2,kWh,$0.20

        v|2030-07-01T22:00|60|power
        Site,Latitude,Longitude
        Home,50.1,8.2
        Date,Hour Ending (UTC +2),v
        2030-07-02,1,1
        2030-07-02,2,2

        v|2030-07-02T04:00|60|power
        Time (Eastern),v
        2030-07-02 00:00,1
        2030-07-02 01:00,2

        v|2030-07-02T04:00|60|power
        time,Time Zone,Time (UTC),v
        2030-07-02 00:00,EDT,2030-07-02 04:00,1
        2030-07-02 01:00,EDT,2030-07-02 05:00,2

        meter|2030-07-02T00:00|30|energy
        PeriodEndUTC,meter
        ,kWh
        2030-07-02 00:30,1
        2030-07-02 01:00,2

        Usage (kWh)|2030-01-01T00:00|15|energy
        """;

    static Stream<String> layouts() {
        return Stream.of((LAYOUTS + GREEN_BUTTON).split("\n\n"));
    }

    private ModelData read(String text, String options) {
        return Inputs.read(Inputs.write(folder.resolve("download.csv"), text), options);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aDownloadLandsAtItsTimesWithNoOption(String layout) {
        String[] parts = layout.split("\n", 2);
        String[] expected = parts[0].split("\\|");
        ModelData data = read(parts[1], "");
        Series series = Inputs.find(data.model().getSeries(), expected[0]);
        TimeSeries values = data.values(series);
        assertArrayEquals(new double[] {1, 2}, Inputs.values(values));
        assertEquals(Instant.parse(expected[1] + ":00Z"), values.axis().start().toInstant());
        assertEquals(Long.parseLong(expected[2]), values.axis().step().toMinutes());
        assertEquals(expected[3], series.getQuantity().getLiteral());
        assertTrue(data.origin().notes().stream().noneMatch(it -> it.contains("disagrees")));
        Fuzz.text(folder.resolve("f.csv"), parts[1], ModelFormats::read);
    }

    @Test
    void aModelsOwnWordOutranksAHeadingAndSurvivesAnExport() {
        Path model = Inputs.folder(
                folder.resolve("m"),
                "buses",
                "id\nA",
                "loads",
                "id,bus,mw\nL,A,Load [MWh]",
                "generators",
                "id,bus,max_mw\nG,A,999",
                "series",
                "time,Load [MWh],Level [MWh]\n2030-01-01T00:00Z,10,5\n2030-01-01T00:30Z,20,5");
        ModelData energy = ModelFormats.read(model);
        assertEquals(30, Inputs.dispatch(energy).metric("demand_mwh").value(), 1e-9);
        Inputs.assertNoted(energy, "not divided", "Level [MWh]");
        ModelFormats.write(Inputs.read(model, "quantity=power"), folder.resolve("out"));
        assertEquals(
                15,
                Inputs.dispatch(ModelFormats.read(folder.resolve("out")))
                        .metric("demand_mwh")
                        .value(),
                1e-9);
    }

    private static String rows(String heading, int... minutes) {
        return IntStream.range(0, minutes.length)
                .mapToObj(it -> LocalDateTime.of(2030, 1, 1, 0, 0).plusMinutes(minutes[it]) + "," + 6 * (it + 1))
                .collect(Collectors.joining("\n", heading + "\n", "\n"));
    }

    @Test
    void aChangeOfStepIsFollowedButMissingRowsStayGaps() {
        int[] minutes = {30, 60, 90, 120, 135, 150, 165};
        TimeSeries ends = read(rows("Interval End,p", minutes), "").series().get("p");
        assertEquals("2030-01-01T00:00:00Z", ends.axis().label(0));
        assertArrayEquals(new double[] {6, 6, 12, 12, 18, 18, 24, 24, 30, 36, 42}, Inputs.values(ends));
        assertArrayEquals(
                new double[] {3, 3, 6, 6, 9, 9, 24, 30, 36, 42},
                Inputs.values(read(rows("Start,kWh", minutes), "").series().get("kWh")));
        assertEquals(
                3,
                read(rows("Start,p", 0, 15, 30, 45, 75, 105, 135, 150, 165, 180), "")
                        .series()
                        .get("p")
                        .gaps()
                        .count());
    }

    @Test
    void aTypicalYearBecomesOneYearButJulyToJuneDoesNot() {
        IntFunction<String> year = kind -> IntStream.range(0, 8760)
                .mapToObj(hour -> {
                    LocalDateTime time = LocalDateTime.of(2029, 1, 1, 0, 0).plusHours(hour);
                    return time.withYear(
                                    kind == 0 ? 2020 - time.getMonthValue() : time.getMonthValue() > 6 ? 2029 : 2030)
                            + "," + hour;
                })
                .collect(Collectors.joining("\n", "Timestamp,t\n", ""));
        TimeSeries typical = read(year.apply(0), "start=2030-01-01").series().get("t");
        assertEquals("2030-01-01T00:00:00Z", typical.axis().label(0));
        assertArrayEquals(IntStream.range(0, 8760).asDoubleStream().toArray(), Inputs.values(typical));
        assertEquals(
                "2029-07-01T00:00:00Z",
                read(year.apply(1), "").series().get("t").axis().label(0));
    }

    @Test
    void aSecondColumnOfTimesIsChecked() {
        Inputs.assertNoted(
                read(
                        "UTC,Local,p\n"
                                + "2030-01-01 06:00,2030-01-01 00:00,1\n"
                                + "2030-01-01 07:00,2030-01-01 01:00,1\n"
                                + "2030-01-01 08:00,2030-01-02 02:00,1",
                        ""),
                "'Local' disagrees",
                "line 4");
    }

    @Test
    void aWorkbookWithADamagedListOfFilesIsRefused() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            ZipEntry entry = new ZipEntry("xl/workbook.xml");
            entry.setComment("~~~~");
            zip.putNextEntry(entry);
        }
        byte[] damaged = bytes.toString(StandardCharsets.ISO_8859_1)
                .replace("~~~~", "ÿÿÿÿ")
                .getBytes(StandardCharsets.ISO_8859_1);
        Path file = Inputs.write(folder.resolve("book.xlsx"), damaged);
        Inputs.assertRefused(() -> ModelFormats.read(file), "book.xlsx");
    }

    @Test
    void theDailyFilesOfAZipAreOneTable() throws IOException {
        byte[] second =
                SampleNetworks.zip(Map.of("b.csv", "time,p\n2030-01-01T02:00Z,3".getBytes(StandardCharsets.UTF_8)));
        byte[] zip = SampleNetworks.zip(new TreeMap<>(
                Map.of("../a.csv", rows("time,p", 0, 60).getBytes(StandardCharsets.UTF_8), "b.zip", second)));
        assertArrayEquals(
                new double[] {6, 12, 3},
                Inputs.values(ModelFormats.read(Inputs.write(folder.resolve("month.zip"), zip))
                        .series()
                        .get("p")));
        Fuzz.bytes(
                folder.resolve("f.zip"),
                zip,
                it -> SeriesFile.read(it, new Reading(ReadOptions.NONE), Optional.empty()));
    }
}
