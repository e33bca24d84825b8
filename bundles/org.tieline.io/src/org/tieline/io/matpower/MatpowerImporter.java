package org.tieline.io.matpower;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;

/** Reads a MATPOWER case of format version 2, with the conventions of MATPOWER's own DC optimal power flow. */
public final class MatpowerImporter implements Importer {
    @Override
    public String description() {
        return "a MATPOWER case (.m)";
    }

    @Override
    public boolean canRead(Path input) {
        return ModelFormats.hasEnding(input, ".m") && !Files.isDirectory(input);
    }

    @Override
    public ModelData read(Path input) {
        ModelDraft draft = new ModelDraft(input);
        CaseFile file = CaseFile.read(input, draft::note);
        draft.addFile(input);
        CaseRow base = file.requiredRows("baseMVA").get(0);
        draft.grid().setBaseMva(base.get(1));
        draft.locate(draft.grid(), base.place());
        draft.note("Dropped, as the DC model has no use for them: line charging, reactive power, voltage"
                + " limits and set points, and the stored power flow.");
        CaseBuses buses = new CaseBuses(file, draft);
        CaseGenerators.convert(file, buses, draft);
        CaseBranches.convert(file, buses, draft);
        if (!file.unreadFields().isEmpty()) {
            draft.note("Dropped: " + String.join(", ", file.unreadFields()) + ".");
        }
        return draft.finish();
    }
}
