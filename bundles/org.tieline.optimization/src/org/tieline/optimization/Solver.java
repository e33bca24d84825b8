package org.tieline.optimization;

import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.tieline.optimization.highs.HighsEngine;
import org.tieline.optimization.highs.HighsLibrary;
import org.tieline.optimization.ojalgo.OjAlgoEngine;

/** The solvers to choose from. */
public enum Solver {
    HIGHS,
    OJALGO;

    /** The solver of that name, or ojAlgo with a warning if it is HiGHS and HiGHS cannot be loaded. */
    public static Solver choose(String name, Consumer<String> warnings) {
        Solver wanted = valueOf(name.toUpperCase(Locale.ROOT));
        Optional<String> fault = wanted == HIGHS ? HighsLibrary.loadFault() : Optional.empty();
        fault.ifPresent(
                reason -> warnings.accept("HiGHS cannot be loaded (" + reason + "), so the slower ojAlgo is used."));
        return fault.isPresent() ? OJALGO : wanted;
    }

    /** The name and the version. */
    public String title() {
        return this == HIGHS ? "HiGHS " + HighsLibrary.loadedVersion() : "ojAlgo " + OjAlgoEngine.VERSION;
    }

    Engine open() {
        return this == HIGHS ? new HighsEngine() : new OjAlgoEngine();
    }
}
