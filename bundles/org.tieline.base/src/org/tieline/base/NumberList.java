package org.tieline.base;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** A setting that holds several numbers in one text. */
public final class NumberList {
    private NumberList() {}

    /**
     * The distinct numbers in rising order. A comma is refused between digits, where it could be a decimal mark, a
     * thousands mark or a separator.
     *
     * @param range the allowed numbers in words, such as "above 0"
     */
    public static List<Double> parse(
            String key, @Nullable String text, DoublePredicate allowed, String range, Place place) {
        return Stream.of((text == null ? "" : text).split(",\\s|[\\s;|]"))
                .filter(word -> !word.isEmpty())
                .map(word -> Numbers.parse(word).stream()
                        .filter(allowed)
                        .findFirst()
                        .orElseThrow(() -> new InputException(
                                place,
                                key + " has " + Wording.quote(word) + ", which is no number " + range
                                        + ". Put spaces or bars between the numbers, as in '1|2.5|4'.")))
                .sorted()
                .distinct()
                .toList();
    }
}
