package org.tieline.optimization;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;

/** Solves a continuous program, again after each change, and returns only what has passed the optimality check. */
public final class Optimizer implements AutoCloseable {
    private final Solver solver;
    private final Program program;
    private @Nullable Engine engine;
    private Solution previous = new Solution(new double[0], new double[0]);

    public Optimizer(Solver solver, Program program) {
        this.solver = solver;
        this.program = program;
    }

    public static Optional<Solution> solveOnce(Solver solver, Program program) {
        try (Optimizer optimizer = new Optimizer(solver, program)) {
            return optimizer.solve();
        }
    }

    /**
     * @return empty if the program is infeasible
     * @throws SolverException if no solution passes the check
     */
    public Optional<Solution> solve() {
        boolean curved = program.variables().stream().anyMatch(Variable::isCurved);
        Optional<Solution> solution = curved ? solveQuadratic() : solveLinear();
        solution.ifPresent(found -> previous = found);
        return solution;
    }

    /** The active set of the solve before is often right still, and then no solver is called. */
    private Optional<Solution> solveQuadratic() {
        Solution start = previous.sizedFor(program);
        return ActiveSet.finish(program, start).or(() -> SegmentedCosts.solve(solver, program, start));
    }

    private Optional<Solution> solveLinear() {
        Engine open = engine;
        if (open == null) {
            open = solver.open(program);
            engine = open;
            return checked(open.solve());
        }
        try {
            return checked(open.solve());
        } catch (SolverException afterWarmStart) {
            open.restart();
            return checked(open.solve());
        }
    }

    private Optional<Solution> checked(Optional<Solution> answer) {
        return answer.map(solution -> {
            OptimalityCheck check = OptimalityCheck.of(program, solution);
            return check.passed()
                    ? solution
                    : ActiveSet.finish(program, solution)
                            .orElseThrow(
                                    () -> new SolverException(solver.title() + " returned a solution that is off by "
                                            + Numbers.brief(check.error()) + " at " + check.worst()));
        });
    }

    @Override
    public void close() {
        Engine open = engine;
        if (open != null) {
            open.close();
            engine = null;
        }
    }
}
