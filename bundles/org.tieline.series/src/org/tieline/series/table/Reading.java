package org.tieline.series.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** What the tables of one import share: the options, the other tables, and the notes that reading them gives. */
public final class Reading {
    private final ReadOptions options;
    private final List<Sheet> sheets = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> headings = new TreeSet<>();
    private final Set<String> mappingsUsed = new HashSet<>();

    private final Map<String, String> quantities = new HashMap<>();

    public Reading(ReadOptions options) {
        this.options = options;
    }

    public ReadOptions options() {
        return options;
    }

    /** Opens a file, whose numbers may then settle the decimal mark of others. The caller closes it. */
    public TableFile open(Path file) {
        TableFile opened = TableFile.open(file, options);
        sheets.addAll(opened.sheets());
        notes.addAll(opened.notes());
        return opened;
    }

    /** Says what a series measures, where a model states that. Its heading then does not count. */
    public void stateQuantity(String series, String quantity) {
        quantities.put(series.toLowerCase(Locale.ROOT), quantity);
    }

    public Optional<String> quantityOf(String series) {
        return options.get(ReadOption.QUANTITY)
                .or(() -> Optional.ofNullable(quantities.get(series.toLowerCase(Locale.ROOT))));
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** Takes back all other notes, before tables are read again in another way. */
    public void keepOnly(List<String> earlierNotes) {
        notes.retainAll(earlierNotes);
    }

    NumberReader numbersOf(Sheet sheet) {
        return new NumberReader(sheet, sheets.stream().filter(it -> it != sheet).toList(), options, this::note);
    }

    /** The heading that a column is read under; empty if it is left out. */
    public String mapped(Sheet sheet, String heading) {
        if (options.columns().isEmpty()) {
            return heading;
        }
        headings.add(heading);
        Optional<String> mapping = options.mappingOf(sheet.name(), heading)
                .or(() -> options.mappingOf(options.tableName(sheet.name()), heading));
        mapping.ifPresent(mappingsUsed::add);
        return mapping.isPresent() ? options.columns().getOrDefault(mapping.get(), heading) : heading;
    }

    /** A mapping that fits no column is a slip, which would leave the column as it was. */
    public void requireMappingsUsed() {
        for (String mapping : new TreeSet<>(options.columns().keySet())) {
            if (!mappingsUsed.contains(mapping)) {
                throw new InputException(
                        Place.of("--map"),
                        "No column is headed " + Wording.quote(mapping) + ". " + Wording.suggest(mapping, headings));
            }
        }
    }
}
