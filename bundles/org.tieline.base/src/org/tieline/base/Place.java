package org.tieline.base;

import java.nio.file.Path;

/**
 * Where in the user's input something stands.
 *
 * @param file the file as the user named it, or the option that gave the value
 * @param line the line counted from 1, or 0 if there is none
 * @param detail the element, column or sheet; may be empty
 */
public record Place(String file, long line, String detail) {
    public static Place of(Path file) {
        return of(file.toString());
    }

    public static Place of(String file) {
        return new Place(file, 0, "");
    }

    public Place atLine(long number) {
        return new Place(file, number, detail);
    }

    /** This place, narrowed by one more detail. */
    public Place in(String narrower) {
        return new Place(file, line, detail.isEmpty() ? narrower : detail + ", " + narrower);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ", line " + line : "") + (detail.isEmpty() ? "" : ", " + detail);
    }
}
