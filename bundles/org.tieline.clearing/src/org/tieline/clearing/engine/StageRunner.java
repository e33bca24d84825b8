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
        return solveAsItIs(window)
                .or(() -> bySolver(window, () -> Infeasibility.leastEasing(window, dispatcher, effort))
                        // The least easing is found without what is linearised, and may be too little with it.
                        .flatMap(least ->
                                solveAsItIs(window.with(least)).or(() -> solveAsItIs(window.with(Easing.FULL)))));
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
        return bySolver(window, () -> Infeasibility.explain(window, dispatcher, effort, advice));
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
        WindowProgram.Priced priced = switch (window.stage().pricing()) {
            case FIXED -> dispatched.priced();
            case FAST_START ->
                dispatcher.price(
                        window,
                        plain.apply(dispatched.form().holding(List.of())).with(ProgramForm.Option.FAST_START));
            case RELAXED ->
                window.hasFreeUnits()
                        ? dispatcher.price(window, plain.apply(ProgramForm.OPEN).with(ProgramForm.Option.TANGENTS))
                        : dispatched.priced();
        };
        List<SystemState> states = new ArrayList<>(List.of(window.state()));
        for (int offset = 0; offset < window.length(); offset++) {
            IntervalResult volumes = dispatched.volumes().get(offset);
            if (offset < window.kept()) {
                record(
                        window.first() + offset,
                        states.get(offset),
                        volumes,
                        priced.prices().get(offset));
            }
            states.add(states.get(offset).after(carried, window.first() + offset, volumes));
        }
        outcome.log()
                .add(
                        window,
                        commitment,
                        Math.max(priced.optimalityError(), dispatched.priced().optimalityError()));
        if (settles) {
            features.forEach(feature -> feature.settle(window, outcome, effort));
        }
        return new WindowSchedule(
                window, dispatched.volumes(), states, dispatched.priced().waterValues());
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
