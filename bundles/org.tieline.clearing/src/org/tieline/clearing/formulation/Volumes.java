package org.tieline.clearing.formulation;

import java.util.List;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Reads volumes from a solution. */
final class Volumes {
    private Volumes() {}

    /** The value, moved to a bound or to 0 if it is within the volume tolerance of it. */
    static double of(Solution solution, Variable variable) {
        double mw = solution.value(variable);
        if (mw - variable.lower() <= Market.VOLUME_TOLERANCE_MW) {
            return variable.lower();
        }
        if (variable.upper() - mw <= Market.VOLUME_TOLERANCE_MW) {
            return variable.upper();
        }
        return Math.abs(mw) <= Market.VOLUME_TOLERANCE_MW ? 0 : mw;
    }

    static double sum(Solution solution, List<Variable> variables) {
        double mw = 0;
        for (Variable variable : variables) {
            mw += of(solution, variable);
        }
        return mw;
    }
}
