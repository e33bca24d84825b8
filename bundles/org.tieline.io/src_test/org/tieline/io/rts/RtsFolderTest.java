package org.tieline.io.rts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.StartStep;
import org.tieline.study.result.StudyResult;
import org.tieline.tests.kit.Inputs;

/** A made-up system of two buses in the form of RTS-GMLC, converted by hand. */
class RtsFolderTest {
    @TempDir
    Path folder;

    private static final String BUSES = """
        Bus ID,Bus Name,BaseKV,Bus Type,MW Load,Area
        1,North,230,Ref,30,1
        2,South,230,PQ,90,1
        """;
    private static final String GENERATORS = """
        GEN UID,Bus ID,Unit Type,Category,Fuel,PMax MW,PMin MW,Min Down Time Hr,Min Up Time Hr,\
        Ramp Rate MW/Min,Start Time Cold Hr,Start Time Warm Hr,Start Time Hot Hr,Start Heat Cold MBTU,\
        Start Heat Warm MBTU,Start Heat Hot MBTU,Fuel Price $/MMBTU,Output_pct_0,Output_pct_1,HR_avg_0,HR_incr_1
        steam,1,STEAM,Coal,Coal,100,40,2,3,2,12,6,1,300,200,100,2,0.4,1,12000,9000
        """;
    private static final String POINTERS = """
        Simulation,Category,Object,Parameter,Scaling Factor,Data File
        DAY_AHEAD,Area,1,MW Load,120,load.csv
        """;

    private ModelData read(String branch) {
        Inputs.folder(folder, "bus", BUSES, "gen", GENERATORS, "timeseries_pointers", POINTERS);
        Inputs.folder(folder, "branch", "UID,From Bus,To Bus,X,Cont Rating\n" + branch);
        Inputs.folder(
                folder,
                "load",
                "Year,Month,Day,Period,1\n"
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(hour -> "2020,1,1," + hour + "," + (hour == 1 ? 80 : 60) + "\n")
                                .collect(Collectors.joining()));
        return ModelFormats.read(folder);
    }

    /** At 2 per MMBTU, the first 40 MW burn 12 MMBTU/MWh and the rest 9. South has three quarters of the load. */
    @Test
    void heatRatesBecomeCostsAndBusesShareTheLoadOfTheirArea() {
        StudyResult result = Inputs.dispatch(read("A1,1,2,0.1,175\n"));

        assertEquals(60, Inputs.column(result, "flows", "A1")[0], 1e-6);
        assertEquals(45, Inputs.column(result, "flows", "A1")[1], 1e-6);
        assertEquals(18, Inputs.column(result, "prices", "2")[0], 1e-6);
    }

    @Test
    void limitsAreConvertedAndMissingTablesNoted() {
        ModelData data = read("A1,1,2,0.1,0\n");

        Generator steam = Inputs.find(data.model().getGrid().getGenerators(), "steam");
        assertEquals(120, steam.getRampUpMwPerH());
        assertEquals(
                List.of(6.0, 12.0),
                steam.getStartSteps().stream().map(StartStep::getAfterOffH).toList());
        assertNull(data.model().getGrid().getLines().get(0).getRatingMw());
        Inputs.assertNoted(data, "There is no reserves.csv");
    }

    @Test
    void aBranchToAnUnknownBusIsRefusedWithItsPlace() {
        Inputs.assertRefused(() -> read("A1,1,3,0.1,175\n"), "branch.csv", "To Bus", "'3'");
    }
}
