package org.tieline.regulation.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.market.RegulationAuction;
import org.tieline.regulation.market.RegulationSupply;
import org.tieline.regulation.market.SetProgram;
import org.tieline.study.NoSolutionException;

/**
 * Clears auctions, and says why one cannot be cleared.
 *
 * @param listedPlants the most uncertain plants whose sets are all listed
 */
public record Auctioneer(SolverSettings effort, int listedPlants) {
    /** The price of regulation that nobody offers: so high that the least of it is used. */
    private static final double BACKSTOP_PER_MWH = 1e5;

    /** The search for a cause needs a good dispatch, and not the best. */
    private static final double DIAGNOSIS_GAP = 0.01;

    /**
     * @return empty if no accepted set is feasible
     * @throws NoSolutionException if time runs out before that is known
     */
    public Optional<ProvenClearing> clear(RegulationAuction auction) {
        SetSearch.Found found = new SetSearch(auction, effort, listedPlants).run();
        if (found.best().isEmpty() && found.leastPerH() < Double.POSITIVE_INFINITY) {
            throw NoSolutionException.solverFailed("No feasible set of plants was found in "
                    + Numbers.brief(effort.timeLimitS()) + " s. Raise time_limit_s, or offer more regulation.");
        }
        return found.best()
                .map(set -> new ProvenClearing(
                        SetProgram.clear(auction, set, effort.solver())
                                .orElseThrow(() -> NoSolutionException.solverFailed(
                                        "The best set of plants is only just feasible, and could not be priced."
                                                + " Offer a little more regulation.")),
                        found.leastPerH(),
                        found.sets()));
    }

    /** The dispatch by energy prices alone, with the regulation that it would need. */
    public Optional<ClearedInterval> clearEnergy(RegulationAuction auction) {
        BitSet all = new BitSet();
        Arrays.stream(auction.candidates()).forEach(all::set);
        return SetProgram.clear(auction.energyOnly(), all, effort.solver()).map(it -> it.judgedBy(auction));
    }

    /** The cause and the remedy, for an auction that has no feasible set. */
    public String whyNot(RegulationAuction auction) {
        if (clearEnergy(auction).isEmpty()) {
            return whyNoEnergy(auction);
        }
        RegulationSupply.Offer backstop = new RegulationSupply.Offer(
                "lacking",
                auction.baseReserveMw() + Aggregate.sum(auction.bids(), Bid::uncertainMw),
                BACKSTOP_PER_MWH,
                0);
        SolverSettings rough =
                new SolverSettings(effort.solver(), DIAGNOSIS_GAP, effort.timeLimitS(), effort.progress());
        return new Auctioneer(rough, listedPlants)
                .clear(auction.withRegulation(
                        auction.up().with(backstop), auction.down().with(backstop)))
                .map(it -> whyNoRegulation(auction, it.cleared()))
                .orElse("the load can be met only by taking less than min_accepted_share of a plant's uncertain offer."
                        + " Lower min_accepted_share.");
    }

    private static String whyNoRegulation(RegulationAuction auction, ClearedInterval nearest) {
        boolean up = nearest.neededUpMw() > auction.up().totalMw() + RegulationSupply.NIL_MW;
        boolean down = nearest.neededDownMw() > auction.down().totalMw() + RegulationSupply.NIL_MW;
        return "too little " + (up == down ? "up and down" : up ? "up" : "down") + " regulation is on offer."
                + " The dispatch that comes nearest takes " + mw(nearest.totalUncertainMw()) + " of uncertain output."
                + " It needs " + mw(nearest.neededUpMw()) + " up, of which " + mw(auction.baseReserveMw())
                + " are the base reserve, and " + mw(nearest.neededDownMw()) + " down. On offer are "
                + mw(auction.up().totalMw()) + " up and " + mw(auction.down().totalMw())
                + " down. Add regulation offers or firm output" + (up ? ", or lower base_reserve_mw." : ".");
    }

    private static String whyNoEnergy(RegulationAuction auction) {
        double offeredMw = Aggregate.sum(auction.bids(), Bid::totalMw);
        double leastMw = Aggregate.sum(auction.bids(), Bid::minMw);
        String load = "the load of " + mw(auction.totalLoadMw());
        if (offeredMw < auction.totalLoadMw()) {
            return load + " is more than the " + mw(offeredMw)
                    + " on offer, firm and uncertain. Add offers or lower the load.";
        }
        if (leastMw > auction.totalLoadMw()) {
            return load + " is less than the " + mw(leastMw) + " that generators must produce. Lower their min_mw.";
        }
        return "the network cannot carry " + load + ", whatever the regulation. A dispatch study shows where.";
    }

    private static String mw(double mw) {
        return Numbers.brief(mw) + " MW";
    }
}
