package org.tieline.retail.urdb;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.retail.Shops.KIND;
import static org.tieline.retail.Shops.hours;
import static org.tieline.retail.Shops.shop;
import static org.tieline.retail.Shops.spike;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.cli.Main;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelDigest;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Provenance;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Fuzz;
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.Solved;

/**
 * Tariffs from the OpenEI Utility Rate Database. The reference bills are those of NREL's System Advisor Model (PySAM
 * 7.1.1, Utilityrate5), whose year begins on a Monday, as 2035 does.
 */
class UrdbTest {
    private static final List<String> BUILDINGS =
            List.of("Hospital", "LargeOffice", "RetailStore", "SecondarySchool", "Supermarket");
    private static final String ALWAYS =
            Collections.nCopies(12, Collections.nCopies(24, 0)).toString();
    private static final String SCHEDULES = "'energyweekdayschedule':" + ALWAYS + ",'energyweekendschedule':" + ALWAYS;
    private static final String ENERGY = "'energyratestructure':[[{'rate':0.1}]]," + SCHEDULES;
    private static final String DEMAND =
            "'flatdemandstructure':[[{'rate':9,'adj':1}]],'flatdemandmonths':" + Collections.nCopies(12, 0);

    @TempDir
    private Path folder;

    private static DoubleStream numbers(String file) throws IOException {
        return Files.readAllLines(TestFiles.sharedData("buildings/" + file)).stream()
                .filter(line -> !line.startsWith("Electricity"))
                .mapToDouble(
                        line -> line.contains("nan") ? 0 : Double.parseDouble(line.substring(line.indexOf(',') + 1)));
    }

    private static double[] building(String name) throws IOException {
        JsonObject yearlyKwh = JsonParser.parseString(
                        Files.readString(TestFiles.sharedData("buildings/total_electric_annual_kwh.json")))
                .getAsJsonObject()
                .getAsJsonObject("LosAngeles");
        double kwh = yearlyKwh.get(name.toLowerCase(Locale.ROOT)).getAsDouble();
        return numbers("crb8760_norm_LosAngeles_" + name + ".dat")
                .map(it -> it * kwh)
                .toArray();
    }

    private static Solved in2035(List<double[]> loads, int minutes, String tariff, String batteryShare) {
        ModelDraft draft = new ModelDraft(Path.of("buildings"));
        Bus bus = draft.add(draft.grid().getBuses(), GridFactory.eINSTANCE.createBus(), "A", Place.of("bus"));
        for (double[] kw : loads) {
            String id = "L" + draft.grid().getLoads().size();
            TimeAxis axis =
                    new TimeAxis(ZonedDateTime.parse("2035-01-01T00:00Z"), Duration.ofMinutes(minutes), kw.length);
            Load load = draft.add(draft.grid().getLoads(), GridFactory.eINSTANCE.createLoad(), id, Place.of(id));
            load.setBus(bus);
            load.setScale(0.001);
            load.setMwSeries(draft.addSeries(id, new TimeSeries(axis, kw, Place.of(id))));
        }
        return Solved.of(
                draft.finish(),
                KIND,
                RunOptions.defaults(),
                "battery_share=" + batteryShare,
                "tariff=" + TestFiles.sharedData("tariffs/" + tariff + ".json"));
    }

    /** The five buildings of Los Angeles, and the hospital in San Francisco. */
    @ParameterizedTest
    @CsvSource({
        "fpl_gsldt1, 767786.84 707645.69 53375.71 304477.00 181484.09 765239.86",
        "multi_tier_urdb_response, 823872.38 744837.80 67173.05 337154.46 202727.59 826348.98",
        "sce_tou8_option_d, 1680804.11 1520928.42 120289.05 671012.87 397370.02 1673051.06",
        "sdge_al_tou, 2518428.42 2335682.21 189099.09 1030323.33 603861.01 2487833.16",
        "smud_ci_tod3, 1177662.82 977063.22 98732.89 410798.64 294732.19 1207881.31"
    })
    void billsAreThoseOfTheSystemAdvisorModel(String tariff, String bills) throws IOException {
        List<double[]> loads = new ArrayList<>();
        for (String name : BUILDINGS) {
            loads.add(building(name));
        }
        loads.add(numbers("SF_hospital_load.csv").toArray());
        assertArrayEquals(
                Stream.of(bills.split(" ")).mapToDouble(Double::parseDouble).toArray(),
                in2035(loads, 60, tariff, "0").column("customers", "bill_before"),
                0.01);
    }

