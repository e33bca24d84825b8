package org.tieline.clearing.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.StorageModes;
import org.tieline.clearing.formulation.Watchlist;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.SolverException;

/** Dispatches and prices the windows of one stage on one thread, each starting from the solution of the one before. */
final class Dispatcher implements AutoCloseable {
    /** Beneath a search for a commitment, the modes of storage may take only a little of the gap. */
    private static final double GAP_BENEATH_SEARCH = 1e-4;

    private final Effort effort;
    private final boolean handsOn;
    private final Watchlist watchlist;
    private final Map<Set<Form.Feature>, Optimizer> optimizers = new HashMap<>();

    /** @param handsOn whether a later stage follows its plans */
    Dispatcher(Market market, Effort effort, boolean handsOn) {
        this.handsOn = handsOn;
        this.effort = effort;
        this.watchlist = new Watchlist(market);
    }

    Watchlist watchlist() {
        return watchlist;
    }

    /** Empty if the window cannot clear in this form, whose commitment is fixed. Any loss bases in it are a start. */
    Optional<Dispatched> dispatch(Window window, Form form) {
        if (!window.market().rules().losses()) {
            return solve(window, form);
        }
        LossPasses passes = new LossPasses(window.market(), bases -> solve(window, form.withLossBases(bases)));
        return form.lossBases().isEmpty()
                ? solve(window, form).flatMap(passes::settle)
                : passes.settle(form.lossBases());
    }

    private Optional<Dispatched> solve(Window window, Form form) {
        return solveAsItIs(window, form).or(() -> solveAsItIs(window, form.with(Form.Feature.SHORTAGE)));
    }

    private Optional<Dispatched> solveAsItIs(Window window, Form form) {
        WindowProgram program = new WindowProgram(window, form, watchlist);
        WindowSolver solver = solverFor(program, form);
        return solver.solve()
                .flatMap(solution -> program.prices(effort.solver(), solution, handsOn)
                        .map(priced -> new Dispatched(
                                form,
                                IntStream.range(0, window.length())
                                        .mapToObj(offset -> program.volumes(offset, solution))
                                        .toList(),
                                priced,
                                program.program().objective(solution.values())
                                        * window.market().stepHours(),
                                program.storageModes().stream()
                                        .map(StorageModes::chargingByOffset)
                                        .toList(),
                                solver.unprovenPerH() * window.market().stepHours(),
                                solver.timedOut(),
                                program.reliefs().easing(solution))));
    }

    /** The prices of a form that relaxes the one dispatched, and so is feasible too. Its volumes are not used. */
    WindowProgram.Priced price(Window window, Form form) {
        WindowProgram program = new WindowProgram(window, form.with(Form.Feature.SHORTAGE), watchlist);
        return solverFor(program, form)
                .relax()
                .flatMap(solution -> program.prices(effort.solver(), solution, false))
                .orElseThrow(() -> new SolverException("the pricing run has no solution"));
    }

    private WindowSolver solverFor(WindowProgram program, Form form) {
        return new WindowSolver(
                program,
                form.decisions().isPresent() ? effort.withGap(Math.min(effort.gap(), GAP_BENEATH_SEARCH)) : effort,
                optimizers.computeIfAbsent(form.features(), key -> new Optimizer(effort.solver())));
    }

    @Override
    public void close() {
        optimizers.values().forEach(Optimizer::close);
    }
}
