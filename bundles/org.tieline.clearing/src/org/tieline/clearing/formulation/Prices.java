package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Tie;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Solution;

/**
 * The prices of one interval, before any cap.
 *
 * @param perMwh by bus; NaN in an island where any price would do
 * @param lossWeights by circuit, the price of losses times their slope in its flow
 * @param reservePerMwh by requirement, its own shadow price
 */
public record Prices(double[] perMwh, List<Binding> bindings, double[] lossWeights, double[] reservePerMwh) {
    /**
     * A flowgate with a shadow price: positive when it is held back in its forward direction, negative in the other.
     */
    public record Binding(Flowgate gate, double shadowPerMwh) {}

    static Prices read(
            Market market,
            NetworkPart network,
            List<RequirementPart> requirements,
            Solution solution,
            Predicate<Constraint> isOpen) {
        List<Binding> shadows = new ArrayList<>();
        network.rows().forEach((gate, row) -> shadows.add(new Binding(gate, -solution.dual(row))));
        double[] prices = market.powerFlow().weightedShiftFactors(weights(market, shadows));
        for (int bus = 0; bus < prices.length; bus++) {
            Constraint balance = network.balances().get(market.islands().of(bus));
            prices[bus] = isOpen.test(balance) ? Double.NaN : solution.dual(balance) - prices[bus];
        }
        return of(
                market,
                prices,
                shadows,
                requirements.stream()
                        .mapToDouble(part -> part.row()
                                .map(row -> Math.max(0, solution.dual(row)))
                                .orElse(0.0))
                        .toArray());
    }

    /** @param shadows of every flowgate that has a row, losses among them */
    public static Prices of(Market market, double[] prices, List<Binding> shadows, double[] reservePrices) {
        int circuitCount = market.network().circuits().size();
        double[] weights = weights(market, shadows);
        double[] lossWeights = new double[circuitCount];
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
    private static double[] weights(Market market, List<Binding> shadows) {
        double[] weights = new double
                [market.network().circuits().size() + market.network().ties().size()];
        shadows.forEach(each -> each.gate().addTo(weights, each.shadowPerMwh()));
        return weights;
    }
}
