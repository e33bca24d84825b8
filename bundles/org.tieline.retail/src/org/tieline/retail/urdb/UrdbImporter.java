package org.tieline.retail.urdb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.tieline.io.JsonNode;
import org.tieline.io.ModelFormats;
import org.tieline.io.PartImporter;
import org.tieline.model.core.Element;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.retail.RetailKind;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.SettingsFactory;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.setup.ChargeRules;
import org.tieline.retail.setup.Tariffs;

/** Reads a record of the OpenEI Utility Rate Database, or several as its API returns them. */
public final class UrdbImporter implements PartImporter {
    private static final Set<String> DOLLARS = Set.of("$", "US$", "USD");

    @Override
    public String description() {
        return "a retail tariff in OpenEI URDB format (.json)";
    }

    @Override
    public boolean canRead(Path input) {
        return ModelFormats.hasEnding(input, ".json");
    }

    @Override
    public Parts read(Path input) {
        List<String> notes = new ArrayList<>();
        List<Tariff> tariffs = tariffs(input, notes::add);
        for (Tariff tariff : tariffs) {
            if (tariff.getLeftOut() != null) {
                notes.add(ChargeRules.leftOut(tariff));
            }
        }
        return new Parts(
                model -> {
                    currencyNote(input, model).ifPresent(notes::add);
                    return List.<Element>copyOf(addTo(firstStudy(model), tariffs));
                },
                notes);
    }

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

    /** A tariff whose id is taken gets another, so that none is replaced. */
    public static List<Tariff> addTo(RetailStudy study, List<Tariff> added) {
        for (Tariff tariff : added) {
            tariff.setId(freeId(tariff.getId(), Tariffs.available(study)));
            study.getTariffs().add(tariff);
        }
        return added;
    }

    private static RetailStudy firstStudy(Model model) {
        for (Study study : model.getStudies()) {
            if (study instanceof RetailStudy retail) {
                return retail;
            }
        }
        RetailStudy study = SettingsFactory.eINSTANCE.createRetailStudy();
        study.setId(freeId(RetailKind.NAME, model.getStudies()));
        model.getStudies().add(study);
        return study;
    }

    private static String freeId(String wanted, List<? extends Element> others) {
        List<String> taken = others.stream().map(Metamodel::idOf).toList();
        String id = wanted;
        for (int number = 2; taken.contains(id); number++) {
            id = wanted + " (" + number + ")";
        }
        return id;
    }
}
