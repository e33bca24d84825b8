package org.tieline.clearing.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.tieline.base.Wording;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Solution;
import org.tieline.optimization.SolverException;
import org.tieline.study.NoSolutionException;

/** Finds why a window cannot clear, by solving it with every hard limit free to give way. */
final class Infeasibility {
    private static final int MOST_CLAUSES = 4;

    private Infeasibility() {}

    /** @param clauses the real limits that give way in the interval at the offset */
    private record Relieved(Easing easing, int offset, List<String> clauses) {}

    /** The least easing that lets the window clear; empty if a real limit would have to give way. */
    static Optional<Easing> leastEasing(Window window, Dispatcher dispatcher, SolverSettings effort) {
        return Optional.of(relieve(window, ProgramForm.OPEN, dispatcher, effort))
                .filter(it -> it.clauses().isEmpty())
                .map(Relieved::easing);
    }

    /** @param advice what else may help, as sentences that each begin with a space */
    static NoSolutionException explain(
            Window window, ProgramForm base, Dispatcher dispatcher, SolverSettings effort, String advice) {
        Relieved relieved = relieve(window, base, dispatcher, effort);
        // Limits give way in a program without what is linearised.
        List<String> clauses = relieved.clauses().isEmpty()
                ? List.of(dispatcher
                        .linearisation()
                        .orElseThrow(() -> unexplained(effort))
                        .blame())
                : relieved.clauses();
        return NoSolutionException.infeasible(message(window, relieved.offset(), clauses) + advice);
    }

    private static Relieved relieve(Window window, ProgramForm base, Dispatcher dispatcher, SolverSettings effort) {
        ProgramForm form = base.with(ProgramForm.Option.SHORTAGE).with(ProgramForm.Option.RELIEF);
        if (window.hasFreeUnits() && !base.has(ProgramForm.Option.RELAXED_COMMITMENT)) {
            WindowProgram open =
                    new WindowProgram(window, form.with(ProgramForm.Option.BINARY_MODES), dispatcher.watchlist());
            Solution found;
            // A schedule that was chosen without a line's limit would put the blame on that line.
            do {
                found = new Solution(
                        CommitmentSearch.searchOnce(open, effort, effort.startSearch())
                                .values()
                                .orElseThrow(() -> unexplained(effort)),
                        new double[0]);
            } while (open.addReachedLimits(found));
            form = form.withDecisions(open.statuses(found));
        }
        WindowProgram program = new WindowProgram(window, form, dispatcher.watchlist());
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            WindowSolver solver = new WindowSolver(program, effort, optimizer);

            Solution solution = (window.isSmall() ? Optional.<Solution>empty() : solver.relax())
                    .filter(it -> program.reliefs().firstOffset(it).isPresent())
                    .or(solver::solve)
                    .orElseThrow(() -> unexplained(effort));
            OptionalInt offset = program.reliefs().firstOffset(solution);
            if (offset.isPresent()) {
                return new Relieved(
                        Easing.NONE, offset.getAsInt(), program.reliefs().describe(offset.getAsInt(), solution));
            }
            return new Relieved(program.reliefs().easing(solution), 0, List.of());
        }
    }

    private static SolverException unexplained(SolverSettings effort) {
        return new SolverException(effort.solver().title() + " found no solution, and no limit that is the cause");
    }

    private static String message(Window window, int offset, List<String> clauses) {
        Stage stage = window.stage();
        String more = clauses.size() > MOST_CLAUSES ? "; and " + (clauses.size() - MOST_CLAUSES) + " more" : "";
        return (stage.id().isEmpty() ? "The market" : "The stage " + Wording.quote(stage.id()))
                + " cannot clear in the interval from "
                + stage.axis().label(window.first() + offset) + ": "
                + clauses.stream().limit(MOST_CLAUSES).collect(Collectors.joining("; ")) + more
                + ". Lower what is forced, such as a minimum or a final level, or raise the limit. A market design"
                + " with a price floor spills a surplus, and one that allows shortage prices a deficit.";
    }
}
