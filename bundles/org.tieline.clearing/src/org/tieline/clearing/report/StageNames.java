package org.tieline.clearing.report;

import java.util.Locale;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;

/** The names that stages give to tables, columns and metrics. */
final class StageNames {
    private StageNames() {}

    /** "day-ahead" gives {@code day_ahead}: safe in a file name, and unique within the study. */
    static String keyOf(StageResult outcome, ClearedMarket cleared) {
        String key = plain(outcome);
        boolean shared = cleared.outcomes().stream()
                        .filter(other -> plain(other).equals(key))
                        .count()
                > 1;
        return key.isEmpty() || shared ? "stage" + (cleared.outcomes().indexOf(outcome) + 1) : key;
    }

    private static String plain(StageResult outcome) {
        String key = outcome.stage()
                .id()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        // These would give a table the name of another.
        return key.matches("energy|congestion|loss|bus|reserve|fuel|storage|mean|min|max|stage\\d*")
                        || key.length() > 40
                ? ""
                : key;
    }

    static String labelOf(StageResult outcome, String label) {
        return label + ", " + outcome.stage().id();
    }
}
