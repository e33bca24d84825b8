package org.tieline.retail.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.retail.avoided.AvoidedCostComponent;
import org.tieline.retail.battery.BatteryOperation;
import org.tieline.retail.battery.CustomerBattery;
import org.tieline.retail.battery.OptimalityDoubt;
import org.tieline.retail.billing.Bill;
import org.tieline.retail.billing.BillItem;
import org.tieline.retail.billing.BillingMeter;

/**
 * One customer under one variant of a tariff.
 *
 * @param avoided by the ordinal of a {@link AvoidedCostComponent}
 * @param breachKw the most by which its battery breaks a limit
 */
public record CustomerResult(
        Customer customer,
        TariffVariant variant,
        List<Bill> before,
        List<Bill> after,
        double[] avoided,
        double wear,
        double breachKw,
        double costError,
        Set<OptimalityDoubt> shortcuts) {

    static CustomerResult of(Customer customer, TariffVariant variant, BatteryOperation operation) {
        double hours = variant.rates().calendar().hours();
        double[] drawKw = operation.drawKw();
        return new CustomerResult(
                customer,
                variant,
                customer.billsWithoutBattery(variant.rates()),
                new BillingMeter(variant.rates(), customer.loadKw(), operation.netKw()).bills(),
                Stream.of(AvoidedCostComponent.values())
                        .mapToDouble(it -> customer.costs().avoidedBy(drawKw, hours, it))
                        .toArray(),
                customer.battery().wearPerKwh()
                        * hours
                        * DoubleStream.of(drawKw).map(Math::abs).sum(),
                breachKw(customer, drawKw, hours),
                operation.costError(),
                operation.shortcuts());
    }

    /** Follows the charge from the flows alone. */
    private static double breachKw(Customer customer, double[] drawKw, double hours) {
        CustomerBattery battery = customer.battery();
        double kwh = battery.leastKwh();
        double breachKw = 0;
        for (int interval = 0; interval < drawKw.length; interval++) {
            kwh += battery.stored(drawKw[interval] * hours);
            double exportKw = battery.exports() ? 0 : -drawKw[interval] - Math.max(0, customer.loadKw()[interval]);
            breachKw = Math.max(breachKw, Math.max(exportKw, Math.abs(drawKw[interval]) - battery.kw()));
            breachKw = Math.max(breachKw, Math.max(kwh - battery.kwh(), battery.leastKwh() - kwh) / hours);
        }
        return breachKw;
    }

    public double savings() {
        return Bill.total(before) - Bill.total(after);
    }

    public double avoidedCost() {
        return DoubleStream.of(avoided).sum();
    }

    /** Of the bill without a battery and without its fixed charges, as Lavin has it. NaN if that is not positive. */
    public double percentOfBill(double amount) {
        double bill = Aggregate.sum(before, it -> it.total() - it.amount(BillItem.FIXED));
        return bill > 0 ? 100 * amount / bill : Double.NaN;
    }
}
