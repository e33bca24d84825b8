package org.tieline.optimization.highs;

import com.sun.jna.Pointer;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Engine;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.optimization.SparseRow;
import org.tieline.optimization.Variable;

/** One HiGHS instance, kept in step with a program so that each solve starts from the last basis. */
public final class HighsEngine implements Engine {
    private static final int CALL_FAILED = -1;
    private static final int INTEGER = 1;
    private static final int MODEL_EMPTY = 6;
    private static final int OPTIMAL = 7;
    private static final int INFEASIBLE = 8;
    private static final int UNBOUNDED_OR_INFEASIBLE = 9;

    private final Program program;
    private final Pointer highs = HighsLibrary.create();
    private int columnsPassed;
    private int[] entriesPassed = new int[0];

    public HighsEngine(Program program) {
        this.program = program;
        require(HighsLibrary.setBoolOptionValue(highs, "output_flag", 0));
        // Studies run their own threads, over intervals or samples.
        require(HighsLibrary.setIntOptionValue(highs, "threads", 1));
        require(HighsLibrary.setStringOptionValue(highs, "presolve", "off"));
        // By default HiGHS drops shift factors below 1e-9, which adds up on thousands of MW.
        require(HighsLibrary.setDoubleOptionValue(highs, "small_matrix_value", 1e-12));
        require(HighsLibrary.setDoubleOptionValue(highs, "mip_rel_gap", IntegerSearch.GAP));
        require(HighsLibrary.setDoubleOptionValue(highs, "mip_feasibility_tolerance", 1e-8));
    }

    @Override
    public Optional<Solution> solve() {
        passColumns();
        passRows();
        HighsLibrary.run(highs);
        int status = HighsLibrary.getModelStatus(highs);
        if (status == INFEASIBLE || status == UNBOUNDED_OR_INFEASIBLE) {
            return Optional.empty();
        }
        Solution solution = new Solution(new double[columnsPassed], new double[entriesPassed.length]);
        if (status == MODEL_EMPTY) {
            return Optional.of(solution)
                    .filter(it -> OptimalityCheck.of(program, it).passed());
        }
        if (status != OPTIMAL) {
            throw new SolverException("HiGHS stopped with model status " + status);
        }
        require(HighsLibrary.getSolution(
                highs,
                solution.values(),
                new double[columnsPassed],
                new double[entriesPassed.length],
                solution.duals()));
        return Optional.of(solution);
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
            for (Variable variable : added) {
                if (variable.isInteger()) {
                    require(HighsLibrary.changeColIntegrality(highs, variable.index(), INTEGER));
                    require(HighsLibrary.setStringOptionValue(highs, "presolve", "choose"));
                }
            }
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
        return items.stream().mapToDouble(number).toArray();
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
