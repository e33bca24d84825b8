package org.tieline.forecasting.report;

import org.tieline.forecasting.setup.Quantities;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Metric;
import org.tieline.study.result.Units;

/** A headline on CO2, which is not known if the fleet has no rates. */
final class Co2Metric {
    private Co2Metric() {}

    static Metric of(String name, String label, double tPerH, Quantities quantities) {
        return Metric.of(
                name, label, Units.CO2, quantities.co2Rates().giveTotal() ? Formula.of(tPerH) : new Formula.Unknown());
    }
}
