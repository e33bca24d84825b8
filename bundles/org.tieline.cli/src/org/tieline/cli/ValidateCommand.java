package org.tieline.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.study.Study;
import org.tieline.model.validation.ModelValidator;
import org.tieline.model.validation.Problem;
import org.tieline.study.PreparedStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code tieline validate}. */
@Command(name = "validate", description = "Lists all that is wrong with a model, without running it.")
final class ValidateCommand extends BaseCommand {
    @Parameters(paramLabel = "INPUT", description = INPUT_HELP)
    private Path input = Path.of("");

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Override
    public Integer call() {
        ModelData data = reading.read(input);
        note(data.origin().notes());
        if (holdsSeriesAlone(data)) {
            out().println(input + " has " + contents(data) + " and no grid.");
            return Main.DONE;
        }
        List<Problem> problems = ModelValidator.validate(data.model());
        for (Problem problem : problems) {
            err().println((problem.isError() ? "Error: " : "Warning: ") + data.placeOf(problem.object()) + ": "
                    + problem.message());
        }
        if (problems.stream().anyMatch(Problem::isError)) {
            return Main.BAD_INPUT;
        }
        // Gaps in series and a singular network show only once a study has its period.
        List<Study> studies = data.model().getStudies();
        if (studies.isEmpty()) {
            check(PreparedStudy.of(data, null, Map.of()));
        }
        studies.forEach(study -> check(PreparedStudy.of(data, study.getId(), Map.of())));
        out().println(input + " is valid: " + contents(data) + ".");
        return Main.DONE;
    }

    private void check(PreparedStudy study) {
        study.check();
        warn(study.ignored().stream()
                .map(it -> Wording.quote(study.study().getId()) + ": " + it)
                .toList());
    }
}
