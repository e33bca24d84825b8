package org.tieline.clearing.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tieline.clearing.features.MarketFeatures;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ExclusiveModes;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solution;

/** Dispatches and prices the windows of one stage on one thread, each starting from the solution of the one before. */
final class Dispatcher implements AutoCloseable {
    /** Beneath a search for a commitment, exclusive modes may take only a little of the gap. */
    private static final double GAP_BENEATH_SEARCH = 1e-4;

    private final SolverSettings effort;
    private final boolean handsOn;
    private final MonitoredFlowgates watchlist;
    private final Optional<Linearisation> linearisation;
    private final Map<Set<ProgramForm.Option>, Optimizer> optimizers = new HashMap<>();

    /** @param handsOn whether a later stage follows its plans */
    Dispatcher(Market market, SolverSettings effort, boolean handsOn) {
        this.handsOn = handsOn;
        this.effort = effort;
        this.watchlist = MonitoredFlowgates.of(market);
        this.linearisation = MarketFeatures.linearisation(market);
    }

    MonitoredFlowgates watchlist() {
        return watchlist;
    }

    /** Empty if the window cannot clear in this form, whose commitment is fixed. Any point in it is a start. */
    Optional<WindowDispatch> dispatch(Window window, ProgramForm form) {
        return linearisation.isPresent()
                ? linearisation.get().settle(form, pass -> solve(window, pass))
                : solve(window, form);
    }

    Optional<Linearisation> linearisation() {
        return linearisation;
    }

    private Optional<WindowDispatch> solve(Window window, ProgramForm form) {
        return solveAsItIs(window, form).or(() -> solveAsItIs(window, form.with(ProgramForm.Option.SHORTAGE)));
    }

    private Optional<WindowDispatch> solveAsItIs(Window window, ProgramForm form) {
        WindowProgram program = new WindowProgram(window, form, watchlist);
        WindowSolver solver = solverFor(program, form);
        return solver.solve().flatMap(solution -> read(window, form, program, solver, solution));
    }

    private Optional<WindowDispatch> read(
            Window window, ProgramForm form, WindowProgram program, WindowSolver solver, Solution solution) {
        return program.prices(effort.solver(), solution, handsOn)
                .map(priced -> new WindowDispatch(
                        form,
                        program.volumes(solution),
                        priced,
                        program.program().objective(solution.values())
                                * window.market().stepHours(),
                        program.modes().stream().map(ExclusiveModes::held).toList(),
                        solver.unprovenPerH() * window.market().stepHours(),
                        solver.timedOut(),
                        program.reliefs().easing(solution)));
    }

    /** Solves a form that relaxes the one dispatched, for its prices. */
    Optional<WindowDispatch> price(Window window, ProgramForm form) {
        WindowProgram program = new WindowProgram(window, form.with(ProgramForm.Option.SHORTAGE), watchlist);
        WindowSolver solver = solverFor(program, form);
        return solver.relax().flatMap(solution -> read(window, form, program, solver, solution));
    }

    private WindowSolver solverFor(WindowProgram program, ProgramForm form) {
        return new WindowSolver(
                program,
                form.decisions().isPresent() ? effort.withGap(Math.min(effort.gap(), GAP_BENEATH_SEARCH)) : effort,
                optimizers.computeIfAbsent(form.options(), key -> new Optimizer(effort.solver())));
    }

    @Override
    public void close() {
        optimizers.values().forEach(Optimizer::close);
    }
}
