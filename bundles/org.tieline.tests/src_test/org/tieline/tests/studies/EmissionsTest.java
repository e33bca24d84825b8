package org.tieline.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.cli.Main;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Emissions that are not known are not 0. */
class EmissionsTest {
    /** Wind gives 10 MW, nuclear 20, coal 100 and gas 30. */
    private static Sketch fleet(String coal, String gas) {
        return new Sketch()
                .hourly("load", 160, 150, 140, 100, 160, 155, 110, 150)
                .add("""
                    generators id=Wind bus=A max_mw=10 renewable=true fuel=breeze
                    generators id=Atom bus=A max_mw=20 cost_per_mwh=5 fuel=Nuclear
                    generators id=Retired bus=A max_mw=50 fuel=oil in_service=false
                    loads id=L bus=A mw=load\
                    """)
                .add("generators id=Coal bus=A max_mw=100 cost_per_mwh=20 fuel=coal " + coal)
                .add("generators id=Gas bus=A max_mw=100 cost_per_mwh=50 fuel=gas " + gas);
    }

    @Test
    void aFleetWithoutRatesHasNoTotal() {
        Solved solved = fleet("", "")
                .dispatch("intervals=1")
                .hasMetric("co2_unrated_mwh", 130)
                .warns("'Coal', 'Gas'", "CO2 is not known")
                .has("intervals", "co2_t_per_h", Double.NaN)
                .has("generator_totals", "co2_t", 0, 0, 0, Double.NaN, Double.NaN)
                .hasTotal("generator_totals", "Coal", "profit", 100 * (50 - 20));
        assertTrue(solved.result().metric("co2_t").isUnknown());
        assertTrue(Double.isNaN(solved.total("fuel_totals", "coal", "co2_t")));
        assertFalse(solved.result().table("generator_totals").numbers("co2_t").totalled());
        assertFalse(solved.result().table("fuel_totals").numbers("co2_t").totalled());
    }

    @Test
    void aTotalOfSomeRatesSaysWhatItLeavesOut() {
        Solved solved = fleet("co2_t_per_mwh=0.9", "")
                .dispatch("intervals=1", "carbon_price_per_t=10")
                .hasMetric("co2_t", 90)
                .hasMetric("co2_unrated_mwh", 30)
                .hasMetric("carbon_cost", 900);
        assertEquals(
                "CO2 emitted, where rates are stated",
                solved.result().metric("co2_t").label());
    }

    @Test
    void aStatedRateOfNilIsKnown() {
        Solved solved = fleet("co2_t_per_mwh=0", "co2_t_per_mwh=0")
                .dispatch("intervals=1")
                .hasMetric("co2_t", 0);
        assertTrue(solved.result().metrics().stream().noneMatch(it -> it.name().equals("co2_unrated_mwh")));
    }

    @Test
    void scenariosCompareNoEmissionsThatAreNotKnown() {
        Solved solved =
                fleet("", "").study("scenarios").add("scenarios id=same").run("scenarios");
        assertTrue(DoubleStream.of(solved.column("fuel_co2_t", "coal")).allMatch(Double::isNaN));
        assertTrue(DoubleStream.of(solved.column("scenarios", "co2_t")).allMatch(Double::isNaN));
    }

    @Test
    void theSummaryKeepsTheKeyAndTheScreenSaysNotKnown(@TempDir Path folder) throws IOException {
        Path grid = Files.createDirectory(folder.resolve("grid"));
        Files.writeString(grid.resolve("buses.csv"), "id\nA\n");
        Files.writeString(grid.resolve("generators.csv"), "id,bus,max_mw,fuel,co2_t_per_mwh\nG,A,100,coal,\n");
        Files.writeString(grid.resolve("loads.csv"), "id,bus,mw\nL,A,60\n");
        StringWriter screen = new StringWriter();
        PrintWriter out = new PrintWriter(screen);
        Path results = folder.resolve("results");

        assertEquals(0, Main.execute(out, out, "run", grid.toString(), "--out", results.toString()), screen::toString);

        assertTrue(screen.toString().lines().anyMatch(it -> it.matches(" *CO2 emitted +not known")), screen::toString);
        JsonObject metrics = JsonParser.parseString(Files.readString(results.resolve("summary.json")))
                .getAsJsonObject()
                .getAsJsonObject("metrics");
        assertTrue(metrics.get("co2_t").isJsonNull());
        assertEquals(60, metrics.get("co2_unrated_mwh").getAsDouble(), Solved.EXACT);
    }

    @Test
    void aForecastWithoutRatesClaimsNoPerfectScore() {
        Solved solved = fleet("", "").run("forecast").warns("'Coal', 'Gas'", "CO2 is not known");
        assertTrue(solved.result().metric("co2_mae").isUnknown());
        assertTrue(solved.result().metric("scenario_co2_mae").isUnknown());
        assertTrue(DoubleStream.of(solved.column("scenarios", "co2")).allMatch(Double::isNaN));
    }
}
