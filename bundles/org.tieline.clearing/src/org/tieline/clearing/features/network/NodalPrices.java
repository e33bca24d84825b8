package org.tieline.clearing.features.network;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Tie;
import org.tieline.optimization.OptimalityCheck;

/** Completes the prices of buses with the limits that explain them. */
public final class NodalPrices {
    /** By circuit, the cost of the losses that one more MW on it causes. */
    public static final Quantity LOSS_WEIGHT =
            new Quantity(market -> market.network().circuits().size());

    private NodalPrices() {}

    /** @param shadows of every flowgate that has a row, those that curve losses among them */
    public static void put(
            IntervalResult result,
            Network network,
            double[] prices,
            List<BindingLimit> shadows,
            double[] marginalLossesPerMwh) {
        Market market = result.market();
        int circuitCount = network.circuits().size();
        double[] weights = DcNetwork.weights(network, shadows);
        double[] lossWeights = Arrays.copyOf(marginalLossesPerMwh, circuitCount);
        List<BindingLimit> bindings = result.bindings();
        for (BindingLimit each : shadows) {
            if (each.gate().kind() == Flowgate.Kind.LOSSES) {
                each.gate().addTo(lossWeights, each.shadowPerMwh());
            } else if (Math.abs(each.shadowPerMwh()) > OptimalityCheck.TOLERANCE) {
                bindings.add(each);
            }
        }
        // A link's limit is a bound and not a row. Its shadow price is the price difference that no flowgate explains.
        for (int index = circuitCount; index < weights.length; index++) {
            Tie tie = network.ties().get(index - circuitCount);
            double shadowPerMwh = prices[tie.to()] - prices[tie.from()] - weights[index];
            if (!tie.isIdle()
                    && !market.grid().constraints().isLossy(index)
                    && Math.abs(shadowPerMwh) > 2 * OptimalityCheck.TOLERANCE) {
                bindings.add(new BindingLimit(Flowgate.of(tie, index, 0), shadowPerMwh));
            }
        }
        bindings.sort(Comparator.comparing(binding -> binding.gate().describe()));
        result.put(Quantity.PRICE_PER_MWH, prices).put(LOSS_WEIGHT, lossWeights);
    }
}
