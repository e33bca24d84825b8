package org.tieline.optimization;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;

/** A constant plus multiples of variables. Immutable; {@link Sum} builds long ones. */
public final class Linear {
    public static final Linear ZERO = of(0);
    public static final Linear ONE = of(1);

    private final SparseRow terms;
    private final double constant;

    private Linear(SparseRow terms, double constant) {
        this.terms = terms;
        this.constant = constant;
    }

    public static Linear of(double constant) {
        return new Linear(new SparseRow(), constant);
    }

    public static Linear of(Variable variable) {
        return new Linear(new SparseRow().add(variable.index(), 1), 0);
    }

    public static Linear sum(List<Variable> variables) {
        SparseRow terms = new SparseRow();
        variables.forEach(variable -> terms.add(variable.index(), 1));
        return new Linear(terms, 0);
    }

    public static Linear sum(Stream<Linear> parts) {
        Sum sum = new Sum();
        parts.forEachOrdered(part -> sum.add(1, part));
        return sum.toLinear();
    }

    public Linear plus(double factor, Linear other) {
        return factor == 0 || other.isZero()
                ? this
                : new Sum().add(1, this).add(factor, other).toLinear();
    }

    public Linear plus(Linear other) {
        return plus(1, other);
    }

    public Linear minus(Linear other) {
        return plus(-1, other);
    }

    public Linear times(double factor) {
        return ZERO.plus(factor, this);
    }

    public boolean isConstant() {
        return terms.size() == 0;
    }

    public boolean isZero() {
        return isConstant() && constant == 0;
    }

    /** Whether all its terms cancel. */
    public boolean isNil() {
        Map<Integer, Double> sums = new HashMap<>();
        for (int entry = 0; entry < terms.size(); entry++) {
            sums.merge(terms.index(entry), terms.value(entry), Double::sum);
        }
        return constant == 0 && sums.values().stream().allMatch(sum -> sum == 0);
    }

    /** Its value, given that of each variable by index. */
    public double value(IntToDoubleFunction variables) {
        double sum = constant;
        for (int entry = 0; entry < terms.size(); entry++) {
            sum += terms.value(entry) * variables.applyAsDouble(terms.index(entry));
        }
        return sum;
    }

    public double constant() {
        return constant;
    }

    /** Its terms, for reading only. A variable may stand in several. */
    public SparseRow terms() {
        return terms;
    }

    /** Adds up expressions in time that grows only with their length. */
    public static final class Sum {
        private final SparseRow terms = new SparseRow();
        private double constant;

        public Sum add(double factor, Linear other) {
            if (factor != 0) {
                constant += factor * other.constant;
                for (int entry = 0; entry < other.terms.size(); entry++) {
                    terms.add(other.terms.index(entry), factor * other.terms.value(entry));
                }
            }
            return this;
        }

        /** The sum, to which nothing more may be added. */
        public Linear toLinear() {
            return new Linear(terms, constant);
        }
    }
}
