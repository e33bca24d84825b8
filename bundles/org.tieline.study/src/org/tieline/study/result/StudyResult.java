package org.tieline.study.result;

import java.util.List;
import java.util.Optional;

/**
 * All that a study found, in a form that front ends show without knowing the study.
 *
 * @param title the question answered, such as "Dispatch and nodal prices"
 * @param status one word for scripts, such as {@code optimal}
 * @param solverStatus the solver, its version and its outcome, in a sentence
 * @param method how the numbers were made, a paragraph each, in plain words
 * @param assumptions what the numbers rest on or leave out
 * @param warnings what the reader must know about this run
 * @param tables the first is the headline, which the command line prints
 * @param overlay what a diagram of the network can show of it
 */
public record StudyResult(
        String title,
        String status,
        String solverStatus,
        List<String> method,
        List<String> assumptions,
        List<String> warnings,
        List<Metric> metrics,
        List<Table> tables,
        List<Chart> charts,
        List<Check> checks,
        Optional<GridOverlay> overlay) {

    public boolean passedAllChecks() {
        return checks.stream().allMatch(Check::passed);
    }

    /** The status, unless a check has failed. */
    public String checkedStatus() {
        return passedAllChecks() ? status : "check_failed";
    }

    public Metric metric(String name) {
        return metrics.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    }

    public Table table(String name) {
        return tables.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    }
}
