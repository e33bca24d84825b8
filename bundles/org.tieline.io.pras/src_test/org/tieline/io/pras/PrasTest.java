package org.tieline.io.pras;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Storage;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sampling;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** PRAS's own test systems, and its results for two zones of MISO (Lavin 2021, chapter 7). */
class PrasTest {
    private static JsonObject small(String name) throws IOException {
        return JsonParser.parseString(Files.readString(TestFiles.sharedData("pras/small_systems.json")))
                .getAsJsonObject()
                .getAsJsonObject(name);
    }

    private static double[] numbers(JsonElement list) {
        return list.getAsJsonArray().asList().stream()
                .mapToDouble(JsonElement::getAsDouble)
                .toArray();
    }

    private static List<JsonObject> objects(JsonObject system, String key) {
        return system.has(key)
                ? system.getAsJsonArray(key).asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .toList()
                : List.of();
    }

    private static String failures(JsonObject unit) {
        double failure = unit.get("failure_probability").getAsDouble();
        double repair = unit.get("repair_probability").getAsDouble();
        return " forced_outage_rate=" + failure / (failure + repair) + " mttr_h=" + 1 / repair;
    }

    private static void addGenerator(Sketch sketch, JsonObject unit, String more) {
        String id = unit.get("name").getAsString().replace(" ", "");
        sketch.hourly("of" + id, numbers(unit.get("capacity")))
                .add("generators id=" + id + " bus=" + unit.get("region").getAsString() + " available_mw=of" + id
                        + failures(unit) + more);
    }

    private static Sketch sketch(JsonObject system) {
        Sketch sketch = new Sketch();
        system.getAsJsonObject("load")
                .asMap()
                .forEach((zone, mw) -> sketch.hourly("load" + zone, numbers(mw))
                        .add("buses id=" + zone + " zone=" + zone + "\nloads id=" + zone + " bus=" + zone + " mw=load"
                                + zone));
        objects(system, "generators").forEach(unit -> addGenerator(sketch, unit, ""));
        for (JsonObject line : objects(system, "lines")) {
            String from = line.get("from").getAsString();
            String to = line.get("to").getAsString();
            sketch.add("links id=" + from + to + " from=" + from + " to=" + to + " rating_mw=" + line.get("capacity")
                    + failures(line));
        }
        for (JsonObject store : objects(system, "storages")) {
            sketch.add("storage id=S bus=" + store.get("region").getAsString() + " power_mw=" + store.get("discharge")
                    + " energy_mwh=" + store.get("energy") + failures(store));
        }
        return sketch;
    }

    @ParameterizedTest
    @ValueSource(strings = {"singlenode_a", "singlenode_b", "threenode", "test1", "test2", "test3"})
    void smallSystemsReproduce(String name) throws IOException {
        JsonObject expected = small(name).getAsJsonObject("expected");
        Solved solved = sketch(small(name)).run("adequacy", "method=monte-carlo", "samples=200000");
        Sampling.agrees(solved, "lolh_hours", expected.get("lole").getAsDouble());
        Sampling.agrees(solved, "eue_mwh", expected.get("eue").getAsDouble());
        Map.of("lole_by_region", "lolh_hours", "eue_by_region", "eue_mwh").forEach((key, column) -> {
            double[] byZone = expected.has(key) ? numbers(expected.get(key)) : new double[0];
            for (int zone = 0; zone < byZone.length; zone++) {
                assertEquals(
                        byZone[zone],
                        solved.column("zones", column)[zone],
                        3 * solved.column("zones", column + "_se")[zone],
                        key);
            }
        });
    }

    @Test
    void theExactMethodGivesTheCopperPlateAndTheCredits() throws IOException {
        sketch(small("threenode"))
                .run("adequacy", "method=exact")
                .hasMetric("lolh_hours", 1.17877)
                .hasMetric("eue_mwh", 11.73276)
                .warns("All buses count as one");
        Sketch sketch = sketch(small("singlenode_a"));
        addGenerator(
                sketch,
                small("singlenode_a").getAsJsonObject("capacity_credit").getAsJsonObject("added"),
                " in_service=false");
        for (String method : List.of("exact", "monte-carlo")) {
            Solved solved = sketch.run("adequacy", "credit_of=Gen4", "method=" + method, "samples=50000");
            assertEquals(7.5, solved.metric("elcc_mw"), 0.5);
            assertEquals(8.5, solved.metric("efc_mw"), 0.5);
        }
    }

