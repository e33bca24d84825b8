package org.tieline.regulation.settlement;

import java.util.List;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.UniqueValues;
import org.tieline.optimization.Variable;

/**
 * A plant's choice of what to do with its battery in one interval, at the prices of the clearing (equations 19 to 30).
 *
 * @param arbitragePerMw what a MW earns in the interval by arbitrage, and {@code salePerMw} as regulation for others
 * @param up the up regulation that the plant is charged for, and {@code down} likewise
 */
public record BatteryChoice(
        double batteryMw,
        double hours,
        double arbitragePerMw,
        double salePerMw,
        Charged up,
        Charged down,
        Deviations deviations,
        Tolerances.Prices penalties) {
    private static final double NONE = Double.POSITIVE_INFINITY;

    /** One side of a plant's band, and what it pays for each MW of it. */
    public record Charged(double mw, double perMw) {
        double saving(double replacedMw) {
            return perMw * Math.min(mw, replacedMw);
        }
    }

    /**
     * Covering itself has two parts, since one MW cannot do both.
     *
     * @param replacingMw stands in for regulation that the plant would be charged for
     * @param wideningMw covers deviations beyond its band
     */
    public record Split(double arbitrageMw, double saleMw, double replacingMw, double wideningMw) {
        public double coverMw() {
            return replacingMw + wideningMw;
        }
    }

    /** What does not cover the plant goes wholly to the better of the other two uses. */
    public Split covering(double replacingMw, double wideningMw) {
        double restMw = Math.max(0, batteryMw - replacingMw - wideningMw);
        boolean arbitrage = arbitragePerMw > salePerMw;
        return new Split(arbitrage ? restMw : 0, arbitrage ? 0 : restMw, replacingMw, wideningMw);
    }

    /** Earnings from arbitrage and sales, and regulation charges saved. */
    public double income(Split split) {
        return arbitragePerMw * split.arbitrageMw()
                + salePerMw * split.saleMw()
                + up.saving(split.replacingMw())
                + down.saving(split.replacingMw());
    }

    public Deviations left(Split split) {
        return deviations.covered(split.wideningMw(), split.coverMw() * hours);
    }

    /** Its income and the penalties that it avoids. */
    public double gain(Split split) {
        return income(split) + deviations.penalty(penalties) - left(split).penalty(penalties);
    }

    Split best(Solver solver) {
        if (batteryMw == 0) {
            return covering(0, 0);
        }
        Program program = new Program();
        double forgonePerMw = Math.max(arbitragePerMw, salePerMw);
        Variable replacing =
                program.addVariable("replacing").bounds(0, batteryMw).cost(forgonePerMw);
        Variable widening = program.addVariable("widening").bounds(0, batteryMw).cost(forgonePerMw);
        Linear coverMw = Linear.of(replacing).plus(Linear.of(widening));
        program.addConstraint("battery", coverMw, -NONE, batteryMw);
        addCharge(program, up.mw(), Linear.of(replacing), up.perMw());
        addCharge(program, down.mw(), Linear.of(replacing), down.perMw());
        addCharge(program, deviations.peakMw(), Linear.of(widening), penalties.peakPerMw());
        addCharge(program, deviations.energyMwh(), coverMw.times(hours), penalties.energyPerMwh());
        for (double jumpMw : deviations.jumpsMw()) {
            addCharge(program, jumpMw, Linear.of(widening), penalties.mileagePerMw());
        }
        // Among equal gains the least cover, so that the split does not depend on the solver.
        Preference least = new Preference();
        least.set(replacing, 0, 1);
        least.set(widening, 0, 1);
        Solution solution = UniqueValues.choose(
                solver, program, Optimizer.solveOnce(solver, program).orElseThrow(), List.of(least));
        return covering(solution.value(replacing), solution.value(widening));
    }

    /** Costs price × max(0, amount − relief). */
    private static void addCharge(Program program, double amount, Linear relief, double price) {
        Variable left = program.addVariable("uncovered").bounds(0, amount).cost(price);
        program.addConstraint("cover", Linear.of(left).plus(relief), amount, NONE);
    }
}
