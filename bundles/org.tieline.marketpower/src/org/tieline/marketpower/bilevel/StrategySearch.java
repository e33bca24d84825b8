package org.tieline.marketpower.bilevel;

import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.marketpower.market.OperatorProblem;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;

/**
 * Searches one window for the owner's best offers. It starts from the competitive outcome, and keeps a schedule only
 * if {@link OfferDesign} finds that it earns more.
 */
public final class StrategySearch {
    private static final double WIDER = 10;
    private static final double WIDEST = 100;

    /** The share of the time that a step may take before the last. */
    private static final double STEP_SHARE = 0.5;

    private final LeaderAndFollowers sides;
    private final MitigationRule rule;
    private final SolverSettings effort;
    private final ClearedWindow competitive;
    private final SearchLimits limits;
    private ClearedWindow best;
    private double[] bestSchedule;
    private double bound = Double.POSITIVE_INFINITY;
    private double overstated;
    private boolean boundsHold = true;
    private boolean linesKnown = true;

    private StrategySearch(ClearedWindow competitive, MitigationRule rule, SolverSettings effort) {
        this.sides = LeaderAndFollowers.of(competitive.day());
        this.rule = rule;
        this.effort = effort;
        this.competitive = competitive;
        this.limits = SearchLimits.of(effort.gap(), effort.timeLimitS(), effort.progress()::isCancelled);
        this.best = competitive;
        this.bestSchedule = sides.schedule(competitive);
    }

    public static Strategy run(Day day, MitigationRule rule, SolverSettings effort) {
        try {
            return new StrategySearch(OperatorProblem.clear(day, Markups.AT_COST, effort), rule, effort).run();
        } catch (SolverException e) {
            effort.progress().checkCancelled();
            throw NoSolutionException.solverFailed("The window from " + day.label() + " was not solved: "
                    + e.getMessage() + ". Try the other solver, and look for numbers of extreme size in the model.");
        }
    }

    /** Profits that differ by less than this are equal. */
    public static double tolerance(double profit) {
        return 1e-2 + 1e-6 * Math.abs(profit);
    }

    private Strategy run() {
        if (sides.portCount() == 0) {
            return new Strategy(
                    competitive,
                    competitive,
                    competitive,
                    new Strategy.Proof(competitive.profit(), true, true, 0, false));
        }
        Optional<Response> mapped = MappedResponse.of(sides, sides.rest(), effort, limits);
        if (!limits.isOver()) {
            searchUntilSettled(mapped.orElseGet(this::coupled));
        }
        effort.progress().checkCancelled();
        boolean timedOut = limits.isOver() && !(isWithinGap() && linesKnown && boundsHold);
        boolean proven = linesKnown && boundsHold;
        // Bounds that there was no time left to widen cost the proof, and are no fault of the result.
        boolean bounded = (boundsHold || timedOut) && !isPricedWithoutLimit();

        return new Strategy(
                competitive,
                best,
                reclear(),
                new Strategy.Proof(
                        proven ? bound : Double.POSITIVE_INFINITY, mapped.isPresent(), bounded, overstated, timedOut));
    }

    private void searchUntilSettled(Response response) {
        double widening = 1;
        do {
            widening *= boundsHold ? 1 : WIDER;
            searchOnce(response, widening);
        } while (!limits.isOver() && (!linesKnown || !boundsHold && widening < WIDEST));
    }

    private SearchLimits part() {
        return SearchLimits.of(limits.gap(), STEP_SHARE * limits.secondsLeft(), limits.cancelled());
    }

    /**
     * The conditions of a whole window are slow to search, so a market with its links cut supplies a first schedule.
     */
    private Response coupled() {
        Response response = new CoupledResponse(sides, effort);
        response.learn(bestSchedule);
        SearchLimits early = part();
        MappedResponse.approximate(sides, competitive, effort, early).ifPresent(approximate -> {
            Bilevel bilevel = new Bilevel(
                    sides, approximate, Optional.of(rule).filter(MitigationRule.UNIFORM::equals), competitive, 1);
            bilevel.search(bestSchedule, effort.solver(), early)
                    .values()
                    .flatMap(values -> bilevel.withChoicesOf(values, effort.solver()))
                    .ifPresent(values -> consider(bilevel.schedule(values)));
        });
        response.learn(bestSchedule);
        return response;
    }

