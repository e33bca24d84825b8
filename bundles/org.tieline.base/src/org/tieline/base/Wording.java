package org.tieline.base;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Phrases that many messages share. */
public final class Wording {
    private static final int MOST_NAMES_LISTED = 8;
    private static final int LONGEST_QUOTE = 80;

    private Wording() {}

    /** The user's text in quotes, cut short and freed of control characters so that it is safe on a terminal. */
    public static String quote(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return "'" + shown.replaceAll("\\p{Cntrl}", "?") + "'";
    }

    /** The user's text as the content of an XML element. Characters that XML cannot hold become spaces. */
    public static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    /** The first few names, quoted, and how many more there are. */
    public static String list(Collection<String> names) {
        String first =
                names.stream().limit(MOST_NAMES_LISTED).map(Wording::quote).collect(Collectors.joining(", "));
        return names.size() > MOST_NAMES_LISTED
                ? first + " and " + (names.size() - MOST_NAMES_LISTED) + " more"
                : first;
    }

    /** "1 bus" or "2 buses". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural(noun));
    }

    public static String plural(String noun) {
        if (noun.endsWith("y") && !noun.endsWith("ay")) {
            return noun.substring(0, noun.length() - 1) + "ies";
        }
        return noun.endsWith("series") ? noun : noun + (noun.matches(".*(s|ch)") ? "es" : "s");
    }

    public static String capitalize(String text) {
        return text.isEmpty() ? text : text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
    }

    /** A sentence that offers the nearest known name, or lists some when none is near. */
    public static String suggest(String unknown, Collection<String> known) {
        if (known.isEmpty()) {
            return "There are none to choose from.";
        }
        String wanted = unknown.toLowerCase(Locale.ROOT);
        String nearest = "";
        int least = Math.max(2, Math.min(wanted.length(), LONGEST_QUOTE) / 3) + 1;
        for (String name : known) {
            String candidate = name.toLowerCase(Locale.ROOT);
            boolean shortened = wanted.length() >= 3 && candidate.startsWith(wanted);
            int distance = shortened ? 1 : editDistance(wanted, candidate);
            // A name that has to be replaced whole is no suggestion.
            if (distance < least && distance < Math.max(wanted.length(), candidate.length())) {
                least = distance;
                nearest = name;
            }
        }
        return nearest.isEmpty() ? "Choose from " + list(known) + "." : "Did you mean " + quote(nearest) + "?";
    }

    private static int editDistance(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= second.length(); j++) {
                int replaced = diagonal + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[second.length()];
    }
}
