package org.tieline.io.plexos;

import java.util.ArrayList;
import java.util.List;
import org.tieline.model.grid.Participant;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.market.ReserveDirection;
import org.tieline.model.market.ReserveOffer;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;

/** Each Reserve becomes a product, with its providers' offers and one requirement. */
final class Reserves {
    private static final MarketFactory NEW = MarketFactory.eINSTANCE;
    private static final double NONE = Conversion.NONE;

    private Reserves() {}

    static void add(Conversion to, Entry source, MarketDesign design) {
        Properties of = to.properties();
        if (!to.takesPart(
                source,
                of.number(source, "Is Enabled", -1) != 0 && of.number(source, "Include in ST Schedule", -1) != 0)) {
            return;
        }
        List<ReserveOffer> offers = new ArrayList<>();
        to.memberships(source, "Reserve\\.(Generators|Batteries)")
                .forEach(it -> to.made(it.other(source), Participant.class)
                        .forEach(provider -> offers.add(offer(of, it, provider))));
        if (offers.isEmpty()) {
            of.miss(source, "Min Provision", "Nothing provides it, so it would be left out.");
            return;
        }
        ReserveProduct product = to.add(design.getProducts(), NEW.createReserveProduct(), source, "");
        product.getOffers().addAll(offers);
        // Types 1 and 3 raise output, and 2 and 4 lower it.
        double type = of.number(
                source,
                "Type",
                1,
                it -> it >= 1 && it <= 4,
                "Reserve from units that are off is not read, so it would have to spin.");
        product.setDirection(type == 2 || type == 4 ? ReserveDirection.DOWN : ReserveDirection.UP);
        double responseS = of.number(source, "Timeframe", NONE);
        product.setResponseMinutes(responseS > 0 && responseS < NONE ? (Double) (responseS / 60) : null);
        // Some versions write infinity where no Duration is asked for.
        double sustainS = of.number(source, "Duration", 0);
        product.setSustainMinutes(sustainS == NONE ? 0 : sustainS / 60);
        of.number(source, "Mutually Exclusive", 1, it -> it != 2, "A MW counts toward only one reserve here.");
        ReserveRequirement requirement = to.add(design.getRequirements(), NEW.createReserveRequirement(), source, "");
        requirement.setProduct(product);
        to.set(requirement, MarketPackage.Literals.RESERVE_REQUIREMENT__MW, of.values(source, "Min Provision", 0));
        double shortagePerMwh = of.number(source, "VoRS", -1);
        requirement.setShortagePricePerMwh(shortagePerMwh < 0 ? design.getValueOfLostLoadPerMwh() : shortagePerMwh);
        if (shortagePerMwh < 0) {
            to.note("Without a VoRS, a shortage is priced at the value of lost load in", source);
        }
    }

    private static ReserveOffer offer(Properties of, Entry membership, Participant provider) {
        ReserveOffer offer = NEW.createReserveOffer();
        offer.setProvider(provider);
        double mostMw = of.number(membership, "Max Response", NONE);
        offer.setMaxMw(mostMw == NONE ? null : (Double) mostMw);
        return offer;
    }
}
