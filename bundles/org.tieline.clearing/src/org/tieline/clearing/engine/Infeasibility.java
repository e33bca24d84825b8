package org.tieline.clearing.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.tieline.clearing.formulation.Market;
import org.tieline.clearing.formulation.WindowProgram;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Solver;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;
import org.tieline.study.Progress;

/** Says why a window cannot clear, by solving it with every hard limit free to give way. */
final class Infeasibility {
    private static final int MOST_CLAUSES = 4;

    private Infeasibility() {}

    static NoSolutionException explain(Market market, int first, int length, Solver solver, Progress progress) {
        WindowProgram window = WindowProgram.relaxed(market, first, length);
        try (WindowSolver relaxed = new WindowSolver(window, solver, progress)) {
            Optional<Solution> solution = relaxed.solve();
            for (int offset = 0; solution.isPresent() && offset < length; offset++) {
                List<String> clauses = window.reliefs().get(offset).describe(solution.get());
                if (!clauses.isEmpty()) {
                    return NoSolutionException.infeasible(message(market.axis().label(first + offset), clauses));
                }
            }
        }
        throw new SolverException(solver.title() + " found no solution, though no limit has to give way");
    }

    private static String message(String time, List<String> clauses) {
        String more = clauses.size() > MOST_CLAUSES ? "; and " + (clauses.size() - MOST_CLAUSES) + " more" : "";
        return "The market cannot clear in the interval from " + time + ": "
                + clauses.stream().limit(MOST_CLAUSES).collect(Collectors.joining("; ")) + more
                + ". Lower the output or flow that is forced, raise the limit, or add demand or storage.";
    }
}
