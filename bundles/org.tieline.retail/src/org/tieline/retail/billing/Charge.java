package org.tieline.retail.billing;

import java.util.BitSet;
import java.util.List;

/**
 * A charge on energy or on demand.
 *
 * @param intervals those in which it applies
 * @param blocks in rising order; the first begins at 0
 * @param perDay whether thresholds count for each day of the month
 * @param perKw whether thresholds count for each kW of billed demand
 */
public record Charge(String id, BillItem item, BitSet intervals, List<Block> blocks, boolean perDay, boolean perKw) {
    /** The rate, per kWh or kW, of the use above a threshold. */
    public record Block(double above, double rate) {}

    public boolean onDemand() {
        return item == BillItem.DEMAND || item == BillItem.PERIOD_DEMAND;
    }

    public boolean isTiered() {
        return blocks.size() > 1;
    }

    /** In how many intervals of the span it applies. */
    public int countIn(Span span) {
        return intervals.get(span.first(), span.end()).cardinality();
    }

    /** What turns a threshold into kWh, or into kWh per kW, in a month. */
    public double thresholdFactor(BillingMonth month) {
        return perDay ? month.days() : month.share();
    }
}
