package org.tieline.io.pypsa;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tieline.tests.kit.Inputs.assertNoted;
import static org.tieline.tests.kit.Inputs.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.meta.Field;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Small networks are solved by hand, and the large ones by PyPSA 1.4.0 with HiGHS. */
class PypsaTest {
    private static final String TWO_HOURS =
            ",snapshot,objective,stores,generators\n0,2030-01-01 00:00:00,1,1,1\n1,2030-01-01 01:00:00,1,1,1\n";

    @TempDir
    Path scratch;

    private int networks;

    /** One bus with 100 MW at 10 and then 50 per MWh, and a load of 40 MW. The tables replace or add to these. */
    private Path network(String... tables) {
        return Inputs.folder(
                Inputs.folder(
                        scratch.resolve("network" + networks++),
                        "buses",
                        "name,v_nom\nA,380\n",
                        "snapshots",
                        TWO_HOURS,
                        "loads",
                        "name,bus,p_set\ntown,A,40\n",
                        "generators",
                        "name,bus,p_nom,carrier\ngas,A,100,gas\n",
                        "generators-marginal_cost",
                        ",gas\n0,10\n1,50\n"),
                tables);
    }

    private static Solved solve(ModelData data, String... settings) {
        return new Solved(Inputs.dispatch(data, settings));
    }

    private Solved solve(String... tables) {
        return solve(Inputs.read(network(tables), ""));
    }

    @ParameterizedTest
    @CsvSource({
        "pypsa-examples/scigrid-de/scigrid-de.nc, pypsa-examples/scigrid-de/reference, 6684817.3236",
        "pypsa-eur/elec_s_25_ec_lv1_1H.nc, pypsa-eur/reference/elec_s_25_ec_lv1_1H, 190612801.84",
        "pypsa-eur/elec_s_35_ec_lv1_1H, pypsa-eur/reference/elec_s_35_ec_lv1_1H, 469263126.08"
    })
    void realNetworksHavePypsasCostAndPrices(String network, String reference, double cost) throws IOException {
        Solved solved = solve(Inputs.read(TestFiles.sharedData(network), ""));
        assertEquals(cost, solved.metric("total_cost"), 1e-6 * cost);
        List<String[]> rows = Files.readAllLines(TestFiles.sharedData(reference + "/prices.csv")).stream()
                .map(it -> it.split(","))
                .toList();
        IntStream.range(1, rows.get(0).length)
                .forEach(bus -> assertArrayEquals(
                        rows.stream()
                                .skip(1)
                                .mapToDouble(it -> Double.parseDouble(it[bus]))
                                .toArray(),
                        solved.column("prices", rows.get(0)[bus]),
                        0.01));
    }

    @Test
    void reactanceIsInOhmsOrComesFromAType() {
        // 50 km at 0.246 ohm/km on half a circuit are 24.6 ohm, so the other line takes two thirds.
        solve(
                        "buses",
                        "name,v_nom\nA,380\nB,380\n",
                        "loads",
                        "name,bus,p_set\ntown,B,90\n",
                        "lines",
                        "name,bus0,bus1,x,s_nom,type,length,num_parallel\nplain,A,B,12.3,99,,0,1\n"
                                + "typed,A,B,1,99,Al/St 240/40 4-bundle 380.0,50,0.5\n")
                .hasFlows("plain", 60, 60);
    }

    @Test
    void signAndWeightsScaleCosts() {
        // 30,000 kW at 0.005 per kWh come before gas. Each snapshot counts for six hours.
        solve(
                        "snapshots",
                        TWO_HOURS.replace(",1,1,1", ",6,3,3"),
                        "generators",
                        "name,bus,p_nom,sign,marginal_cost\ngas,A,100,1,0\nshed,A,30000,0.001,0.005\n")
                .hasOutput("shed", 30, 30)
                .hasPrices("A", 10, 50)
                .hasMetric("total_cost", 6 * (2 * 150 + 100 + 500));
    }

    @Test
    void aStoreBehindTwoLinksIsOneBatteryThatMayEndEmpty() {
        ModelData data = Inputs.read(
                network(
                        "buses",
                        "name,v_nom\nA,380\ncell,1\n",
                        "stores",
                        "name,bus,e_nom,e_initial\nbattery,cell,50,10\n",
                        "links",
                        "name,bus0,bus1,p_nom,efficiency\nin,A,cell,20,0.5\nout,cell,A,30,0.8\n"),
                "");
        assertEquals(1, data.model().getGrid().getBuses().size());
        // It gains 10 MWh, and gives 80% of 20.
        solve(data).hasOutput("gas", 60, 24);
    }

