package org.tieline.io;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.study.SourceProperty;
import org.tieline.model.study.StudyFactory;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** What an import did with each property that has a value in another tool's file. */
public final class ImportAccount {
    private static final int MOST_LISTED = 12;

    /** What became of a value, from the gravest down. */
    public enum Treatment {
        /** The answer may depend on it, so the import stops unless the user says to go on. */
        MISSED("not read"),
        /** It is not known to bear on the answer, or is taken in a way of Tieline's own. */
        PASSED_OVER("not read"),
        NO_EFFECT("no effect"),
        READ("read");

        private final String word;

        Treatment(String word) {
            this.word = word;
        }
    }

    private record Key(Treatment treatment, String property, String reason) {}

    private final Map<Key, SourceProperty> rows = new TreeMap<>(
            Comparator.comparing(Key::treatment).thenComparing(Key::property).thenComparing(Key::reason));

    /** Counts one value. The reason is a sentence, or empty. */
    public void add(Treatment treatment, String property, String example, String reason) {
        SourceProperty row = rows.computeIfAbsent(new Key(treatment, property, reason), it -> {
            SourceProperty first = StudyFactory.eINSTANCE.createSourceProperty();
            first.setProperty(property.replaceAll("\\p{Cntrl}", "?"));
            first.setTreatment(treatment.word);
            first.setExample(example);
            first.setReason(reason.isEmpty() ? null : reason);
            return first;
        });
        row.setCount(row.getCount() + 1);
    }

    /**
     * Puts the account in the model, with notes on what is not read.
     *
     * @throws InputException if the answer may depend on something that is not read, unless the options allow that
     */
    public void close(ModelDraft draft, Place place, ReadOptions options) {
        List<String> missed = describe(Treatment.MISSED);
        if (!missed.isEmpty() && !options.is(ReadOption.UNREAD, "skip")) {
            throw new InputException(
                    place,
                    "The answer may depend on what Tieline does not read:"
                            + missed.stream()
                                    .limit(MOST_LISTED)
                                    .map(it -> "\n  " + it)
                                    .collect(Collectors.joining())
                            + (missed.size() > MOST_LISTED ? "\n  Also " + Wording.list(unlisted()) + "." : "")
                            + "\nTo go on without it, give " + ReadOption.UNREAD.offer("skip") + ".");
        }
        draft.model().getImportAccount().addAll(rows.values());
        draft.note("Properties with a value: " + count("read") + " read, " + count("no effect")
                + " of no effect on this study, " + count("not read")
                + " not read. The table import_account lists them, in the model and in its workbooks.");
        missed.forEach(it -> draft.note("Left out, though the answer may depend on it: " + it));
        describe(Treatment.PASSED_OVER).forEach(it -> draft.note("Not read: " + it));
        if (!missed.isEmpty()) {
            // Notes are not saved with a model, and whoever runs it later must still learn of this.
            draft.model()
                    .setDescription((Objects.requireNonNullElse(draft.model().getDescription(), "")
                                    + " The import left out " + Wording.count(missed.size(), "property")
                                    + " that the answer may depend on. See import_account.")
                            .strip());
        }
    }

    private List<String> unlisted() {
        return rows.keySet().stream()
                .filter(it -> it.treatment() == Treatment.MISSED)
                .skip(MOST_LISTED)
                .map(Key::property)
                .toList();
    }

    private long count(String word) {
        return rows.keySet().stream()
                .filter(it -> it.treatment().word.equals(word))
                .count();
    }

    private List<String> describe(Treatment treatment) {
        return rows.entrySet().stream()
                .filter(it -> it.getKey().treatment() == treatment)
                .map(it -> (it.getValue().getProperty() + " ("
                                + Wording.count(it.getValue().getCount(), "value") + ", such as "
                                + it.getValue().getExample() + "). "
                                + it.getKey().reason())
                        .strip())
                .toList();
    }
}
