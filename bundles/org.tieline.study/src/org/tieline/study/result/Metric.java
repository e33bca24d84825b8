package org.tieline.study.result;

/**
 * A headline number. NaN means that it is not defined for this run.
 *
 * @param name the key in {@code summary.json}
 * @param unit with ¤ for the currency
 * @param formula how it follows from the tables; a constant if it does not
 */
public record Metric(String name, String label, String unit, double value, Formula formula) implements Formula {
    public static Metric of(String name, String label, String unit, Formula formula) {
        return new Metric(name, label, unit, formula.value(), formula);
    }

    public static Metric of(String name, String label, String unit, double value) {
        return of(name, label, unit, Formula.of(value));
    }

    /** Whether it has no value for want of input, and not because the run has no such thing. */
    public boolean isUnknown() {
        return formula instanceof Formula.Unknown;
    }

    /** It can be a part of another formula. */
    @Override
    public double valueInRow(int row) {
        return value;
    }
}