    private void searchOnce(Response response, double widening) {
        bound = Double.POSITIVE_INFINITY;
        boundsHold = true;
        linesKnown = true;
        overstated = 0;
        if (rule != MitigationRule.UNIFORM) {
            search(
                    response,
                    Optional.empty(),
                    widening,
                    rule == MitigationRule.NONE && !response.isExact() ? limits : part());
        }
        if (rule == MitigationRule.UNIFORM || !isWithinGap() && !limits.isOver() && linesKnown) {
            boundsHold = true;
            search(response, Optional.of(rule), widening, limits);
        }
    }

    private boolean isWithinGap() {
        return bound - best.profit() <= limits.gap() * Math.abs(best.profit()) + tolerance(best.profit());
    }

    private void search(Response response, Optional<MitigationRule> kept, double widening, SearchLimits within) {
        Bilevel bilevel = new Bilevel(sides, response, kept, competitive, widening);
        Bilevel wider = new Bilevel(sides, response, kept, competitive, WIDER * widening);
        SearchResult result = bilevel.search(bestSchedule, effort.solver(), within);
        effort.progress().checkCancelled();
        if (result.values().isEmpty()) {
            return;
        }
        double[] found = result.values().get();
        Optional<double[]> polished = bilevel.withChoicesOf(found, effort.solver());
        double claimed = bilevel.profit(polished.orElse(found));
        double[] schedule = bilevel.schedule(polished.orElse(found));
        Optional<ClearedWindow> valued = consider(schedule);
        double proven = Math.max(claimed, -result.bound() * sides.day().stepHours());
        // The bounds are too tight if wider ones earn more, or if a schedule that is known earns more than they allow.
        boundsHold =
                wider.withChoicesOf(found, effort.solver()).map(wider::profit).orElse(claimed)
                                <= proven + tolerance(proven)
                        && (!isComparable(response) || best.profit() <= proven + tolerance(proven));
        bound = boundsHold ? Math.min(bound, proven) : bound;
        linesKnown = !response.learn(schedule);
        if (kept.isPresent() && linesKnown && polished.isPresent()) {
            overstated = valued.filter(it -> !it.modesFixed())
                    .map(it -> Math.max(0, claimed - it.profit()))
                    .orElse(0.0);
        }
    }

    /**
     * Whether the program values the best schedule as {@link OfferDesign} has. A map settles a price that is open at a
     * passive generator's bus by the market's rule, and not in the owner's favour.
     */
    private boolean isComparable(Response response) {
        return !best.modesFixed() && !(response.isExact() && sides.buses().size() > sides.portCount());
    }

    private Optional<ClearedWindow> consider(double[] schedule) {
        Optional<ClearedWindow> valued = OfferDesign.of(sides, schedule, rule, competitive, 0, effort);
        if (valued.isPresent() && valued.get().profit() > best.profit() + tolerance(0)) {
            best = valued.get();
            bestSchedule = schedule;
        }
        return valued;
    }

    private boolean isPricedWithoutLimit() {
        double farPerMwh = sides.farPerMwh();
        return IntStream.range(0, sides.day().length())
                .anyMatch(offset -> IntStream.range(0, best.values().size())
                        .anyMatch(asset -> Math.abs(best.pricePerMwh(offset, asset)) >= farPerMwh - 1
                                && best.revenue(offset, asset) > 0));
    }

    private ClearedWindow reclear() {
        if (best.offers().equals(Markups.AT_COST)) {
            return competitive;
        }
        Markups offers = OfferDesign.of(
                        sides,
                        bestSchedule,
                        rule,
                        competitive,
                        sides.day().study().limits().marginPerMwh(),
                        effort)
                .orElse(best)
                .offers();
        return OperatorProblem.clear(sides.day(), offers, effort);
    }
}
