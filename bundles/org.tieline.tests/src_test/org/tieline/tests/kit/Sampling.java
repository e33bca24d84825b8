package org.tieline.tests.kit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Assertions on Monte Carlo results. */
public final class Sampling {
    private Sampling() {}

    public static Solved agrees(Solved solved, String metric, double expected) {
        double error = solved.metric(metric + "_se");
        assertTrue(error < 0.1 * expected, "The error " + error + " is too large for a test");
        assertEquals(expected, solved.metric(metric), 3 * error, metric);
        return solved;
    }
}
