package org.tieline.io.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.math.matrix.DenseMatrixFactory;
import com.powsybl.openloadflow.OpenLoadFlowProvider;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.grid.snapshot.NetworkSnapshots;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.testing.TestFiles;

/** Networks that come through PowSyBl carry the flows of its own DC load flow. */
class NetworkFormatsTest {
    static final String RAW = """
            0, 100.0, 33, 0, 1, 60.0
            three buses
            made up
            1,'ONE',230.0,3,1,1,1,1.0,0.0
            2,'TWO',230.0,1,1,1,1,1.0,0.0
            3,'THREE',115.0,1,1,1,1,1.0,0.0
            0 / end of buses
            3,'1 ',1,1,1,90.0,10.0,0,0,0,0,1,1,0
            0 / end of loads
            0 / end of shunts
            1,'1 ',90.0,0,50,-50,1.0,0,100,0,1,0,0,1,1,100,250.0,20.0,1,1.0
            0 / end of generators
            1,2,'1 ',0.01,0.1,0,120.0,0,0,0,0,0,0,1,1,0,1,1.0
            1,2,'2 ',0.01,0.2,0,0,0,0,0,0,0,0,1,1,0,1,1.0
            1,2,'3 ',0.01,0.2,0,0,0,0,0,0,0,0,0,1,0,1,1.0
            0 / end of branches
            2,3,0,'1 ',1,1,1,0,0,2,'T',1,1,1.0
            0,0.05,100
            1.05,0,10.0,200.0,0,0,0,0,1.1,0.9,1.1,0.9,33,0,0,0,0
            1.0,0
            0 / end of transformers
            Q
            """;
    static final String UCTE = """
            ##C 2007.05.01
            ##N
            ##ZFR
            FAAAA111              0 2 400.00 0.00000 0.00000 -300.00 0.00000 0.00000 -500.00 9000.00 -9000.0
            ##ZBE
            BBBBB111              0 0        300.000 0.00000 0.00000 0.00000
            ##L
            FAAAA111 BBBBB111 1 0 1.0000 16.000 0.000000   1000
            FAAAA111 BBBBB111 2 0 1.0000 32.000 0.000000    500
            """;
    private static final String MICRO_GRID = "/cgmes3-test-models/MicroGrid/";

    @TempDir
    Path folder;

    static byte[] resource(String name) throws IOException {
        try (InputStream in = NetworkFormatsTest.class.getResourceAsStream(name)) {
            return in.readAllBytes();
        }
    }

    /** The first generator in service takes up what losses took in the file's own load flow. */
    private static Map<String, Double> ourFlowsMw(ModelData data, Network balanced) {
        Grid grid = data.model().getGrid();
        double[] injectionsMw = new double[grid.getBuses().size()];
        List<Generator> units =
                grid.getGenerators().stream().filter(Generator::isInService).toList();
        units.forEach(it -> injectionsMw[grid.getBuses().indexOf(it.getBus())] += it.getInitialMw());
        grid.getLoads().stream()
                .filter(Load::isInService)
                .forEach(it -> injectionsMw[grid.getBuses().indexOf(it.getBus())] -= it.getMw());
        double surplusMw = DoubleStream.of(injectionsMw).sum();
        injectionsMw[grid.getBuses().indexOf(units.get(0).getBus())] -= surplusMw;
        balanced.getGeneratorStream()
                .filter(it -> it.getId().strip().equals(units.get(0).getId()))
                .forEach(it -> it.setTargetP(it.getTargetP() - surplusMw));
        org.tieline.grid.Network network = NetworkSnapshots.of(data);
        double[] flowsMw = new PowerFlow(network).flowsMw(injectionsMw);
        return IntStream.range(0, flowsMw.length)
                .boxed()
                .collect(Collectors.toMap(it -> network.circuits().get(it).id(), it -> flowsMw[it]));
    }

    private static ModelData assertSameFlows(Path input, Path theirFile, int branches) {
        ModelData data = ModelFormats.read(input);
        data.requireValid();
        Inputs.assertNoted(data, "no costs");
        Network network = Network.read(theirFile);
        Map<String, Double> ours = ourFlowsMw(data, network);
        LoadFlowParameters parameters = new LoadFlowParameters().setDc(true).setDistributedSlack(false);
        assertTrue(new LoadFlow.Runner(new OpenLoadFlowProvider(new DenseMatrixFactory()))
                .run(network, parameters)
                .isFullyConverged());
        Map<String, Terminal> theirs = new HashMap<>();
        network.getBranchStream().forEach(it -> theirs.put(it.getId().strip(), it.getTerminal1()));
        for (ThreeWindingsTransformer star : network.getThreeWindingsTransformers()) {
            star.getLegs()
                    .forEach(leg -> theirs.put(
                            star.getId() + " winding " + leg.getSide().getNum(), leg.getTerminal()));
        }
        assertEquals(branches, ours.size());
        assertEquals(theirs.keySet(), ours.keySet());
        theirs.forEach((id, terminal) ->
                assertEquals(Double.isNaN(terminal.getP()) ? 0 : terminal.getP(), ours.get(id), 1e-6, id));
        return data;
    }

