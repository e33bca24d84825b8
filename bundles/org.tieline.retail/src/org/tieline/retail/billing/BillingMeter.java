package org.tieline.retail.billing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.tieline.base.Aggregate;

/**
 * Works out bills from a load. It shares no arithmetic with the program that dispatches the battery, and so checks it.
 *
 * @param ownKw the load without a battery, which is the baseline of a rebate
 * @param netKw the load at the meter
 */
public record BillingMeter(Rates rates, double[] ownKw, double[] netKw) {
    private static final int MONTHS_PER_YEAR = 12;

    /** The bills of all months. What a yearly minimum adds is on every twelfth, and on the last. */
    public List<Bill> bills() {
        List<Bill> bills = new ArrayList<>();
        List<BillingMonth> months = rates.calendar().months();
        for (BillingMonth month : months) {
            bills.add(bill(month, rates.floorKw(month, bills)));
        }
        for (int first = 0; rates.minimum().perYear() > 0 && first < bills.size(); first += MONTHS_PER_YEAR) {
            List<Bill> year = bills.subList(first, Math.min(bills.size(), first + MONTHS_PER_YEAR));
            double share = Aggregate.sum(year, it -> it.month().share()) / MONTHS_PER_YEAR;
            int last = year.size() - 1;
            year.set(
                    last,
                    year.get(last)
                            .raised("Yearly minimum", share * rates.minimum().perYear() - Bill.total(year)));
        }
        return bills;
    }

    /** One month, without any yearly minimum. */
    public Bill bill(BillingMonth month, double floorKw) {
        List<Span> windows = rates.windowsOf(month);
        double peakKw = peakKw(windows, interval -> true);
        List<Bill.Line> lines = new ArrayList<>();
        for (Charge charge : rates.chargesIn(month)) {
            if (charge.onDemand()) {
                double kw = Math.max(
                        charge.item() == BillItem.DEMAND ? floorKw : 0, peakKw(windows, charge.intervals()::get));
                addBlocks(charge, split(charge, kw, 1), "kW", month.share(), lines);
            } else {
                addBlocks(charge, energyBlocks(charge, month, Math.max(peakKw, floorKw)), "kWh", 1, lines);
            }
        }
        for (Adder adder : rates.adders()) {
            double quantity = kwh(month, it -> adder.weights()[it] * (netKw[it] - (adder.onChange() ? ownKw[it] : 0)));
            lines.add(new Bill.Line(adder.name(), adder.item(), quantity, adder.unit(), adder.rate()));
        }
        lines.add(new Bill.Line(
                "Monthly charge",
                BillItem.FIXED,
                month.share(),
                "month",
                rates.fixed().perMonth()));
        lines.add(new Bill.Line(
                "Daily charge",
                BillItem.FIXED,
                month.days(),
                "day",
                rates.fixed().perDay()));
        Bill bill = new Bill(month, peakKw, lines);
        double least = rates.minimum().in(month);
        return least > 0 ? bill.raised("Monthly minimum", least - bill.total()) : bill;
    }

    private double peakKw(List<Span> windows, IntPredicate counts) {
        double peakKw = 0;
        for (Span window : windows) {
            peakKw = counts.test(window.first()) ? Math.max(peakKw, window.mean(netKw)) : peakKw;
        }
        return peakKw;
    }

    private double kwh(BillingMonth month, IntToDoubleFunction kw) {
        return month.span().intervals().mapToDouble(kw).sum() * rates.calendar().hours();
    }

    private double[] energyBlocks(Charge charge, BillingMonth month, double billedKw) {
        double kwh = kwh(month, it -> charge.intervals().get(it) ? netKw[it] : 0);
        double factor = charge.thresholdFactor(month) * (charge.perKw() ? billedKw : 1);
        if (!charge.isTiered() || !rates.sharedTiers()) {
            return split(charge, kwh, factor);
        }
        double allKwh = kwh(month, it -> netKw[it]);
        double[] blocks = split(charge, allKwh, factor);
        if (allKwh <= 0) {
            blocks[0] = kwh;
            return blocks;
        }
        return DoubleStream.of(blocks).map(it -> it * kwh / allKwh).toArray();
    }

    /** A negative quantity is credited in the first block. */
    private static double[] split(Charge charge, double quantity, double factor) {
        double[] parts = new double[charge.blocks().size()];
        double left = quantity;
        for (int block = parts.length - 1; block > 0; block--) {
            parts[block] =
                    Math.max(0, left - factor * charge.blocks().get(block).above());
            left -= parts[block];
        }
        parts[0] = left;
        return parts;
    }

    private static void addBlocks(Charge charge, double[] parts, String unit, double share, List<Bill.Line> lines) {
        for (int block = 0; block < parts.length; block++) {
            String name = charge.id() + (charge.isTiered() ? ", tier " + (block + 1) : "");
            lines.add(new Bill.Line(
                    name,
                    charge.item(),
                    parts[block],
                    unit,
                    share * charge.blocks().get(block).rate()));
        }
    }
}
