package org.tieline.io;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.tests.kit.Inputs;

class ForeignFormatsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        case.json | {"elements": {"bus": {"A": {}}}, "system": {}} | an Egret model
        case.json | {"_module": "pandapower.auxiliary", "_class": "pandapowerNet"} | a pandapower network
        case.json | {"Parameters": {"Version": "0.4", "Time horizon (h)": 4}} | a UnitCommitment.jl instance
        case.dat | BASE_S 100~#GenDataStart~GenCo1 1 1 14~#GenDataEnd | an AMES test case
        """)
    void aFileOfAnotherToolIsNamedWithTheWayRound(String name, String text, String what, @TempDir Path folder) {
        Path file = Inputs.write(folder.resolve(name), text.replace('~', '\n'));
        Inputs.assertRefused(
                () -> Inputs.read(file, "header_row=0"), "appears to be " + what, "MATPOWER case", "tables");
    }
}
