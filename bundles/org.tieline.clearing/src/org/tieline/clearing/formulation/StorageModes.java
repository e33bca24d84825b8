package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Store;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Keeps one store from charging and discharging at once, which burns energy, in the intervals where that would pay. */
public final class StorageModes {
    private final Program program;
    private final Store store;
    private final double hours;
    private final List<Variable> charges = new ArrayList<>();
    private final List<Variable> discharges = new ArrayList<>();
    private final List<Linear> beforeMwh = new ArrayList<>();
    private final BitSet marked = new BitSet();
    private final Map<Integer, Boolean> chargingByOffset = new TreeMap<>();

    StorageModes(Program program, Store store, double hours) {
        this.program = program;
        this.store = store;
        this.hours = hours;
    }

    /** The next interval, with the level at its start. */
    void add(Variable charge, Variable discharge, Linear levelMwh) {
        charges.add(charge);
        discharges.add(discharge);
        beforeMwh.add(levelMwh);
    }

    void hold(int offset, boolean charging) {
        (charging ? discharges : charges).get(offset).bounds(0, 0);
        chargingByOffset.put(offset, charging);
    }

    /** Where its mode has been fixed, whether to charging. */
    public Map<Integer, Boolean> chargingByOffset() {
        return Map.copyOf(chargingByOffset);
    }

    private boolean isSimultaneous(int offset, Solution solution) {
        return Math.min(solution.value(charges.get(offset)), solution.value(discharges.get(offset)))
                > Market.VOLUME_TOLERANCE_MW;
    }

    private boolean isCharging(int offset, Solution solution) {
        return solution.value(charges.get(offset)) >= solution.value(discharges.get(offset));
    }

    /** Marks the intervals in which it does both, and returns whether there are any. */
    public boolean markSimultaneous(Solution solution) {
        int[] found = IntStream.range(0, charges.size())
                .filter(offset -> isSimultaneous(offset, solution))
                .toArray();
        IntStream.of(found).forEach(marked::set);
        return found.length > 0;
    }

    public int markCount() {
        return marked.cardinality();
    }

    /** Rows that either mode alone meets, and that leave a relaxation little to gain by doing both. */
    public List<Constraint> addValidRows() {
        List<Constraint> rows = new ArrayList<>();
        for (int offset = 0; offset < charges.size(); offset++) {
            Linear charge = Linear.of(charges.get(offset));
            Linear discharge = Linear.of(discharges.get(offset));
            Linear levelMw = beforeMwh.get(offset).times(1 / hours);
            rows.add(addAtMost(charge.plus(discharge), store.powerMw()));
            rows.add(addAtMost(levelMw.plus(store.chargeEfficiency(), charge), store.energyMwh() / hours));
            rows.add(addAtMost(discharge.times(1 / store.dischargeEfficiency()).minus(levelMw), 0));
        }
        return rows;
    }

    private Constraint addAtMost(Linear mw, double mostMw) {
        return program.addConstraint("mode of " + store.id(), mw, Double.NEGATIVE_INFINITY, mostMw);
    }

    public void releaseMarked() {
        marked.stream().forEach(offset -> {
            charges.get(offset).bounds(0, store.powerMw());
            discharges.get(offset).bounds(0, store.powerMw());
            chargingByOffset.remove(offset);
        });
    }

    /** Holds the marked intervals that are still free to the direction that prevails in a solution. */
    public void holdMarkedAsIn(Solution solution) {
        marked.stream()
                .filter(offset -> !chargingByOffset.containsKey(offset))
                .forEach(offset -> hold(offset, isCharging(offset, solution)));
    }

    /**
     * Where a solution does both, holds it to charging and discharging in turn, so that its level stays near that of
     * the solution (sum-up rounding, Sager 2009).
     */
    public void alternate(Solution solution) {
        double aheadMwh = 0;
        for (int offset = 0; offset < charges.size(); offset++) {
            if (isSimultaneous(offset, solution)) {
                double chargeMw = solution.value(charges.get(offset));
                double dischargeMw = solution.value(discharges.get(offset));
                double inMwhPerMw = hours * store.chargeEfficiency();
                double outMwhPerMw = hours / store.dischargeEfficiency();
                double levelMwh = solution.value(beforeMwh.get(offset));
                double ownMwh = Math.max(0, Math.min(store.energyMwh(), levelMwh + aheadMwh));
                double aimMwh = levelMwh + inMwhPerMw * chargeMw - outMwhPerMw * dischargeMw;
                double upMwh = ownMwh + inMwhPerMw * (chargeMw + dischargeMw);
                double downMwh = ownMwh - outMwhPerMw * (chargeMw + dischargeMw);
                double overMwh = Math.max(0, upMwh - store.energyMwh());
                double underMwh = Math.max(0, -downMwh);
                boolean charging = overMwh == underMwh ? upMwh - aimMwh <= aimMwh - downMwh : overMwh < underMwh;
                hold(offset, charging);
                aheadMwh = (charging ? upMwh - overMwh : downMwh + underMwh) - aimMwh;
            }
        }
    }

    /** Gives each marked interval a binary choice in a copy of the program. Returns their values in a solution. */
    public Function<Solution, DoubleStream> addChoices(Program copy) {
        int[] offsets = marked.stream().toArray();
        IntStream.of(offsets).forEach(offset -> addChoice(copy, offset));
        return solution -> IntStream.of(offsets).mapToDouble(offset -> isCharging(offset, solution) ? 1 : 0);
    }

    void addChoice(Program target, int offset) {
        String name = "mode of " + store.id();
        Variable charging = target.addVariable(name).binary();
        target.addConstraint(name)
                .plus(1, charges.get(offset))
                .plus(-store.powerMw(), charging)
                .atMost(0);
        target.addConstraint(name)
                .plus(1, discharges.get(offset))
                .plus(store.powerMw(), charging)
                .atMost(store.powerMw());
    }
}
