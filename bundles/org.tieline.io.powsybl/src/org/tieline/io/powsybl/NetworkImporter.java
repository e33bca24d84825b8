package org.tieline.io.powsybl;

import java.nio.file.Path;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.model.ModelData;

/**
 * Reads the formats that PowSyBl knows. It loads no class of PowSyBl until one is read, so other runs start as quickly.
 */
public final class NetworkImporter implements Importer {
    @Override
    public String description() {
        return "a network in CGMES (.zip), UCTE (.uct), IEEE CDF (.cdf) or XIIDM (.xiidm)";
    }

    @Override
    public boolean canRead(Path input) {
        return NetworkFormat.of(input).isPresent();
    }

    @Override
    public ModelData read(Path input) {
        ModelDraft draft = new ModelDraft(input);
        NetworkReader.read(input, NetworkFormat.of(input).orElseThrow(), draft);
        return draft.finish();
    }
}
