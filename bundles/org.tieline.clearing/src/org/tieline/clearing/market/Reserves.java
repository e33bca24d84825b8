package org.tieline.clearing.market;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Profile;

/** The reserves of a market design. Products, offers and requirements have the same indices in all its stages. */
public record Reserves(List<Product> products, List<Offer> offers, List<Requirement> requirements) {
    /**
     * A kind of reserve.
     *
     * @param responseH infinite if ramps do not limit it
     * @param bought whether this stage buys it
     */
    public record Product(
            String id,
            boolean up,
            double responseH,
            boolean offline,
            boolean sharesRamp,
            double sustainH,
            boolean bought) {}

    /** An offer by the store or the unit with the index {@code provider}. {@code maxMw} may be infinite. */
    public record Offer(Product product, boolean byStore, int provider, Profile pricePerMwh, Profile maxMw) {}

    /**
     * A demand for reserve.
     *
     * @param offers the indices of the offers that count toward it
     * @param stacksOn the indices of the requirements, itself among them, that whatever meets it meets too
     * @param imports by interval, the flow into its zones, where what that leaves unused counts
     */
    public record Requirement(
            String id,
            Product product,
            List<Integer> offers,
            List<Integer> stacksOn,
            Profile minimumMw,
            double shortagePerMwh,
            List<Step> steps,
            Optional<IntFunction<Flowgate>> imports) {
        public Requirement withSteps(List<Step> others) {
            return new Requirement(id, product, offers, stacksOn, minimumMw, shortagePerMwh, others, imports);
        }
    }

    /** A step of the demand curve beyond the minimum. */
    public record Step(Profile mw, Profile pricePerMwh) {}

    /** By offer: the sum of the prices of all requirements that it counts toward, which makes nested products stack. */
    public double[] offerPrices(double[] requirementPrices) {
        double[] prices = new double[offers.size()];
        for (int index = 0; index < requirementPrices.length; index++) {
            for (int offer : requirements.get(index).offers()) {
                prices[offer] += requirementPrices[index];
            }
        }
        return prices;
    }

    /** By unit or by store: the indices of its offers of the products that are bought. */
    public List<List<Integer>> offersByProvider(boolean byStore, int providerCount) {
        List<List<Integer>> lists = new ArrayList<>(Collections.nCopies(providerCount, List.of()));
        for (int index = 0; index < offers.size(); index++) {
            Offer offer = offers.get(index);
            if (offer.byStore() == byStore && offer.product().bought()) {
                lists.set(
                        offer.provider(),
                        Stream.concat(lists.get(offer.provider()).stream(), Stream.of(index))
                                .toList());
            }
        }
        return lists;
    }
}
