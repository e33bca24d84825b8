package org.tieline.ui.session;

import java.util.function.Function;
import org.tieline.base.Wording;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Theme;
import org.tieline.model.validation.Problem;

/** How a session's results stand, in a few words and a colour. */
public record RunStatus(String text, Function<Theme, Ink> ink) {
    public static RunStatus of(Session session) {
        StudyRunner runner = session.runner();
        if (runner.isRunning()) {
            return new RunStatus(
                    "Running… " + Math.round(100 * runner.progress()) + "%" + runner.timeLeft(), Theme::quiet);
        }
        long errors = session.inspector().latest().problems().stream()
                .filter(Problem::isError)
                .count();
        if (errors > 0 && !session.model().getGrid().getBuses().isEmpty()) {
            return new RunStatus(Wording.count(errors, "error") + " in the model", Theme::error);
        }
        if (!runner.failure().isEmpty()) {
            return new RunStatus("The run has failed", Theme::error);
        }
        if (runner.isOutdated()) {
            return new RunStatus("Results are outdated", Theme::warning);
        }
        return runner.finished().map(RunStatus::of).orElse(new RunStatus("", Theme::quiet));
    }

    private static RunStatus of(FinishedRun finished) {
        if (!finished.run().result().passedAllChecks()) {
            return new RunStatus("A check has failed", Theme::error);
        }
        String results = "Results of " + Wording.quote(finished.studyId());
        int warnings = finished.run().warnings().size();
        return warnings > 0
                ? new RunStatus(results + ", with " + Wording.count(warnings, "warning"), Theme::warning)
                : new RunStatus(results + ", all checks passed", Theme::good);
    }
}
