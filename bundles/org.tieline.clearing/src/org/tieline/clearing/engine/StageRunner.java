package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.tieline.clearing.features.MarketFeature;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;

/** Clears windows of one stage on one thread: commits, dispatches, prices and records each. */
final class StageRunner implements AutoCloseable {
    private final StageResult outcome;
    private final SolverSettings effort;
    private final boolean settles;
    private final Dispatcher dispatcher;
    private final List<MarketFeature> features;
    private final List<SystemState.Carried> carried;

    /** @param handsOn whether a later stage follows its plans */
    StageRunner(StageResult outcome, SolverSettings effort, boolean settles, boolean handsOn) {
        this.outcome = outcome;
        this.features = MarketFeatures.of(outcome.market());
        this.carried =
                features.stream().flatMap(feature -> feature.state().stream()).toList();
        this.effort = effort;
        this.settles = settles;
        this.dispatcher = new Dispatcher(outcome.market(), effort, handsOn);
    }

    StageResult outcome() {
        return outcome;
    }

    /** Eases the window if it cannot clear otherwise; empty if that is not enough. */
    Optional<SolvedWindow> solve(Window window) {
        return solveAsItIs(window).or(() -> MarketFeatures.canBeEased(window) ? solveEased(window) : Optional.empty());
    }

    /** The least easing is found without what is linearised, by a search that may stop early, so it proves nothing. */
    private Optional<SolvedWindow> solveEased(Window window) {
        return bySolver(window, () -> Infeasibility.leastEasing(window, dispatcher, effort))
                .flatMap(least -> solveAsItIs(window.with(least)))
                .or(() -> solveAsItIs(window.with(Easing.FULL)));
    }

    Optional<SolvedWindow> solveAsItIs(Window window) {
        return solve(window, ProgramForm.OPEN);
    }

    /**
     * With as much easing as saves load from being shed. The prices are those of a second solve, in which that is
     * given.
     */
    Optional<SolvedWindow> solveEasedForLoad(Window window) {
        return solve(window, ProgramForm.OPEN.with(ProgramForm.Option.SHORTAGE).with(ProgramForm.Option.EASING))
                .flatMap(priced ->
                        solveAsItIs(window.with(priced.commitment().dispatched().eased())));
    }

    private Optional<SolvedWindow> solve(Window window, ProgramForm form) {
        return bySolver(
                        window,
                        () -> window.hasFreeUnits()
                                ? new CommitmentSearch(window, form, dispatcher, effort).run()
                                : dispatcher.dispatch(window, form).map(CommitmentResult::given))
                .map(commitment -> new SolvedWindow(window, commitment));
    }

    /** For a window that {@link #solve} could not clear. */
    NoSolutionException refusal(Window window, String advice) {
        return bySolver(window, () -> Infeasibility.explain(window, ProgramForm.OPEN, dispatcher, effort, advice));
    }

    private <T> T bySolver(Window window, Supplier<T> work) {
        try {
            return work.get();
        } catch (SolverException e) {
            effort.progress().checkCancelled();
            throw NoSolutionException.solverFailed(
                    "The window from " + outcome.axis().label(window.first()) + " was not solved: " + e.getMessage()
                            + ". Try the other solver, and look for numbers of extreme size in the model.");
        }
    }

    /** Prices it, and replaces whatever the outcome holds of its intervals. */
    WindowSchedule record(SolvedWindow solved) {
        return bySolver(solved.window(), () -> priceAndRecord(solved.window(), solved.commitment()));
    }

    private WindowSchedule priceAndRecord(Window window, CommitmentResult commitment) {
        WindowDispatch dispatched = commitment.dispatched();
        Function<ProgramForm, ProgramForm> plain = form -> dispatcher
                .linearisation()
                .map(it -> form.at(it.tangentsAt(dispatched.volumes())))
                .orElse(form);
        Optional<WindowSchedule> pricingRun = Optional.empty();
        WindowDispatch priced = dispatched;
        if (window.stage().pricing() == Stage.Pricing.FAST_START) {
            ProgramForm form = plain.apply(dispatched.form().holding(List.of())).with(ProgramForm.Option.FAST_START);
            Window moved = window.from(
                    window.guide().forPricingRun(window.first(), window.state()),
                    window.guide().ofPricingRun());
            Optional<WindowDispatch> found = dispatcher.price(moved, form);
            priced = found.or(() -> dispatcher.price(window, form)).orElseThrow(StageRunner::unpriced);
            pricingRun = Optional.of(schedule(found.isPresent() ? moved : window, priced, Optional.empty()));
        } else if (window.stage().pricing() == Stage.Pricing.RELAXED && window.hasFreeUnits()) {
            priced = dispatcher
                    .price(window, plain.apply(ProgramForm.OPEN).with(ProgramForm.Option.TANGENTS))
                    .orElseThrow(StageRunner::unpriced);
        }
        WindowSchedule schedule = schedule(window, dispatched, pricingRun);
        for (int offset = 0; offset < window.kept(); offset++) {
            record(
                    window.first() + offset,
                    schedule.states().get(offset),
                    dispatched.volumes().get(offset),
                    priced.priced().prices().get(offset));
        }
        outcome.log()
                .add(
                        window,
                        commitment,
                        Math.max(
                                priced.priced().optimalityError(),
                                dispatched.priced().optimalityError()));
        if (settles) {
            features.forEach(feature -> feature.settle(window, outcome, effort));
        }
        return schedule;
    }

    private static SolverException unpriced() {
        return new SolverException("the pricing run has no solution");
    }

    private WindowSchedule schedule(Window window, WindowDispatch dispatched, Optional<WindowSchedule> pricingRun) {
        List<SystemState> states = new ArrayList<>(List.of(window.state()));
        for (IntervalResult volumes : dispatched.volumes()) {
            states.add(states.get(states.size() - 1).after(carried, window.first() + states.size() - 1, volumes));
        }
        return new WindowSchedule(
                window, dispatched.volumes(), states, dispatched.priced().waterValues(), pricingRun);
    }

    void record(int interval, SystemState before, IntervalResult volumes, IntervalResult prices) {
        features.forEach(feature -> feature.derive(before, interval, volumes));
        outcome.record(interval, volumes, prices);
    }

    @Override
    public void close() {
        dispatcher.close();
    }
}
