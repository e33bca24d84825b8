package org.tieline.tests.formats;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Place;
import org.tieline.io.ModelDraft;
import org.tieline.model.ModelData;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Element;
import org.tieline.model.file.SeriesFiles;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;

/** Fills every list and field of the metamodel at random, so that new ones are tested as soon as they exist. */
final class RandomModel {
    private static final List<String> TEXTS = List.of(
            "",
            " padded ",
            "=SUM(A1)",
            "'quoted",
            "-dash",
            "+1",
            "007",
            "1,234",
            "1e5",
            "a;b,c\td",
            "two\nlines",
            "cr\r\nlf",
            "\"",
            "\"\"",
            "say \"hi\"",
            "=\"x\"",
            "_x0041_",
            "a|b\\",
            "Zürich 東京 😀",
            "#N/A",
            "true",
            "2030-01-01",
            "nan",
            "\u00A0",
            "<&>",
            "id",
            "a:b/c",
            "u\u0308");
    /** Few, so that ids clash between lists, and between the lists of two owners. */
    private static final List<String> IDS =
            List.of("1", "007", "A", "a", "=A1", "a|b", "x, y", "Süd 1", "lines:A", "id", "1,5", "_x0041_", "\"\"");

    private static final List<String> SERIES_IDS = List.of(
            "load",
            "LOAD",
            "hour",
            "year",
            "utc_offset",
            "=x",
            "a;b",
            "5%",
            "Time zone",
            "node",
            "date",
            "HE 1",
            "HE 2",
            "ptid",
            "Time!");

    private final Random random;
    private final ModelDraft draft = new ModelDraft(Path.of("random"));

    private RandomModel(long seed) {
        this.random = new Random(seed * 15_485_863L);
    }

    static ModelData of(long seed) {
        RandomModel maker = new RandomModel(seed);
        Model model = maker.draft.model();
        maker.fill(model);
        model.setTimeZone(maker.pick(List.of("UTC", "Europe/Berlin", "America/St_Johns", "+10:00")));
        model.getSeries().forEach(it -> maker.draft.setValues(it, maker.values(ZoneId.of(model.getTimeZone()))));
        List<EObject> all = new ArrayList<>();
        model.eAllContents().forEachRemaining(all::add);
        all.forEach(it -> maker.link(it, all));
        return maker.draft.finish();
    }

    private void fill(EObject object) {
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (attribute != CorePackage.Literals.ELEMENT__ID
                    && !SeriesFiles.locates(attribute)
                    && (attribute.isRequired() || random.nextBoolean())) {
                EDataType type = attribute.getEAttributeType();
                object.eSet(
                        attribute,
                        attribute.isMany()
                                ? Stream.generate(() -> value(type))
                                        .limit(3)
                                        .distinct()
                                        .toList()
                                : value(type));
            }
        }
        for (EReference containment : object.eClass().getEAllContainments()) {
            List<String> ids =
                    new ArrayList<>(containment.getEReferenceType() == CorePackage.Literals.SERIES ? SERIES_IDS : IDS);
            Collections.shuffle(ids, random);
            int count = containment.isMany() ? 1 + random.nextInt(3) : 1;
            for (int at = object instanceof Element ? random.nextInt(2) : 0; at < count; at++) {
                EObject child = EcoreUtil.create(pick(classesOf(containment.getEReferenceType())));
                if (child instanceof Element element) {
                    element.setId(ids.get(at));
                }
                if (containment.isMany()) {
                    Metamodel.addTo(object, containment, child);
                } else {
                    object.eSet(containment, child);
                }
                fill(child);
            }
        }
    }

    private static List<EClass> classesOf(EClass type) {
        return Metamodel.packages().stream()
                .flatMap(it -> it.getEClassifiers().stream())
                .filter(it -> it instanceof EClass other && !other.isAbstract() && type.isSuperTypeOf(other))
                .map(EClass.class::cast)
                .toList();
    }

    private void link(EObject object, List<EObject> all) {
        for (EReference reference : object.eClass().getEAllReferences()) {
            List<EObject> targets = all.stream()
                    .filter(reference.getEReferenceType()::isInstance)
                    .toList();
            if (!reference.isContainment() && !targets.isEmpty() && (reference.isRequired() || random.nextBoolean())) {
                object.eSet(
                        reference,
                        reference.isMany()
                                ? Stream.generate(() -> pick(targets))
                                        .limit(3)
                                        .distinct()
                                        .toList()
                                : pick(targets));
            }
        }
        // A field holds a number or a series, never both.
        Field.of(object.eClass()).stream()
                .filter(it -> it.series(object).isPresent())
                .forEach(it -> object.eUnset(it.feature()));
    }

    private Object value(EDataType type) {
        if (type instanceof EEnum choices) {
            return pick(choices.getELiterals()).getInstance();
        }
        return switch (type.getName().replace("Object", "")) {
            case "EDouble" -> number();
            case "EInt", "EInteger" -> (Object) random.nextInt();
            case "EBoolean" -> random.nextBoolean();
            default -> pick(TEXTS);
        };
    }

    private double number() {
        return switch (random.nextInt(4)) {
            case 0 -> random.nextInt(2000) - 500;
            case 1 -> (1000 + random.nextInt(9000)) / 1000.0;
            default -> random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
        };
    }

    /** Most run through the hour that autumn repeats. */
    private TimeSeries values(ZoneId zone) {
        ZonedDateTime start = Instant.parse(
                        pick(List.of("2030-10-26T22:00:00Z", "2030-10-27T01:00:00Z", "2030-10-26T00:00:00Z")))
                .atZone(zone);
        TimeAxis axis =
                new TimeAxis(start, Duration.ofMinutes(pick(List.of(1, 15, 60, 60, 1440))), pick(List.of(2, 12, 12)));
        return new TimeSeries(
                axis,
                DoubleStream.generate(() -> random.nextInt(4) == 0 ? Double.NaN : number())
                        .limit(axis.count())
                        .toArray(),
                Place.of("random"));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
