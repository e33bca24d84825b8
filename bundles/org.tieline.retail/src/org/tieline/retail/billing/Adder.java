package org.tieline.retail.billing;

/**
 * A price on energy that changes from one interval to the next. Its quantity is the sum of weight × kWh.
 *
 * @param unit that of the quantity
 * @param onChange whether it is paid only on the difference from the load without a battery, as a rebate is
 */
public record Adder(String name, BillItem item, double[] weights, String unit, double rate, boolean onChange) {
    /** @param called 1 in the intervals of a call, and otherwise 0 */
    public static Adder criticalPeak(double[] called, double perKwh, boolean rebate) {
        return new Adder(
                rebate ? "Critical peak rebate" : "Critical peak price",
                BillItem.CRITICAL_PEAK,
                called,
                "kWh",
                perKwh,
                rebate);
    }

    public boolean touches(Span span) {
        return rate != 0 && span.intervals().anyMatch(it -> weights[it] != 0);
    }
}
