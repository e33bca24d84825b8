package org.tieline.retail.urdb;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tieline.io.JsonNode;
import org.tieline.model.study.Model;
import org.tieline.retail.settings.Tariff;

/** A file with one record of the OpenEI Utility Rate Database, or several as its API returns them. */
public final class UrdbFile {
    private static final Set<String> DOLLARS = Set.of("$", "US$", "USD");

    private UrdbFile() {}

    /** The format has no field for a currency: its units are all written with $. */
    public static Optional<String> currencyNote(Path file, Model model) {
        return DOLLARS.contains(String.valueOf(model.getCurrency()))
                ? Optional.empty()
                : Optional.of("The rates in " + file.getFileName() + " are in dollars, and are taken as "
                        + model.getCurrency() + " unchanged. Convert them, or set the model's currency to $.");
    }

    /** Their ids are the file's name, with a number if there are several. */
    public static List<Tariff> tariffs(Path file, Consumer<String> notes) {
        JsonNode root = JsonNode.read(file, notes);
        List<JsonNode> records = root.value().isJsonArray()
                ? root.items()
                : new UrdbFields(root).find("items").map(JsonNode::items).orElse(List.of(root));
        String stem = String.valueOf(file.getFileName())
                .replaceFirst("(?<=.)\\.[^.]*$", "")
                .replaceAll("[;\\p{Cc}]", " ")
                .strip();
        List<Tariff> tariffs = records.stream().map(UrdbRecord::read).toList();
        for (int index = 0; index < tariffs.size(); index++) {
            tariffs.get(index).setId(tariffs.size() == 1 ? stem : stem + " " + (index + 1));
        }
        return tariffs;
    }
}
