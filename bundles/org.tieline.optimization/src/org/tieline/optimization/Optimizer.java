package org.tieline.optimization;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;

/**
 * Solves programs with their binary variables relaxed, and returns only what has passed the optimality check. Each
 * solve starts from the one before, which pays when programs differ only in bounds and costs, or have grown.
 */
public final class Optimizer implements AutoCloseable {
    /** Rows times columns. ojAlgo takes minutes for more. */
    private static final long MOST_OJALGO_CELLS = 4_000_000;

    private final Solver solver;
    private @Nullable Engine engine;
    private Solution previous = new Solution(new double[0], new double[0]);

    public Optimizer(Solver solver) {
        this.solver = solver;
    }

    public static Optional<Solution> solveOnce(Solver solver, Program program) {
        try (Optimizer optimizer = new Optimizer(solver)) {
            return optimizer.solve(program);
        }
    }

    /**
     * @return empty if the program is infeasible
     * @throws SolverException if no solution passes the check
     */
    public Optional<Solution> solve(Program program) {
        boolean curved = program.variables().stream().anyMatch(Variable::isCurved);
        Optional<Solution> solution;
        try {
            solution = curved ? solveQuadratic(program) : solveLinear(program);
        } catch (SolverException failure) {
            solution = solveByOjAlgo(program, failure);
        }
        solution.ifPresent(found -> previous = found);
        return solution;
    }

    /** Its answer passes the same check. That it finds none proves nothing, where HiGHS could not say so. */
    private Optional<Solution> solveByOjAlgo(Program program, SolverException failure) {
        if (solver == Solver.OJALGO
                || (long) program.variables().size() * program.constraints().size() > MOST_OJALGO_CELLS) {
            throw failure;
        }
        try {
            return Optional.of(solveOnce(Solver.OJALGO, program).orElseThrow(() -> failure));
        } catch (SolverException second) {
            throw failure;
        }
    }

    /** The active set of the solve before is often right still, and then no solver is called. */
    private Optional<Solution> solveQuadratic(Program program) {
        Solution start = previous.sizedFor(program);
        return ActiveSet.finish(program, start).or(() -> SegmentedCosts.solve(solver, program, start));
    }

    private Optional<Solution> solveLinear(Program program) {
        Engine open = engine;
        if (open == null) {
            open = solver.open();
            engine = open;
            return checked(program, open.solve(program));
        }
        try {
            return checked(program, open.solve(program));
        } catch (SolverException afterWarmStart) {
            open.restart();
            return checked(program, open.solve(program));
        }
    }

    private Optional<Solution> checked(Program program, Optional<Solution> answer) {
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
