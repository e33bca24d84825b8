package org.tieline.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tieline.base.Services;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.picture.DiagramPicture;
import org.tieline.diagram.scene.Scene;
import org.tieline.io.Exporter;
import org.tieline.io.ModelFormats;
import org.tieline.io.results.ResultFolder;
import org.tieline.model.ModelData;
import org.tieline.model.edit.document.ModelSnapshot;
import org.tieline.model.edit.document.SeriesCache;
import org.tieline.study.ReportFormat;
import org.tieline.ui.session.Session;

/**
 * Something that the open model can be exported as.
 *
 * @param suffix what follows the model's name in the suggested path
 * @param prepare takes what it needs on the UI thread, and gives the work, which returns notes
 */
record ExportChoice(String title, String suffix, Supplier<Function<Path, List<String>>> prepare) {
    private static final Pattern ENDING = Pattern.compile("[ (](\\.[a-z]\\w*)");

    static List<ExportChoice> of(Session session) {
        List<ExportChoice> choices = new ArrayList<>();
        session.runner().finished().ifPresent(finished -> {
            choices.add(new ExportChoice(
                    "Results as an Excel workbook",
                    "-results.xlsx",
                    () -> file -> WorkbookFile.write(finished.run(), file)));
            List<String> formats = Services.load(ReportFormat.class).stream()
                    .map(ReportFormat::name)
                    .toList();
            choices.add(new ExportChoice(
                    "Results as a folder: workbook, CSV tables and summary", "-results", () -> folder -> {
                        List<String> notes = new ArrayList<>();
                        Path written = ResultFolder.of(folder, formats, notes::add)
                                .write(finished.run(), finished.readSeconds());
                        if (!written.equals(folder)) {
                            notes.add("A check has failed, so the results went to " + written + ".");
                        }
                        return notes;
                    }));
        });
        choices.add(new ExportChoice("Diagram as SVG", ".svg", () -> picture(session)));
        choices.add(new ExportChoice("Diagram as PNG", ".png", () -> picture(session)));
        for (Exporter exporter : Services.load(Exporter.class)) {
            if (!exporter.canWrite(Path.of("diagram.svg"))) {
                Matcher ending = ENDING.matcher(exporter.description());
                choices.add(new ExportChoice(
                        "Model as " + exporter.description(),
                        ending.find() ? ending.group(1) : exporter.name().isEmpty() ? "-tables" : "-" + exporter.name(),
                        () -> model(session, exporter.name())));
            }
        }
        return choices;
    }

    /** Empty for a folder. */
    String ending() {
        return suffix.contains(".") ? suffix.substring(suffix.indexOf('.')) : "";
    }

    private static Function<Path, List<String>> picture(Session session) {
        ModelSnapshot snapshot = session.document().snapshot();
        Optional<Readings> readings = session.runner().readings();
        return file -> {
            new DiagramPicture(
                            String.valueOf(snapshot.file().getFileName()),
                            Scene.of(snapshot.model().getGrid()),
                            readings)
                    .write(file);
            return List.of();
        };
    }

    private static Function<Path, List<String>> model(Session session, String format) {
        ModelSnapshot snapshot = session.document().snapshot();
        return file -> {
            ModelData data = new SeriesCache().dataOf(snapshot);
            data.requireValid();
            return ModelFormats.write(data, file, format);
        };
    }
}
