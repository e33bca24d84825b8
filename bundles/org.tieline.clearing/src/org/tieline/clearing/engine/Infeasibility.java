package org.tieline.clearing.engine;

import java.util.List;
import java.util.stream.Collectors;
import org.tieline.base.Wording;
import org.tieline.clearing.formulation.Form;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;

/** Finds why a window cannot clear, by solving it with every hard limit free to give way. */
final class Infeasibility {
    private static final int MOST_CLAUSES = 4;

    private Infeasibility() {}

    /**
     * The least easing that lets the window clear.
     *
     * @throws NoSolutionException if a real limit would have to give way
     */
    static Easing resolve(Window window, Dispatcher dispatcher, Effort effort) {
        Form form = Form.OPEN.with(Form.Feature.SHORTAGE).with(Form.Feature.RELIEF);
        if (window.hasFreeUnits()) {
            WindowProgram open =
                    new WindowProgram(window, form.with(Form.Feature.STORAGE_MODES), dispatcher.watchlist());
            double[] values = Commitment.searchOnce(open, effort, effort.startSearch())
                    .values()
                    .orElseThrow(
                            () -> new SolverException("it is infeasible, and the search for the cause found nothing"));
            form = form.withDecisions(open.statuses(new Solution(values, new double[0])));
        }
        WindowProgram program = new WindowProgram(window, form, dispatcher.watchlist());
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            Solution solution = new WindowSolver(program, effort.solver(), optimizer, effort.progress())
                    .solve()
                    .orElseThrow(() -> unexplained(effort));
            for (int offset = 0; offset < window.length(); offset++) {
                List<String> clauses = program.reliefs().describe(offset, solution);
                if (!clauses.isEmpty()) {
                    throw NoSolutionException.infeasible(message(window, offset, clauses));
                }
            }
            return program.reliefs().easing(solution);
        }
    }

    /** For a window that cannot clear though nothing had to give way, which is found out without losses. */
    static RuntimeException withoutRelief(Window window, Effort effort) {
        return window.market().rules().losses()
                ? NoSolutionException.infeasible(message(
                        window,
                        0,
                        List.of("the window that starts there could clear without losses, but cannot cover them")))
                : unexplained(effort);
    }

    private static SolverException unexplained(Effort effort) {
        return new SolverException(effort.solver().title() + " found no solution, though no limit has to give way");
    }

    private static String message(Window window, int offset, List<String> clauses) {
        Stage stage = window.stage();
        String more = clauses.size() > MOST_CLAUSES ? "; and " + (clauses.size() - MOST_CLAUSES) + " more" : "";
        return (stage.id().isEmpty() ? "The market" : "The stage " + Wording.quote(stage.id()))
                + " cannot clear in the interval from "
                + stage.axis().label(window.first() + offset) + ": "
                + clauses.stream().limit(MOST_CLAUSES).collect(Collectors.joining("; ")) + more
                + ". Lower what is forced, or raise the limit. A market design with a price floor spills a surplus,"
                + " and one that allows shortage prices a deficit.";
    }
}
