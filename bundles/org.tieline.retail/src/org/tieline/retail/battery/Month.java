package org.tieline.retail.battery;

import java.util.stream.DoubleStream;
import org.tieline.retail.billing.BillingMeter;
import org.tieline.retail.billing.BillingMonth;
import org.tieline.retail.billing.Rates;
import org.tieline.retail.billing.Span;

/**
 * What a battery plans for.
 *
 * @param loadKw the load that is expected, over the whole study
 * @param floorKw the least demand that the ratchets let it be billed for
 */
record Month(Rates rates, BillingMonth month, CustomerBattery battery, double[] loadKw, double floorKw) {
    Span span() {
        return month.span();
    }

    double hours() {
        return rates.calendar().hours();
    }

    /** The bill and the wear, given what the battery draws in each interval of the month. */
    double cost(double[] drawKw) {
        double[] netKw = loadKw.clone();
        span().intervals().forEach(it -> netKw[it] += drawKw[it - span().first()]);
        return new BillingMeter(rates, loadKw, netKw).bill(month, floorKw).total()
                + battery.wearPerKwh()
                        * hours()
                        * DoubleStream.of(drawKw).map(Math::abs).sum();
    }
}
