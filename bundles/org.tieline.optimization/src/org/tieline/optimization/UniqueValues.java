package org.tieline.optimization;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Picks one among equally cheap solutions by stated preferences, so that neither input order nor the solver does. */
public final class UniqueValues {
    /** Half the check's tolerance, so that a move between offers this close still passes it. */
    private static final double TIE = OptimalityCheck.TOLERANCE / 2;

    private UniqueValues() {}

    /**
     * @param preferences applied in turn, each to the variables on which those before it put no quadratic weight
     */
    public static Solution choose(Solver solver, Program program, Solution optimum, List<Preference> preferences) {
        double[] values = optimum.values();
        double[] earnings = program.earnings(optimum.duals());
        double[] lower = values.clone();
        double[] upper = values.clone();
        for (Variable variable : program.variables()) {
            int index = variable.index();
            if (!variable.isCurved() && Math.abs(variable.cost() - earnings[index]) <= TIE) {
                lower[index] = variable.lower();
                upper[index] = variable.upper();
            }
        }
        Map<Boolean, List<Constraint>> binding = program.constraints().stream()
                .collect(Collectors.partitioningBy(row -> row.isEquation() || Math.abs(optimum.dual(row)) > TIE));
        List<SparseRow> kept = binding.getOrDefault(true, List.of()).stream()
                .map(Constraint::coefficients)
                .toList();
        for (Preference preference : preferences) {
            Face face = new Face(values, lower, upper, kept);
            if (face.isPoint()) {
                break;
            }
            if (preference.concerns(face::canMove)) {
                for (Constraint row : binding.getOrDefault(false, List.of())) {
                    double activity = row.coefficients().dot(values);
                    face.limit(row.coefficients(), activity - row.lower(), row.upper() - activity);
                }
                values = face.choose(solver, preference);
            }
            for (int index = 0; index < values.length; index++) {
                if (preference.quadratic(index) > 0) {
                    lower[index] = upper[index];
                }
            }
        }
        return new Solution(values, optimum.duals());
    }
}
