package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.grid.Store;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Storage in one interval, linked to the interval before by what it holds. */
public final class StoragePart {
    private final List<Store> stores;
    private final List<Variable> charges = new ArrayList<>();
    private final List<Variable> discharges = new ArrayList<>();
    private final List<Variable> levels = new ArrayList<>();
    private final List<Constraint> balances = new ArrayList<>();
    private final BitSet exclusive = new BitSet();

    /**
     * Levels are in MW for one interval (MWh over the interval's hours), so that the dual of a store's balance is per
     * MWh like every other, whatever the interval's length.
     */
    private final double hours;

    StoragePart(Market market, Program program, Injections injections, @Nullable StoragePart before) {
        this.stores = market.grid().stores();
        this.hours = market.axis().stepHours();
        for (int index = 0; index < stores.size(); index++) {
            Store store = stores.get(index);
            charges.add(injections.add(program.addVariable("charge of " + store.id()), store.bus(), -1));
            discharges.add(injections.add(program.addVariable("discharge of " + store.id()), store.bus(), 1));
            levels.add(program.addVariable("level of " + store.id()).bounds(0, store.energyMwh() / hours));
            Constraint balance = program.addConstraint("energy in " + store.id())
                    .plus(store.chargeEfficiency(), charges.get(index))
                    .plus(-1 / store.dischargeEfficiency(), discharges.get(index))
                    .plus(-1, levels.get(index));
            balances.add(
                    before == null
                            ? balance.equalTo(-store.initialMwh() / hours)
                            : balance.plus(1, before.levels.get(index)));
        }
    }

    /** Makes this the last interval of a window. */
    void returnToInitialLevels() {
        for (int index = 0; index < stores.size(); index++) {
            double level = stores.get(index).initialMwh() / hours;
            levels.get(index).bounds(level, level);
        }
    }

    /** Storage does not cycle where that gains nothing. */
    void load(Preference sharing) {
        exclusive.clear();
        releaseModes();
        charges.forEach(charge -> sharing.proRata(charge, 1));
        discharges.forEach(discharge -> sharing.proRata(discharge, 1));
    }

    public void releaseModes() {
        for (int index = 0; index < stores.size(); index++) {
            charges.get(index).bounds(0, stores.get(index).powerMw());
            discharges.get(index).bounds(0, stores.get(index).powerMw());
        }
    }

    /** Marks the stores that charge and discharge at once, which burns energy, and returns whether there are any. */
    public boolean markSimultaneous(Solution solution) {
        boolean any = false;
        for (int index = 0; index < stores.size(); index++) {
            if (Volumes.of(solution, charges.get(index)) > 0 && Volumes.of(solution, discharges.get(index)) > 0) {
                exclusive.set(index);
                any = true;
            }
        }
        return any;
    }

    public boolean hasMarks() {
        return !exclusive.isEmpty();
    }

    /** Gives each marked store a choice between charging and discharging, in a copy of the program. */
    public List<ModeChoice> addModeChoices(Program copy) {
        List<ModeChoice> choices = new ArrayList<>();
        exclusive.stream().forEach(index -> {
            Store store = stores.get(index);
            Variable charging = copy.addVariable("mode of " + store.id()).binary();
            copy.addConstraint("charging mode of " + store.id())
                    .plus(1, charges.get(index))
                    .plus(-store.powerMw(), charging)
                    .atMost(0);
            copy.addConstraint("discharging mode of " + store.id())
                    .plus(1, discharges.get(index))
                    .plus(store.powerMw(), charging)
                    .atMost(store.powerMw());
            choices.add(solution -> (solution.value(charging) > 0.5 ? discharges : charges)
                    .get(index)
                    .bounds(0, 0));
        });
        return choices;
    }

    /** Positive when it discharges. */
    public double[] netMw(Solution solution) {
        return each(index -> Volumes.of(solution, discharges.get(index)) - Volumes.of(solution, charges.get(index)));
    }

    /** At the end of the interval. */
    public double[] levelsMwh(Solution solution) {
        return each(index -> solution.value(levels.get(index)) * hours);
    }

    private double[] each(IntToDoubleFunction byStore) {
        return IntStream.range(0, stores.size()).mapToDouble(byStore).toArray();
    }

    /** One store's binary choice. */
    @FunctionalInterface
    public interface ModeChoice {
        /** Holds the store, in the original program, to the mode that the solution of the copy has chosen. */
        void fix(Solution solution);
    }
}
