package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Tie;
import org.tieline.optimization.OptimalityCheck;

/**
 * The prices of one interval, before any cap.
 *
 * @param perMwh by bus; NaN in an island where any price would do
 * @param lossWeights by circuit, the cost of the losses that one more MW on it causes
 * @param reservePerMwh by requirement, its own shadow price
 */
public record Prices(double[] perMwh, List<Binding> bindings, double[] lossWeights, double[] reservePerMwh) {
    /**
     * A flowgate with a shadow price: positive when it is held back in its forward direction, negative in the other.
     */
    public record Binding(Flowgate gate, double shadowPerMwh) {}

    /** @param shadows of every flowgate that has a row, those that curve losses among them */
    public static Prices of(
            Market market,
            double[] prices,
            List<Binding> shadows,
            double[] marginalLossesPerMwh,
            double[] reservePrices) {
        int circuitCount = market.network().circuits().size();
        double[] weights = weights(market, shadows);
        double[] lossWeights = Arrays.copyOf(marginalLossesPerMwh, circuitCount);
        List<Binding> bindings = new ArrayList<>();
        for (Binding each : shadows) {
            if (each.gate().kind() == Flowgate.Kind.LOSSES) {
                each.gate().addTo(lossWeights, each.shadowPerMwh());
            } else if (Math.abs(each.shadowPerMwh()) > OptimalityCheck.TOLERANCE) {
                bindings.add(each);
            }
        }
        // A link's limit is a bound and not a row. Its shadow price is the price difference that no flowgate explains.
        for (int index = circuitCount; index < weights.length; index++) {
            Tie tie = market.network().ties().get(index - circuitCount);
            double shadowPerMwh = prices[tie.to()] - prices[tie.from()] - weights[index];
            if (!tie.isIdle() && Math.abs(shadowPerMwh) > 2 * OptimalityCheck.TOLERANCE) {
                bindings.add(new Binding(Flowgate.of(tie, index, 0), shadowPerMwh));
            }
        }
        bindings.sort(Comparator.comparing(binding -> binding.gate().describe()));
        return new Prices(prices, List.copyOf(bindings), lossWeights, reservePrices);
    }

    /** By connection. */
    static double[] weights(Market market, List<Binding> shadows) {
        double[] weights = new double
                [market.network().circuits().size() + market.network().ties().size()];
        shadows.forEach(each -> each.gate().addTo(weights, each.shadowPerMwh()));
        return weights;
    }
}