    @Test
    void aStoreBurnsEnergyAtNegativePricesUnlessThatIsSwitchedOff() {
        ModelData data = Inputs.read(
                network(
                        "generators-marginal_cost",
                        ",gas\n0,-10\n1,-10\n",
                        "storage_units",
                        "name,bus,p_nom,max_hours,efficiency_store,marginal_cost\nhot,A,20,0,0.5,1\n"),
                "");
        solve(data)
                .hasOutput("gas", 50, 50)
                .hasMetric("total_cost", 2 * (-500 + 10))
                .hasTotal("storage_totals", "hot", "charged_mwh", 40);
        solve(data, "simultaneous_storage=false").hasOutput("gas", 40, 40);
    }

    @Test
    void aTimeOffPrevailsOverTheDefaultTimeOn() {
        // The free unit has been off for one of the two hours that it must be.
        ModelData data = Inputs.read(network("generators", """
            name,bus,p_nom,committable,p_min_pu,min_down_time,down_time_before
            gas,A,100,False,0,0,0
            free,A,100,True,0.1,2,1
            """), "");
        Solved.of(data, "commitment", RunOptions.defaults()).hasOutput("free", 0, 40);
    }

    @Test
    void theFirstBusOfAnIslandSaysWhetherResistanceSplitsFlows() {
        // On 1 MVA the line has an r of 0.002, and the transformer of 0.006.
        solve(
                        "buses",
                        "name,v_nom,carrier\nA,100,DC\nB,100,AC\n",
                        "lines",
                        "name,bus0,bus1,x,r,s_nom\nL,B,A,1,20,99\n",
                        "transformers",
                        "name,bus0,bus1,x,r,s_nom\nT,A,B,0.1,0.6,100\n",
                        "loads",
                        "name,bus,p_set\ntown,B,40\n")
                .hasFlows("T", 10, 10);
    }

