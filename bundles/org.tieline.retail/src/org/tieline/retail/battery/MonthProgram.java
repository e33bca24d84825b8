package org.tieline.retail.battery;

import java.util.List;
import java.util.function.IntPredicate;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Variable;
import org.tieline.retail.billing.Adder;
import org.tieline.retail.billing.BillItem;
import org.tieline.retail.billing.Charge;
import org.tieline.retail.billing.Span;

/**
 * The bill of a month and the wear as a linear program (equations B.1, B.4 and B.5).
 *
 * <p>A tiered charge on a quantity Q is the last rate × Q, plus (rate below − rate above) × min(Q, threshold) for each
 * threshold. Where the rate rises, that term is convex. Where it declines, the minimum is either of its two arguments,
 * so the least cost over all those choices is the exact optimum.
 */
final class MonthProgram {
    /** Costs are per MW of battery, which keeps them well above the solvers' tolerances. */
    private static final double KW_PER_MW = 1000;

    private final Month month;
    private final long choices;
    private final Program program = new Program();
    private final Storage storage;
    private final List<Span> windows;
    private int openChoices;
    private boolean approximate;

    /** An expression, and bounds on what the battery can make of it. */
    private record Amount(Linear value, double least, double most) {
        static Amount of(double constant) {
            return new Amount(Linear.of(constant), constant, constant);
        }

        Amount times(double factor) {
            return new Amount(value.times(factor), least * factor, most * factor);
        }
    }

    /**
     * @param choices a bit for each declining threshold within the battery's reach: 1 takes the use to lie above it
     * @param withMinimum whether the minimum charge is part of it
     */
    MonthProgram(Month month, long choices, boolean withMinimum) {
        this.month = month;
        this.choices = choices;
        this.storage = new Storage(month, program);
        this.windows = month.rates().windowsOf(month.month());
        Linear bill = bill();
        if (withMinimum) {
            Linear paid = variable("bill", month.rates().minimum().in(month.month()), Double.POSITIVE_INFINITY);
            requireAtMost("bill", bill, paid);
            bill = paid;
        }
        program.addCost(KW_PER_MW / month.battery().kw(), bill.plus(storage.wear()));
    }

    private Linear bill() {
        List<Charge> charges = month.rates().chargesIn(month.month());
        boolean ratcheted = !month.rates().ratchets().isEmpty();
        Amount billedKw = ratcheted || charges.stream().anyMatch(Charge::perKw)
                ? peak(interval -> true, month.floorKw())
                : Amount.of(0);
        if (ratcheted) {
            // A month does not see the floors that it sets for later ones, so it must not raise them.
            double ownKw = Math.max(0, ownPeakKw(windows));
            windows.stream()
                    .filter(window ->
                            window.mean(month.loadKw()) + month.battery().kw() > ownKw)
                    .forEach(window -> requireAtMost("own peak", demand(window), Linear.of(ownKw)));
        }
        Linear.Sum bill = new Linear.Sum().add(month.rates().fixed().in(month.month()), Linear.ONE);
        for (Charge charge : charges) {
            if (!charge.onDemand()) {
                bill.add(1, energyCharge(charge, billedKw));
            } else if (charge.blocks().stream().anyMatch(it -> it.rate() != 0)) {
                Amount kw = peak(charge.intervals()::get, charge.item() == BillItem.DEMAND ? month.floorKw() : 0);
                bill.add(month.month().share(), tiered(charge, kw, Amount.of(1)));
            }
        }
        for (Adder adder : month.rates().adders()) {
            Linear quantity = storage.netLoad(month.span(), it -> adder.weights()[it] * month.hours());
            bill.add(adder.rate(), quantity)
                    .add(adder.onChange() ? -adder.rate() * quantity.constant() : 0, Linear.ONE);
        }
        return bill.toLinear();
    }

    private Linear demand(Span window) {
        return storage.netLoad(window, it -> 1.0 / window.length());
    }

    private double ownPeakKw(List<Span> among) {
        return among.stream().mapToDouble(it -> it.mean(month.loadKw())).max().orElse(Double.NEGATIVE_INFINITY);
    }

    /** At least the highest demand in the windows that count. It is exactly that wherever more demand costs more. */
    private Amount peak(IntPredicate counts, double floorKw) {
        List<Span> counted =
                windows.stream().filter(it -> counts.test(it.first())).toList();
        double batteryKw = month.battery().kw();
        double leastKw = Math.max(floorKw, ownPeakKw(counted) - batteryKw);
        double mostKw = Math.max(floorKw, ownPeakKw(counted) + batteryKw);
        Linear peak = variable("peak", leastKw, mostKw);
        counted.stream()
                .filter(window -> window.mean(month.loadKw()) + batteryKw > leastKw)
                .forEach(window -> requireAtMost("peak", demand(window), peak));
        return new Amount(peak, leastKw, mostKw);
    }

