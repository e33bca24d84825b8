package org.tieline.io.rts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tieline.base.Wording;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.model.ModelData;
import org.tieline.model.study.PeriodStudy;
import org.tieline.model.study.Study;
import org.tieline.series.TimeSeries;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;

/**
 * Reads RTS-GMLC (Barrows et al., IEEE Transactions on Power Systems, 2019), or any system in the form of its source
 * data.
 */
public final class RtsImporter implements Importer {
    private static final String WEEK = "commitment-week";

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
        Set<Path> read =
                draft.finish().origin().files().stream().map(Path::getFileName).collect(Collectors.toSet());
        List<String> unread = folder.tables().stream()
                .filter(it -> !read.contains(it))
                .map(Path::toString)
                .toList();
        if (!unread.isEmpty()) {
            draft.note("These files were not read: " + Wording.list(unread) + ".");
        }
        addStudies(draft);
        return draft.finish();
    }

    @Override
    public Optional<String> suggestedStudy() {
        return Optional.of(WEEK);
    }

    /** Dispatch is first, as it is what a run without a study's name has always meant. */
    private static void addStudies(ModelDraft draft) {
        long coveredH = draft.finish().series().values().stream()
                .map(TimeSeries::axis)
                .mapToLong(it -> Duration.between(it.start(), it.end()).toHours())
                .reduce(Long.MAX_VALUE, Math::min);
        draft.addStudy("dispatch");
        draft.addStudy("commitment").ifPresent(it -> shorten(it, WEEK, Math.min(coveredH, 168)));
        draft.addStudy("market").ifPresent(it -> shorten(it, "market-day", Math.min(coveredH, 24)));
        draft.addStudy("adequacy");
        draft.note("The study dispatch keeps every unit on, so it spills at light load. The study " + WEEK
                + " lets units stop.");
    }

    private static void shorten(Study study, String id, long hours) {
        study.setId(id);
        ((PeriodStudy) study).setIntervalMinutes(60.0);
        ((PeriodStudy) study).setIntervals((int) Math.max(1, hours));
    }
}
