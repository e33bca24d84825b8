package org.tieline.optimization.ojalgo;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.tieline.base.Tabulate;
import org.tieline.optimization.BranchAndBound;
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

/**
 * Solves with ojAlgo, from scratch each time and without its presolvers. Its warm starts go wrong in long runs, and its
 * presolvers turn rows into bounds and so lose their duals.
 */
public final class OjAlgoEngine implements Engine {
    /** Kept equal to the target platform's by a test, as the wrapped jar does not tell. */
    public static final String VERSION = "57.1.0";

    static {
        // Or it greets unknown hardware on standard output.
        System.setProperty("shut.up.ojAlgo", "true");
    }

    /** ojAlgo's own search has called feasible programs infeasible, and a dearer solution optimal. */
    @Override
    public SearchResult search(Program program, SearchLimits limits, Optional<double[]> start) {
        return BranchAndBound.search(program, limits, start);
    }

    @Override
    public Optional<Solution> solve(Program program) {
        Optimisation.Environment environment = Optimisation.newEnvironment();
        environment.clearPresolvers();
        ExpressionsBasedModel model = environment.newModel();
        model.options.linear().dual();
        // Fixed variables and the rows left empty by them stay out, as no presolver is there to remove them.
        List<Variable> open =
                program.variables().stream().filter(it -> !it.isFixed()).toList();
        double[] values = Tabulate.doubles(program.variables(), it -> it.isFixed() ? it.lower() : 0);
        int[] position = new int[values.length];
        Arrays.fill(position, -1);
        for (Variable variable : open) {
            position[variable.index()] = model.countVariables();
            model.addVariable()
                    .lower(finite(variable.lower()))
                    .upper(finite(variable.upper()))
                    .weight(variable.cost());
        }
        Map<Object, Integer> rowOfExpression = new IdentityHashMap<>();
        for (Constraint row : program.constraints()) {
            SparseRow terms = row.coefficients().renumbered(position);
            double lower = row.lower() - row.coefficients().dot(values);
            double upper = row.upper() - row.coefficients().dot(values);
            if (terms.size() > 0) {
                addRow(model, terms, lower, upper).forEach(it -> rowOfExpression.put(it, row.index()));
            } else if (lower > OptimalityCheck.TOLERANCE || upper < -OptimalityCheck.TOLERANCE) {
                return Optional.empty();
            }
        }
        double[] duals = new double[program.constraints().size()];
        if (!open.isEmpty()) {
            Optimisation.Result result = model.minimise();
            if (result.getState() == Optimisation.State.INFEASIBLE) {
                return Optional.empty();
            }
            if (!result.getState().isOptimal()) {
                throw new SolverException("ojAlgo stopped in the state " + result.getState());
            }
            open.forEach(it -> values[it.index()] = result.doubleValue(position[it.index()]));
            readDuals(result, rowOfExpression, duals);
        }
        return Optional.of(new Solution(values, duals));
    }

    /** A range becomes two rows, so that each multiplier has a known sign. */
    private static List<Expression> addRow(ExpressionsBasedModel model, SparseRow terms, double lower, double upper) {
        List<Expression> added = new ArrayList<>();
        if (lower == upper) {
            added.add(model.addExpression().level(lower));
        }
        if (lower < upper && Double.isFinite(lower)) {
            added.add(model.addExpression().lower(lower));
        }
        if (lower < upper && Double.isFinite(upper)) {
            added.add(model.addExpression().upper(upper));
        }
        for (Expression expression : added) {
            for (int entry = 0; entry < terms.size(); entry++) {
                expression.set(terms.index(entry), terms.value(entry));
            }
        }
        return added;
    }

    /** ojAlgo's multipliers of inequalities are never negative, and those of equations have our sign reversed. */
    private static void readDuals(Optimisation.Result result, Map<Object, Integer> rowOfExpression, double[] duals) {
        for (var multiplier : result.getDualValues()) {
            Integer row = rowOfExpression.get(multiplier.getKey().getKey());
            if (row != null) {
                boolean atLower = multiplier.getKey().getValue() == Optimisation.ConstraintType.LOWER;
                duals[row] += atLower ? multiplier.doubleValue() : -multiplier.doubleValue();
            }
        }
    }

    private static @Nullable BigDecimal finite(double bound) {
        return Double.isFinite(bound) ? BigDecimal.valueOf(bound) : null;
    }

    @Override
    public void restart() {
        // Every solve starts from scratch.
    }

    @Override
    public void close() {
        // Nothing lives outside the heap.
    }
}
