package org.tieline.clearing.features.storage;

import java.util.ArrayList;
import java.util.List;
import org.tieline.clearing.formulation.ExclusiveModes;
import org.tieline.grid.Store;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Charging, as the first mode, and discharging of one store. */
final class StorageModes extends ExclusiveModes {
    private final Program program;
    private final Store store;
    private final double hours;

    private final List<Linear> beforeMwh = new ArrayList<>();

    StorageModes(Program program, Store store, double hours) {
        super("mode of " + store.id());
        this.program = program;
        this.store = store;
        this.hours = hours;
    }

    /** The next interval, with the level that it would end at if the store rested. */
    void add(Variable charge, Variable discharge, Linear levelMwh) {
        add(charge, discharge);
        beforeMwh.add(levelMwh);
    }

    @Override
    public List<Constraint> addValidRows() {
        List<Constraint> rows = new ArrayList<>();
        for (int offset = 0; offset < beforeMwh.size(); offset++) {
            Linear charge = Linear.of(variable(offset, true));
            Linear discharge = Linear.of(variable(offset, false));
            Linear levelMw = beforeMwh.get(offset).times(1 / hours);
            addHullRow(program, offset).ifPresent(rows::add);
            // Inflow and losses can take it past its limits while it rests.
            if (store.reservoir().inflowMw().isZero() && store.reservoir().lossPerH() == 0) {
                rows.add(addAtMost(levelMw.plus(store.chargeEfficiency(), charge), store.energyMwh() / hours));
                rows.add(addAtMost(
                        discharge.times(1 / store.dischargeEfficiency()).minus(levelMw),
                        -store.reservoir().minMwh() / hours));
            }
        }
        return rows;
    }

    private Constraint addAtMost(Linear mw, double mostMw) {
        return program.addConstraint("mode of " + store.id(), mw, Double.NEGATIVE_INFINITY, mostMw);
    }

    /**
     * Its level stays near that of
     * the solution (sum-up rounding, Sager 2009).
     */
    @Override
    public void alternate(Solution solution) {
        double aheadMwh = 0;
        for (int offset = 0; offset < beforeMwh.size(); offset++) {
            if (isSimultaneous(offset, solution)) {
                double chargeMw = solution.value(variable(offset, true));
                double dischargeMw = solution.value(variable(offset, false));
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
}
