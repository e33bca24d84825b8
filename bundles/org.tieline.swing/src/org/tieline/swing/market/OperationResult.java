package org.tieline.swing.market;

import java.util.List;
import java.util.Map;
import org.tieline.swing.offers.Run;

/**
 * What happened in operation.
 *
 * @param instructed what each contract was told to do, as {@code delivered} is what it did
 * @param lateExercises by id, the times at which options were exercised within the period
 * @param aimedMw by minute and bus: the demand that the instructions were to meet, less what they could not
 * @param tiesMw by minute and tie
 */
public record OperationResult(
        List<Run> instructed,
        List<Run> delivered,
        Map<String, Integer> lateExercises,
        double[][] aimedMw,
        double[][] tiesMw) {}
