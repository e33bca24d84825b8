package org.tieline.study.result;

/**
 * A test of the result that is independent of the solver: two amounts that must agree within a tolerance.
 *
 * @param name the key in {@code summary.json}
 * @param description what must hold, in a sentence
 */
public record Check(String name, String description, String unit, Formula found, Formula expected, double tolerance) {
    /** A check that the largest deviation seen anywhere is nil. */
    public static Check ofWorst(String name, String description, String unit, double deviation, double tolerance) {
        return new Check(name, description, unit, Formula.of(deviation), Formula.of(0), tolerance);
    }

    /** NaN on either side fails. */
    public boolean passed() {
        return Math.abs(found.value() - expected.value()) <= tolerance;
    }
}