    @ParameterizedTest
    @CsvSource({"14,20", "30,41", "57,80", "118,186", "300,411"})
    void ieeeNetworksAsCdfXiidmAndPsse(int buses, int branches) throws IOException {
        Path cdf = Inputs.write(folder.resolve("ieee.txt"), resource("/ieee" + buses + "cdf.txt"));
        ModelData data = assertSameFlows(cdf, cdf, branches);
        assertEquals(buses, data.model().getGrid().getBuses().size());
        Inputs.assertNoted(data, "no capacity");
        assertEquals(0, Inputs.dispatch(data).metric("unserved_mwh").value());
        for (String format : List.of("XIIDM", "JIIDM", "PSS/E")) {
            Path file = folder.resolve(format.equals("PSS/E") ? "p.raw" : "x." + format.toLowerCase(Locale.ROOT));
            Network.read(cdf).write(format, new Properties(), file);
            assertSameFlows(file, file, branches);
        }
    }

    @Test
    void psseByHand() {
        Path file = Inputs.write(folder.resolve("three.RAW"), RAW.replace("\n", "\r\n"));
        ModelData data = assertSameFlows(file, Inputs.write(folder.resolve("theirs.raw"), RAW), 4);
        Grid grid = data.model().getGrid();
        assertEquals(0.1, grid.getLines().get(0).getReactancePu(), 1e-12);
        assertEquals(120, grid.getLines().get(0).getRatingMw(), 1e-9);
        assertNull(grid.getLines().get(1).getRatingMw());
        assertFalse(grid.getLines().get(2).isInService());
        assertEquals(1.05, grid.getTransformers().get(0).getTapRatio(), 1e-12);
        assertEquals(10, grid.getTransformers().get(0).getPhaseShiftDeg(), 1e-12);
        assertEquals(
                List.of(20.0, 250.0),
                List.of(
                        grid.getGenerators().get(0).getMinMw(),
                        grid.getGenerators().get(0).getMaxMw()));
        assertEquals(
                60,
                Inputs.column(
                        Inputs.dispatch(data), "flows", grid.getLines().get(0).getId())[0],
                1e-9);
    }

    @Test
    void ucteByHand() {
        Path file = Inputs.write(folder.resolve("two.uct"), UCTE);
        Grid grid = assertSameFlows(file, file, 2).model().getGrid();
        assertEquals(
                Math.sqrt(3) * 380,
                Inputs.find(grid.getLines(), "FAAAA111 BBBBB111 1").getRatingMw(),
                1e-9);
        assertEquals(500, grid.getGenerators().get(0).getMaxMw());
        assertEquals("BE", grid.getLoads().get(0).getBus().getZone().getId());
    }

