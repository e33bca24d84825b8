package org.tieline.ui.wizards;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.tieline.base.Services;
import org.tieline.diagram.layout.AutoLayout;
import org.tieline.diagram.layout.Topology;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.scene.Placement;
import org.tieline.io.Importer;
import org.tieline.io.ModelFormats;
import org.tieline.io.tables.ImportPreview;
import org.tieline.model.ModelData;
import org.tieline.model.edit.GridEdits;
import org.tieline.model.file.ModelFiles;
import org.tieline.ui.Places;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.widgets.Controls;

/** Makes a model, with a layout, from any format that the command line imports. */
public final class ImportWizard extends FormWizard {
    private String source;
    private String target = "";
    private Optional<PreviewPane> preview = Optional.empty();

    public ImportWizard() {
        this("");
    }

    public ImportWizard(String source) {
        super("Import a Grid", "Make a Tieline model from a grid in another format.");
        this.source = source;
    }

    @Override
    void createFields(Composite form) {
        Text from = path(form, "Import", source, it -> source = it, Browse.OPEN, Browse.FOLDER);
        Text to = path(form, "Save as", target, it -> target = it, Browse.SAVE);
        PreviewPane pane = new PreviewPane(form, ImportPreview::of, this::validate);
        preview = Optional.of(pane);
        Runnable suggest = () -> {
            pane.setSource(source);
            String stem =
                    new File(source).getName().replaceFirst("\\.[^.]*$", "").replaceAll("[\\p{Cntrl}<>:\"|?*]", "");
            to.setText(
                    stem.isEmpty()
                            ? ""
                            : unused(Places.workFolder(), stem, ModelFiles.EXTENSION)
                                    .toString());
        };
        from.addListener(SWT.Modify, event -> suggest.run());
        suggest.run();
        String formats = Services.load(Importer.class).stream()
                .map(Importer::description)
                .collect(Collectors.joining(", "));
        Controls.tinted(Controls.paragraph(form, "Tieline reads " + formats + ".", 3), Theme::quiet);
    }

    @Override
    String missing() {
        return preview.flatMap(PreviewPane::data).isEmpty()
                ? "Choose what to import."
                : target.isEmpty() ? "Name the new model's file." : "";
    }

    @Override
    boolean finish() {
        ModelData read = preview.flatMap(PreviewPane::data).orElseThrow();
        Path to = newModelFile(target);
        Optional<List<String>> notes = work("Importing", () -> {
            ModelData data = read.copy();
            GridEdits.apply(
                    Placement.of(AutoLayout.complete(new Topology(data.model().getGrid()))));
            NewModelWizard.addFirstStudy(data.model());
            ModelFormats.putSuggestedStudyFirst(data);
            return ModelFormats.write(data, to);
        });
        notes.ifPresent(it -> {
            Editors.open(to);
            report("Notes on the import", it);
        });
        return notes.isPresent();
    }
}
