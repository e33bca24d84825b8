package org.tieline.study.result;

import java.util.Locale;

/** How a run ended. Scripts read the words, so none may change. */
public enum Status {
    OPTIMAL,
    /** It has an answer, and claims no optimum. */
    COMPLETE,
    TIME_LIMIT,
    GAP_NOT_REACHED,
    RESERVE_SHORT,
    NO_SHORTFALL_SEEN,
    CHECK_FAILED,
    INFEASIBLE,
    SOLVER_FAILED,
    BAD_INPUT,
    FAULT;

    public static Status ofSearch(boolean timedOut, boolean missesGap) {
        return timedOut ? TIME_LIMIT : missesGap ? GAP_NOT_REACHED : OPTIMAL;
    }

    public static Status of(String word) {
        return valueOf(word.toUpperCase(Locale.ROOT));
    }

    /** Whether a search ended before it had proven its answer. */
    public boolean isUnproven() {
        return this == TIME_LIMIT || this == GAP_NOT_REACHED;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
