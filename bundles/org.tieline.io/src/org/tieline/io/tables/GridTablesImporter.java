package org.tieline.io.tables;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EReference;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.Importer;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.SeriesTable;
import org.tieline.series.table.TableReader;

/** Reads a grid from a folder of CSV files. Tables and columns are named after the metamodel's lists and fields. */
public final class GridTablesImporter implements Importer {
    private static final String SERIES = "series";
    private static final GridPackage GRID = GridPackage.eINSTANCE;

    /** Each comes after the tables that it refers to. */
    private static final List<EReference> LISTS = List.of(
            GRID.getGrid_Zones(),
            GRID.getGrid_Buses(),
            GRID.getGrid_Lines(),
            GRID.getGrid_Transformers(),
            GRID.getGrid_Links(),
            GRID.getGrid_Generators(),
            GRID.getGenerator_OfferSteps(),
            GRID.getGrid_Loads(),
            GRID.getLoad_Bids(),
            GRID.getGrid_Storage());

    @Override
    public String description() {
        return "a folder of CSV tables";
    }

    @Override
    public boolean canRead(Path input) {
        return Files.isDirectory(input);
    }

    @Override
    public ModelData read(Path folder) {
        Map<String, Path> files = csvFilesIn(folder);
        if (!files.containsKey("buses")) {
            throw new InputException(
                    Place.of(folder), "There is no buses.csv in this folder. Add one, or name a model file.");
        }
        ModelDraft draft = new ModelDraft(folder);
        Path seriesFile = files.remove(SERIES);
        if (seriesFile != null) {
            draft.addFile(seriesFile);
            SeriesTable.read(seriesFile, StudyPeriod.zoneOf(draft.model())).forEach(draft::addSeries);
        }
        boolean zonesListed = files.containsKey("zones");
        for (EReference list : LISTS) {
            Path file = files.remove(Metamodel.key(list));
            if (file != null) {
                draft.addFile(file);
                try (TableReader table = TableReader.open(file)) {
                    new ElementRows(table, list, draft, zonesListed).readAll();
                }
            }
        }
        List<String> known = Stream.concat(LISTS.stream().map(Metamodel::key), Stream.of(SERIES))
                .toList();
        files.forEach((name, file) -> draft.note(
                file.getFileName() + " is not a table of a grid, and was not read. " + Wording.suggest(name, known)));
        return draft.finish();
    }

    /** By name in lower case, without the ending. */
    private static Map<String, Path> csvFilesIn(Path folder) {
        Map<String, Path> files = new TreeMap<>();
        try (Stream<Path> all = Files.list(folder)) {
            for (Path file :
                    all.filter(it -> ModelFormats.hasEnding(it, ".csv")).toList()) {
                String name =
                        file.getFileName().toString().toLowerCase(Locale.ROOT).replaceFirst("\\.csv$", "");
                Path twin = name.startsWith(".") ? null : files.put(name, file);
                if (twin != null) {
                    throw new InputException(
                            Place.of(file),
                            "It names the same table as " + twin.getFileName() + ". Remove one of them.");
                }
            }
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
        return files;
    }
}
