package org.tieline.optimization;

import java.util.Arrays;

/**
 * Values and duals by index. A dual is the rise in cost per unit by which its row's bound rises: positive at a lower
 * bound and negative at an upper one.
 */
public record Solution(double[] values, double[] duals) {
    public double value(Variable variable) {
        return values[variable.index()];
    }

    public double value(Linear expression) {
        return expression.constant() + expression.terms().dot(values);
    }

    public double dual(Constraint constraint) {
        return duals[constraint.index()];
    }

    /** Cut or padded with zeros to the program's size. */
    Solution sizedFor(Program program) {
        return new Solution(
                Arrays.copyOf(values, program.variables().size()),
                Arrays.copyOf(duals, program.constraints().size()));
    }
}