    /** ENTSO-E's MicroGrid has tie lines, phase shifters, a three-winding transformer and switches. */
    @Test
    void cgmesAsAFolderAZipAndAZipOfZips() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        for (String name : List.of("20171002T0930Z_ENTSO-E_EQ_BD_2", "20210209T2323Z_1D_ASSEMBLED_TP_9")) {
            files.put(name + ".xml", resource(MICRO_GRID + name + ".xml"));
        }
        for (String profile : List.of("BE_EQ", "BE_SSH", "NL_EQ", "NL_SSH", "ASSEMBLED_SV")) {
            files.put(profile + ".xml", resource(MICRO_GRID + "20210209T1930Z_1D_" + profile + "_9.xml"));
        }
        Map<String, byte[]> zipped = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Inputs.write(folder.resolve("set").resolve(file.getKey()), file.getValue());
            zipped.put(file.getKey() + ".zip", zip(Map.ofEntries(file)));
        }
        Path zip = Inputs.write(folder.resolve("set.zip"), zip(files));
        int branches = Network.read(zip).getBranchCount() + 3;
        for (Path input :
                List.of(folder.resolve("set"), zip, Inputs.write(folder.resolve("nested.zip"), zip(zipped)))) {
            Inputs.assertNoted(assertSameFlows(input, zip, branches), "three-winding");
        }
    }

    @Test
    void cgmes2WithAnOpenBoundary() throws IOException {
        String root = "/conformity/cas-1.1.3-data-4.0.3/MicroGrid/BaseCase/CGMES_v2.4.15_MicroGridTestConfiguration_";
        Map<String, byte[]> files = new TreeMap<>();
        for (String profile : List.of("EQ", "TP")) {
            files.put(profile + "_BD.xml", resource(root + "BD_v2/MicroGridTestConfiguration_" + profile + "_BD.xml"));
        }
        for (String profile : List.of("EQ", "TP", "SSH")) {
            files.put(
                    profile + ".xml",
                    resource(root + "BC_Assembled_v2/MicroGridTestConfiguration_BC_BE_" + profile + "_V2.xml"));
        }
        Path zip = Inputs.write(folder.resolve("be.zip"), zip(files));
        Inputs.assertNoted(
                assertSameFlows(zip, zip, Network.read(zip).getBranchCount() + 3), "5 lines to the boundary");
    }

    @Test
    void aDcLineBecomesALinkAndRawxReadsAsRaw() throws IOException {
        Network network = Network.read(Inputs.write(folder.resolve("three.raw"), RAW));
        Properties json = new Properties();
        json.put("psse.export.update", "false");
        json.put("psse.export.raw-format", "false");
        network.write("PSS/E", json, folder.resolve("j.rawx"));
        assertSameFlows(folder.resolve("j.rawx"), folder.resolve("j.rawx"), 4);
        for (String bus : List.of("B1", "B3")) {
            network.getBusBreakerView()
                    .getBus(bus)
                    .getVoltageLevel()
                    .newLccConverterStation()
                    .setId("C" + bus)
                    .setBus(bus)
                    .setLossFactor(1)
                    .setPowerFactor(1)
                    .add();
        }
        network.newHvdcLine()
                .setId("DC")
                .setR(1)
                .setNominalV(300)
                .setMaxP(75)
                .setActivePowerSetpoint(10)
                .setConvertersMode(HvdcLine.ConvertersMode.SIDE_1_RECTIFIER_SIDE_2_INVERTER)
                .setConverterStationId1("CB1")
                .setConverterStationId2("CB3")
                .add();
        network.write("XIIDM", new Properties(), folder.resolve("dc.xiidm"));
        Link link = ModelFormats.read(folder.resolve("dc.xiidm"))
                .model()
                .getGrid()
                .getLinks()
                .get(0);
        assertEquals(
                List.of("B1", "B3", 75.0),
                List.of(link.getFrom().getId(), link.getTo().getId(), link.getRatingMw()));
    }

    static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    @Test
    void faultyFilesAreRefusedByName() throws IOException {
        Inputs.assertRefused(
                () -> ModelFormats.read(Inputs.write(folder.resolve("old.raw"), RAW.replace(", 33,", ", 29,"))),
                "old.raw",
                "PSS/E",
                "32, 33 and 35");
        Inputs.assertRefused(
                () -> ModelFormats.read(
                        Inputs.write(folder.resolve("cut.raw"), RAW.substring(0, RAW.indexOf("1,2,'2 '")))),
                "cut.raw",
                "cut short");
        Path entity =
                Inputs.write(folder.resolve("n.xiidm"), "<!DOCTYPE n [<!ENTITY e SYSTEM \"own.txt\">]><n>&e;</n>");
        Inputs.assertRefused(() -> ModelFormats.read(entity), "n.xiidm", "DOCTYPE");
        Path other = Inputs.write(folder.resolve("other.zip"), zip(Map.of("a.txt", new byte[1])));
        Inputs.assertRefused(() -> ModelFormats.read(other), "other.zip", "CGMES");
    }

    /** On the command line's one class path, the first of two jars would win. */
    @ParameterizedTest
    @ValueSource(strings = {"poi", "hdf"})
    void theLibraryBundlesShareOnlyIdenticalJars(String library) throws IOException {
        try (Stream<Path> jars = Files.list(TestFiles.project("bundles/org.tieline.lib." + library + "/lib"))) {
            List<Path> shared = jars.filter(it -> Files.exists(twin(it))).toList();
            assertFalse(shared.isEmpty());
            for (Path jar : shared) {
                assertEquals(-1, Files.mismatch(jar, twin(jar)), jar.toString());
            }
        }
    }

    private static Path twin(Path jar) {
        return TestFiles.project("bundles/org.tieline.lib.powsybl/lib").resolve(jar.getFileName());
    }
}