    /**
     * The first bill is for the quarter-hourly building from 1 August, with 0 for the rest of the year and for its
     * gaps. The second is for the retail store with a battery that a separate program, solved by SciPy 1.17,
     * dispatched.
     */
    @ParameterizedTest
    @CsvSource({
        "fpl_gsldt1, 2348.57, 48485.42",
        "multi_tier_urdb_response, 2993.78, 63785.78",
        "sce_tou8_option_d, 8918.82, 110682.07",
        "sdge_al_tou, 14054.11, 168669.11",
        "smud_ci_tod3, 29975.74, 95436.88"
    })
    void soAreThoseOfQuarterHoursAndOfABattery(String tariff, double quarterHourly, double withBattery)
            throws IOException {
        double[] metered = numbers("test_kw.csv").toArray();
        double[] year = new double[4 * 8760];
        System.arraycopy(metered, 0, year, 212 * 96, metered.length);
        assertEquals(quarterHourly, in2035(List.of(year), 15, tariff, "0").metric("bill_before"), 0.01);
        assertEquals(
                withBattery,
                in2035(List.of(building("RetailStore")), 60, tariff, "0.2").metric("bill_after"),
                0.01);
    }

    private Path file(String json) throws IOException {
        return Files.writeString(folder.resolve("rate.json"), json.replace('\'', '"'));
    }

    private Solved billed(double[] kw, String json) throws IOException {
        return shop(kw, "").run(KIND, "battery_share=0", "tariff=" + file(json));
    }

    @Test
    void theBulkDownloadIsReadAndAnUnusableRecordIsLeftOut() throws IOException {
        String bulk =
                "[{'_id':{'$oid':'1'},'rateName':'Empty'},\n{'energyRateStrux':[{'energyRateTiers':[{'rate':0.1}]}],\n"
                        + SCHEDULES.replace("schedule", "Sched") + ",\n'fixedChargeFirstMeter':20}]";
        List<String> notes = new ArrayList<>();
        assertEquals(
                List.of("rate 2"),
                UrdbFile.tariffs(file(bulk), notes::add).stream()
                        .map(it -> it.getId())
                        .toList());
        Inputs.assertMentions(notes, "left out", "[0]");
        assertEquals(270, billed(spike(), bulk).metric("bill_before"), 1e-9);
        Fuzz.text(folder.resolve("f.json"), bulk.replace('\'', '"'), it -> UrdbFile.tariffs(it, notes::add));
    }

