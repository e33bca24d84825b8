package org.tieline.base;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as text, the same in every locale. */
public final class Numbers {
    private static final Pattern DECIMAL = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
    private static final MathContext BRIEF = new MathContext(7);

    private Numbers() {}

    /** A finite decimal number. Unlike Java's own parser this refuses "NaN", "1d" and "0x10". */
    public static OptionalDouble parse(String text) {
        if (!DECIMAL.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        double value = Double.parseDouble(text);
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** Text that reads back as the same number, without an exponent at everyday sizes. */
    public static String exact(double value) {
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        String text = Double.toString(value);
        boolean everyday = Math.abs(value) >= 1e-9 && Math.abs(value) < 1e15;
        return everyday && text.indexOf('E') >= 0
                ? new BigDecimal(text).stripTrailingZeros().toPlainString()
                : text;
    }

    /** Seven significant digits, for messages. */
    public static String brief(double value) {
        return Double.isFinite(value) ? exact(new BigDecimal(value, BRIEF).doubleValue()) : Double.toString(value);
    }
}
