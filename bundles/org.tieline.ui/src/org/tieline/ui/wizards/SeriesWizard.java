package org.tieline.ui.wizards;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.tieline.io.tables.ImportPreview;
import org.tieline.io.tables.SeriesImport;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Series;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.study.Model;
import org.tieline.model.study.StudyFactory;
import org.tieline.ui.session.Session;

/** Adds the series of a file in any layout to the model, as a clean copy beside it. */
public final class SeriesWizard extends FormWizard {
    private final Session session;
    private Optional<PreviewPane> preview = Optional.empty();

    private SeriesWizard(Session session) {
        super("Add Series", "The values are copied into a file beside the model.");
        this.session = session;
    }

    public static void open(Session session) {
        open(new SeriesWizard(session));
    }

    @Override
    void createFields(Composite form) {
        Model settings = StudyFactory.eINSTANCE.createModel();
        settings.setTimeZone(session.model().getTimeZone());
        path(form, "File", "", typed -> preview.ifPresent(it -> it.setSource(typed)), Browse.OPEN);
        preview = Optional.of(new PreviewPane(
                form,
                (file, options) -> ImportPreview.ofSeries(file, options, StudyPeriod.zoneOf(settings)),
                this::validate));
    }

    @Override
    String missing() {
        return preview.flatMap(PreviewPane::data).isEmpty()
                ? "Choose a CSV file, a workbook or a zip with values over time."
                : "";
    }

    @Override
    boolean finish() {
        ModelData source = preview.flatMap(PreviewPane::data).orElseThrow();
        Path file = session.document().file();
        Optional<List<Series>> stored = work(
                "Copying the series",
                () -> SeriesImport.store(source, source.series().keySet(), file));
        stored.ifPresent(it -> {
            Edit edit = ModelEdits.addSeries(session.model(), it);
            session.execute(edit);
            edit.created().stream().findFirst().ifPresent(session::reveal);
        });
        return stored.isPresent();
    }
}
