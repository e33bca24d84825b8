package org.tieline.io.rts;

import java.nio.file.Files;
import java.nio.file.Path;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.model.ModelData;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;

/**
 * Reads RTS-GMLC (Barrows et al., IEEE Transactions on Power Systems, 2019), or any system in the form of its source
 * data.
 */
public final class RtsImporter implements Importer {
    @Override
    public String description() {
        return "an RTS-GMLC folder";
    }

    @Override
    public boolean canRead(Path input) {
        return Files.isDirectory(input) && SourceFolder.in(input).isPresent();
    }

    @Override
    public ModelData read(Path input) {
        return read(input, ReadOptions.NONE);
    }

    @Override
    public ModelData read(Path input, ReadOptions options) {
        ModelDraft draft = new ModelDraft(input);
        SourceFolder folder = new SourceFolder(SourceFolder.in(input).orElseThrow(), new Reading(options), draft);
        options.get(ReadOption.TIME_ZONE).ifPresent(draft.model()::setTimeZone);
        RtsNetwork network = new RtsNetwork(folder);
        RtsUnits units = new RtsUnits(folder, network);
        RtsMarket market = new RtsMarket(folder, network, units);
        new RtsSeries(folder, network, units, market).attach();
        folder.reading().requireMappingsUsed();
        return draft.finish();
    }
}
