package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.tieline.base.Numbers;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Lets hard limits give way, to find out why a market cannot clear. An ordinary program gets no variable from it. */
public final class ConstraintRelaxations {
    /** A line is blamed where more of it alone would do. */
    public static final double NETWORK = 1;

    public static final double ELEMENT = 1000;

    /** What can be eased gives way before any real limit does. */
    public static final double PACE = 1e-3;

    public static final double TARGET = 1e-2;
    /** Above ordinary offers, and low enough for a MWh that losses or congestion let save only part of one. */
    private static final double SHARE_OF_LOST_LOAD = 0.05;

    private final Program program;
    private final Preference sharing;
    private final boolean enabled;
    private final List<Relief> reliefs = new ArrayList<>();
    private final Easing easing;
    private final double pricePerMwh;
    private final double hours;
    private final Map<Easing.Limit, Variable> easedMwh = new HashMap<>();

    ConstraintRelaxations(Program program, Preference sharing, ProgramForm form, Window window) {
        this.easing = window.easing();
        this.pricePerMwh = form.has(ProgramForm.Option.EASING)
                ? SHARE_OF_LOST_LOAD * window.market().rules().valueOfLostLoadPerMwh()
                : 0;
        this.hours = window.market().stepHours();
        this.program = program;
        this.sharing = sharing;
        this.enabled = form.has(ProgramForm.Option.RELIEF);
    }

    public boolean isEnabled() {
        return enabled;
    }

    /** By how much a limit gives way. The clause says so for an amount, given as text, in a solution. */
    public Linear allow(int offset, double most, double cost, BiFunction<String, Solution, String> clause) {
        if (!enabled || most <= 0) {
            return Linear.ZERO;
        }
        Variable variable = program.addVariable("relief").bounds(0, most).cost(cost);
        if (Double.isFinite(most)) {
            sharing.proRata(variable, 0);
        }
        reliefs.add(new Relief(offset, variable, cost, clause));
        return Linear.of(variable);
    }

    /** By how much a limit is eased: as the window says or, where limits give way, as little as will do. */
    public Linear ease(Easing.Limit limit, double mostMwh, double cost) {
        if (!enabled && pricePerMwh == 0 || mostMwh <= 0) {
            return Linear.of(Math.max(0, Math.min(mostMwh, easing.mwh(limit))));
        }
        Variable variable = program.addVariable("easing").bounds(0, mostMwh).cost(enabled ? cost : pricePerMwh / hours);
        sharing.proRata(variable, 0);
        easedMwh.put(limit, variable);
        return Linear.of(variable);
    }

    public Easing easing(Solution solution) {
        Map<Easing.Limit, Double> amountsMwh = new HashMap<>();
        easedMwh.forEach((limit, variable) -> amountsMwh.put(limit, solution.value(variable)));
        return limit -> amountsMwh.getOrDefault(limit, 0.0);
    }

    /** The first interval in which a limit gives way. Lines come last, as they may give only to ease a dearer limit. */
    public OptionalInt firstOffset(Solution solution) {
        return reliefs.stream()
                .filter(relief -> relief.gives(solution))
                .min(Comparator.<Relief, Boolean>comparing(relief -> relief.cost <= NETWORK)
                        .thenComparing(Relief::offset))
                .stream()
                .mapToInt(Relief::offset)
                .findFirst();
    }

    /** A clause for each limit that has had to give in an interval, the largest first. */
    public List<String> describe(int offset, Solution solution) {
        return reliefs.stream()
                .filter(relief -> relief.offset == offset && relief.gives(solution))
                .sorted(Comparator.comparingDouble(relief -> -solution.value(relief.variable)))
                .map(relief -> relief.clause.apply(Numbers.brief(solution.value(relief.variable)), solution))
                .toList();
    }

    private record Relief(int offset, Variable variable, double cost, BiFunction<String, Solution, String> clause) {
        boolean gives(Solution solution) {
            return solution.value(variable) > Market.VOLUME_TOLERANCE_MW / 100;
        }
    }
}