    /** With the author's six-hour store as a candidate: empty at first, and as efficient as the file's own. */
    private static ModelData miso(String tie) {
        ModelData data = ModelFormats.read(TestFiles.sharedData("lavin/miso-pras/" + tie + "/system.pras"));
        Storage store = GridFactory.eINSTANCE.createStorage();
        store.setId("six hours");
        store.setBus(data.model().getGrid().getBuses().get(0));
        store.setInService(false);
        store.setPowerMw(100.0);
        store.setEnergyMwh(600.0);
        store.setChargeEfficiency(0.9);
        data.model().getGrid().getStorage().add(store);
        return data;
    }

    /**
     * The credits are from a separate hour-by-hour simulation of 40,000 samples, whose error is no larger than ours.
     */
    @ParameterizedTest
    @CsvSource({"tx0,2.8842,1019.03,48.9", "tx10,1.4587,448.28,60.6", "tx30,0.2293,48.77,82.3"})
    void twoZonesOfMisoReproduce(String tie, double hours, double mwh, double elccMw) {
        Solved solved = Solved.of(miso(tie), "adequacy", RunOptions.defaults(), "samples=20000", "credit_of=six hours");
        Sampling.agrees(solved, "lolh_hours", hours);
        Sampling.agrees(solved, "eue_mwh", mwh);
        double widthMw = solved.metric("elcc_high_mw") - solved.metric("elcc_low_mw");
        assertTrue(widthMw < 8);
        assertEquals(elccMw, solved.metric("elcc_mw"), widthMw / Math.sqrt(2));
    }

    /**
     * Where the author's script adds the store, it also gives one generator the store's repair probability of 1. With
     * that change, and the published credit as added load, the system has its first unserved energy again.
     */
    @ParameterizedTest
    @CsvSource({"tx0,1019.03,64.5", "tx10,448.28,77.5", "tx30,48.77,99"})
    void thePublishedCreditsIncludeARepairedGenerator(String tie, double mwh, double elccMw) {
        ModelData data = miso(tie);
        Grid grid = data.model().getGrid();
        grid.getStorage().get(0).setInService(true);
        Load load = GridFactory.eINSTANCE.createLoad();
        load.setId("carried");
        load.setBus(grid.getBuses().get(0));
        load.setMw(elccMw);
        grid.getLoads().add(load);
        Generator unit = grid.getGenerators().stream()
                .filter(it -> it.getId().equals("Calcasieu_1"))
                .findFirst()
                .orElseThrow();
        double failureChance = unit.getForcedOutageRate() / (1 - unit.getForcedOutageRate()) / unit.getMttrH();
        unit.setForcedOutageRate(failureChance / (1 + failureChance));
        unit.setMttrH(1.0);
        Solved solved = Solved.of(data, "adequacy", RunOptions.defaults(), "samples=300000");
        Sampling.agrees(solved, "eue_mwh", mwh);
    }

    @Test
    void readsAllVersionsAndSaysWhatItDrops() {
        ModelData toy = ModelFormats.read(TestFiles.sharedData("pras/toymodel.pras"));
        assertEquals(
                Duration.ofMinutes(5),
                toy.series().get("load of The Region").axis().step());
        ModelData rts = ModelFormats.read(TestFiles.sharedData("pras/rts.pras"));
        assertEquals(154, rts.model().getGrid().getGenerators().size());
        assertEquals(6, rts.model().getGrid().getLinks().size());
        assertTrue(rts.origin().notes().stream().anyMatch(it -> it.contains("212_CSP_1")));
        // PRAS's tests expect no shortfall in ten samples.
        Solved.of(rts, "adequacy", RunOptions.defaults(), "samples=10").warns("No shortfall was seen");
    }

    @Test
    void aDamagedFileIsRefused(@TempDir Path folder) throws IOException {
        byte[] whole = Files.readAllBytes(TestFiles.sharedData("pras/toymodel.pras"));
        for (int length : new int[] {0, 7, 100, whole.length / 2}) {
            Path file = Files.write(folder.resolve("cut.pras"), Arrays.copyOf(whole, length));
            Solved.assertFails(InputException.class, () -> ModelFormats.read(file), "cut.pras", "PRAS");
        }
    }
}
