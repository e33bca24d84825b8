package org.tieline.study;

import java.util.concurrent.CancellationException;

/** Hears how far a study is, and can stop it. Studies call it from any thread. */
public interface Progress {
    Progress NONE = (done, total) -> {};

    void report(long done, long total);

    /** Something about how the run went that is no part of its result. */
    default void note(String sentence) {}

    default boolean isCancelled() {
        return false;
    }

    /** For one of several equal parts of the work, counted from 0. */
    default Progress part(int index, int count) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(long done, long total) {
                whole.report(index * total + done, count * total);
            }

            @Override
            public void note(String sentence) {
                whole.note(sentence);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }

    default void checkCancelled() {
        if (isCancelled()) {
            throw new CancellationException("The study was cancelled");
        }
    }
}
