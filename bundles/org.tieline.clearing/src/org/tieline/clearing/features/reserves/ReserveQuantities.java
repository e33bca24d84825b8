package org.tieline.clearing.features.reserves;

import java.util.List;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Quantity;

/** The results of reserves. All but the awards are by requirement. */
public final class ReserveQuantities {
    /** By reserve offer. */
    public static final Quantity AWARD_MW =
            new Quantity(market -> market.reserveOffers().size());
    /** With any import headroom. */
    public static final Quantity HELD_MW =
            new Quantity(market -> market.reserves().requirements().size());

    public static final Quantity SHORT_MW = new Quantity(HELD_MW::size);
    /** The value of what is held beyond the minimum, by the demand curve. */
    public static final Quantity VALUE_PER_H = new Quantity(HELD_MW::size);
    /** Its own shadow price. */
    public static final Quantity PRICE_PER_MWH = new Quantity(HELD_MW::size);

    private ReserveQuantities() {}

    /** The sum of the awards of some offers in one direction. */
    public static double heldMw(StageResult outcome, int interval, List<Integer> offers, boolean up) {
        double mw = 0;
        for (int at = 0; at < offers.size(); at++) {
            int offer = offers.get(at);
            mw += outcome.market().reserveOffers().get(offer).product().up() == up
                    ? outcome.get(AWARD_MW).get(interval, offer)
                    : 0;
        }
        return mw;
    }
}
