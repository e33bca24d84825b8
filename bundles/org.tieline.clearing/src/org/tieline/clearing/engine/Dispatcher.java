package org.tieline.clearing.engine;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.Volumes;
import org.tieline.clearing.formulation.Watchlist;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.SolverException;

/** Dispatches and prices the windows of one stage on one thread, each starting from the solution of the one before. */
final class Dispatcher implements AutoCloseable {
    private static final int MOST_LOSS_PASSES = 12;

    /** Passes go on until no flow moves by more than this. */
    private static final double SETTLED_MW = 1e-6;

    /** A pass that does not cut the movement to this share is swinging between two dispatches, and is damped. */
    private static final double CONVERGING = 0.7;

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
        double step = 1;
        double movedBeforeMw = Double.POSITIVE_INFINITY;
        for (int pass = 0; window.market().rules().losses() && result.isPresent() && pass < MOST_LOSS_PASSES; pass++) {
            List<double[]> flowsMw =
                    result.get().volumes().stream().map(Volumes::flowsMw).toList();
            List<double[]> basesMw = result.get().form().lossBasesMw();
            double movedMw = basesMw.isEmpty() ? Double.POSITIVE_INFINITY : distanceMw(basesMw, flowsMw);
            if (movedMw <= SETTLED_MW) {
                break;
            }
            step /= movedMw > CONVERGING * movedBeforeMw ? 2 : 1;
            movedBeforeMw = movedMw;
            result = solve(window, form.withLossBases(basesMw.isEmpty() ? flowsMw : toward(basesMw, flowsMw, step)));
        }
        return result;
    }

    private static double distanceMw(List<double[]> basesMw, List<double[]> flowsMw) {
        double distanceMw = 0;
        for (int offset = 0; offset < basesMw.size(); offset++) {
            for (int index = 0; index < basesMw.get(offset).length; index++) {
                distanceMw = Math.max(distanceMw, Math.abs(basesMw.get(offset)[index] - flowsMw.get(offset)[index]));
            }
        }
        return distanceMw;
    }

    private static List<double[]> toward(List<double[]> basesMw, List<double[]> flowsMw, double step) {
        return IntStream.range(0, basesMw.size())
                .mapToObj(offset -> {
                    double[] moved = basesMw.get(offset).clone();
                    Arrays.setAll(moved, index -> moved[index] + step * (flowsMw.get(offset)[index] - moved[index]));
                    return moved;
                })
                .toList();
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
                                solver.modesFixed())));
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
