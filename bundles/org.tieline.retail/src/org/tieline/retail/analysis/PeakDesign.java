package org.tieline.retail.analysis;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.retail.avoided.CriticalPeakCalls;
import org.tieline.retail.billing.Adder;
import org.tieline.retail.billing.Bill;
import org.tieline.retail.billing.BillItem;
import org.tieline.retail.billing.Rates;
import org.tieline.retail.billing.Span;
import org.tieline.study.NoSolutionException;

/** Critical peak terms that are added to a tariff. */
public record PeakDesign(double perKwh, boolean rebate, boolean revenueNeutral) {
    private static final int MOST_ROUNDS = 200;
    private static final double ROUNDING = 1e-12;

    public String label() {
        return rebate ? "peak rebate" : "peak price";
    }

    /** A rebate raises no revenue from customers who do not respond, so it has none to hand back. */
    TariffVariant applyTo(Rates tariff, List<Span> calls, List<Customer> customers) {
        double[] called =
                CriticalPeakCalls.marks(calls, tariff.calendar().axis().count());
        Rates priced = tariff.with(Adder.criticalPeak(called, perKwh, rebate));
        if (!revenueNeutral || rebate) {
            return new TariffVariant(priced, label(), 0);
        }
        double[] outside = DoubleStream.of(called).map(it -> 1 - it).toArray();
        DoubleFunction<Rates> lowered = discount -> priced.with(
                new Adder("Discount outside calls", BillItem.CRITICAL_PEAK, outside, "kWh", -discount, false));
        double outsideKwh = tariff.calendar().hours()
                * customers.stream()
                        .flatMapToDouble(it ->
                                IntStream.range(0, outside.length).mapToDouble(at -> outside[at] * it.loadKw()[at]))
                        .sum();
        if (outsideKwh <= 0) {
            throw NoSolutionException.infeasible(
                    "No energy is used outside the critical peaks, so no discount can make them revenue-neutral. Call"
                            + " fewer.");
        }
        double wanted = revenue(tariff, customers);
        // One step is exact unless a minimum charge keeps part of the discount. The steps then follow the secant.
        double discount = 0;
        double excess = revenue(priced, customers) - wanted;
        double slopeKwh = outsideKwh;
        for (int round = 0; round < MOST_ROUNDS && Math.abs(excess) > ROUNDING * (1 + Math.abs(wanted)); round++) {
            double step = excess / slopeKwh;
            discount += step;
            double left = revenue(lowered.apply(discount), customers) - wanted;
            slopeKwh = (excess - left) / step > ROUNDING * outsideKwh ? (excess - left) / step : outsideKwh;
            excess = left;
        }
        return new TariffVariant(lowered.apply(discount), label(), discount);
    }

    private static double revenue(Rates rates, List<Customer> customers) {
        return Aggregate.sum(customers, it -> Bill.total(it.billsWithoutBattery(rates)));
    }
}
