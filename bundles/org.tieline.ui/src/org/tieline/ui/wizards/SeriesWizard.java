package org.tieline.ui.wizards;

import org.eclipse.swt.widgets.Composite;
import java.util.Map;
import org.tieline.model.edit.document.ModelDocument;
import org.tieline.model.edit.ModelEdits;
import java.util.Optional;
import java.nio.file.Path;
import org.tieline.series.SeriesTable;
import org.tieline.ui.session.Session;
import org.tieline.model.StudyPeriod;
import org.tieline.series.TimeSeries;
import java.time.ZoneId;

/** Adds the columns of a file to the model as series. */
public final class SeriesWizard extends FormWizard {
    private final Session session;
    private String source = "";

    private SeriesWizard(Session session) {
        super("Add Series", "Add the columns of a CSV file.");
        this.session = session;
    }

    public static void open(Session session) { open(new SeriesWizard(session)); }

    @Override
    void createFields(Composite form) { path(form, "File", source, it -> source = it, Browse.OPEN); }

    @Override
    String missing() { return source.isEmpty() ? "Choose a file." : ""; }

    @Override
    boolean finish() {
        Path file = resolve(source);
        ZoneId zone = StudyPeriod.zoneOf(session.model());
        Optional<Map<String, TimeSeries>> read = work("Reading", () -> SeriesTable.read(file, zone));
        read.ifPresent(it -> session.execute(ModelEdits.addSeries(session.model(), ModelDocument.pathFrom(session.document().file(), file), it.keySet())));
        return read.isPresent();
    }
}
