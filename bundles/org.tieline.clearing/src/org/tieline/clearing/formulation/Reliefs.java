package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.tieline.base.Numbers;
import org.tieline.clearing.market.Market;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Lets hard limits give way, to find out why a market cannot clear. In an ordinary program it adds nothing. */
public final class Reliefs {
    /** A line is blamed where more of it alone would do. */
    static final double NETWORK = 1;

    static final double ELEMENT = 1000;

    private final Program program;
    private final Preference sharing;
    private final boolean enabled;
    private final List<Relief> reliefs = new ArrayList<>();

    Reliefs(Program program, Preference sharing, boolean enabled) {
        this.program = program;
        this.sharing = sharing;
        this.enabled = enabled;
    }

    boolean isEnabled() {
        return enabled;
    }

    /** By how much a limit gives way. The clause says so for an amount, given as text, in a solution. */
    Linear allow(int offset, double most, double cost, BiFunction<String, Solution, String> clause) {
        if (!enabled || most <= 0) {
            return Linear.ZERO;
        }
        Variable variable = program.addVariable("relief").bounds(0, most).cost(cost);
        if (Double.isFinite(most)) {
            sharing.proRata(variable, 0);
        }
        reliefs.add(new Relief(offset, variable, clause));
        return Linear.of(variable);
    }

    /** A clause for each limit that has had to give in an interval, the largest first. */
    public List<String> describe(int offset, Solution solution) {
        return reliefs.stream()
                .filter(relief ->
                        relief.offset == offset && solution.value(relief.variable) > Market.VOLUME_TOLERANCE_MW / 100)
                .sorted(Comparator.comparingDouble(relief -> -solution.value(relief.variable)))
                .map(relief -> relief.clause.apply(Numbers.brief(solution.value(relief.variable)), solution))
                .toList();
    }

    private record Relief(int offset, Variable variable, BiFunction<String, Solution, String> clause) {}
}
