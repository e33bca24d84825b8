package org.tieline.io.matpower;

import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;

/** One row of a matrix in a case file. Columns count from 1, as in MATPOWER's manual. */
record CaseRow(String matrix, double[] values, Place place) {
    /** @throws InputException if the row is too short or holds NaN there */
    double get(int column) {
        if (column > values.length) {
            throw fault("This row of mpc." + matrix + " has " + values.length + " columns, but column " + column
                    + " is needed. Complete it.");
        }
        if (Double.isNaN(values[column - 1])) {
            throw fault("Column " + column + " of mpc." + matrix + " is NaN. Give it a number.");
        }
        return values[column - 1];
    }

    /** 0 where an older or shorter file has no such column. */
    double optional(int column) {
        return column > values.length ? 0 : get(column);
    }

    int whole(int column) {
        double value = get(column);
        if (value != (int) value) {
            throw fault("Column " + column + " of mpc." + matrix + " is " + Numbers.brief(value)
                    + ". Make it a whole number.");
        }
        return (int) value;
    }

    boolean anyNonZero(int firstColumn, int lastColumn) {
        return IntStream.rangeClosed(firstColumn, Math.min(lastColumn, values.length))
                .anyMatch(column -> values[column - 1] != 0);
    }

    InputException fault(String problemAndRemedy) {
        return new InputException(place, problemAndRemedy);
    }
}
