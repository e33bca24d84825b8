package org.tieline.io.psse;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/**
 * One record of a case. Its fields go by their names in RAWX, and one that is empty or left off has its default.
 *
 * @param columns the position of each field
 */
record CaseRecord(Map<String, Integer> columns, List<String> fields, Place place) {

    /** @param names with spaces between them */
    static Map<String, Integer> columns(String names) {
        Map<String, Integer> columns = new HashMap<>();
        String[] all = names.split(" ");
        for (int at = 0; at < all.length; at++) {
            columns.put(all[at], at);
        }
        return columns;
    }

    String text(String name) {
        return text(name, "");
    }

    String text(String name, String otherwise) {
        int at = columns.getOrDefault(name, fields.size());
        return at < fields.size() && !fields.get(at).isEmpty() ? fields.get(at) : otherwise;
    }

    double number(String name, double otherwise) {
        String text = text(name);
        // Fortran may write an exponent with D.
        return text.isEmpty()
                ? otherwise
                : Numbers.parse(text.replace('D', 'E')).orElseThrow(() -> fault(name, "is not a number"));
    }

    double positive(String name, double otherwise) {
        double value = number(name, otherwise);
        if (!(value > 0)) {
            throw fault(name, "must be above 0");
        }
        return value;
    }

    int whole(String name, int otherwise, int least, int most) {
        double value = number(name, otherwise);
        if (value != Math.rint(value) || value < least || value > most) {
            throw fault(name, "is not a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    int whole(String name, int otherwise) {
        return whole(name, otherwise, -Integer.MAX_VALUE, Integer.MAX_VALUE);
    }

    boolean isOn() {
        return whole("stat", 1, 0, 1) == 1;
    }

    InputException fault(String name, String problem) {
        return new InputException(
                place.in(name.toUpperCase(Locale.ROOT)),
                (text(name).isEmpty() ? "This field is empty, and" : Wording.quote(text(name))) + " " + problem
                        + ". Correct it, and check that the version in the first line is the file's.");
    }
}
