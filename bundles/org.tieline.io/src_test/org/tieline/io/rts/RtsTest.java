package org.tieline.io.rts;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.io.ModelFormats;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.grid.Storage;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.study.Study;
import org.tieline.series.TimeAxis;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.Solved;

/**
 * Sums are from Python's csv and decimal modules; costs from the MATPOWER case that the system's authors made of it.
 */
class RtsTest {
    private static ModelData data;

    @TempDir
    Path folder;

    private static synchronized ModelData rts() {
        data = data != null ? data : ModelFormats.read(TestFiles.sharedData("rts-gmlc"));
        return data;
    }

    private static double sum(String series) {
        return DoubleStream.of(Inputs.values(rts().series().get(series))).sum();
    }

    @Test
    void theGridHasWhatTheSourceLists() {
        Grid grid = rts().model().getGrid();
        assertEquals(List.of(), rts().requireValid());
        assertEquals(
                List.of(73, 104, 16, 1, 154, 1),
                Stream.of(
                                grid.getBuses(),
                                grid.getLines(),
                                grid.getTransformers(),
                                grid.getLinks(),
                                grid.getGenerators(),
                                grid.getStorage())
                        .map(List::size)
                        .toList());
        Storage battery = grid.getStorage().get(0);
        assertArrayEquals(
                new double[] {50, 150, 75, 0.85},
                new double[] {
                    battery.getPowerMw(),
                    battery.getEnergyMwh(),
                    battery.getInitialMwh(),
                    battery.getChargeEfficiency() * battery.getDischargeEfficiency()
                },
                1e-12);
        assertEquals(108 / 2850.0, Inputs.find(grid.getLoads(), "D101").getScale(), 1e-15);
        assertFalse(Inputs.find(grid.getGenerators(), "308_RTPV_1").isCurtailable());
        assertTrue(Inputs.find(grid.getGenerators(), "309_WIND_1").isCurtailable());
        Generator turbine = Inputs.find(grid.getGenerators(), "101_CT_1");
        assertEquals(180, turbine.getRampUpMwPerH());
        // 8 MW at 13,114 BTU/kWh, of which the first step accounts for 9,456.
        assertEquals(8 * (13.114 - 9.456), turbine.getNoLoadFuelPerH(), 1e-12);
        assertEquals(
                List.of("oil 10.3494", "coal 2.11399", "gas 3.88722", "nuclear 0.81035"),
                grid.getFuels().stream()
                        .map(it -> it.getId() + " " + it.getPrice())
                        .toList());
        assertEquals(160 * 0.00045359237, grid.getFuels().get(0).getCo2T(), 1e-12);
        // Oil-fired steam emits 170 lb per MMBTU: 5 MW at 17,340 BTU/kWh and three steps of 7/3 MW.
        assertEquals(
                (5 * 17.34 + 7 / 3.0 * (12.03 + 12.083 + 12.913)) / 12 * 10 * 0.00045359237,
                Inputs.find(grid.getGenerators(), "115_STEAM_1").getCo2TPerMwh(),
                1e-9);
    }

    @Test
    void costsAgreeWithTheAuthorsMatpowerCase() {
        List<Generator> theirs = ModelFormats.read(TestFiles.sharedData("matpower/case_RTS_GMLC.m"))
                .model()
                .getGrid()
                .getGenerators();
        List<Generator> thermal = rts().model().getGrid().getGenerators().stream()
                .filter(it -> !it.isRenewable())
                .toList();
        assertEquals(73, thermal.size());
        for (Generator unit : thermal) {
            double coldStart = perFuel(unit)
                    * (unit.getStartSteps().isEmpty()
                            ? unit.getStartFuel()
                            : unit.getStartSteps()
                                    .get(unit.getStartSteps().size() - 1)
                                    .getFuel());
            assertTrue(
                    theirs.stream()
                            .anyMatch(twin -> unit.getId()
                                            .startsWith(twin.getBus().getId())
                                    && Math.abs(twin.getStartCost() - coldStart) < 0.01
                                    && Math.abs(costPerH(twin, unit.getMinMw()) - costPerH(unit, unit.getMinMw())) < 0.5
                                    && (unit.getFuel().equals("nuclear")
                                            || Math.abs(costPerH(twin, unit.getMaxMw())
                                                            - costPerH(unit, unit.getMaxMw()))
                                                    < 0.5)),
                    unit.getId());
        }
    }

    private static double perFuel(Generator unit) {
        return Grids.fuelOf((Grid) unit.eContainer(), unit).map(Fuel::getPrice).orElse(0.0);
    }

    private static double costPerH(Generator unit, double mw) {
        double cost = unit.getNoLoadCostPerH() + perFuel(unit) * unit.getNoLoadFuelPerH() + unit.getCostPerMwh() * mw;
        double fromMw = 0;
        for (OfferStep step : unit.getOfferSteps()) {
            cost += (Grids.orElse(step.getPricePerMwh(), 0) + perFuel(unit) * Grids.orElse(step.getHeatRate(), 0))
                    * Math.max(0, Math.min(mw, step.getUpToMw()) - fromMw);
            fromMw = step.getUpToMw();
        }
        return cost;
    }

