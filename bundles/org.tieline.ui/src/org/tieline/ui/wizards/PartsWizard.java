package org.tieline.ui.wizards;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.swt.widgets.Composite;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.io.PartImporter;
import org.tieline.model.edit.Edit;
import org.tieline.ui.session.Session;

/** Adds the elements in a file of another format to the model, in one step that can be undone. */
public final class PartsWizard extends FormWizard {
    private final Session session;
    private String typed = "";

    private PartsWizard(Session session) {
        super("Add from a File", "What the file holds becomes part of the model, and can be edited there.");
        this.session = session;
    }

    public static void open(Session session) {
        open(new PartsWizard(session));
    }

    private static String advice() {
        return "Choose "
                + PartImporter.all().stream().map(PartImporter::description).collect(Collectors.joining(", or ")) + ".";
    }

    @Override
    void createFields(Composite form) {
        path(form, "File", "", text -> typed = text, Browse.OPEN);
    }

    @Override
    String missing() {
        return typed.isEmpty() ? advice() : "";
    }

    @Override
    boolean finish() {
        Path file = resolve(typed);
        PartImporter importer = PartImporter.of(file)
                .orElseThrow(() -> new InputException(Place.of(file), "Its format is not known. " + advice()));
        Optional<PartImporter.Parts> read = work("Reading the file", () -> importer.read(file));
        read.ifPresent(parts -> {
            Edit edit = Edit.creating(
                    "Add from a file", session.model(), () -> parts.adder().apply(session.model()));
            session.execute(edit);
            edit.created().stream().findFirst().ifPresent(session::reveal);
            report("Notes on the file", parts.notes());
        });
        return read.isPresent();
    }
}
