package org.tieline.study.result;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a study found, in a form that front ends show without knowing the study.
 *
 * @param title the question answered, such as "Dispatch and nodal prices"
 * @param solverStatus the solver, its version and its outcome, in a sentence
 * @param method how the numbers were made, a paragraph each, in plain words
 * @param assumptions what the numbers rest on or leave out
 * @param alarms the warnings that come before all others, those about the input too
 * @param warnings what the reader must know about this run, beginning with the alarms
 * @param tables the first is the headline, which the command line prints
 * @param overlay what a diagram of the network can show of it
 */
public record StudyResult(
        String title,
        Status status,
        String solverStatus,
        List<String> method,
        List<String> assumptions,
        List<String> alarms,
        List<String> warnings,
        List<Metric> metrics,
        List<Table> tables,
        List<Chart> charts,
        List<Check> checks,
        Optional<GridOverlay> overlay) {

    public static Builder titled(String title, Exhibits exhibits) {
        return new Builder(title, exhibits);
    }

    /** With those about its input, which come after the alarms. */
    public List<String> warningsWith(List<String> ofInput) {
        List<String> all = new ArrayList<>(warnings);
        all.addAll(alarms.size(), ofInput);
        return List.copyOf(all);
    }

    public boolean passedAllChecks() {
        return checks.stream().allMatch(Check::passed);
    }

    /** The status, unless a check has failed. */
    public Status checkedStatus() {
        return passedAllChecks() ? status : Status.CHECK_FAILED;
    }

    public Metric metric(String name) {
        return metrics.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    }

    public Table table(String name) {
        return tables.stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow();
    }

    /** Gathers a result. Each call adds to what earlier ones gave, and the status ends it. */
    public static final class Builder {
        private final String title;
        private final Exhibits exhibits;
        private final List<String> method = new ArrayList<>();
        private final List<String> assumptions = new ArrayList<>();
        private final List<String> alarms = new ArrayList<>();
        private final List<String> warnings = new ArrayList<>();
        private Optional<GridOverlay> overlay = Optional.empty();

        private Builder(String title, Exhibits exhibits) {
            this.title = title;
            this.exhibits = exhibits;
        }

        public Builder method(Collection<String> more) {
            method.addAll(more);
            return this;
        }

        public Builder assumptions(Collection<String> more) {
            assumptions.addAll(more);
            return this;
        }

        /** Warnings that change how every number is to be read. */
        public Builder alarms(Collection<String> more) {
            alarms.addAll(more);
            return this;
        }

        public Builder warnings(Collection<String> more) {
            warnings.addAll(more);
            return this;
        }

        public Builder overlay(Optional<GridOverlay> shown) {
            overlay = shown;
            return this;
        }

        public StudyResult build(Status status, String solverStatus) {
            return new StudyResult(
                    title,
                    status,
                    solverStatus,
                    List.copyOf(method),
                    List.copyOf(assumptions),
                    List.copyOf(alarms),
                    Stream.concat(alarms.stream(), warnings.stream()).toList(),
                    exhibits.metrics(),
                    exhibits.tables(),
                    exhibits.charts(),
                    exhibits.checks(),
                    overlay);
        }
    }
}
