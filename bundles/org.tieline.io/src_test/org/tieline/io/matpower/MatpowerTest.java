package org.tieline.io.matpower;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Load;
import org.tieline.study.result.StudyResult;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;

class MatpowerTest {
    private static final String CASE = """
        function mpc = two
        mpc.baseMVA = 100;
        mpc.bus = [
          1 3 0   0 0 0 1 1 0 230 1 1.1 0.9;
          2 1 150 0 0 0 1 1 0 230 1 1.1 0.9;
        ];
        mpc.gen = [1 0 0 0 0 1 100 1 200 0; 2 0 0 0 0 1 100 1 200 0];
        mpc.branch = [1 2 0.01 0.1 0 0 0 0 0 0 1 -360 360];
        mpc.gencost = [
          2 7 3 2 10 0 0 0 0 0;
          2 0 0 2 30 0 0 0 0 0;
        ];
        """;
    private static final String FIRST_COST = "2 7 3 2 10 0 0 0 0 0";

    @TempDir
    Path folder;

    private ModelData read(String text) {
        return ModelFormats.read(Inputs.write(folder.resolve("two.m"), text));
    }

    private Generator withCost(String row) {
        return read(CASE.replace(FIRST_COST, row))
                .model()
                .getGrid()
                .getGenerators()
                .get(0);
    }

    @Test
    void aRatingOfZeroIsNoLimit() {
        ModelData data = read(CASE);
        assertNull(data.model().getGrid().getLines().get(0).getRatingMw());
        assertEquals(1500, Inputs.dispatch(data).metric("total_cost").value(), 1e-9);
        assertEquals(
                100 * 10 + 50 * 30,
                Inputs.dispatch(read(CASE.replace("0.1 0 0", "0.1 0 100")))
                        .metric("total_cost")
                        .value(),
                1e-9);
        // A limit of 0 MW must not turn into none on the way out.
        data.model().getGrid().getLines().get(0).setRatingMw(0.0);
        ModelFormats.write(data, folder.resolve("out.m"));
        assertEquals(
                4500,
                Inputs.dispatch(ModelFormats.read(folder.resolve("out.m")))
                        .metric("total_cost")
                        .value(),
                1e-6);
    }

    @Test
    void costsObeyNcostAndRoundingIsNoFault() {
        Generator padded = withCost("2 7 3 2 10 5 99 99 99 99");
        assertEquals(
                List.of(0.0, 10.0, 5.0, 7.0, 3.0),
                List.of(
                        padded.getCostPerMw2h(),
                        padded.getCostPerMwh(),
                        padded.getNoLoadCostPerH(),
                        padded.getStartCost(),
                        padded.getShutDownCost()));
        assertEquals(0.5, withCost("2 0 0 5 0 0 0.5 10 0 0").getCostPerMw2h());
        assertEquals(
                1, withCost("1 0 0 3 0 0 100 1000.001 200 2000").getOfferSteps().size());
        Inputs.assertRefused(
                () -> withCost("1 0 0 3 0 0 100 1500 200 2000"), "line 10", "generator 'G1'", "not convex");
        Inputs.assertRefused(() -> withCost("2 0 0 4 1 0 10 0 0 0"), "generator 'G1'", "degree 3");
    }

    @Test
    void allThatIsDroppedIsReported() {
        ModelData data = read(CASE.replaceFirst(
                "(?s)mpc.gencost.*", "mpc.dcline = [1 2 1 0 0 0 0 1 1 -5 9 0 0 0 0 1 0];\nmpc.areas = [1 1];"));
        assertEquals(9, data.model().getGrid().getLinks().get(0).getMaxMw());
        Stream.of("no mpc.gencost", "mpc.areas", "losses of DC lines", "voltage limits")
                .forEach(it -> Inputs.assertNoted(data, it));
    }

    @Test
    void statementsThatConvertUnitsAreAppliedAndOthersRefused() {
        ModelData data = read(CASE + """
            [PQ, PV, REF, NONE, BUS_I, BUS_TYPE, PD, QD, GS, BS, BUS_AREA, VM, ...
                VA, BASE_KV] = idx_bus;
            V = mpc.bus(1, BASE_KV) * 1e3; S = mpc.baseMVA * 1e6; % both on one line
            mpc.branch(:, [3 4]) = mpc.branch(:, [3 4]) / (V^2 / S);
            mpc.bus(:, [PD, QD]) = mpc.bus(:, [PD, QD]) / 1e3 * -2^2;
            """);
        assertEquals(0.1 / 529, data.model().getGrid().getLines().get(0).getReactancePu(), 1e-18);
        assertEquals(-0.6, data.model().getGrid().getLoads().get(0).getMw(), 1e-15);
        Inputs.assertNoted(data, "statements were applied");
        for (String statement : List.of(
                "mpc.bus(2, 3) = 5",
                "mpc.bus(:, 3) = mpc.bus(:, 3) + 1",
                "mpc.baseMVA = 100 * unknown",
                "mpc = scale_load(2, mpc)",
                "if true",
                "mpc.bus(:, 99) = mpc.bus(:, 99) / 2")) {
            Inputs.assertRefused(() -> read(CASE + statement + ";\n"), "line 13", "cannot apply", statement);
        }
        Inputs.assertRefused(() -> read(CASE.substring(0, CASE.lastIndexOf("];"))), "line 9", "cut short");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "matpower/case30pwl.m",
                "matpower/case_RTS_GMLC.m",
                "matpower/case33bw.m",
                "pglib-opf/pglib_opf_case300_ieee.m"
            })
    void anExportedCaseClearsAsTheOriginal(String name) {
        ModelData data = ModelFormats.read(TestFiles.sharedData(name));
        ModelFormats.write(data, folder.resolve("out.m"));
        StudyResult before = Inputs.dispatch(data);
        StudyResult after = Inputs.dispatch(ModelFormats.read(folder.resolve("out.m")));
        assertEquals(
                before.metric("total_cost").value(),
                after.metric("total_cost").value(),
                1e-9 * before.metric("total_cost").value());
        for (Bus bus : data.model().getGrid().getBuses()) {
            assertArrayEquals(
                    Inputs.column(before, "prices", bus.getId()), Inputs.column(after, "prices", bus.getId()), 1e-6);
        }
    }

    @Test
    void anExportSaysWhatItCannotHoldAndKeepsNamesInTheirQuotes() {
        ModelData data = ModelFormats.read(TestFiles.project("examples/five-bus-day/five-bus-day.tieline"));
        data.model().getGrid().getBuses().get(0).setId("A'; disp(1) %");
        List<String> notes = ModelFormats.write(data, folder.resolve("day.m"));
        Inputs.assertMentions(notes, "Dropped", "storage", "market_designs", "co2_t_per_mwh");
        Inputs.assertMentions(notes, "2030-07-15T00:00");
        Grid grid = ModelFormats.read(folder.resolve("day.m")).model().getGrid();
        assertEquals("A'; disp(1) %", grid.getBuses().get(0).getName());
        assertEquals(560, grid.getLoads().stream().mapToDouble(Load::getMw).sum(), 1e-9);
        assertEquals(430, grid.getGenerators().get(5).getMaxMw());
        assertEquals(
                List.of(-30.0, 35.0),
                List.of(
                        grid.getGenerators().get(6).getMinMw(),
                        grid.getGenerators().get(6).getCostPerMwh()));
    }

    @Test
    void aCaseCopiedFromAWebPageHasNoBreakSpaces() {
        assertEquals(
                1500,
                Inputs.dispatch(read(CASE.replace(' ', '\u00A0')))
                        .metric("total_cost")
                        .value(),
                1e-9);
    }
}
