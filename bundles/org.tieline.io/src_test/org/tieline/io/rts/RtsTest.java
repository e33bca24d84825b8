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
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.grid.Storage;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketStage;
import org.tieline.model.market.ReserveProduct;
import org.tieline.series.TimeAxis;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;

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
        // 8 MW at 13,114 BTU/kWh and three steps of 4 MW, at 160 lb of CO2 per MMBTU.
        assertEquals(
                (8 * 13.114 + 4 * (9.456 + 9.476 + 10.352)) / 20 * 160 * 0.00045359237, turbine.getCo2TPerMwh(), 1e-12);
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
            double coldStart = unit.getStartSteps().isEmpty()
                    ? unit.getStartCost()
                    : unit.getStartSteps().get(unit.getStartSteps().size() - 1).getCost();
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

    private static double costPerH(Generator unit, double mw) {
        double cost = unit.getNoLoadCostPerH() + unit.getCostPerMwh() * mw;
        double fromMw = 0;
        for (OfferStep step : unit.getOfferSteps()) {
            cost += step.getPricePerMwh() * Math.max(0, Math.min(mw, step.getUpToMw()) - fromMw);
            fromMw = step.getUpToMw();
        }
        return cost;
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
