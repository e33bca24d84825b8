package org.tieline.swing.offers;

/**
 * A bid for constant demand from {@code begin} to {@code end}.
 *
 * @param load the index of the load that bids
 * @param pricePerMwh NaN for a bid that takes any price, and states the load's own demand
 */
public record Block(String id, int load, int bus, double mw, int begin, int end, double pricePerMwh) {
    public boolean isPriced() {
        return !Double.isNaN(pricePerMwh);
    }

    public double mwAt(int minute) {
        return begin <= minute && minute < end ? mw : 0;
    }

    public double value() {
        return pricePerMwh * mw * (end - begin) / Payment.MINUTES_PER_H;
    }
}
