package org.tieline.retail.setup;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.Origin;
import org.tieline.model.core.Element;
import org.tieline.model.meta.Metamodel;
import org.tieline.retail.settings.RetailStudy;
import org.tieline.retail.settings.Tariff;
import org.tieline.retail.urdb.UrdbFile;

/** Finds the tariffs that a study is to run. */
public final class Tariffs {
    private Tariffs() {}

    /** Those of the studies that it refers to, then its own. A circle of references is followed once. */
    public static List<Tariff> available(RetailStudy study) {
        List<Tariff> tariffs = new ArrayList<>();
        Set<RetailStudy> seen = new HashSet<>();
        for (RetailStudy next = study; next != null && seen.add(next); next = next.getTariffsOf()) {
            tariffs.addAll(0, next.getTariffs());
        }
        return tariffs;
    }

    /** A tariff whose id is taken gets another, so that none is replaced. */
    public static List<Tariff> addTo(RetailStudy study, List<Tariff> added) {
        for (Tariff tariff : added) {
            tariff.setId(freeId(tariff.getId(), available(study)));
            study.getTariffs().add(tariff);
        }
        return added;
    }

    /** The id that is wanted, with a number if one of the others has it. */
    public static String freeId(String wanted, List<? extends Element> others) {
        List<String> taken = others.stream().map(Metamodel::idOf).toList();
        String id = wanted;
        for (int number = 2; taken.contains(id); number++) {
            id = wanted + " (" + number + ")";
        }
        return id;
    }

    private static List<String> named(RetailStudy study) {
        return Stream.of(Objects.requireNonNullElse(study.getTariff(), "").split(";"))
                .map(String::strip)
                .filter(it -> !it.isEmpty())
                .distinct()
                .toList();
    }

    private static Optional<Tariff> withId(RetailStudy study, String id) {
        return available(study).stream().filter(it -> id.equals(it.getId())).findFirst();
    }

    /** Adds the tariffs of the files that the study names to it, and puts their ids in place of the files' names. */
    public static ModelData readFiles(RetailStudy study, ModelData data) {
        Origin origin = data.origin();
        List<Path> files = new ArrayList<>(origin.files());
        List<String> notes = new ArrayList<>(origin.notes());
        Map<EObject, Place> places = new IdentityHashMap<>(origin.places());
        List<String> ids = new ArrayList<>();
        for (String name : named(study)) {
            if (withId(study, name).isPresent()) {
                ids.add(name);
                continue;
            }
            Path file = locate(name, study, data);
            files.add(file);
            UrdbFile.currencyNote(file, data.model()).ifPresent(notes::add);
            for (Tariff tariff : addTo(study, UrdbFile.tariffs(file, notes::add))) {
                ids.add(tariff.getId());
                places.put(tariff, Place.of(file));
                tariff.eAllContents().forEachRemaining(part -> places.put(part, Place.of(file)));
            }
        }
        if (!ids.isEmpty()) {
            study.setTariff(String.join("; ", ids));
        }
        return new ModelData(data.model(), data.series(), new Origin(origin.input(), files, places, notes));
    }

    /** A model names files beside itself, and a command line those in the current folder. */
    private static Path locate(String name, RetailStudy study, ModelData data) {
        Path input = data.origin().input();
        try {
            Path here = Path.of(name);
            Path beside = Files.isDirectory(input) ? input.resolve(here) : input.resolveSibling(here);
            List<Path> found =
                    Stream.of(here, beside).filter(Files::isRegularFile).toList();
            if (found.stream().map(ModelDigest::ofFile).distinct().count() > 1) {
                throw data.error(
                        study,
                        "The tariff could be " + here.toAbsolutePath() + " or " + beside.toAbsolutePath()
                                + ", which differ. Give its whole path.");
            }
            return found.stream().findFirst().orElseThrow(() -> unknown(name, study, data));
        } catch (InvalidPathException e) {
            throw unknown(name, study, data);
        }
    }

    private static InputException unknown(String name, RetailStudy study, ModelData data) {
        List<String> ids = available(study).stream().map(Metamodel::idOf).toList();
        return data.error(
                study,
                "There is no tariff or file " + Wording.quote(name) + ". "
                        + (ids.isEmpty() ? "Check the path." : Wording.suggest(name, ids)));
    }

    static List<Tariff> chosen(RetailStudy study, ModelData data) {
        List<Tariff> chosen = named(study).isEmpty()
                ? available(study)
                : named(study).stream()
                        .map(id -> withId(study, id).orElseThrow(() -> unknown(id, study, data)))
                        .toList();
        if (chosen.isEmpty()) {
            throw data.error(
                    study, "It has no tariff. Add one, or name a file in OpenEI URDB format with --set tariff=FILE.");
        }
        return chosen;
    }
}
