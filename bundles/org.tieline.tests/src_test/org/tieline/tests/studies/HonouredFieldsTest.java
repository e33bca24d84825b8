package org.tieline.tests.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tieline.base.Services;
import org.tieline.io.Exporter;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.meta.IgnoredFields;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.study.StudyPackage;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.Studies;
import org.tieline.study.StudyKind;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Nothing that a model sets is passed over in silence. */
class HonouredFieldsTest {
    /** One field set, on an object that the lists of the path lead to. */
    private record OneField(ModelData data, List<EObject> owners, List<EStructuralFeature> path) {
        EStructuralFeature feature() {
            return path.get(path.size() - 1);
        }

        /** The field, or the first list above it, that is not declared. */
        Optional<String> undeclared(HonouredFields honoured) {
            return Stream.iterate(0, it -> it < path.size(), it -> it + 1)
                    .filter(it -> !honoured.honours(owners.get(it), path.get(it)))
                    .map(it -> Metamodel.key(path.get(it)))
                    .findFirst();
        }

        void assertDeclaredOrNamed(String who, HonouredFields honoured, List<String> warnings) {
            Optional<String> key = undeclared(honoured);
            assertEquals(key.isPresent() ? 1 : 0, warnings.size(), () -> who + " " + feature() + warnings);
            key.ifPresent(it -> assertTrue(warnings.get(0).contains(": " + it + " "), () -> who + " " + it + warnings));
        }
    }

    private static void forEachField(Consumer<OneField> test) {
        for (EReference root :
                List.of(StudyPackage.Literals.MODEL__GRID, StudyPackage.Literals.MODEL__MARKET_DESIGNS)) {
            forEachField(root, root.getEReferenceType(), List.of(), test);
        }
    }

    private static void forEachField(
            EReference root, EClass type, List<EStructuralFeature> above, Consumer<OneField> test) {
        for (EStructuralFeature feature : type.getEAllStructuralFeatures()) {
            List<EStructuralFeature> path =
                    Stream.concat(above.stream(), Stream.of(feature)).toList();
            ModelData data = new Sketch().data();
            Model model = data.model();
            List<EObject> owners = new ArrayList<>(
                    List.of(root.isMany() ? model.getMarketDesigns().get(0) : model.getGrid()));
            for (EStructuralFeature step : path) {
                Object value = otherValue(step);
                owners.get(owners.size() - 1).eSet(step, step.isMany() ? List.of(value) : value);
                if (value instanceof EObject part) {
                    owners.add(part);
                }
            }
            assertTrue(owners.get(above.size()).eIsSet(feature), feature::toString);
            test.accept(new OneField(data, owners, path));
            if (feature instanceof EReference list && list.isContainment()) {
                forEachField(root, list.getEReferenceType(), path, test);
            }
        }
    }

    private static Object otherValue(EStructuralFeature feature) {
        if (feature instanceof EReference reference) {
            EClass type = reference.getEReferenceType();
            return EcoreUtil.create(type.isAbstract() ? GridPackage.Literals.GENERATOR : type);
        }
        if (feature.getEType() instanceof EEnum choices) {
            Enumerator last = choices.getELiterals()
                    .get(choices.getELiterals().size() - 1)
                    .getInstance();
            return last == feature.getDefaultValue()
                    ? choices.getELiterals().get(0).getInstance()
                    : last;
        }
        return feature.getDefaultValue() instanceof Boolean usual
                ? (Object) !usual
                : EcoreUtil.createFromString(((EAttribute) feature).getEAttributeType(), "13");
    }

    /** With its defaults, and with each of its switches and choices changed in turn. */
    private static List<Study> studiesOf(StudyKind kind) {
        List<Study> studies = new ArrayList<>(List.of((Study) EcoreUtil.create(kind.settingsClass())));
        for (EAttribute setting : kind.settingsClass().getEAllAttributes()) {
            if (setting.getDefaultValue() instanceof Boolean || setting.getEType() instanceof EEnum) {
                Study study = (Study) EcoreUtil.create(kind.settingsClass());
                study.eSet(setting, otherValue(setting));
                studies.add(study);
            }
        }
        return studies;
    }

    @Test
    void everyStudyDeclaresEachFieldOrWarns() {
        List<Study> studies =
                Studies.kinds().stream().flatMap(it -> studiesOf(it).stream()).toList();
        List<EStructuralFeature> tried = new ArrayList<>();
        forEachField(set -> {
            tried.add(set.feature());
            // What is out of service takes no part, so nothing of it is ignored.
            if (Field.isDescriptive(set.feature()) || set.feature().getName().equals("inService")) {
                return;
            }
            for (Study study : studies) {
                if (study instanceof MarketStudy market) {
                    market.setMarketDesign(set.data().model().getMarketDesigns().get(0));
                }
                PreparedStudy prepared = new PreparedStudy(set.data(), study, List.of());
                set.assertDeclaredOrNamed(
                        prepared.kind().name(), prepared.kind().honoured(study), prepared.warnings());
            }
        });
        assertTrue(
                tried.containsAll(GridPackage.Literals.START_STEP.getEStructuralFeatures()),
                "Nested lists are reached");
    }

