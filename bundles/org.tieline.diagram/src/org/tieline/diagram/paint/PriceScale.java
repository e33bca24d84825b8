package org.tieline.diagram.paint;

import java.util.stream.IntStream;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.result.GridOverlay;

/**
 * Colours for prices, from blue for the lowest to orange for the highest. One scale serves all intervals of a run, so
 * that they can be compared.
 */
public record PriceScale(double lowPerMwh, double highPerMwh) {
    private static final int[] STOPS = {0x2F5FC4, 0x2BA6C4, 0x6CC08B, 0xEBCB3F, 0xEE7A22};
    private static final int MOST_SAMPLED_INTERVALS = 47;
    /** One shortage price would otherwise leave all others in one colour. */
    private static final double CLIPPED_SHARE = 0.01;

    public static PriceScale of(GridOverlay overlay, Grid grid) {
        int count = overlay.axis().count();
        int samples = Math.min(count, MOST_SAMPLED_INTERVALS);
        double[] prices = IntStream.range(0, samples)
                .mapToObj(i -> grid.getBuses().stream()
                        .mapToDouble(
                                bus -> overlay.pricePerMwh((int) ((long) i * count / samples), Metamodel.idOf(bus))))
                .flatMapToDouble(it -> it)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        if (prices.length == 0) {
            return new PriceScale(0, 0);
        }
        int last = prices.length - 1;
        if (overlay.difference(0).isPresent()) {
            // No change is in the middle, so that a fall and a rise never share a colour.
            double reach = Math.max(prices[last], -prices[0]);
            return new PriceScale(-reach, reach);
        }
        int clipped = (int) (prices.length * CLIPPED_SHARE);
        boolean outliers = prices[last] - prices[0] > 1.5 * (prices[last - clipped] - prices[clipped]);
        return outliers
                ? new PriceScale(prices[clipped], prices[last - clipped])
                : new PriceScale(prices[0], prices[last]);
    }

    /** Whether the prices differ by less than is shown. */
    public boolean isFlat() {
        return highPerMwh - lowPerMwh < 0.005;
    }

    public Ink inkOf(double pricePerMwh) {
        double span = isFlat() ? 1 : highPerMwh - lowPerMwh;
        return inkAt(0.5 + (pricePerMwh - (lowPerMwh + highPerMwh) / 2) / span);
    }

    static Ink inkAt(double share) {
        double position = Math.max(0, Math.min(1, share)) * (STOPS.length - 1);
        int stop = Math.min(STOPS.length - 2, (int) position);
        return Ink.of(STOPS[stop]).mixed(Ink.of(STOPS[stop + 1]), position - stop);
    }
}