    private Amount energy(IntPredicate counts) {
        Linear kwh = storage.netLoad(month.span(), it -> counts.test(it) ? month.hours() : 0);
        long count = month.span().intervals().filter(counts).count();
        double reachKwh = month.battery().kw() * month.hours() * count;
        if (count < month.span().length()) {
            return new Amount(kwh, kwh.constant() - reachKwh, kwh.constant() + reachKwh);
        }
        // Over a whole month the battery adds only its losses.
        double roundTrip = month.battery().oneWay() * month.battery().oneWay();
        return new Amount(kwh, kwh.constant(), kwh.constant() + reachKwh * (1 - roundTrip));
    }

    private Linear energyCharge(Charge charge, Amount billedKw) {
        Amount own = energy(charge.intervals()::get);
        Amount factor = (charge.perKw() ? billedKw : Amount.of(1)).times(charge.thresholdFactor(month.month()));
        if (!charge.isTiered()
                || !month.rates().sharedTiers()
                || charge.countIn(month.span()) == month.span().length()) {
            return tiered(charge, own, factor);
        }
        // The charge is its share of the energy times the tiered cost of all of it. That product is taken to first
        // order about the load without a battery.
        approximate = true;
        Amount all = energy(interval -> true);
        double allKwh = all.value().constant();
        double ownKwh = own.value().constant();
        if (allKwh <= 0 || ownKwh < 0) {
            return own.value().times(charge.blocks().get(0).rate());
        }
        double ownFactor = charge.thresholdFactor(month.month())
                * (charge.perKw() ? Math.max(month.floorKw(), ownPeakKw(windows)) : 1);
        double meanRate = charge.blocks().get(charge.blocks().size() - 1).rate();
        for (int block = 1; block < charge.blocks().size(); block++) {
            meanRate += fall(charge, block)
                    * Math.min(1, ownFactor * charge.blocks().get(block).above() / allKwh);
        }
        return tiered(charge, all, factor)
                .times(ownKwh / allKwh)
                .plus(meanRate, own.value().plus(-ownKwh / allKwh, all.value()));
    }

    private static double fall(Charge charge, int block) {
        return charge.blocks().get(block - 1).rate()
                - charge.blocks().get(block).rate();
    }

    private Linear tiered(Charge charge, Amount quantity, Amount factor) {
        Linear cost = quantity.value()
                .times(charge.blocks().get(charge.blocks().size() - 1).rate());
        for (int block = 1; block < charge.blocks().size(); block++) {
            double fall = fall(charge, block);
            if (fall != 0) {
                cost = cost.plus(
                        fall,
                        lesser(quantity, factor.times(charge.blocks().get(block).above()), fall > 0));
            }
        }
        return cost;
    }

    private Linear lesser(Amount quantity, Amount threshold, boolean declining) {
        if (quantity.most() <= threshold.least()) {
            return quantity.value();
        }
        if (threshold.most() <= quantity.least()) {
            return threshold.value();
        }
        if (declining) {
            return (choices >> openChoices++ & 1) == 0 ? quantity.value() : threshold.value();
        }
        Linear below =
                variable("use below a threshold", Math.min(quantity.least(), threshold.least()), threshold.most());
        requireAtMost("use", below, quantity.value());
        requireAtMost("threshold", below, threshold.value());
        return below;
    }

    /** Variables and rows count in units of the battery's power, so that tolerances suit customers of any size. */
    private Linear variable(String name, double least, double most) {
        double kw = month.battery().kw();
        Variable variable = program.addVariable(name).bounds(least / kw, most / kw);
        return Linear.of(variable).times(kw);
    }

    private void requireAtMost(String name, Linear left, Linear right) {
        program.addConstraint(name, left.minus(right).times(1 / month.battery().kw()), Double.NEGATIVE_INFINITY, 0);
    }

    Program program() {
        return program;
    }

    Storage storage() {
        return storage;
    }

    /** How many bits of the choices it has used. */
    int openChoices() {
        return openChoices;
    }

    /** Whether its cost only comes near the bill. */
    boolean isApproximate() {
        return approximate;
    }

    /** The bill and the wear, in money. */
    double cost(double[] values) {
        return program.objective(values) * month.battery().kw() / KW_PER_MW;
    }
}
