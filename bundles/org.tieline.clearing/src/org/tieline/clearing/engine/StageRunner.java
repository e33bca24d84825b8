package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;

/** Clears windows of one stage on one thread: commits, dispatches, prices and records each. */
final class StageRunner implements AutoCloseable {
    private final Outcome outcome;
    private final Effort effort;
    private final boolean withLostOpportunity;
    private final Dispatcher dispatcher;

    /** @param handsOn whether a later stage follows its plans */
    StageRunner(Outcome outcome, Effort effort, boolean withLostOpportunity, boolean handsOn) {
        this.outcome = outcome;
        this.effort = effort;
        this.withLostOpportunity = withLostOpportunity;
        this.dispatcher = new Dispatcher(outcome.market(), effort, handsOn);
    }

    Outcome outcome() {
        return outcome;
    }

    /** Eases the window if it cannot clear otherwise; empty if that is not enough. */
    Optional<SolvedWindow> solve(Window window) {
        return solveAsItIs(window)
                .or(() -> bySolver(window, () -> Infeasibility.leastEasing(window, dispatcher, effort))
                        // The least easing is found without losses, and may be too little with them.
                        .flatMap(least ->
                                solveAsItIs(window.with(least)).or(() -> solveAsItIs(window.with(Easing.FULL)))));
    }

    Optional<SolvedWindow> solveAsItIs(Window window) {
        return solve(window, Form.OPEN);
    }

    /**
     * With as much easing as saves load from being shed. The prices are those of a second solve, in which that is
     * given.
     */
    Optional<SolvedWindow> solveEasedForLoad(Window window) {
        return solve(window, Form.OPEN.with(Form.Feature.SHORTAGE).with(Form.Feature.EASING))
                .flatMap(priced ->
                        solveAsItIs(window.with(priced.commitment().dispatched().eased())));
    }

    private Optional<SolvedWindow> solve(Window window, Form form) {
        return bySolver(
                        window,
                        () -> window.hasFreeUnits()
                                ? Commitment.search(window, form, dispatcher, effort)
                                : dispatcher.dispatch(window, form).map(Commitment::given))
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
    Plan record(SolvedWindow solved) {
        return bySolver(solved.window(), () -> priceAndRecord(solved.window(), solved.commitment()));
    }

    private Plan priceAndRecord(Window window, Commitment commitment) {
        Dispatched dispatched = commitment.dispatched();
        WindowProgram.Priced priced = switch (window.stage().pricing()) {
            case FIXED -> dispatched.priced();
            case FAST_START ->
                dispatcher.price(
                        window,
                        dispatched
                                .form()
                                .withLossesAt(dispatched.form().lossBasesMw())
                                .with(Form.Feature.FAST_START));
            case RELAXED ->
                window.hasFreeUnits()
                        ? dispatcher.price(
                                window,
                                Form.OPEN
                                        .withLossesAt(dispatched.form().lossBasesMw())
                                        .with(Form.Feature.TANGENTS))
                        : dispatched.priced();
        };
        List<SystemState> states = new ArrayList<>(List.of(window.state()));
        for (int offset = 0; offset < window.length(); offset++) {
            Volumes volumes = dispatched.volumes().get(offset);
            if (offset < window.kept()) {
                outcome.record(
                        window.first() + offset,
                        states.get(offset),
                        volumes,
                        priced.prices().get(offset));
                outcome.recordLossBase(
                        window.first() + offset,
                        dispatched.form().lossBases().stream().skip(offset).findFirst());
            }
            states.add(states.get(offset)
                    .after(
                            window.market().grid(),
                            window.first() + offset,
                            volumes.on(),
                            volumes.outputMw(),
                            volumes.storageMw(),
                            volumes.levelsMwh()));
        }
        outcome.log()
                .add(
                        window,
                        commitment,
                        Math.max(priced.optimalityError(), dispatched.priced().optimalityError()));
        if (withLostOpportunity) {
            double[] lost = LostOpportunity.of(window, outcome, effort);
            IntStream.range(0, window.kept())
                    .forEach(offset -> outcome.lostOpportunity()
                            .setRow(window.first() + offset, offset == 0 ? lost : new double[lost.length]));
        }
        return new Plan(window, states, dispatched.priced().waterValues());
    }

    @Override
    public void close() {
        dispatcher.close();
    }
}
