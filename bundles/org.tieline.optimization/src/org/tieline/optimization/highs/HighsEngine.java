package org.tieline.optimization.highs;

import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Tabulate;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Engine;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.SearchResult;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.optimization.SparseRow;
import org.tieline.optimization.Variable;

/** One HiGHS instance, which starts from its last basis for as long as the matrix stays or only grows. */
public final class HighsEngine implements Engine {
    private static final int CALL_FAILED = -1;
    private static final int INTEGER = 1;
    private static final int MODEL_EMPTY = 6;
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;
    private static final int FEASIBLE_SOLUTION = 2;
    private static final int TIME_LIMIT = 13;

    private static final int INTERRUPTED = 17;
    private static final int MIP_INTERRUPT_CALLBACK = 6;
    private static final Set<Integer> SETTLED = Set.of(MODEL_EMPTY, OPTIMAL, INFEASIBLE, UNBOUNDED_OR_INFEASIBLE);

    private final Pointer highs = HighsLibrary.create();
    private Program program = new Program();
    private int columnsPassed;
    private int[] entriesPassed = new int[0];

    public HighsEngine() {
        require(HighsLibrary.setBoolOptionValue(highs, "output_flag", 0));
        // Studies run their own threads, over intervals or samples.
        require(HighsLibrary.setIntOptionValue(highs, "threads", 1));
        // By default HiGHS drops shift factors below 1e-9, which adds up on thousands of MW.
        require(HighsLibrary.setDoubleOptionValue(highs, "small_matrix_value", 1e-12));
    }

    @Override
    public Optional<Solution> solve(Program next) {
        pass(next);
        // Presolve pays on the long, sparse programs of commitment, and not on a few dense rows.
        boolean sparse = entriesPassed.length > columnsPassed / 2 && columnsPassed > 1000;
        require(HighsLibrary.setStringOptionValue(highs, "presolve", sparse ? "choose" : "off"));
        HighsLibrary.run(highs);
        // The simplex method can stall, or fail to prove a program infeasible. Other settings take other paths.
        for (List<String> retry :
                List.of(List.of(sparse ? "off" : "on", "simplex"), List.of("off", "ipm"), List.of("on", "ipm"))) {
            if (!SETTLED.contains(HighsLibrary.getModelStatus(highs))) {
                restart();
                require(HighsLibrary.setStringOptionValue(highs, "presolve", retry.get(0)));
                require(HighsLibrary.setStringOptionValue(highs, "solver", retry.get(1)));
                HighsLibrary.run(highs);
                require(HighsLibrary.setStringOptionValue(highs, "solver", "choose"));
            }
        }
        int status = HighsLibrary.getModelStatus(highs);
        if (status == INFEASIBLE || status == UNBOUNDED_OR_INFEASIBLE) {
            return Optional.empty();
        }
        if (status == MODEL_EMPTY) {
            return Optional.of(new Solution(new double[0], new double[entriesPassed.length]))
                    .filter(it -> OptimalityCheck.of(program, it).passed());
        }
        if (status != OPTIMAL) {
            throw new SolverException("HiGHS stopped with model status " + status);
        }
        return Optional.of(solution());
    }

    @Override
    public SearchResult search(Program next, SearchLimits limits, Optional<double[]> start) {
        pass(next);
        next.variables().stream()
                .filter(Variable::isInteger)
                .forEach(it -> require(HighsLibrary.changeColIntegrality(highs, it.index(), INTEGER)));
        require(HighsLibrary.changeObjectiveOffset(highs, next.constantCost()));
        require(HighsLibrary.setDoubleOptionValue(highs, "mip_rel_gap", limits.gap()));
        require(HighsLibrary.setDoubleOptionValue(highs, "time_limit", Math.max(0.01, limits.secondsLeft())));
        require(HighsLibrary.setIntOptionValue(highs, "mip_max_nodes", limits.nodes()));
        // It takes a fixed effort, which outweighs the whole search of a small program.
        require(HighsLibrary.setBoolOptionValue(highs, "mip_heuristic_run_feasibility_jump", 0));
        start.ifPresent(values -> require(HighsLibrary.setSolution(highs, values, null, null, null)));
        HighsLibrary.Listener listener = (type, message, out, in, user) ->
                in.setInt(0, limits.cancelled().getAsBoolean() ? 1 : 0);
        require(HighsLibrary.setCallback(highs, listener, null));
        require(HighsLibrary.startCallback(highs, MIP_INTERRUPT_CALLBACK));
        HighsLibrary.run(highs);
        Reference.reachabilityFence(listener);
        int status = HighsLibrary.getModelStatus(highs);
        if (status == INFEASIBLE || status == UNBOUNDED_OR_INFEASIBLE) {
            return SearchResult.INFEASIBLE;
        }
        if (status != OPTIMAL && (status < TIME_LIMIT || status > INTERRUPTED)) {
            throw new SolverException("HiGHS stopped with model status " + status);
        }
        int[] solutionStatus = new int[1];
        double[] bound = new double[1];
        require(HighsLibrary.getIntInfoValue(highs, "primal_solution_status", solutionStatus));
        require(HighsLibrary.getDoubleInfoValue(highs, "mip_dual_bound", bound));
        if (solutionStatus[0] != FEASIBLE_SOLUTION) {
            return SearchResult.NOTHING;
        }
        double[] values = solution().values();
        return new SearchResult(Optional.of(values), next.objective(values), bound[0]);
    }