    @Test
    void aCaseHasTheFuelInItsCosts() {
        ModelFormats.write(rts(), folder.resolve("rts.m"));
        Generator turbine = ModelFormats.read(folder.resolve("rts.m"))
                .model()
                .getGrid()
                .getGenerators()
                .get(0);
        assertEquals(5 * 10.3494, turbine.getStartCost(), 1e-9);
        assertEquals(8 * 13.114 * 10.3494, costPerH(turbine, 8), 1e-9);
        assertEquals((8 * 13.114 + 4 * (9.456 + 9.476 + 10.352)) * 10.3494, costPerH(turbine, 20), 1e-9);
    }

    /**
     * The cost is that of the release which folded fuel into offers when it read the source. The total cost is not
     * compared, as it holds spill from a search that stops at its gap.
     */
    @Test
    void aDayCostsWhatItDidBeforeFuelsWereKeptApart() {
        Solved day = Solved.of(rts(), "dispatch", RunOptions.defaults(), "start=2020-07-06T00:00", "intervals=24");
        assertEquals(3238928.2849408328, day.metric("production_cost"), 1e-4);
        assertTrue(day.result().warnings().get(0).startsWith("The spill is large"));
    }

    @Test
    void dispatchIsTheDefaultAndCommitmentIsSuggested() {
        assertEquals("dispatch", PreparedStudy.of(rts(), null, Map.of()).kind().name());
        ModelData imported = rts().copy();
        ModelFormats.putSuggestedStudyFirst(imported);
        assertEquals(
                List.of("commitment-week", "dispatch", "market-day", "adequacy"),
                imported.model().getStudies().stream().map(Study::getId).toList());
    }

    @Test
    void aUnitThatPaysMoreForItsFuelKeepsTheDifference() throws IOException {
        for (String name : List.of("bus", "branch", "storage")) {
            Files.copy(TestFiles.sharedData("rts-gmlc/SourceData/" + name + ".csv"), folder.resolve(name + ".csv"));
        }
        Files.writeString(
                folder.resolve("gen.csv"),
                Files.readString(TestFiles.sharedData("rts-gmlc/SourceData/gen.csv"))
                        .replaceFirst("10.3494", "12"));
        ModelData read = ModelFormats.read(folder);
        assertEquals(List.of(), read.requireValid());
        Generator turbine = read.model().getGrid().getGenerators().get(0);
        assertEquals((8 * 13.114 + 4 * 9.456) * 12, costPerH(turbine, 12), 1e-9);
        assertEquals(5 * 12, turbine.getStartCost() + perFuel(turbine) * turbine.getStartFuel(), 1e-9);
        Inputs.assertNoted(read, "These pay more", "101_CT_1");
    }

    @Test
    void realTimeReadsItsOwnSeriesWhereTheFolderHasThem() {
        assertEquals(12188635.778377, sum("load_2"), 1e-6);
        assertEquals(4213605.6, sum("309_WIND_1_rt"), 1e-6);
        assertEquals(6569687, sum("Reg_Up_rt"));
        ZonedDateTime start = Instant.parse("2020-01-01T00:00:00Z").atZone(ZoneId.of("UTC"));
        assertEquals(
                new TimeAxis(start, Duration.ofHours(1), 8784),
                rts().series().get("Flex_Up").axis());
        assertEquals(
                new TimeAxis(start, Duration.ofMinutes(5), 105_408),
                rts().series().get("Reg_Up_rt").axis());
        MarketDesign design = rts().model().getMarketDesigns().get(0);
        MarketStage realTime = design.getStages().get(1);
        assertEquals(
                List.of(5.0, 5.0, 10.0),
                List.of(realTime.getIntervalMinutes(), realTime.getHorizonMinutes(), realTime.getLookAheadMinutes()));
        assertEquals(
                List.of("Spin_Up", "Reg_Up", "Reg_Down"),
                realTime.getProducts().stream().map(ReserveProduct::getId).toList());
        assertEquals(6, realTime.getForecasts().size());
        assertEquals(
                "2",
                Inputs.find(design.getRequirements(), "Spin_Up_R2")
                        .getZones()
                        .get(0)
                        .getId());
        Inputs.assertNoted(rts(), "real-time files are missing", "REAL_TIME_regional_load.csv");
    }

    @Test
    void itGoesToTablesAndBack() {
        ModelFormats.write(rts(), folder.resolve("tables"));
        assertEquals(ModelDigest.of(rts()), ModelDigest.of(ModelFormats.read(folder.resolve("tables"))));
    }

    @Test
    void aMissingDayAheadFileIsRefused() throws IOException {
        for (String name : List.of("bus", "branch", "gen", "storage", "timeseries_pointers")) {
            Files.copy(TestFiles.sharedData("rts-gmlc/SourceData/" + name + ".csv"), folder.resolve(name + ".csv"));
        }
        Inputs.assertRefused(() -> ModelFormats.read(folder), "timeseries_pointers.csv, line 2", "DAY_AHEAD_hydro.csv");
    }
}
