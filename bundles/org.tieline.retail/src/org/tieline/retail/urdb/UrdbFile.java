package org.tieline.retail.urdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tieline.base.InputException;
import org.tieline.io.JsonNode;
import org.tieline.model.study.Model;
import org.tieline.retail.settings.Tariff;

/** A file with one record of the OpenEI Utility Rate Database, or several as its API returns them. */
public final class UrdbFile {
    private static final Set<String> DOLLARS = Set.of("$", "US$", "USD");

    private static final int MOST_FAULTS = 10;

    private UrdbFile() {}

    /** The format has no field for a currency: its units are all written with $. */
    public static Optional<String> currencyNote(Path file, Model model) {
        return DOLLARS.contains(String.valueOf(model.getCurrency()))
                ? Optional.empty()
                : Optional.of("The rates in " + file.getFileName() + " are in dollars, and are taken as "
                        + model.getCurrency() + " unchanged. Convert them, or set the model's currency to $.");
    }

    /**
     * Their ids are the file's name, with a number if there are several. One that is unusable is left out with a note.
     */
    public static List<Tariff> tariffs(Path file, Consumer<String> notes) {
        JsonNode root = JsonNode.read(file, notes);
        List<JsonNode> records = root.value().isJsonArray()
                ? root.items()
                : new UrdbFields(root).find("items").map(JsonNode::items).orElse(List.of(root));
        String stem = String.valueOf(file.getFileName())
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceAll("[;\\p{Cc}]", " ")
                .strip();
        List<Tariff> tariffs = new ArrayList<>();
        List<InputException> faults = new ArrayList<>();
        for (int index = 0; index < records.size(); index++) {
            try {
                Tariff tariff = UrdbRecord.read(records.get(index));
                tariff.setId(records.size() == 1 ? stem : stem + " " + (index + 1));
                tariffs.add(tariff);
            } catch (InputException e) {
                faults.add(e);
            }
        }
        if (tariffs.isEmpty()) {
            throw faults.get(0);
        }
        faults.stream().limit(MOST_FAULTS).forEach(it -> notes.accept("This record was left out. " + it.getMessage()));
        if (faults.size() > MOST_FAULTS) {
            notes.accept("In all, " + faults.size() + " of " + records.size() + " records were left out.");
        }
        return tariffs;
    }
}
