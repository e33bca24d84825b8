package org.tieline.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.EarlierFiles;
import org.tieline.base.Wording;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Storage;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.validation.ModelValidator;
import org.tieline.model.validation.Problem;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What all commands share: results go to standard output, and notes and warnings to standard error. */
abstract class BaseCommand implements Callable<Integer> {
    static final String INPUT_HELP = "A .tieline model, or anything that can be imported.";

    @Spec
    private @Nullable CommandSpec spec;

    CommandLine commandLine() {
        return Objects.requireNonNull(spec).commandLine();
    }

    PrintWriter out() {
        return commandLine().getOut();
    }

    PrintWriter err() {
        return commandLine().getErr();
    }

    void note(List<String> notes) {
        notes.forEach(note -> err().println("Note: " + note));
    }

    void warn(List<String> warnings) {
        warnings.forEach(this::warnNow);
    }

    void warnNow(String warning) {
        err().println("Warning: " + warning);
    }

    /** Writes a model in another format, if it is valid. */
    int convert(ModelData data, Path output) {
        return convert(data, output, "");
    }

    int convert(ModelData data, Path output, String format) {
        List<Problem> warnings = holdsSeriesAlone(data) ? List.of() : data.requireValid();
        List<String> notes =
                EarlierFiles.keeping(output, this::warnNow, () -> ModelFormats.write(data, output, format));
        note(data.origin().notes());
        note(notes);
        warn(warnings.stream().map(Problem::describe).toList());
        out().println("Wrote " + output + ": " + contents(data) + ".");
        return Main.DONE;
    }

    /** Series without a grid can be checked and converted, though no market clears on them. */
    static boolean holdsSeriesAlone(ModelData data) {
        return !data.series().isEmpty()
                && ModelValidator.validate(data.model()).stream()
                        .filter(Problem::isError)
                        .map(Problem::object)
                        .toList()
                        .equals(Collections.singletonList(data.model().getGrid()))
                && data.model().getGrid().eContents().isEmpty();
    }

    /** "5 buses, 6 lines, ...". */
    static String contents(ModelData data) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        data.model().eAllContents().forEachRemaining(object -> {
            if (object instanceof Element) {
                counts.merge(
                        object instanceof Storage ? "storage unit" : Metamodel.noun(object.eClass()), 1, Integer::sum);
            }
        });
        return counts.entrySet().stream()
                .map(it -> Wording.count(it.getValue(), it.getKey()))
                .collect(Collectors.joining(", "));
    }
}
