package org.tieline.io.plexos;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.tieline.tests.kit.Inputs.assertNoted;
import static org.tieline.tests.kit.Inputs.assertRefused;
import static org.tieline.tests.kit.Inputs.find;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.series.table.ReadOption;
import org.tieline.study.RunOptions;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Inputs;
import org.tieline.tests.kit.Solved;

/** Small databases are solved by hand. */
class PlexosTest {
    /** Monday 7 and Tuesday 8 January 2030, in halves, with a load of 100 MW and a dear generator. */
    private static final String BASE = """
        Model Base > Horizon > Horizon H
        Horizon H @ Chrono Date From=47490, Periods per Day=2, Chrono At a Time=2
        Node A > Region > Region R
        Region R: Load=100
        Generator Dear > Nodes > Node A
        Generator Dear: Units=1, Max Capacity=500, VO&amp;M Charge=90
        Generator G > Nodes > Node A
        """;

    @TempDir
    Path scratch;

    private ModelData read(String units, String lines, String options) {
        return Inputs.read(Inputs.write(scratch.resolve("model.xml"), XmlSketch.of(units, BASE + lines)), options);
    }

    private Solved solve(String units, String lines) {
        ModelData data = read(units, lines, "");
        return Solved.of(data, data.model().getStudies().get(0).getId(), RunOptions.defaults());
    }

