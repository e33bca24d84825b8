package org.tieline.clearing.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.StoragePart;
import org.tieline.clearing.formulation.Watchlist;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.SolverException;

/** Dispatches and prices the windows of one stage on one thread, each starting from the solution of the one before. */
final class Dispatcher implements AutoCloseable {
    private final Effort effort;
    private final Watchlist watchlist;
    private final Map<Set<Form.Feature>, Optimizer> optimizers = new HashMap<>();

    Dispatcher(Market market, Effort effort) {
        this.effort = effort;
        this.watchlist = new Watchlist(market);
    }

    Watchlist watchlist() {
        return watchlist;
    }

    /** Empty if the window cannot clear in this form, whose commitment is fixed. */
    Optional<Dispatched> dispatch(Window window, Form form) {
        Optional<Dispatched> result = solve(window, form);
        return window.market().rules().losses()
                ? result.flatMap(lossless -> new LossPasses(
                                window.market(), bases -> solve(window, form.withLossBases(bases)))
                        .settle(lossless))
                : result;
    }

    private Optional<Dispatched> solve(Window window, Form form) {
        return solveAsItIs(window, form).or(() -> solveAsItIs(window, form.with(Form.Feature.SHORTAGE)));
    }

    private Optional<Dispatched> solveAsItIs(Window window, Form form) {
        WindowProgram program = new WindowProgram(window, form, watchlist);
        WindowSolver solver = solverFor(program, form);
        return solver.solve()
                .flatMap(solution -> program.prices(effort.solver(), solution)
                        .map(priced -> new Dispatched(
                                form,
                                IntStream.range(0, window.length())
                                        .mapToObj(offset -> program.volumes(offset, solution))
                                        .toList(),
                                priced,
                                program.program().objective(solution.values())
                                        * window.market().stepHours(),
                                program.stores().stream()
                                        .map(StoragePart::chargingByOffset)
                                        .toList())));
    }

    /** The prices of a form that relaxes the one dispatched, and so is feasible too. Its volumes are not used. */
    WindowProgram.Priced price(Window window, Form form) {
        WindowProgram program = new WindowProgram(window, form.with(Form.Feature.SHORTAGE), watchlist);
        return solverFor(program, form)
                .relax()
                .flatMap(solution -> program.prices(effort.solver(), solution))
                .orElseThrow(() -> new SolverException("the pricing run has no solution"));
    }

    private WindowSolver solverFor(WindowProgram program, Form form) {
        return new WindowSolver(
                program,
                effort.solver(),
                optimizers.computeIfAbsent(form.features(), key -> new Optimizer(effort.solver())),
                effort.progress());
    }

    @Override
    public void close() {
        optimizers.values().forEach(Optimizer::close);
    }
}