    @Test
    void everyExporterDeclaresEachFieldOrNotesIt() {
        List<Exporter> exporters = Services.load(Exporter.class);
        assertFalse(exporters.isEmpty());
        forEachField(set -> {
            Model model = set.data().model();
            List<EObject> owners = new ArrayList<>(set.owners());
            List<EStructuralFeature> path = new ArrayList<>(set.path());
            owners.add(0, model);
            path.add(0, set.owners().get(0).eContainmentFeature());
            if (path.get(0) == StudyPackage.Literals.MODEL__GRID) {
                model.getMarketDesigns().clear();
            }
            model.setName(null);
            for (Exporter exporter : exporters) {
                List<String> notes =
                        IgnoredFields.ofExport(exporter.honoured(), model).warnings("Dropped");
                new OneField(set.data(), owners, path)
                        .assertDeclaredOrNamed(exporter.description(), exporter.honoured(), notes);
            }
        });
    }

    /** As if the metamodel had gained a field that nothing declares. */
    private static ModelData withNewField(Optional<Double> capT) {
        EAttribute cap = EcoreFactory.eINSTANCE.createEAttribute();
        cap.setName("emissionCapT");
        cap.setEType(EcorePackage.Literals.EDOUBLE_OBJECT);
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("Generator");
        type.getESuperTypes().add(GridPackage.Literals.GENERATOR);
        type.getEStructuralFeatures().add(cap);
        EPackage later = EcoreFactory.eINSTANCE.createEPackage();
        later.setNsURI("urn:test:later");
        later.getEClassifiers().add(type);

        ModelData data = new Sketch()
                .hourly("load", IntStream.range(10, 34).asDoubleStream().toArray())
                .add("loads id=L bus=A mw_series=load")
                .data();
        Generator generator = (Generator) EcoreUtil.create(type);
        generator.setId("G");
        generator.setBus(data.model().getGrid().getBuses().get(0));
        generator.setMaxMw(100.0);
        generator.setCostPerMwh(5);
        capT.ifPresent(it -> generator.eSet(cap, it));
        data.model().getGrid().getGenerators().add(generator);
        return data;
    }

    @Test
    void aNewFieldIsReportedByEveryStudyAndByAnExport(@TempDir Path folder) {
        ModelData data = withNewField(Optional.of(1.0));
        for (StudyKind kind : Studies.kinds()) {
            List<String> warnings =
                    PreparedStudy.of(data, kind.name(), Map.of()).ignored();
            String expected = switch (kind.name()) {
                case "scenarios" -> "[]";
                case "retail-storage" -> "generators (1) of the grid";
                default -> "emission_cap_t of generator 'G'";
            };
            assertTrue(warnings.toString().contains(expected), kind.name() + warnings);
        }
        Solved.of(data, "scenarios", RunOptions.defaults(), "days=1").warns("emission_cap_t");
        assertTrue(
                ModelFormats.write(data, folder.resolve("later.m")).toString().contains("emission_cap_t"));
    }

    @Test
    void aNewFieldTurnsShortcutsOffOnceItIsSet() {
        Solved empty = Solved.of(withNewField(Optional.empty()), "dispatch", RunOptions.defaults());
        assertTrue(
                empty.result().solverStatus().contains("not needed for 23 intervals"),
                empty.result().solverStatus());
        assertFalse(empty.result().assumptions().toString().contains("at a time"));

        Solved set = Solved.of(withNewField(Optional.of(1.0)), "dispatch", RunOptions.defaults());
        assertFalse(set.result().solverStatus().contains("not needed"));
        set.assumes("decides 24 h at a time").hasMetric("total_cost", 5 * 12 * (10 + 33));
    }

    @Test
    void warningsAreGroupedAndFollowTheSettings() {
        Sketch sketch = Sketch.of("""
            generators id=Off bus=A max_mw=9 min_up_h=2 in_service=false
            generators id=G bus=A max_mw=9 min_up_h=2 ramp_up_mw_per_h=1 name=Old owner=Us x=3
            generators id=H bus=A max_mw=9 min_up_h=2 start_cost=1
            lines id=AB from=A to=B reactance_pu=0.1 resistance_pu=0.01
            """);
        String opening = "Not used by the dispatch study: ";
        String commitment = opening + "min_up_h (2), start_cost (1) of generators such as 'G'.";
        assertEquals(
                List.of(
                        commitment,
                        opening + "resistance_pu of line 'AB'. Set losses to use them.",
                        opening + "ramp_up_mw_per_h of generator 'G'. Set ramps to use them."),
                PreparedStudy.of(sketch.data(), "dispatch", Map.of("ramps", "false"))
                        .ignored());
        assertEquals(
                List.of(commitment),
                PreparedStudy.of(sketch.data(), "dispatch", Map.of("ramps", "true", "losses", "true"))
                        .ignored());
    }

    @Test
    void aMisspeltDeclarationFails() {
        assertThrows(IllegalArgumentException.class, () -> HonouredFields.of("generator: max_mw*"));
    }
}