    @Test
    void nothingIsAskedOfWhatIsNotActive() {
        solve(
                        "generators",
                        "name,bus,p_nom,active,p_set,e_sum_min\ngas,A,100,True,,0\nold,A,50,False,20,30\n",
                        "storage_units",
                        "name,bus,p_nom,active,p_set\nidle,A,10,False,5\n")
                .hasOutput("gas", 40, 40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        generators; name,bus,p_nom,p_set|gas,A,30,40; p_set
        generators; name,bus,p_nom,p_min_pu,p_max_pu,committable|gas,A,30,-1,-0.5,True; committable
        storage_units; name,bus,p_nom,state_of_charge_initial|full,A,10,25; state_of_charge_initial
        storage_units; name,bus,p_nom,inflow|dry,A,10,-1; inflow
        """)
    void whatPypsaWouldSolveOtherwiseIsRefused(String list, String rows, String attribute) {
        assertRefused(() -> solve(list, rows.replace('|', '\n')), list + "." + attribute, "unread=skip");
    }

    @Test
    void aCapCountsFuelAndNotOutput() {
        // Gas emits 0.2 / 0.5 t/MWh, so 12 t are 30 MWh, best used in the first hour.
        solve(
                        "carriers",
                        "name,co2_emissions\ngas,0.2\n",
                        "global_constraints",
                        "name,sense,constant\ncap,<=,12\n",
                        "generators",
                        "name,bus,p_nom,carrier,efficiency,marginal_cost\ngas,A,100,gas,0.5,0\nclean,A,100,,1,60\n")
                .hasOutput("gas", 30, 0);
    }

    @Test
    void whatWouldChangeTheAnswerIsRefusedUnlessSkipped() {
        Path folder = network(
                "buses",
                "name,v_nom,operator\nA,380,X\nB,380,Y\nheat,1,\n",
                "links",
                "name,bus0,bus1,bus2,p_nom\nchp,A,B,heat,10\n",
                "investment_periods",
                "period,objective,years\n2030,1,10\n");
        assertRefused(
                () -> Inputs.read(folder, ""),
                "links.bus2 (1 value, such as 'chp'",
                "investment_periods",
                "--read unread=skip");
        ModelData data = Inputs.read(folder, "unread=skip");
        assertNoted(data, "Left out", "links.bus2");
        ModelFormats.write(data, scratch.resolve("saved.tieline"));
        List<String> account = Inputs.read(scratch.resolve("saved.tieline"), "").model().getImportAccount().stream()
                .map(it -> it.getProperty() + " " + it.getTreatment() + " " + it.getCount())
                .toList();
        assertTrue(
                account.containsAll(
                        List.of("links.bus2 not read 1", "buses.operator no effect 2", "buses.v_nom read 2")),
                account.toString());
    }

    @Test
    void everyExampleOpensAndExtendableAssetsAreNamed() {
        for (String file : List.of(
                "ac-dc-meshed/older/ac-dc-data.nc",
                "storage-hvdc/storage-hvdc",
                "model-energy/model-energy.nc",
                "stochastic-network/stochastic-network.nc")) {
            ModelData data = Inputs.read(TestFiles.sharedData("pypsa-examples/" + file), "unread=skip");
            data.requireValid();
            assertNoted(data, "extendable", "no expansion study");
        }
    }

    @Test
    void aFolderMayHaveBeenThroughASpreadsheet() {
        ModelData data = Inputs.read(
                network(
                        "snapshots",
                        ",snapshot\n0,47484\n1,47484.04167\n",
                        "generators-marginal_cost",
                        ",GAS,remark\n0,10,checked\n1,50,\n"),
                "");
        solve(data).hasPrices("A", 10, 50);
        assertEquals(
                "2030-01-01T00:00:00Z",
                Field.named(data.model().getStudies().get(0).eClass(), "start")
                        .orElseThrow()
                        .text(data.model().getStudies().get(0)));
        assertRefused(() -> solve("generators-marginal_cost", ",gaz\n0,10\n1,50\n"), "'gaz'", "has that name");
    }

    @Test
    void cutFilesAreRefused() throws IOException {
        assertRefused(
                () -> solve("generators-marginal_cost", ",gas\n0,10\n"),
                "generators-marginal_cost.csv",
                "1 row for 2 snapshots");
        assertRefused(() -> solve("loads", "name,bus,p_set\ntown,A"), "loads.csv, line 2", "cut short");
        assertNoted(Inputs.read(network("loads", "name,bus,p_set\ntown,A,\n"), ""), "loads.p_set", "empty");
        byte[] whole = Files.readAllBytes(TestFiles.sharedData("pypsa-examples/ac-dc-meshed/older/ac-dc-data.nc"));
        for (int length : new int[] {0, 9, whole.length / 2, whole.length - 1}) {
            assertRefused(
                    () -> Inputs.read(Inputs.write(scratch.resolve("cut.nc"), Arrays.copyOf(whole, length)), ""),
                    "cut.nc",
                    "cut short");
        }
    }

    @Test
    void anExportImportsAgainToTheSameResults() {
        ModelData own = new Sketch().hourly("demand", 50, 160, 120).add("""
            lines id=AB from=A to=B reactance_pu=0.1 rating_mw=40
            transformers id=T from=A to=B reactance_pu=0.2 tap_ratio=1.05 phase_shift_deg=1
            links id=DC from=A to=B rating_mw=15 efficiency=0.9 hurdle_per_mwh=1
            fuels id=gas price=3 co2_t=0.05
            generators id=G bus=B max_mw=200 fuel=gas heat_rate=9 ramp_up_mw_per_h=30
            generators id=C bus=A max_mw=150 co2_t_per_mwh=1
            offer_steps up_to_mw=50 price_per_mwh=8
            offer_steps up_to_mw=150 price_per_mwh=14
            loads id=D bus=B mw=demand
            storage id=S bus=B power_mw=20 energy_mwh=40 initial_mwh=10 charge_efficiency=0.9 loss_per_h=0.01
            emission_caps id=cap max_t=300
            """).data();
        ModelFormats.write(own, scratch.resolve("out"), "pypsa");
        Solved first = solve(own);
        solve(Inputs.read(scratch.resolve("out"), ""))
                .hasMetric("total_cost", first.metric("total_cost"))
                .hasPrices("B", first.column("prices", "B"))
                .hasFlows("T", first.column("flows", "T"));
    }
}
