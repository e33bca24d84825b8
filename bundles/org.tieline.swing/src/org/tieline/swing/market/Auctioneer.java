package org.tieline.swing.market;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;
import org.tieline.swing.offers.Portfolio;

/** Clears one market in the paper's order of goals: balance, then reserve, then least cost (§2.3.7). */
record Auctioneer(SwingAuction auction, SwingProgram swing, Search search, SolverSettings effort) {
    /** How much of a goal that is reached the later ones may give up, so that rounding leaves them feasible. */
    private static final double SLACK = 1e-9;

    /** Empty unless all the reserve can be had. */
    static Optional<Clearing> clearInFull(SwingAuction auction, SolverSettings effort) {
        return with(auction, effort, Auctioneer::cheapest);
    }

    /** @throws NoSolutionException if net load cannot be balanced */
    static Clearing clear(SwingAuction auction, SolverSettings effort) {
        return Shortlist.of(auction, effort)
                .flatMap(list -> clearAmong(list.used(), list.bound(), auction, effort)
                        .or(() -> clearAmong(list.listed(), list.bound(), auction, effort)))
                .orElseGet(() -> with(auction, effort, it -> it.cheapest().orElseGet(it::widest)));
    }

    /** Empty unless a choice among these offers is within the gap of a bound that holds for all. */
    private static Optional<Clearing> clearAmong(
            List<Portfolio> offers, double bound, SwingAuction auction, SolverSettings effort) {
        return clearInFull(
                        auction.with(offers),
                        new SolverSettings(effort.solver(), effort.gap() / 2, effort.timeLimitS(), effort.progress()))
                .map(it -> new Clearing(it.plan(), it.objective(), bound, it.timedOut()))
                .filter(it -> it.timedOut() || it.gap() <= effort.gap());
    }

    private static <T> T with(SwingAuction auction, SolverSettings effort, Function<Auctioneer, T> work) {
        SwingProgram swing = SwingProgram.of(auction);
        try (Search search = new Search(swing, effort)) {
            return work.apply(new Auctioneer(auction, swing, search, effort));
        }
    }

    private Optional<Clearing> cheapest() {
        return search.minimise(swing.cost(), effort.gap()).map(found -> {
            Solution solution = withoutIdleOptions(found.solution());
            double cost = solution.value(swing.cost());
            return new Clearing(swing.read(solution), cost, Math.min(cost, found.bound()), search.timedOut());
        });
    }

    /** Exercising an option that starts from nothing is free, so a search may do it for no reason. */
    private Solution withoutIdleOptions(Solution start) {
        Solution best = start;
        for (ContractPart part : swing.contracts()) {
            if (part.contract().isOption()
                    && !part.exercised().isFixed()
                    && part.run(best)
                            .filter(it -> it.energyMwh() < OptimalityCheck.TOLERANCE)
                            .isPresent()) {
                double most = best.value(swing.cost()) + OptimalityCheck.TOLERANCE;
                best = search.dispatch(part.unexercised(best))
                        .filter(it -> it.value(swing.cost()) <= most)
                        .orElse(best);
            }
        }
        return best;
    }

    /** Narrows both sides alike as little as it can, widens either again, and then misses the fewest MW. */
    private Clearing widest() {
        Program program = swing.program();
        Linear missingMw = swing.allowMissingReserve();
        Linear lostUp = Linear.of(program.addVariable("corridor lost above").bounds(0, 1));
        Linear lostDown = Linear.of(program.addVariable("corridor lost below").bounds(0, 1));
        Linear lost = Linear.of(program.addVariable("corridor lost").bounds(0, 1));
        Stream.of(lostUp, lostDown)
                .forEach(side -> program.addConstraint("corridor lost", lost.minus(side), 0, Double.POSITIVE_INFINITY));
        for (MinutePart minute : swing.minutes()) {
            minute.covers()
                    .forEach(it -> program.addConstraint(
                            "corridor lost",
                            (it.swing().side() > 0 ? lostUp : lostDown).minus(Linear.of(it.lacking())),
                            0,
                            Double.POSITIVE_INFINITY));
        }
        keep(lost, search.minimise(lost, 0).orElseThrow(this::unbalanced));
        for (Linear goal : List.of(lostUp.plus(lostDown), missingMw)) {
            keep(goal, search.minimise(goal, 0).orElseThrow(Auctioneer::lostSolution));
        }
        return cheapest().orElseThrow(Auctioneer::lostSolution);
    }

    private void keep(Linear goal, Search.Found reached) {
        swing.program()
                .addConstraint(
                        "earlier goal",
                        goal,
                        Double.NEGATIVE_INFINITY,
                        reached.value() + SLACK * Math.max(1, reached.value()));
    }

    private static SolverException lostSolution() {
        return new SolverException("the widest corridor found could not be found again");
    }

    private NoSolutionException unbalanced() {
        String market = "The " + Shortfalls.marketName(auction.need().view());
        swing.minutes().forEach(MinutePart::allowImbalance);
        return NoSolutionException.infeasible(search.minimise(swing.total(MinutePart::imbalanceMw), effort.gap())
                .map(Search.Found::solution)
                .map(nearest -> market
                        + " cannot balance net load, even with no reserve. The nearest choice of portfolios"
                        + " leaves this. "
                        + Stream.of(
                                        amounts("Missing", nearest, MinutePart::shortageMw),
                                        amounts("Too much", nearest, MinutePart::surplusMw))
                                .flatMap(Optional::stream)
                                .collect(Collectors.joining(" "))
                        + " Offer more power or faster ramps in those minutes, or raise the lines' ratings.")
                .orElse(market
                        + " has no flows that keep to the network's limits. Check the ratings, phase"
                        + " shifts and least flows."));
    }

    private Optional<String> amounts(String heading, Solution solution, Function<MinutePart, Linear> mw) {
        return Shortfalls.amounts(
                heading,
                swing.minutes().size(),
                minute -> solution.value(mw.apply(swing.minutes().get(minute))));
    }
}
