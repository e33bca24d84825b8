package org.tieline.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tieline.diagram.paint.Theme;
import org.tieline.io.ModelFormats;
import org.tieline.model.file.ModelFiles;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.session.Session;
import org.tieline.ui.session.StudyRunner;
import org.tieline.ui.widgets.Controls;

/** Writes the results, the diagram or the model of the active editor. */
public final class ExportWizard extends FormWizard {
    private final Optional<Session> session = Editors.session();
    private final List<ExportChoice> choices = session.map(ExportChoice::of).orElse(List.of());
    private String target = "";
    private int chosen;

    public ExportWizard() {
        super("Export", "Write the results, the diagram or the model.");
    }

    @Override
    void createFields(Composite form) {
        if (session.isEmpty()) {
            return;
        }
        Combo what =
                choice(form, "Export", choices.stream().map(ExportChoice::title).toList(), 0, it -> chosen = it);
        Text to = path(form, "To", target, it -> target = it, Browse.SAVE);
        Path model = session.get().document().file();
        String stem = model.getFileName().toString().replaceFirst("\\.[^.]*$", "");
        Runnable suggest = () -> {
            Path path = model.resolveSibling(stem + choices.get(chosen).suffix());
            to.setText((path.equals(model) ? unused(model.getParent(), stem, ModelFiles.EXTENSION) : path).toString());
        };
        what.addListener(SWT.Selection, event -> suggest.run());
        suggest.run();
        StudyRunner runner = session.get().runner();
        String note = runner.isOutdated()
                ? "The results are outdated: they are those of the model as it was when the study ran."
                : runner.finished().isEmpty() ? "Run a study first to export a workbook." : "";
        Controls.tinted(Controls.paragraph(form, note, 3), runner.isOutdated() ? Theme::warning : Theme::quiet);
    }

    @Override
    String missing() {
        return session.isEmpty() ? "Open a model first." : target.isEmpty() ? "Say where to write." : "";
    }

    @Override
    boolean finish() {
        ExportChoice choice = choices.get(chosen);
        Path file =
                resolve(ModelFormats.hasEnding(Path.of(target), choice.ending()) ? target : target + choice.ending());
        if (!mayReplace(file)) {
            return false;
        }
        Function<Path, List<String>> write = choice.prepare().get();
        Optional<List<String>> notes = work("Writing " + file.getFileName(), () -> write.apply(file));
        notes.ifPresent(it -> {
            report("Notes on the export", it);
            Editors.active()
                    .ifPresent(editor -> editor.getEditorSite()
                            .getActionBars()
                            .getStatusLineManager()
                            .setMessage("Wrote " + file));
        });
        return notes.isPresent();
    }
}
