package org.tieline.io.powsybl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.LoadAdder;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ShuntCompensator;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TopologyKind;
import com.powsybl.iidm.network.VoltageLevel;
import com.powsybl.loadflow.LoadFlow;
import com.powsybl.loadflow.LoadFlowParameters;
import com.powsybl.math.matrix.DenseMatrixFactory;
import com.powsybl.openloadflow.OpenLoadFlowProvider;
import java.io.IOException;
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
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.SampleNetworks;

/** Networks that come through PowSyBl carry the flows of its own DC load flow. */
class NetworkFormatsTest {
    private static final String MICRO_GRID = "/cgmes3-test-models/MicroGrid/";

    @TempDir
    Path folder;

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

    /** Their DC load flow passes over the conductance of shunts. */
    private static void addAsLoad(ShuntCompensator shunt) {
        VoltageLevel level = shunt.getTerminal().getVoltageLevel();
        LoadAdder load = level.newLoad()
                .setId(shunt.getId() + " G")
                .setP0(shunt.getG() * level.getNominalV() * level.getNominalV())
                .setQ0(0);
        if (level.getTopologyKind() == TopologyKind.BUS_BREAKER) {
            load.setBus(shunt.getTerminal().getBusBreakerView().getBus().getId())
                    .add();
        } else {
            int node = level.getNodeBreakerView().getMaximumNodeIndex() + 1;
            level.getNodeBreakerView()
                    .newInternalConnection()
                    .setNode1(node)
                    .setNode2(shunt.getTerminal().getNodeBreakerView().getNode())
                    .add();
            load.setNode(node).add();
        }
    }

    private static ModelData assertSameFlows(Path input, Path theirFile, int branches) {
        ModelData data = ModelFormats.read(input);
        data.requireValid();
        Inputs.assertNoted(data, "no costs");
        Network network = Network.read(theirFile);
        network.getShuntCompensatorStream()
                .filter(it -> it.getG() != 0)
                .toList()
                .forEach(NetworkFormatsTest::addAsLoad);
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
        Path cdf = Inputs.write(folder.resolve("ieee.txt"), SampleNetworks.resource("/ieee" + buses + "cdf.txt"));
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
        Path file = Inputs.write(folder.resolve("three.RAW"), SampleNetworks.RAW.replace("\n", "\r\n"));
        ModelData data = assertSameFlows(file, Inputs.write(folder.resolve("theirs.raw"), SampleNetworks.RAW), 4);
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
        Path file = Inputs.write(folder.resolve("two.uct"), SampleNetworks.UCTE);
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
            files.put(name + ".xml", SampleNetworks.resource(MICRO_GRID + name + ".xml"));
        }
        for (String profile : List.of("BE_EQ", "BE_SSH", "NL_EQ", "NL_SSH", "ASSEMBLED_SV")) {
            files.put(
                    profile + ".xml", SampleNetworks.resource(MICRO_GRID + "20210209T1930Z_1D_" + profile + "_9.xml"));
        }
        Map<String, byte[]> zipped = new TreeMap<>();
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Inputs.write(folder.resolve("set").resolve(file.getKey()), file.getValue());
            zipped.put(file.getKey() + ".zip", SampleNetworks.zip(Map.ofEntries(file)));
        }
        Path zip = Inputs.write(folder.resolve("set.zip"), SampleNetworks.zip(files));
        int branches = Network.read(zip).getBranchCount() + 3;
        for (Path input : List.of(
                folder.resolve("set"), zip, Inputs.write(folder.resolve("nested.zip"), SampleNetworks.zip(zipped)))) {
            Inputs.assertNoted(assertSameFlows(input, zip, branches), "three-winding");
        }
    }

    @Test
    void cgmes2WithAnOpenBoundary() throws IOException {
        String root = "/conformity/cas-1.1.3-data-4.0.3/MicroGrid/BaseCase/CGMES_v2.4.15_MicroGridTestConfiguration_";
        Map<String, byte[]> files = new TreeMap<>();
        for (String profile : List.of("EQ", "TP")) {
            files.put(
                    profile + "_BD.xml",
                    SampleNetworks.resource(root + "BD_v2/MicroGridTestConfiguration_" + profile + "_BD.xml"));
        }
        for (String profile : List.of("EQ", "TP", "SSH")) {
            files.put(
                    profile + ".xml",
                    SampleNetworks.resource(
                            root + "BC_Assembled_v2/MicroGridTestConfiguration_BC_BE_" + profile + "_V2.xml"));
        }
        Path zip = Inputs.write(folder.resolve("be.zip"), SampleNetworks.zip(files));
        Inputs.assertNoted(
                assertSameFlows(zip, zip, Network.read(zip).getBranchCount() + 3), "5 lines to the boundary");
    }

    @Test
    void aDcLineBecomesALinkAndRawxReadsAsRaw() throws IOException {
        Network network = Network.read(Inputs.write(folder.resolve("three.raw"), SampleNetworks.RAW));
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

    @Test
    void shuntPowerAndTemporaryLimitsAreKept() {
        Network network = Network.read(Inputs.write(
                folder.resolve("three.raw"),
                SampleNetworks.RAW.replace("0 / end of shunts", "2,'1 ',1,25.0,5.0\n0 / end of shunts")));
        com.powsybl.iidm.network.Line line = network.getLineStream()
                .filter(it -> it.getId().strip().equals("L-1-2-2"))
                .findFirst()
                .orElseThrow();
        line.newActivePowerLimits1()
                .setPermanentLimit(70)
                .beginTemporaryLimit()
                .setName("long")
                .setAcceptableDuration(1200)
                .setValue(100)
                .endTemporaryLimit()
                .beginTemporaryLimit()
                .setName("short")
                .setAcceptableDuration(60)
                .setValue(130)
                .endTemporaryLimit()
                .add();
        network.write("XIIDM", new Properties(), folder.resolve("n.xiidm"));
        Grid grid = ModelFormats.read(folder.resolve("n.xiidm")).model().getGrid();
        assertEquals(115, grid.getLoads().stream().mapToDouble(Load::getMw).sum(), 1e-9);
        assertEquals(100, Inputs.find(grid.getLines(), "L-1-2-2").getEmergencyRatingMw());
    }

    @Test
    void faultyFilesAreRefusedByName() throws IOException {

        Path entity =
                Inputs.write(folder.resolve("n.xiidm"), "<!DOCTYPE n [<!ENTITY e SYSTEM \"own.txt\">]><n>&e;</n>");
        Inputs.assertRefused(() -> ModelFormats.read(entity), "n.xiidm", "DOCTYPE");
        Path other = Inputs.write(folder.resolve("other.zip"), SampleNetworks.zip(Map.of("a.txt", new byte[1])));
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
