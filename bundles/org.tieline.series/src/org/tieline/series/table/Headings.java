package org.tieline.series.table;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;

/** Headings as people type them. */
public final class Headings {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private Headings() {}

    /** "Max (MW)", "MAX MW" and "max_mw" all give {@code max_mw}. */
    public static String key(String heading) {
        return BETWEEN_WORDS
                .matcher(heading.toLowerCase(Locale.ROOT))
                .replaceAll(" ")
                .strip()
                .replace(' ', '_');
    }

    /** The value of the key that {@link #match} finds. */
    public static <@NonNull T> Optional<T> find(String name, Map<String, T> known) {
        return match(name, known.keySet()).flatMap(it -> Optional.ofNullable(known.get(it)));
    }

    /** The name itself if it is known, or else the only known one that differs from it in case alone. */
    public static Optional<String> match(String name, Collection<String> known) {
        if (known.contains(name)) {
            return Optional.of(name);
        }
        List<String> alike = known.stream()
                .filter(SpreadsheetText.compose(name)::equalsIgnoreCase)
                .toList();
        return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
    }
}
