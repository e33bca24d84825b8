package org.tieline.retail.analysis;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tieline.retail.avoided.AvoidedCosts;
import org.tieline.retail.battery.CustomerBattery;
import org.tieline.retail.billing.Bill;
import org.tieline.retail.billing.BillingMeter;
import org.tieline.retail.billing.Rates;

/**
 * A load, with its battery.
 *
 * @param costs what the system saves when it draws less
 */
public record Customer(String id, double[] loadKw, CustomerBattery battery, AvoidedCosts costs) {
    public double peakKw() {
        return DoubleStream.of(loadKw).max().orElseThrow();
    }

    public List<Bill> billsWithoutBattery(Rates rates) {
        return new BillingMeter(rates, loadKw, loadKw).bills();
    }
}