    /** On top of $250 for energy and $2,000 for demand. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'fixedChargeFirstMeter':'3','fixedchargeunits':'$/day' | 2253",
                "'fixedchargefirstmeter':120,'fixedchargeunits':'$/year' | 2260",
                "'fixedmonthlycharge':7,'mincharge':null | 2257",
                "'mincharge':3000,'minchargeunits':'$/month' | 3000",
                "'mincharge':48000,'minchargeunits':'$/year' | 4000",
                "'fueladjustmentsmonthly':[0.02,0,0,0,0,0,0,0,0,0,0,0.5] | 2300",
                "'demandwindow':120 | 1750"
            })
    void fieldsReachTheBill(String fields, double bill) throws IOException {
        billed(spike(), "{'items':[{" + ENERGY + "," + DEMAND + "," + fields + "}]}")
                .hasMetric("bill_before", bill);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'lookbackPercent':0.8,'lookbackRange':1 | 4000 | 1000",
                "'lookbackpercent':0.8,'lookbackmonths':[true,false,0,0,0,0,0,0,0,0,0,0] | 4000 | 4000",
                "'lookbackpercent':0.8,'lookbackmonths':[0,1,0,0,0,0,0,0,0,0,0,0] | 1000 | 1000",
                "'demandratchetpercentage':[0,0.5,0.6,0,0,0,0,0,0,0,0,0] | 2500 | 3000"
            })
    void ratchets(String fields, double february, double march) throws IOException {
        billed(hours(24 * 90, hour -> hour == 5 ? 500 : 100), "{" + DEMAND + "," + fields + "}")
                .has("months", "bill_before", 5000, february, march);
    }

    @Test
    void whatIsNotSupportedIsNamed() throws IOException {
        billed(
                        spike(),
                        "{'energyratestructure':[[{'rate':0.1,'sell':0.03,'max':900}]]," + SCHEDULES + "," + DEMAND
                                + ",'flatdemandunit':'kVA','demandReactPwrCharge':0.25,"
                                + "'coincidentratestructure':[[{'rate':3}]],"
                                + "'energyattrs':[{'Surcharge':'2%'}],'newfield':1}")
                .warns(
                        "'rate'",
                        "'sell'",
                        "'max'",
                        "kVA",
                        "demandReactPwrCharge",
                        "coincidentratestructure",
                        "energyattrs",
                        "newfield");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "'flatdemandstructure':[[{'rate':1}]] | no 'flatdemandmonths'",
                "'flatdemandstructure':[[{'rate':1}]],'flatdemandmonths':[0,0] | flatdemandmonths: It has 2 entries",
                "'flatdemandstructure':[[{'rate':1}]],'flatdemandmonths':[0,0,0,1,0,0,0,0,0,0,0,0] |"
                        + " flatdemandmonths[3]",
                "'fixedchargefirstmeter':'1,5' | fixedchargefirstmeter: This is not a number",
                "'fixedchargefirstmeter':1,'fixedchargeunits':'$/week' | $/week",
                "'lookbackpercent':80 | 0.8",
                "'EnergyRateStructure':[] | twice",
                "'name': | well-formed"
            })
    void faultsNameTheFileAndThePlace(String fields, String message) {
        Solved.assertFails(
                InputException.class, () -> billed(spike(), "{" + ENERGY + "," + fields + "}"), "rate.json", message);
    }

    @Test
    void theFileEntersTheProvenance() throws IOException {
        List<String> digests = new ArrayList<>();
        for (String fields : List.of(ENERGY, ENERGY.replace("0.1", "0.2"))) {
            Path file = file("{" + fields + "}");
            Provenance provenance = PreparedStudy.of(shop(spike(), "").data(), KIND, Map.of("tariff", file.toString()))
                    .run(RunOptions.defaults())
                    .provenance();
            assertEquals(ModelDigest.ofFile(file), provenance.fileDigests().get("rate.json"));
            digests.add(provenance.inputDigest());
        }
        assertNotEquals(digests.get(0), digests.get(1));
    }

    private static String tieline(Object... arguments) {
        StringWriter text = new StringWriter();
        PrintWriter writer = new PrintWriter(text);
        assertEquals(
                0,
                Main.execute(
                        writer,
                        writer,
                        Stream.of(arguments).map(String::valueOf).toArray(String[]::new)),
                text::toString);
        return text.toString();
    }

    @Test
    void aFolderOfTablesRunsWithAFileAndAModelTakesItIn() throws IOException {
        Path tables = Files.createDirectory(folder.resolve("tables"));
        Files.writeString(tables.resolve("buses.csv"), "id\nA\n");
        Files.writeString(tables.resolve("loads.csv"), "id,bus,mw\nShop,A,shop\n");
        Files.writeString(tables.resolve("series.csv"), "time,shop\n2030-01-01T00:00,0.1\n2030-01-01T01:00,0.2\n");
        Path rate = file("{" + ENERGY + "," + DEMAND + "}");
        Path out = folder.resolve("out");
        String direct =
                tieline("run", tables, "--study", KIND, "--set", "tariff=" + rate, "--out", out, "--formats", "csv");
        // The one hour before the peak stores enough for 34 kW.
        assertTrue(direct.contains("2,030.00") && direct.contains("1,690.60"), direct);

        Path model = folder.resolve("shop.tieline");
        tieline("import", tables, "--out", model);
        assertTrue(tieline("import", rate, "--into", model).contains("tariff 'rate'"));
        assertTrue(tieline("import", rate, "--into", model).contains("tariff 'rate (2)'"));
        Files.delete(rate);
        Path exported = folder.resolve("exported");
        tieline("export", model, "--out", exported);
        Solved.of(ModelFormats.read(exported), KIND, RunOptions.defaults())
                .has("tariffs", "bill_after", 1690.6, 1690.6);
    }

    @Test
    void dollarsInAModelOfAnotherCurrencyAreNamed() throws IOException {
        Path model = Files.copy(TestFiles.project("examples/pjm-5-bus/pjm-5-bus.tieline"), folder.resolve("m.tieline"));
        Path rate = file("{" + ENERGY + "}");
        assertFalse(tieline("import", rate, "--into", model).contains("dollars"));
        Files.writeString(model, Files.readString(model).replaceFirst("<study:Model ", "$0currency='EUR' "));
        String note = "rate.json are in dollars, and are taken as EUR";
        assertTrue(tieline("import", rate, "--into", model).contains(note));
        Path out = folder.resolve("out");
        assertTrue(tieline("run", model, "--study", KIND, "--set", "tariff=" + rate, "--out", out, "--formats", "csv")
                .contains(note));
    }
}
