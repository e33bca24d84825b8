package org.tieline.clearing.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.Guide;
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

    StageRunner(Outcome outcome, Effort effort, boolean withLostOpportunity) {
        this.outcome = outcome;
        this.effort = effort;
        this.withLostOpportunity = withLostOpportunity;
        this.dispatcher = new Dispatcher(outcome.market(), effort);
    }

    /** @throws NoSolutionException if the window has none, which fails the whole run */
    Plan clear(int first, SystemState state, Guide guide) {
        Window window = Window.at(outcome.stage(), first, state, guide);
        try {
            return clear(window);
        } catch (SolverException e) {
            effort.progress().checkCancelled();
            throw NoSolutionException.solverFailed(
                    "The window from " + outcome.axis().label(first) + " was not solved: " + e.getMessage()
                            + ". Try the other solver, and look for numbers of extreme size in the model.");
        }
    }

    private Plan clear(Window window) {
        return tryToClear(window).orElseGet(() -> {
            Easing least = Infeasibility.resolve(window, dispatcher, effort);
            outcome.log().addEased();
            // The least easing is found without losses, and may be too little with them.
            return tryToClear(window.with(least))
                    .or(() -> tryToClear(window.with(Easing.FULL)))
                    .orElseThrow(() -> Infeasibility.withoutRelief(window, effort));
        });
    }

    private Optional<Plan> tryToClear(Window window) {
        return (window.hasFreeUnits()
                        ? Commitment.search(window, dispatcher, effort)
                        : dispatcher.dispatch(window, Form.OPEN).map(it -> new Commitment(it, it.cost(), false)))
                .map(commitment -> priceAndRecord(window, commitment));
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
                        commitment,
                        Math.max(priced.optimalityError(), dispatched.priced().optimalityError()));
        if (withLostOpportunity) {
            outcome.lostOpportunity().setRow(window.first(), LostOpportunity.of(window, outcome, effort));
        }
        return new Plan(window, states);
    }

    @Override
    public void close() {
        dispatcher.close();
    }
}
