package org.tieline.study;

import org.tieline.base.Wording;

/** Says how large a very large job is before it starts, so that a slip of a few zeros does not look like a hang. */
public final class JobSize {
    /** How the note begins. */
    public static final String LARGE = "This is a large job: ";

    private JobSize() {}

    /** "2,000 samples of 24 intervals". */
    public static String product(long count, String noun, long each, String part) {
        return Wording.count(count, noun) + " of " + Wording.count(each, part);
    }

    /** @param remedy a sentence on what makes the job smaller */
    public static void announce(Progress progress, String size, String remedy) {
        progress.note(LARGE + size + ". " + remedy);
        progress.checkCancelled();
    }
}
