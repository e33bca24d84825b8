package org.tieline.io.plexos;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tieline.io.ModelFormats;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.OfferStep;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;

/** RTS-GMLC's workbook beside its source tables. The manual lists the differences that are expected here. */
class RtsWorkbookTest {
    @Test
    void itHasTheFleetNetworkAndCostsOfItsSourceTables() {
        Path folder = TestFiles.sharedData("rts-gmlc");
        Map<String, double[]> tables = describe(Inputs.read(folder, ""));
        Map<String, double[]> workbook = describe(ModelFormats.read(
                TestFiles.sharedData("plexos/rts_PLEXOS.xlsx"),
                ReadOptions.NONE
                        .withAll("model=DAY_AHEAD; unread=skip")
                        .with(ReadOption.DATA_FOLDER, folder.toString())));
        Set<String> differences = new TreeSet<>();
        Stream.of(tables, workbook).flatMap(it -> it.keySet().stream()).forEach(key -> {
            // The workbook rounds its load points to 0.1 MW.
            double share = key.endsWith("cost curve") ? 1e-3 : 1e-6;
            double[] own = workbook.get(key);
            double[] source = tables.get(key);
            if (own == null || source == null) {
                differences.add(
                        key.split(":")[0] + (own == null ? " is not in the workbook" : " is not in the tables"));
            } else if (IntStream.range(0, own.length)
                    .anyMatch(at -> Math.abs(own[at] - source[at]) > share * Math.abs(source[at]))) {
                differences.add(key);
            }
        });
        assertEquals(
                Set.of(
                        "114_SYNC_COND_1 is not in the tables",
                        "214_SYNC_COND_1 is not in the tables",
                        "314_SYNC_COND_1 is not in the tables",
                        "212_CSP_1 is not in the workbook",
                        "212_CSP_1 store is not in the tables",
                        "121_NUCLEAR_1: cost curve"),
                differences);
    }

    private static Map<String, double[]> describe(ModelData data) {
        Map<String, double[]> all = new TreeMap<>();
        Grid grid = data.model().getGrid();
        ToDoubleFunction<Series> sum = it ->
                IntStream.range(0, 8760).mapToDouble(data.values(it)::value).sum();
        ToDoubleFunction<Bus> number = it -> Double.parseDouble(it.getId());
        for (Branch it : Grids.branches(grid)) {
            double reactancePu = it instanceof AcBranch ac ? ac.getReactancePu() : 0;
            all.put(it instanceof Link ? "link" : it.getId(), new double[] {
                number.applyAsDouble(it.getFrom()), number.applyAsDouble(it.getTo()), it.getRatingMw(), reactancePu
            });
        }
        grid.getLoads()
                .forEach(it -> all.put(
                        "load " + it.getBus().getId(),
                        new double[] {it.getScale() * sum.applyAsDouble(it.getMwSeries())}));
        grid.getStorage()
                .forEach(it -> all.put(it.getId() + " store", new double[] {
                    it.getPowerMw(),
                    it.getEnergyMwh(),
                    it.getInitialMwh(),
                    it.getChargeEfficiency() * it.getDischargeEfficiency()
                }));
        for (Generator it : grid.getGenerators()) {
            double price = Grids.fuelOf(grid, it).map(Fuel::getPrice).orElse(0.0);
            Series profile =
                    it.getSelfScheduleMwSeries() != null ? it.getSelfScheduleMwSeries() : it.getAvailableMwSeries();
            all.put(it.getId() + ": unit", new double[] {
                number.applyAsDouble(it.getBus()),
                it.getMaxMw(),
                it.getMinMw(),
                it.getMinUpH(),
                it.getMinDownH(),
                it.getForcedOutageRate(),
                profile == null ? Grids.orElse(it.getRampUpMwPerH(), 0) : sum.applyAsDouble(profile)
            });
            all.put(
                    it.getId() + ": cost curve",
                    IntStream.rangeClosed(0, 6)
                            .mapToDouble(
                                    at -> cost(it, price, it.getMinMw() + at * (it.getMaxMw() - it.getMinMw()) / 6))
                            .toArray());
            all.put(it.getId() + ": cold start", new double[] {
                it.getStartSteps().stream()
                        .mapToDouble(step -> step.getCost() + price * Grids.orElse(step.getFuel(), 0))
                        .max()
                        .orElse(it.getStartCost() + price * it.getStartFuel())
            });
        }
        return all;
    }

    private static double cost(Generator unit, double price, double mw) {
        double cost = unit.getNoLoadCostPerH()
                + price * unit.getNoLoadFuelPerH()
                + mw * (unit.getCostPerMwh() + price * unit.getHeatRate());
        double fromMw = 0;
        for (OfferStep step : unit.getOfferSteps()) {
            cost += Math.max(0, Math.min(mw, step.getUpToMw()) - fromMw)
                    * (Grids.orElse(step.getPricePerMwh(), 0) + price * Grids.orElse(step.getHeatRate(), 0));
            fromMw = step.getUpToMw();
        }
        return cost;
    }
}
