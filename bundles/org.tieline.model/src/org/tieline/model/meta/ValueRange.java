package org.tieline.model.meta;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Numbers;

/** The numbers that a field takes: at least {@code min}, more than {@code above} and at most {@code max}. */
public record ValueRange(double min, double above, double max) {
    /** Larger numbers are beyond any grid or market, and beyond what solvers handle soundly. */
    public static final double LARGEST = 1e12;

    public boolean contains(double value) {
        return value >= min && value > above && value <= max && Math.abs(value) <= LARGEST;
    }

    /** "at least 0 and at most 1", or empty text if any number will do. */
    public String describe() {
        List<String> parts = new ArrayList<>();
        if (Double.isFinite(min)) {
            parts.add("at least " + Numbers.exact(min));
        }
        if (Double.isFinite(above)) {
            parts.add("above " + Numbers.exact(above));
        }
        if (Double.isFinite(max)) {
            parts.add("at most " + Numbers.exact(max));
        }
        return String.join(" and ", parts);
    }

    /** What to tell the user about a value that this range does not contain. */
    public String remedy(double value) {
        return Math.abs(value) <= LARGEST ? "Make it " + describe() + "." : "Use a number between -1e12 and 1e12.";
    }
}
