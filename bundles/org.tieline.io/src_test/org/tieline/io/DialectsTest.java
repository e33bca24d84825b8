package org.tieline.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.market.ReserveDirection;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Studies;
import org.tieline.study.StudyKind;
import org.tieline.tests.kit.Fuzz;
import org.tieline.tests.kit.Inputs;

/** Formats as other programs than their authors' write them. All expected values are worked out by hand. */
class DialectsTest {

    private static final String CASE = """
        function mpc = small
        mpc.baseMVA = 300 / 3;
        mpc.bus = [
        1 3 0 0 0 0 1 1 0 400/sqrt(3) 1 1.1 0.9;
        2 1 (100 -30) + 2 * 5 -1 0 0 1 1 0 2*pi 1 1.1 0.9;
        ];
        mpc.gen = [1 0 0 Inf -Inf 1 100 1 Inf 0];
        mpc.branch = [1 2 0 0.1 0 500 0 0 0 0 1 -6 6];
        mpc.gencost = [2 0 0 2 25 0];
        """;
    private static final String UNITS = """
        GEN UID,Bus ID,Unit Type,Fuel,PMax MW,PMin MW,Start Time Cold Hr,Start Time Hot Hr,Start Heat Cold MBTU,\
        Start Heat Hot MBTU,Fuel Price $/MMBTU,HR_avg_0
        Turbine,1,CT,G,60,15,,1,,40,3,9000
        Steam,1,STEAM,C,60,15,12,4,90,70,1,10000
        """;

    @TempDir
    Path folder;

    @Test
    void matpowerWithInfinityAndArithmetic() {
        ModelData data = ModelFormats.read(Inputs.write(folder.resolve("small.m"), CASE));
        assertEquals(80 * 25, Inputs.dispatch(data).metric("total_cost").value(), 1e-9);
        Inputs.assertNoted(data, "no capacity", "G1");
        // 100 MVA x 0.10472 rad / 0.1 pu.
        Inputs.assertNoted(data, "angle limit", "6 degrees, 104.7198 MW");
        Fuzz.text(folder.resolve("f.m"), CASE, ModelFormats::read);
    }

    @Test
    void anAngleLimitThatCannotBeMetIsNamed() {
        // A fixed injection of 80 MW must cross a line that 3 degrees hold to 100 MVA x 0.05236 rad / 0.1 pu.
        String forced = CASE.replace("1 Inf 0]", "1 80 80]");
        Path tight = Inputs.write(folder.resolve("tight.m"), forced.replace("-6 6", "-6 3"));
        Inputs.assertMentions(whyInfeasible(tight), "angle limit of 3 degrees", "52.35988 MW");
        Path thin = Inputs.write(folder.resolve("thin.m"), forced.replace("0 500", "0 50"));
        Inputs.assertMentions(whyInfeasible(thin), "its limit of 50 MW");
    }

    private static List<String> whyInfeasible(Path file) {
        return List.of(assertThrows(NoSolutionException.class, () -> Inputs.dispatch(ModelFormats.read(file)))
                .getMessage());
    }

    @Test
    void aFolderOfPrescient() {
        Inputs.folder(
                folder,
                "bus",
                "Bus ID,BaseKV,MW Load\n1,230,40",
                "branch",
                "UID,From Bus,To Bus,X",
                "gen",
                UNITS,
                "initial_status",
                "Turbine,Steam\n24,-5,\n14,0",
                "reserves",
                "Reserve Product,Requirement (MW)\nReg_Down,5",
                "extra",
                "a\n1");
        ModelData data = ModelFormats.read(folder);
        data.requireValid();
        Generator turbine = data.model().getGrid().getGenerators().get(0);
        Generator steam = data.model().getGrid().getGenerators().get(1);
        assertEquals(
                List.of("gas", 40.0, 24.0, 14.0),
                List.of(
                        turbine.getFuel(),
                        turbine.getStartFuel(),
                        turbine.getInitialStatusH(),
                        turbine.getInitialMw()));
        assertEquals(
                List.of(70.0, 90.0, -5.0),
                List.of(steam.getStartFuel(), steam.getStartSteps().get(0).getFuel(), steam.getInitialStatusH()));
        assertEquals(
                ReserveDirection.DOWN,
                data.model().getMarketDesigns().get(0).getProducts().get(0).getDirection());
        Inputs.assertNoted(data, "not read", "extra.csv");
        Fuzz.text(folder.resolve("gen.csv"), UNITS, it -> ModelFormats.read(folder));
    }

    @Test
    void aStudyHasTheTypeThatTheCommandLineCallsIt() {
        for (StudyKind kind : Studies.kinds()) {
            Inputs.folder(folder, "buses", "id\nA", "studies", "id,type\none," + kind.name());
            assertEquals(
                    kind.settingsClass(),
                    ModelFormats.read(folder).model().getStudies().get(0).eClass());
        }
    }

    @Test
    void damagedTablesAreReadOrRefused() {
        Inputs.folder(folder, "buses", "id\nA");
        Fuzz.text(
                folder.resolve("generators.csv"),
                "id,bus,max_mw,must_run\nG,A,\"1,200.5\",yes\nH,A,5,no",
                it -> ModelFormats.read(folder));
    }
}