    @Test
    void scenariosDatesAndPatternsPickTheValue() {
        solve("Metric", """
            Model Base > Scenarios > Scenario High
            Model Base > Scenarios > Scenario Low
            Scenario High @ Read Order=1
            Timeslice Night: Include=-1~Timeslice=H1-12
            Generator G: Units=1, Max Capacity=80, Rating=10~Timeslice=Night, Rating=20~from=2030-01-08
            Generator G: Rating=1~Scenario=Off, Rating=30~Scenario=High~Timeslice=W3,H13-24
            Generator G: Rating=40~Scenario=Low~from=2030-01-08~to=2030-01-08
            """).hasOutput("G", 10, 80, 40, 30);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Year,Month,Day,Period,G,X|2030,1,7,1,10,0|2030,1,7,2,20,0|2030,1,8,1,30,0|2030,1,8,2,30,0",
                "Name,Year,Month,Day,1,2,3,4|G,2030,1,7,5,15,20,20|G,2030,1,8,30,30,30,30",
                "DateTime,Value|2030-01-07 00:00,10|2030-01-07 12:00,20|2030-01-08 00:00,30|2030-01-08 12:00,30",
                "Name,Pattern,Value|G,\"D7,H1-12\",10|G,\"D7,H13-24\",20|G,!D7,30"
            })
    void dataFilesAreFoundInAnyCaseAndLayout(String rows) throws IOException {
        Inputs.write(Files.createDirectory(scratch.resolve("data")).resolve("wind.csv"), rows.replace('|', '\n'));
        solve("Metric", "Generator G: Units=1, Max Capacity=80, Rating=0~Data File=Data\\WIND.csv")
                .hasOutput("G", 10, 20, 30, 30);
    }

    @Test
    void meanAndMarginalHeatRatesGiveOneCostInEitherUnits() {
        String unit = "Generator G > Fuels > Fuel Gas\nFuel Gas: Price=2\n"
                + "Generator G: Units=2, Max Capacity=60, Min Stable Level=20, Load Point=20, Load Point=60~band=2\n";
        // Each unit burns 240 at 20 MW and 600 at 60 MW, so 510 at 50 MW.
        solve("Imperial", unit + "Generator G: Heat Rate=12000, Heat Rate=10000~band=2")
                .hasPrices("A", 18, 18, 18, 18)
                .hasMetric("total_cost", 48 * 2 * 510 * 2);
        solve("Metric", unit + "Generator G: Heat Rate Base=100, Heat Rate Incr=7, Heat Rate Incr=9~band=2")
                .hasMetric("total_cost", 48 * 2 * 510 * 2);
    }

    @Test
    void emissionsAreInPoundsOrKilograms() {
        String lines = """
            Generator G: Units=1, Max Capacity=200
            Emission CO2 > Generators > Generator G: Production Rate=1000
            Emission CO2: Shadow Price=0.02
            """;
        solve("Metric", lines).hasPrices("A", 20, 20, 20, 20).hasMetric("co2_t", 4800);
        solve("Imperial", lines).hasPrices("A", 20, 20, 20, 20).hasMetric("co2_t", 4800 * 0.45359237);
    }

    @Test
    void interfacesAndConstraintsHoldSums() {
        // Far may send 30 MW. G has 1.2 GWh a day, of which each MWh counts twice.
        Solved solved = solve("Metric", """
            Generator Far > Nodes > Node B
            Generator Far: Units=1, Max Capacity=200
            Line L > Node From > Node B
            Line L > Node To > Node A
            Line L: Reactance=0.1, Max Flow=90
            Transformer T > Node From > Node A
            Transformer T > Node To > Node B
            Transformer T: Reactance=0.2, Rating=50
            Interface I: Max Flow=30
            Interface I > Lines > Line L
            Interface I > Transformers > Transformer T: Flow Coefficient=-1
            Generator G: Units=1, Max Capacity=200, VO&amp;M Charge=5
            Constraint C: Sense=-1, RHS Day=1.2
            Constraint C > Generators > Generator G: Generation Coefficient=2
            """);
        solved.hasFlows("L", 20, 20, 20, 20).hasMetric("total_cost", 1200 * 5 + (48 * 70 - 1200) * 90);
    }

    @Test
    void batteriesAndPumpedStorageShiftEnergy() {
        // The battery gives 90% of 120 MWh, and the lower basin lets the upper take 60 MWh, at 75%.
        solve("Metric", """
            Generator G: Units=1, Max Capacity=200, Rating=0~from=2030-01-08
            Battery B > Nodes > Node A
            Battery B: Units=2, Capacity=100, Max Power=20, Max SoC=60, Discharge Efficiency=90
            Generator P > Nodes > Node A
            Generator P: Units=1, Max Capacity=50, Pump Load=50, Pump Efficiency=75
            Generator P > Head Storage > Storage Up
            Generator P > Tail Storage > Storage Down
            Storage Up: Max Volume=1
            Storage Down: Max Volume=1, Initial Volume=0.06
            """)
                .hasMetric("total_cost", 90 * (2400 - 108 - 60))
                .hasTotal("storage_totals", "P", "charged_mwh", 80);
    }

    @Test
    void aReserveHoldsBackItsProviders() {
        solve("Metric", """
            Generator G: Units=1, Max Capacity=100
            Reserve Spin: Min Provision=25, VoRS=500
            Reserve Spin > Generators > Generator G
            """).hasOutput("G", 75, 75, 75, 75);
    }

    @Test
    void olderVersionsSayYesOrNoToEnforceLimits() {
        String lines = """
            Generator Far > Nodes > Node B
            Generator Far: Units=1, Max Capacity=200
            Line L > Node From > Node B
            Line L > Node To > Node A
            Line L: Reactance=0.1, Max Flow=60
            """;
        String old = lines + "default Line: Enforce Limits=-1\n";
        String threshold = """
            Model Base > Transmission > Transmission T
            Transmission T @ Constraint Voltage Threshold=200
            """;
        solve("Metric", lines + "Line L: Enforce Limits=0").hasFlows("L", 100, 100, 100, 100);
        solve("Metric", old + "Line L: Enforce Limits=-1").hasFlows("L", 60, 60, 60, 60);
        solve("Metric", old + "Line L: Enforce Limits=0").hasFlows("L", 60, 60, 60, 60);
        solve("Metric", old + threshold).hasFlows("L", 60, 60, 60, 60);
        solve("Metric", old + threshold + "Line L: Enforce Limits=0").hasFlows("L", 100, 100, 100, 100);
    }

    @Test
    void aFilesOwnDefaultsHold() {
        // G makes 2,400 MWh for the load and 50 for the battery, which saves as much of the dear unit's.
        solve("Metric", """
            default Battery: Units=1
            default Generator: Heat Rate=1
            Generator G: Units=1, Max Capacity=200, Fuel Price=7, Rating=0~from=2030-01-08
            Battery B > Nodes > Node A
            Battery B: Capacity=50, Max Power=20
            """).hasMetric("total_cost", 7 * 2450 + 90 * 2350);
    }

    @Test
    void bandsDatesAndScenariosMeet() {
        // From 40 MW on G burns 8 and then, in the Scenario, 12 MMBtu/MWh. At 8 $/MMBtu on Tuesday that is too dear.
        solve("Imperial", """
            Model Base > Scenarios > Scenario Worn
            Generator G > Fuels > Fuel Gas
            Fuel Gas: Price=3, Price=8~from=2030-01-08, Price=1~Scenario=Off~from=2030-01-08
            Generator G: Units=1, Max Capacity=80, Min Stable Level=40, Heat Rate Base=20
            Generator G: Load Point=40, Load Point=60~band=2, Load Point=80~band=3
            Generator G: Heat Rate Incr=7000, Heat Rate Incr=8000~band=2, Heat Rate Incr=9000~band=3
            Generator G: Heat Rate Incr=12000~band=3~Scenario=Worn
            Reserve Spin: Min Provision=0, Duration=1E+30
            Reserve Spin > Generators > Generator G
            """)
                .hasOutput("G", 80, 80, 60, 60)
                .hasMetric("total_cost", 24 * (700 * 3 + 20 * 90 + 460 * 8 + 40 * 90));
    }

    @Test
    void aRatingBelowTheMinimumKeepsAUnitOff() {
        solve("Metric", """
            Generator G: Units=1, Max Capacity=80, Min Stable Level=40, Rating=30~from=2030-01-08
            """).hasOutput("G", 80, 80, 0, 0);
    }

    @Test
    void unitsGoOutByDateAndRegionsTradeWithinTheirLines() {
        String lines = """
            Model Base > ST Schedule > ST_Schedule S
            ST_Schedule S @ Transmission Detail=0
            Node B > Region > Region Q
            Generator Far > Nodes > Node B
            Generator Far: Units=3, Max Capacity=30, Min Stable Level=10, Units Out=2~from=2030-01-08
            Line L > Node From > Node A
            Line L > Node To > Node B
            Line L: Reactance=0.1, Resistance=0.01, Max Flow=10, Min Flow=-70
            Line L: Wheeling Charge=2, Wheeling Charge Back=2
            """;
        solve("Metric", lines).hasMetric("total_cost", 24 * (90 + 2) * (30 + 70));
        String losses = "Model Base > Transmission > Transmission T\nTransmission T @ Losses Enabled=-1";
        assertRefused(() -> read("Metric", lines + losses, ""), "Line.Resistance");
    }

    @Test
    void whatWouldBeDroppedInSilenceIsRefused() {
        assertRefused(() -> read("Metric", "Node A: Load=5\nRegion R: Load Scalar=2", ""), "Region.Load Scalar");
        String starts = "Generator G: Units=1, Start Cost=5, Start Cost=9~band=2, Start Cost Time=0~band=2";
        assertRefused(() -> read("Metric", starts, ""), "Generator.Start Cost Time");
    }

    @Test
    void theDeclaredEncodingHolds() {
        String xml = "<?xml version='1.0' encoding='windows-1252'?>" + XmlSketch.of("Metric", BASE + "Node Köln");
        Path file = Inputs.write(scratch.resolve("old.xml"), xml.getBytes(StandardCharsets.ISO_8859_1));
        assertEquals(
                "Köln",
                Inputs.read(file, "").model().getGrid().getBuses().get(1).getId());
    }

    @Test
    void theUserPicksTheModelAndAllowsWhatIsNotRead() {
        String lines = """
            Model Other > Horizon > Horizon H
            Generator G: Units=1, Max Capacity=80, Aux Fixed=3, Rating=2~Variable=V, FO&amp;M Charge=9, Aux Base=0
            """;
        String problem = assertThrows(InputException.class, () -> read("Metric", lines, ""))
                .getMessage();
        assertEquals(List.of("Base", "Other"), ReadOption.MODEL.choicesIn(problem));
        assertRefused(
                () -> read("Metric", lines, "model=base"),
                "Generator.Aux Fixed (1 value, such as 'G': 3)",
                "Generator.Rating",
                "unread=skip");
        assertNoted(read("Metric", lines, "model=Base; unread=skip"), "3 of no effect", "2 not read");
    }

    @Test
    void damagedFilesAreRefused() {
        String xml = XmlSketch.of("Metric", BASE);
        Map.of(
                        xml.substring(0, xml.length() / 2),
                        "cut short",
                        "<!DOCTYPE x []>" + xml,
                        "DOCTYPE",
                        xml.replaceFirst("<t_object>.*\n", ""),
                        "damaged",
                        xml.replace("<value>2<", "<value>86400<"),
                        "limit is 10,000,000")
                .forEach((text, why) -> assertRefused(
                        () -> Inputs.read(Inputs.write(scratch.resolve("bad.xml"), text), ""), "bad.xml", why));
        Inputs.write(scratch.resolve("short.csv"), "Year,Month,Day,Period,G\n2030,1,7,1,5\n2030,1,7,2,5\n");
        assertRefused(
                () -> read("Metric", "Generator G: Units=1, Rating=0~Data File=short.csv", ""),
                "short.csv",
                "no value for 'G' at 2030-01-08");
    }

    /** The costs are of a nonlinear program in angles, solved by SciPy's SLSQP from the same file. */
    @Test
    void the118BusesClearToAnIndependentCalculation() {
        ModelData data = Inputs.read(TestFiles.sharedData("plexos/coad/118-Bus.xml"), "");
        assertEquals(129_874.6977, new Solved(Inputs.dispatch(data)).metric("total_cost"), 1e-3);
        assertEquals(125_947.8727, new Solved(Inputs.dispatch(data, "losses=false")).metric("total_cost"), 1e-3);
    }

    @Test
    void theOtherXmlFilesImport() {
        ModelData early = Inputs.read(
                TestFiles.sharedData("plexos/rts-gmlc-2017/FormattedData/PLEXOS/RTS-GMLC.xml"),
                "model=DAY_AHEAD; unread=skip");
        early.requireValid();
        Grid grid = early.model().getGrid();
        assertEquals(
                14_499.8,
                grid.getGenerators().stream().mapToDouble(Generator::getMaxMw).sum()
                        + grid.getStorage().get(0).getPowerMw(),
                1e-6);
        ModelData old = Inputs.read(TestFiles.sharedData("plexos/coad/RTS-96.xml"), "model=Base; unread=skip");
        old.requireValid();
        assertNoted(old, "Region.Load", "not there");
        assertEquals(
                4468,
                find(old.model().getGrid().getGenerators(), "123-3")
                        .getStartSteps()
                        .get(0)
                        .getFuel());
    }
}
