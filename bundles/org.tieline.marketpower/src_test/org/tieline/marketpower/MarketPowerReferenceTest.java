package org.tieline.marketpower;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.study.RunOptions;
import org.tieline.testing.AreaThree;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** The case of Lavin (2021), chapter 5, and one day of the author's own results. */
class MarketPowerReferenceTest {
    private static final String AUTHORS_DAY = "lavin/storage-bidding/303.301SS_Wind303/01.01.2019/";
    private static final int INTERVALS_PER_HOUR = 12;

    @TempDir
    private Path folder;

    @Test
    void januaryInAreaThreeReproducesTheCompetitiveCase() throws IOException {
        ModelData data = ModelFormats.read(AreaThree.write(TestFiles.sharedData("rts-gmlc"), folder));

        Solved solved = Solved.of(data, "market-power", RunOptions.defaults(), "gap=0.01");

        // Tables B-2 and B-3 give 0.306 and 0.751 million. These are the figures of an independent calculation.
        assertEquals(306_949, solved.total("assets", "store", "competitive_profit"), 1);
        assertEquals(749_746, solved.total("assets", "303_WIND_1", "competitive_profit"), 1);
        assertEquals(3_846_289, solved.metric("competitive_production_cost"), 1);
        assertEquals(1, solved.metric("recleared_profit") / solved.metric("strategic_profit"), 1e-3);
    }

    /**
     * His wind plant earns 58,145.24 with the stores left to the operator. His strategic run has the same production
     * cost and a profit of 66,106.65, which is that of the wind and the stores in competition.
     */
    @Test
    void theAuthorsDayHasHisCompetitiveFigures() throws IOException {
        Solved solved = authorsDay(realTimeMw()).run("market-power", "time_limit_s=1e-9");

        assertEquals(207_744.62, solved.metric("competitive_production_cost"), 0.01);
        assertEquals(58_145.24, solved.total("assets", "303_WIND_1", "competitive_profit"), 0.01);
        assertEquals(66_106.65, solved.metric("competitive_profit"), 0.01);
    }

    /**
     * His day-ahead search ended at 50,741.27 with a gap of 258.37. Offers exist that really earn more than that
     * allows.
     */
    @Test
    void theAuthorsDayAheadProfitIsBeatenWhenClearedAgain() throws IOException {
        List<Map<String, String>> available = rows("generators_scheduled_availability");

        Solved solved = authorsDay(unit -> column(
                        available,
                        "Gen_Index",
                        unit.get("Gen_Index"),
                        row -> number(row, "available") * number(row, "Capacity")))
                .run("market-power");

        assertEquals(50_741.27, solved.metric("competitive_profit"), 258.37);
        assertTrue(solved.metric("recleared_profit") > 50_741.27 + 258.37);
        assertEquals(1, solved.metric("recleared_profit") / solved.metric("strategic_profit"), 1e-4);
    }

    private static List<Map<String, String>> rows(String table) throws IOException {
        return AreaThree.rows(
                TestFiles.sharedData(AUTHORS_DAY + (table.contains("/") ? "" : "inputs/") + table + ".csv"),
                Integer.MAX_VALUE);
    }

    private static double[] column(
            List<Map<String, String>> rows, String key, String id, ToDoubleFunction<Map<String, String>> value) {
        return rows.stream()
                .filter(row -> row.get(key).equals(id))
                .mapToDouble(value)
                .toArray();
    }

    private static double number(Map<String, String> row, String heading) {
        return Double.parseDouble(row.get(heading));
    }

    private static Sketch authorsDay(Function<Map<String, String>, double[]> availableMw) throws IOException {
        Sketch sketch = new Sketch();
        List<Map<String, String>> loads = rows("timepoints_zonal");
        for (Map<String, String> zone : rows("zones")) {
            String bus = zone.get("zone");
            sketch.hourly("mw" + bus, column(loads, "zone", bus, row -> number(row, "gross_load")))
                    .add("loads id=L" + bus + " bus=" + bus + " mw=mw" + bus);
        }
        List<Map<String, String>> ends = rows("transmission_lines_hourly");
        List<Map<String, String>> lines = rows("transmission_lines");
        for (int index = 0; index < lines.size(); index++) {
            Map<String, String> line = ends.get(index);
            sketch.add("lines id=" + line.get("transmission_line") + " from=" + line.get("transmission_from") + " to="
                    + line.get("transmission_to") + " rating_mw=" + line.get("max_flow") + " reactance_pu="
                    + 1 / number(lines.get(index), "susceptance"));
        }
        addGenerators(sketch, availableMw);
        for (String bus : List.of("303", "301")) {
            sketch.add("storage id=S" + bus + " bus=" + bus
                    + " power_mw=50 energy_mwh=150 charge_efficiency=0.85 owner=1");
        }
        return sketch;
    }

    /**
     * His real-time inputs are not published. Wind is the hourly mean of RTS-GMLC, and sun and water are what he
     * dispatched.
     */
    private static Function<Map<String, String>, double[]> realTimeMw() throws IOException {
        List<Map<String, String>> dispatch = rows("results_DA_RTVRE/generator_dispatch");
        List<Map<String, String>> wind = AreaThree.rows(
                TestFiles.sharedData("rts-gmlc/timeseries_data_files/WIND/REAL_TIME_wind.csv"),
                24 * INTERVALS_PER_HOUR);
        return unit -> {
            String id = unit.get("Gen_Index");
            double[] mw = column(
                    dispatch,
                    "",
                    id,
                    row -> number(unit, "Fuel_Cost") > 0
                            ? number(unit, "Capacity")
                            : Math.max(0, number(row, "GeneratorDispatch")));
            if (id.contains("WIND")) {
                Arrays.setAll(
                        mw,
                        hour -> wind.stream()
                                .skip((long) hour * INTERVALS_PER_HOUR)
                                .limit(INTERVALS_PER_HOUR)
                                .mapToDouble(row -> number(row, id))
                                .average()
                                .orElseThrow());
            }
            return mw;
        };
    }

    private static void addGenerators(Sketch sketch, Function<Map<String, String>, double[]> availableMw)
            throws IOException {
        List<Map<String, String>> steps = rows("generator_segment_marginalcost").stream()
                .filter(row -> "1".equals(row.get("time")))
                .toList();
        for (Map<String, String> unit : rows("generators")) {
            String id = unit.get("Gen_Index");
            sketch.hourly("mw" + id, availableMw.apply(unit))
                    .add("generators id=" + id + " bus=" + unit.get("ZoneLabel") + " max_mw=" + unit.get("Capacity")
                            + " available_mw=mw" + id + " owner=" + unit.get("GencoIndex"));
            double[] shares = column(steps, "Gen_Index", id, row -> number(row, "segment_length"));
            double[] prices = column(steps, "Gen_Index", id, row -> number(row, "marginal_cost"));
            for (int step = 0; step < shares.length && number(unit, "Fuel_Cost") > 0; step++) {
                sketch.add("offer_steps up_to_mw="
                        + number(unit, "Capacity")
                                * Arrays.stream(shares, 0, step + 1).sum() + " price_per_mwh=" + prices[step]);
            }
        }
    }
}
