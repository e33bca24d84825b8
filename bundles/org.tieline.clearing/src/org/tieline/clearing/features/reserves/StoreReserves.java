package org.tieline.clearing.features.reserves;

import java.util.function.BiConsumer;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Store;
import org.tieline.optimization.Linear;

/** The reserve that one store holds in one interval: no more than its power allows and its energy backs. */
public final class StoreReserves {
    private StoreReserves() {}

    public static void add(ProgramDraft draft, int index, int offset, Linear netMw, Linear levelMwh) {
        Store store = draft.market().stores().get(index);
        BiConsumer<Linear, Linear> atMost =
                (left, right) -> draft.program().requireAtMost("storage " + store.id(), left, right);

        double chargeMw = store.mostChargeMw(draft.interval(offset));
        double dischargeMw = store.mostDischargeMw(draft.interval(offset));
        Linear highestMw = netMw;
        Linear lowestMw = highestMw;
        Linear emptiestMwh = levelMwh;
        Linear fullestMwh = emptiestMwh;
        for (int number : draft.market().storeOffers().get(index)) {
            Reserves.Offer offer = draft.market().reserveOffers().get(number);
            Linear mw = Linear.of(draft.offer(
                    offset,
                    offer.product().id() + " of " + store.id(),
                    Math.min(offer.maxMw().at(draft.interval(offset)), chargeMw + dischargeMw),
                    offer.pricePerMwh().at(draft.interval(offset)),
                    0));
            draft.publish(ReserveQuantities.AWARD_MW, offset, number, mw);
            if (offer.product().up()) {
                highestMw = highestMw.plus(mw);
                emptiestMwh = emptiestMwh.plus(-offer.product().sustainH() / store.dischargeEfficiency(), mw);
            } else {
                lowestMw = lowestMw.minus(mw);
                fullestMwh = fullestMwh.plus(offer.product().sustainH() * store.chargeEfficiency(), mw);
            }
        }

        if (!draft.market().storeOffers().get(index).isEmpty()) {
            atMost.accept(highestMw, Linear.of(dischargeMw));
            atMost.accept(Linear.of(-chargeMw), lowestMw);
            atMost.accept(Linear.of(store.reservoir().minMwh()), emptiestMwh);
            atMost.accept(fullestMwh, Linear.of(store.energyMwh()));
        }
    }
}
