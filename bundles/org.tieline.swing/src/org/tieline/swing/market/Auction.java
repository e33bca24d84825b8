package org.tieline.swing.market;

import org.tieline.swing.offers.Block;
import java.util.List;
import org.tieline.swing.offers.Portfolio;

/**
 * What one market decides on.
 *
 * @param offers of which it may buy one from each seller
 * @param inventory bought before, so that its availability costs nothing now
 * @param bids priced blocks, each of which it may accept
 */
record Auction(Wires wires, Need need, List<Portfolio> offers, List<Portfolio> inventory, List<Block> bids) {
    /** What a market decides on that may not buy. */
    Auction withoutOffers() {
        return new Auction(wires, need, List.of(), inventory, bids);
    }
}
