package org.tieline.io.psse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Line;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Transformer;
import org.tieline.model.grid.Zone;
import org.tieline.study.result.StudyResult;
import org.tieline.tests.kit.Fuzz;
import org.tieline.tests.kit.Inputs;

/** One made-up case in each version of the format. All expected values are worked out by hand. */
class PsseTest {

    @TempDir
    Path folder;

    private static String raw(int version) {
        boolean old = version < 31;
        String more = version < 34 ? "" : ",0,0,0,0,0,0,0,0,0";
        String name = version < 34 ? "" : "'LINE',";
        String node = version < 35 ? "" : "0,";
        return String.join(
                "\n",
                "0, 200.0, " + version + " / made up",
                "",
                "",
                version < 34 ? "@! none" : "GENERAL, THRSHZ=0.0001\n0 / END OF SYSTEM-WIDE DATA",
                old
                        ? "1,'O'NEIL, A/B ',230,3,0,0,1\n2,'B',230,1,7.0,0,2\n3,'C',115,1,0,0,2\n4,'D',13.8,4,0,0,2"
                        : "1,'O'NEIL, A/B ',230,3,1\n2 'B' 230 1 2\n3,'C',115,1,2\n4,'D',13.8,4,2",
                "0",
                "2,'1 ',1,,,50,0,10,0,5,0\n4,'1',1,,,35\n0",
                old ? "" : "2,'1',1,7.0,0\n0",
                "1,'1',90,0,99,-99,1,0," + node + "100,0,1,0,0,1,1,100,250,20\n0",
                "1,-2,'1',0.01,0.1,0," + name + "70,90,100" + more + ",0.01,0,0,0,1",
                "1,2,'2',0.01,1.0D-1,0," + name + "70,90,0" + more + ",0,0,0,0,0\n0",
                version < 34 ? "" : "0",
                "2,3,0,'1',2,2,1,0.002,0,2,'T',1\n0,0.05,50\n241.5,0,15,80,0,0" + more + ",3,0," + node
                        + "30,-30,1,1,33,1\n126.5",
                "1,3,4,'1',1,3,1,0,0,2,'STAR',2\n3.0E6,0.05,100,0,0.1,100,0,0.08,100\n1,0,0,60\n1\n1\n0",
                "1,0,25,10,'WEST'\n0",
                "\"POLE A  \",2,5,500,400\n1,2\n3,2\n0",
                "'V',1\n1,1,1,150,1,0,0,0,300,1000\n3,2,1,-20,1,0,0,0,300,1000\n0",
                old ? "0" : "",
                version < 34 ? "1,-30,1.4,0,1,30,1.4,0,0" : "1,-30,1.4,0,0,1,0\n30,1.4,0,0,0,0",
                "0",
                "'M',3,0,0,1,1\n"
                        + "1,2,0,0,0,0,0,0,0,0,0,0,500\n"
                        + "2,2,0,0,0,0,0,0,0,0,0,0,-40\n"
                        + "3,2,0,0,0,0,0,0,0,0,0,0,-30\n"
                        + "0",
                "0\n0\n0\n0",
                "'F',1,2,3,0,0,1,0,0,0,0,0,150,0,0,1,0,0.02\n0",
                version < 33
                        ? "Q"
                        : "0\n'G','MODEL',1,2,2,0,0\n0,1,0\n0,1\n0\n3,'1',1,1,2,1,1,1,1,1,5,13.8,2,4.5\n0\nQ");
    }

    private ModelData read(String text) {
        ModelData data = ModelFormats.read(Inputs.write(folder.resolve("case.raw"), text));
        data.requireValid();
        return data;
    }

