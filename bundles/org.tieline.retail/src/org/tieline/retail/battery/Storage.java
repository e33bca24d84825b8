package org.tieline.retail.battery;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Variable;
import org.tieline.retail.billing.Span;

/** The battery's part of a month's program (equations B.2, B.3 and B.6 to B.8), in units of its power. */
final class Storage {
    private static final double IDLE = 1e-7;

    private final Month month;
    private final Program program;
    private final List<Variable> charge = new ArrayList<>();
    private final List<Variable> discharge = new ArrayList<>();
    private final List<Variable> level = new ArrayList<>();

    Storage(Month month, Program program) {
        this.month = month;
        this.program = program;
        CustomerBattery battery = month.battery();
        int count = month.span().length();
        for (int step = 0; step < count; step++) {
            double loadKw = month.loadKw()[month.span().first() + step];
            charge.add(program.addVariable("charge").bounds(0, 1));
            discharge.add(program.addVariable("discharge").bounds(0, battery.mostDischargeKw(loadKw) / battery.kw()));
            // The level counts from the minimum charge, at which a month begins and ends.
            level.add(
                    program.addVariable("level").bounds(0, step + 1 < count ? battery.usableKwh() / battery.kw() : 0));
            Constraint balance = program.addConstraint("balance of the battery")
                    .plus(1, level.get(step))
                    .plus(-month.hours() * battery.oneWay(), charge.get(step))
                    .plus(month.hours() / battery.oneWay(), discharge.get(step));
            if (step > 0) {
                balance.plus(-1, level.get(step - 1));
            }
        }
    }

    /** The sum of weight × net load over a span of the study's intervals, in kW times the weights' unit. */
    Linear netLoad(Span span, IntToDoubleFunction weights) {
        Linear.Sum sum = new Linear.Sum();
        double kw = month.battery().kw();
        for (int interval = span.first(); interval < span.end(); interval++) {
            double weight = weights.applyAsDouble(interval);
            if (weight != 0) {
                int step = interval - month.span().first();
                sum.add(weight * month.loadKw()[interval], Linear.ONE)
                        .add(weight * kw, Linear.of(charge.get(step)))
                        .add(-weight * kw, Linear.of(discharge.get(step)));
            }
        }
        return sum.toLinear();
    }

    Linear wear() {
        return Linear.sum(charge)
                .plus(Linear.sum(discharge))
                .times(month.battery().wearPerKwh() * month.battery().kw() * month.hours());
    }

    List<Variable> levels() {
        return level;
    }

    /** Forbids charging and discharging at once in these steps of the month. */
    void separate(BitSet steps) {
        steps.stream().forEach(step -> {
            Variable charging = program.addVariable("charging").binary();
            program.addConstraint("only charge")
                    .plus(1, charge.get(step))
                    .plus(-1, charging)
                    .atMost(0);
            program.addConstraint("only discharge")
                    .plus(1, discharge.get(step))
                    .plus(1, charging)
                    .atMost(1);
        });
    }

    /** The steps in which it does both. */
    BitSet doingBoth(double[] values) {
        BitSet steps = new BitSet();
        for (int step = 0; step < charge.size(); step++) {
            steps.set(
                    step,
                    Math.min(
                                    values[charge.get(step).index()],
                                    values[discharge.get(step).index()])
                            > IDLE);
        }
        return steps;
    }

    /** What it draws in each step. One that does both gets the single flow that stores the same. */
    double[] drawKw(double[] values) {
        CustomerBattery battery = month.battery();
        return IntStream.range(0, charge.size())
                .mapToDouble(step -> battery.stored(values[charge.get(step).index()])
                        + battery.stored(-values[discharge.get(step).index()]))
                .map(stored -> battery.kw() * battery.drawn(stored))
                .toArray();
    }
}
