package org.tieline.ui.wizards;

import org.tieline.diagram.layout.AutoLayout;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.tieline.ui.widgets.Controls;
import org.tieline.ui.editor.Editors;
import java.io.File;
import org.tieline.model.edit.GridEdits;
import org.tieline.io.Importer;
import java.util.List;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.io.ModelFormats;
import java.util.Optional;
import java.nio.file.Path;
import org.tieline.diagram.scene.Placement;
import org.tieline.ui.Places;
import org.eclipse.swt.SWT;
import org.tieline.base.Services;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Text;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.layout.Topology;

/** Makes a model, with a layout, from any format that the command line imports. */
public final class ImportWizard extends FormWizard {
    private String source;
    private String target = "";

    public ImportWizard() { this(""); }

    public ImportWizard(String source) {
        super("Import a Grid", "Make a Tieline model from a grid in another format.");
        this.source = source;
    }

    @Override
    void createFields(Composite form) {
        Text from = path(form, "Import", source, it -> source = it, Browse.OPEN, Browse.FOLDER);
        Text to = path(form, "Save as", target, it -> target = it, Browse.SAVE);
        Runnable suggest = () -> {
            String stem = new File(source).getName().replaceFirst("\\.[^.]*$", "").replaceAll("[\\p{Cntrl}<>:\"|?*]", "");
            to.setText(stem.isEmpty() ? "" : unused(Places.workFolder(), stem, ModelFiles.EXTENSION).toString());
        };
        from.addListener(SWT.Modify, event -> suggest.run());
        suggest.run();
        String formats = Services.load(Importer.class).stream().map(Importer::description).collect(Collectors.joining(", "));
        Controls.tinted(Controls.paragraph(form, "Tieline reads " + formats + ".", 3), Theme::quiet);
    }

    @Override
    String missing() { return source.isEmpty() ? "Choose what to import." : target.isEmpty() ? "Name the new model's file." : ""; }

    @Override
    boolean finish() {
        Path from = resolve(source);
        Path to = newModelFile(target);
        Optional<List<String>> notes = work("Importing " + from.getFileName(), () -> {
            ModelData data = ModelFormats.read(from);
            GridEdits.apply(Placement.of(AutoLayout.complete(new Topology(data.model().getGrid()))));
            NewModelWizard.addFirstStudy(data.model());
            return Stream.concat(data.origin().notes().stream(), ModelFormats.write(data, to).stream()).toList();
        });
        notes.ifPresent(it -> {
            Editors.open(to);
            report("What the import dropped or assumed", it);
        });
        return notes.isPresent();
    }
}
