package org.tieline.swing.market;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tieline.grid.Profile;
import org.tieline.grid.flow.PowerFlow;
import org.tieline.swing.offers.Block;
import org.tieline.swing.offers.Portfolio;
import org.tieline.swing.offers.Run;

/**
 * All that the linked markets and operation read.
 *
 * @param dayAhead empty if no such market is held
 * @param actualMw net load by minute and bus
 * @param deliveredShares by seller, the share of each instruction that it delivers
 * @param realTimeAt when that market is held, in minutes from the start of the period
 */
public record Offering(
        PowerFlow powerFlow,
        List<Portfolio> portfolios,
        List<Block> bids,
        Optional<NetLoadRequirement> dayAhead,
        NetLoadRequirement realTime,
        double[][] actualMw,
        Map<String, Profile> deliveredShares,
        int realTimeAt,
        boolean buyToSave) {
    public int minutes() {
        return actualMw.length;
    }

    /** What the seller delivers of a run. */
    public Run delivered(Run run) {
        return run.times(
                Objects.requireNonNull(deliveredShares.get(run.contract().sellerId())));
    }
}
