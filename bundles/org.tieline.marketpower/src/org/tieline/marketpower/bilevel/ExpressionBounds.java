package org.tieline.marketpower.bilevel;

import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.SparseRow;
import org.tieline.optimization.Variable;

/** The least and the most that an expression can be, by the bounds of its variables alone. */
final class ExpressionBounds {
    private ExpressionBounds() {}

    static double most(Program program, Linear expression) {
        double sum = expression.constant();
        SparseRow terms = expression.terms();
        for (int entry = 0; entry < terms.size(); entry++) {
            Variable variable = program.variable(terms.index(entry));
            sum += terms.value(entry) * (terms.value(entry) > 0 ? variable.upper() : variable.lower());
        }
        return sum;
    }

    static double least(Program program, Linear expression) {
        return -most(program, expression.times(-1));
    }
}
