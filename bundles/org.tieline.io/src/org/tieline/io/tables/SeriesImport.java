package org.tieline.io.tables;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.ModelData;
import org.tieline.model.Origin;
import org.tieline.model.SeriesValues;
import org.tieline.model.core.Quantity;
import org.tieline.model.core.Series;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.file.ModelResource;
import org.tieline.model.file.SeriesFiles;
import org.tieline.model.study.Model;
import org.tieline.series.SeriesTable;
import org.tieline.series.TimeSeries;
import org.tieline.series.layout.SeriesFile;
import org.tieline.series.table.Headings;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;
import org.tieline.series.table.Reading;

/** Takes series from a file in any layout: into a model of their own, or into one that exists. Free of SWT. */
public final class SeriesImport {
    private SeriesImport() {}

    /**
     * A model that has the file's series and an empty grid. Its notes say how the file was read, and name the gaps.
     *
     * @param zone that of the model which they are meant for; empty to take the file's, or UTC
     * @throws InputException if the file has no series, or leaves something open that no option settles
     */
    public static ModelData read(Path file, ReadOptions options, Optional<ZoneId> zone) {
        Reading reading = new Reading(options);
        SeriesFile found = SeriesFile.read(file, reading, zone);
        reading.requireMappingsUsed();
        ModelDraft draft = new ModelDraft(file);
        draft.addFile(file);
        zone.or(found::zone).ifPresent(it -> draft.model().setTimeZone(it.getId()));
        reading.notes().forEach(draft::note);
        Map<String, List<String>> idsByFault = new LinkedHashMap<>();
        Set<String> ids = new HashSet<>(found.series().keySet());
        found.series().forEach((name, values) -> {
            String id = idFor(name, ids);
            SeriesValues.adopt(draft.addSeries(id, values), values, options);
            idsByFault
                    .computeIfAbsent(describeGaps(values, options), it -> new ArrayList<>())
                    .add(id);
        });
        idsByFault.remove("");
        idsByFault.entrySet().stream()
                .limit(20)
                .forEach(it -> draft.note(Wording.list(it.getValue()) + ": " + it.getKey()));
        return draft.finish();
    }

    /** An id may be neither a number nor "time", which a table could not tell from a series. */
    private static String idFor(String name, Set<String> taken) {
        String id = name.replaceAll("\\p{Cc}+", " ").strip();
        if (id.equals(name) && Numbers.parse(id).isEmpty() && !Headings.key(id).equals(SeriesTable.TIME)) {
            return id;
        }
        id = id.equals(name) || id.isEmpty() || Numbers.parse(id).isPresent() ? "series " + id : id;
        while (!taken.add(id.strip())) {
            id += "_";
        }
        return id.strip();
    }

    private static String describeGaps(TimeSeries values, ReadOptions options) {
        int[] gaps = values.gaps().toArray();
        if (gaps.length == 0) {
            return values.repairs();
        }
        String remedy = options.get(ReadOption.FILL)
                .filter(it -> !it.equals("none"))
                .map(it -> "Studies fill them by the rule '" + it + "'.")
                .orElse(values.faultAt(gaps[0])
                        .orElse("A study that needs one stops, unless the series has a fill rule."));
        return (values.repairs() + " No value in " + Wording.count(gaps.length, "interval") + ", first at "
                        + values.axis().label(gaps[0]) + ". " + remedy)
                .strip();
    }

    /**
     * Writes the values of some series beside a model's file, and returns new elements that point at them. The model is
     * not touched, so that an editor can add them with a command that can be undone.
     *
     * @param source what {@link #read} returned
     * @param ids the series to take
     */
    public static List<Series> store(ModelData source, Collection<String> ids, Path modelFile) {
        Set<String> wanted = Set.copyOf(ids);
        List<Series> copies = source.model().getSeries().stream()
                .filter(it -> wanted.contains(it.getId()))
                .map(EcoreUtil::copy)
                .toList();
        SeriesFiles.store(copies, source::values, modelFile);
        return copies;
    }

    /**
     * Adds a file's series to a model on disk. One whose id the model has replaces those values, and stays in use.
     *
     * @return the series as {@link #read} gives them, with a note on any that were replaced
     */
    public static ModelData addTo(Path modelFile, Path file, ReadOptions options) {
        ModelResource resource = ModelFiles.open(modelFile);
        Model model = resource.model();
        ZoneId zone = SeriesFiles.zoneOf(
                new ModelData(model, Map.of(), new Origin(modelFile, List.of(), resource.places(), List.of())));
        ModelData source = read(file, options, Optional.of(zone));
        Map<String, Series> existing = new HashMap<>();
        model.getSeries().forEach(it -> existing.put(it.getId(), it));
        List<String> replaced = new ArrayList<>();
        for (Series added : store(source, source.series().keySet(), modelFile)) {
            Series old = existing.get(added.getId());
            if (old == null) {
                model.getSeries().add(added);
            } else {
                replaced.add(old.getId());
                old.setFile(added.getFile());
                old.setColumn(null);
                old.setReading(null);
                old.setRemark(added.getRemark());
                if (source.values(added).isEnergy()) {
                    old.setQuantity(Quantity.ENERGY);
                }
                SeriesValues.adopt(old, source.values(added), options);
            }
        }
        ModelFiles.save(model, modelFile);
        List<String> notes = new ArrayList<>(source.origin().notes());
        if (!replaced.isEmpty()) {
            notes.add("These series have new values; their earlier files are still there: " + Wording.list(replaced)
                    + ".");
        }
        return new ModelData(
                source.model(),
                source.series(),
                new Origin(file, List.of(file), source.origin().places(), notes));
    }
}
