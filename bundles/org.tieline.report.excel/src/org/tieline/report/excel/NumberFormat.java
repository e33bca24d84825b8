package org.tieline.report.excel;

import java.util.stream.DoubleStream;

/**
 * How results are shown. Cells keep all their digits.
 *
 * @param width the characters that the largest number takes
 */
record NumberFormat(String code, int width) {
    private static final double RESIDUE = 1e-9;
    private static final int MOST_DECIMALS = 6;

    /** Money has cents, counts have no decimals, and small numbers get enough of them to show three digits. */
    static NumberFormat of(String unit, DoubleStream values) {
        double[] sizes = values.filter(Double::isFinite).map(Math::abs).toArray();
        double largest = DoubleStream.of(sizes).max().orElse(0);
        boolean whole = DoubleStream.of(sizes).allMatch(it -> it == Math.rint(it));
        int decimals = 2;
        if (whole && !unit.contains("¤") && !unit.contains("W") && !unit.equals("%") && !unit.startsWith("t")) {
            decimals = 0;
        } else if (largest > RESIDUE && largest < 1 && !unit.equals("¤")) {
            decimals = Math.min(MOST_DECIMALS, 2 - (int) Math.floor(Math.log10(largest)));
        }
        int digits = largest < 10 ? 1 : (int) Math.log10(largest) + 1;
        return new NumberFormat(
                "#,##0" + (decimals == 0 ? "" : "." + "0".repeat(decimals)), digits + (digits - 1) / 3 + decimals + 2);
    }

    static NumberFormat of(String unit, double value) {
        return of(unit, DoubleStream.of(value));
    }
}
