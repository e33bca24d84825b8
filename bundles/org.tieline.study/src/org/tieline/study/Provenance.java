package org.tieline.study;

import java.time.Instant;
import java.util.Map;

/**
 * What it takes to repeat a run and to show that the input was the same.
 *
 * @param inputDigest the SHA-256 of the model's content, with its series and any overrides
 * @param fileDigests the SHA-256 of each input file, by name
 */
public record Provenance(
        String version,
        Instant finished,
        String inputDigest,
        Map<String, String> fileDigests,
        long seed,
        double solveSeconds) {}