    private static double demandMw(Grid grid) {
        return grid.getLoads().stream()
                .filter(Load::isInService)
                .mapToDouble(Load::getMw)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(ints = {29, 30, 31, 32, 33, 34, 35})
    void eachVersionGivesTheSameGrid(int version) {
        ModelData data = read(raw(version));
        Grid grid = data.model().getGrid();
        assertEquals("O'NEIL, A/B", grid.getBuses().get(0).getName());
        assertEquals(
                List.of("WEST", "A2"), grid.getZones().stream().map(Zone::getId).toList());
        // 50 + 10 + 5 of load, 7 of a shunt, 0.01 pu of 200 MVA at a line's end, and a motor.
        assertEquals(74 + (version < 33 ? 0 : 4.5), demandMw(grid), 1e-12);
        assertEquals(250, grid.getGenerators().get(0).getMaxMw());
        assertEquals(
                List.of(100.0, 90.0),
                grid.getLines().stream()
                        .limit(2)
                        .map(Line::getEmergencyRatingMw)
                        .toList());
        assertFalse(Inputs.find(grid.getLines(), "L-1-2-2").isInService());
        assertEquals(0.02, Inputs.find(grid.getLines(), "FactsDevice-F").getReactancePu());
        // The ratios are 1.05 and 1.1, the base is a quarter of the system's, and 15 degrees correct by 1.2.
        Transformer shifter = grid.getTransformers().get(0);
        assertEquals(0.05 * 4 * 1.2 * 1.1 * 1.1, shifter.getReactancePu(), 1e-12);
        assertEquals(1.05 / 1.1, shifter.getTapRatio(), 1e-12);
        // 3 MW of load loss leave 0.04 of 0.05 pu, so the star has (0.04 + 0.08 - 0.1) / 2 on half the base.
        assertEquals(0.02, grid.getTransformers().get(1).getReactancePu(), 1e-12);
        assertEquals(
                List.of(true, true, false, false),
                grid.getTransformers().stream().map(Branch::isInService).toList());
        // 500 A at 400 kV; 1,000 A at 115 kV; and the first converter takes the balance.
        assertArrayEquals(
                new double[] {200, Math.sqrt(3) * 115, 70, 40, 30},
                grid.getLinks().stream().mapToDouble(Link::getRatingMw).toArray(),
                1e-9);
        Inputs.assertNoted(data, "disconnected", "35 MW");
        Inputs.assertNoted(data, "assumed", "POLE A at 200 MW");
        Inputs.assertNoted(data, "no-load losses", "0.4 MW");
        Inputs.assertNoted(data, "scheduled exports", "25 MW");
    }

    private static final String SWITCHED = """
        1,100,35


        0
        1,'A',230,3
        2,'B',230,1
        0
        2,'1',1,,,50,0,0,0,0,0,1,1,0,8,0,1
        2,'2',1,,,30
        2,'3',1,,,11
        0
        0
        1,'1',90
        0
        1,2,'1',0,0.1
        1,2,'2',0,0.1
        0
        """ + "0\n".repeat(15) + """
        1,'STATION'
        1,'',2,1
        2,'',2,1
        3,'',2,1
        4,'',2,1
        0
        1,2,'1','COUPLER',2,0
        1,3,'1','FEEDER',2,0
        2,4,'1','BREAKER',2,1
        0
        2,1,'L','1'
        2,1,'B',1,'1'
        2,2,'L','2'
        2,4,'B',1,'2'
        2,3,'L','3'
        0
        0
        Q
        """;

    @Test
    void openSwitchesSplitABusAndCutOffALoad() {
        ModelData data = read(SWITCHED);
        Grid grid = data.model().getGrid();
        assertEquals(3, grid.getBuses().size());
        assertEquals(72, demandMw(grid));
        StudyResult result = Inputs.dispatch(data);
        assertEquals(42, Inputs.column(result, "flows", "L-1-2-1")[0], 1e-9);
        assertEquals(30, Inputs.column(result, "flows", "L-1-2-2")[0], 1e-9);
        Inputs.assertNoted(data, "IC is 1");
    }

    private static final String CORRECTED = """
        0,100,35
        A title
        Another
        0 / END OF SYSTEM-WIDE DATA
        1,'A',230,3
        2,'B',230,1
        3,'C',230,1
        0
        2,'1',1,,,100
        0
        0
        1,'1',100
        0
        1,3,'1',0,0.099
        0
        3,2,'@1',0.001,90,0,95,0,0,0,0,0,0,0,0,0,1,0,1,2,'CLOSED'
        1,2,'@2',0.001,0,0,0,0,0,0,0,0,0,0,0,0,0,1,1,2,'OPEN'
        0
        1,2,0,'1',1,1,1,0,0,2,'TAPPED',1
        0.02,0.1,100
        1.05,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1,0,0,1.1,0.9,1.1,0.9,33,2
        1
        0
        0
        0
        0
        1,-30,9,0,30,9,0,0,0,0
        2,0.9,1,0,0.92,1,0,0.94,1,0,0.96,1,0,0.98,1,0,1.0,1,0
        1.1,1.4,0.2,0,0,0
        0
        Q
        """;

    @Test
    void switchingDevicesAndACorrectionByRatioSetTheFlows() {
        ModelData data = read(CORRECTED);
        // Halfway from 1 to 1.4 + 0.2j, the factor is 1.2 + 0.1j. So X is 0.1 x 1.2 + 0.02 x 0.1, times the ratio.
        double transformerPu = 0.122 * 1.05;
        // The other path is the line and the closed switch, whose normal state is open: 0.099 + 0.001 pu.
        double switchMw = 100 * transformerPu / (transformerPu + 0.1);
        StudyResult result = Inputs.dispatch(data);
        assertEquals(switchMw, Inputs.column(result, "flows", "SW-3-2-@1")[0], 1e-6);
        assertEquals(100 - switchMw, Inputs.column(result, "flows", "T-1-2-1")[0], 1e-6);
        Line closed = Inputs.find(data.model().getGrid().getLines(), "SW-3-2-@1");
        assertEquals(List.of(90.0, 95.0), List.of(closed.getRatingMw(), closed.getEmergencyRatingMw()));
    }

    @Test
    void aRefusalNamesItsCause() {
        Inputs.assertRefused(() -> read(raw(33).replace(", 33 /", ", 26 /")), "version 26", "29 to 35");
        Inputs.assertRefused(() -> read(raw(33).substring(0, raw(33).indexOf("1,2,'2'"))), "cut short");
        Inputs.assertRefused(() -> read(raw(33).replace("250,20", "25O,20")), "line 15", "PT", "25O");
        Inputs.assertRefused(() -> read(SWITCHED.replace("1,2,'2',0", "1,9,'2',0")), "line 16", "'9'", "IC is 1");
        Inputs.assertNoted(
                read(raw(33).replace("4,'1',1,,,35", "9,'1',1,,,35")), "not in the file", "35 MW", "line 11");
        Inputs.assertNoted(
                read(raw(30).replace(", 30 / made up", "").replace("0,0,1\n2,'B'", "0,0,1,1,1,0,1\n2,'B'")),
                "version 30");
    }

    @Test
    void damagedFilesAreReadOrRefused() {
        for (String good : List.of(raw(30), raw(35), SWITCHED)) {
            Fuzz.text(folder.resolve("f.raw"), good, it -> ModelFormats.read(it).requireValid());
        }
        Fuzz.text(folder.resolve("f.rawx"), """
            {"network": {"caseid": {"fields": ["ic", "sbase"], "data": [0, 100]},
            "bus": {"fields": ["ibus", "ide"], "data": [[1, 3], [2, null]]},
            "acline": {"fields": ["ibus", "jbus", "xpu"], "data": [[1, 2, 0.1]]}}}
            """, it -> ModelFormats.read(it).requireValid());
    }
}
