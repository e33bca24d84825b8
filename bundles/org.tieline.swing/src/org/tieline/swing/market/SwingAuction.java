package org.tieline.swing.market;

import java.util.List;
import java.util.Map;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Portfolio;

/**
 * What one market decides on.
 *
 * @param offers of which it may buy one from each seller
 * @param inventory bought before, so that its availability costs nothing now
 * @param decided by id, the options of the inventory that have expired, and whether they were exercised
 * @param bids priced blocks, each of which it may accept
 */
record SwingAuction(
        PowerFlow powerFlow,
        NetLoadRequirement need,
        List<Portfolio> offers,
        List<Portfolio> inventory,
        Map<String, Boolean> decided,
        List<Block> bids) {
    SwingAuction with(List<Portfolio> otherOffers) {
        return new SwingAuction(powerFlow, need, otherOffers, inventory, decided, bids);
    }
}