    private Solution solution() {
        Solution solution = new Solution(new double[columnsPassed], new double[entriesPassed.length]);
        require(HighsLibrary.getSolution(
                highs,
                solution.values(),
                new double[columnsPassed],
                new double[entriesPassed.length],
                solution.duals()));
        return solution;
    }

    /** Passes only what is new, if the program has the matrix of the last one or has grown from it. */
    private void pass(Program next) {
        if (next != program && !startsLikeLast(next)) {
            require(HighsLibrary.clearModel(highs));
            columnsPassed = 0;
            entriesPassed = new int[0];
        }
        program = next;
        passColumns();
        passRows();
    }

    private boolean startsLikeLast(Program next) {
        return next.variables().size() == columnsPassed
                && next.constraints().size() >= entriesPassed.length
                && IntStream.range(0, entriesPassed.length).allMatch(row -> {
                    SparseRow terms = next.constraints().get(row).coefficients();
                    return terms.size() == entriesPassed[row]
                            && terms.startsLike(program.constraints().get(row).coefficients(), terms.size());
                });
    }

    private void passColumns() {
        List<Variable> all = program.variables();
        List<Variable> added = all.subList(columnsPassed, all.size());
        if (!added.isEmpty()) {
            List<SparseRow> columns =
                    Stream.generate(SparseRow::new).limit(added.size()).toList();
            for (int row = 0; row < entriesPassed.length; row++) {
                SparseRow terms = program.constraints().get(row).coefficients();
                for (int entry = entriesPassed[row]; entry < terms.size(); entry++) {
                    columns.get(terms.index(entry) - columnsPassed).add(row, terms.value(entry));
                }
            }
            Packed packed = Packed.of(columns);
            double[] zeros = new double[added.size()];
            require(HighsLibrary.addCols(
                    highs,
                    added.size(),
                    zeros,
                    zeros,
                    zeros,
                    packed.values().length,
                    packed.starts(),
                    packed.indices(),
                    packed.values()));
            columnsPassed = all.size();
        }
        if (columnsPassed > 0) {
            require(HighsLibrary.changeColsCostByRange(highs, 0, columnsPassed - 1, each(all, Variable::cost)));
            require(HighsLibrary.changeColsBoundsByRange(
                    highs, 0, columnsPassed - 1, each(all, Variable::lower), each(all, Variable::upper)));
        }
    }

    private void passRows() {
        List<Constraint> all = program.constraints();
        List<Constraint> added = all.subList(entriesPassed.length, all.size());
        if (!added.isEmpty()) {
            Packed packed =
                    Packed.of(added.stream().map(Constraint::coefficients).toList());
            double[] zeros = new double[added.size()];
            require(HighsLibrary.addRows(
                    highs,
                    added.size(),
                    zeros,
                    zeros,
                    packed.values().length,
                    packed.starts(),
                    packed.indices(),
                    packed.values()));
        }
        entriesPassed = all.stream().mapToInt(row -> row.coefficients().size()).toArray();
        if (!all.isEmpty()) {
            require(HighsLibrary.changeRowsBoundsByRange(
                    highs, 0, all.size() - 1, each(all, Constraint::lower), each(all, Constraint::upper)));
        }
    }

    private static <T> double[] each(List<T> items, ToDoubleFunction<T> number) {
        return Tabulate.doubles(items, number);
    }

    private static void require(int status) {
        if (status == CALL_FAILED) {
            throw new SolverException("HiGHS refused the program; a number in it may be too large");
        }
    }

    @Override
    public void restart() {
        require(HighsLibrary.clearSolver(highs));
    }

    @Override
    public void close() {
        HighsLibrary.destroy(highs);
    }

    /** Rows or columns in compressed form. */
    private record Packed(int[] starts, int[] indices, double[] values) {
        static Packed of(List<SparseRow> vectors) {
            int entryCount = vectors.stream().mapToInt(SparseRow::size).sum();
            Packed packed = new Packed(new int[vectors.size()], new int[entryCount], new double[entryCount]);
            int next = 0;
            for (int vector = 0; vector < vectors.size(); vector++) {
                packed.starts[vector] = next;
                SparseRow terms = vectors.get(vector);
                for (int entry = 0; entry < terms.size(); entry++) {
                    packed.indices[next] = terms.index(entry);
                    packed.values[next++] = terms.value(entry);
                }
            }
            return packed;
        }
    }
}
