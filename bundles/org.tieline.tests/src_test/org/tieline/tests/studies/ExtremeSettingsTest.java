package org.tieline.tests.studies;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.base.InputException;
import org.tieline.model.ModelData;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.meta.Field;
import org.tieline.scenarios.settings.ScenarioStudy;
import org.tieline.study.PreparedStudy;
import org.tieline.study.Progress;
import org.tieline.study.RunOptions;
import org.tieline.study.Setting;
import org.tieline.study.Studies;
import org.tieline.testing.TestFiles;

/** Huge, tiny, zero and negative values of every number that the metamodel gives a study. */
class ExtremeSettingsTest {
    private static final Path TESTS = TestFiles.project("bundles/org.tieline.tests/src_test");

    private static ModelData small() {
        return ModelFiles.read(TESTS.resolve("extremes/model.tieline"));
    }

    private static PreparedStudy fixture(String name, String study, Map<String, String> settings) {
        return PreparedStudy.of(ModelFiles.read(TESTS.resolve("fixtures/" + name + "/model.tieline")), study, settings);
    }

    static Stream<Named<PreparedStudy>> studies() {
        return Stream.concat(
                        Stream.of(
                                        "dispatch",
                                        "commitment",
                                        "staged",
                                        "scenarios",
                                        "forecast",
                                        "adequacy",
                                        "scarcity",
                                        "swing")
                                .map(id -> PreparedStudy.of(small(), id, Map.of())),
                        Stream.of(
                                fixture(
                                        "marketpower-1",
                                        "all",
                                        Map.of(
                                                "compare_rules",
                                                "false",
                                                "sweep_power_mw",
                                                "",
                                                "sweep_duration_h",
                                                "",
                                                "sweep_transmission",
                                                "",
                                                "screen",
                                                "false")),
                                fixture("regulation-1", "all", Map.of("time_limit_s", "0.5")),
                                fixture("retail-1", "numbers", Map.of()),
                                fixture("capacity-1", "auction", Map.of()),
                                fixture("windrules-1", "numbers", Map.of()),
                                fixture("windrules-1", "series", Map.of()),
                                fixture("windrules-1", "tariff", Map.of("price", "30"))))
                .map(it -> Named.of(it.kind().name() + " " + it.study().getId(), it));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void eachEndsInAClearErrorASoundResultOrAWordOfItsSize(PreparedStudy study) {
        assertTrue(study.run(RunOptions.defaults()).result().passedAllChecks());

        assertAll(ExtremeSetting.allOf(study)
                .map(it -> () -> assertEquals("", assertDoesNotThrow(it::fault, it::toString), it::toString)));
    }

    /** A new setting is tried without more ado. A new kind of study, or a new list, needs a place in the models. */
    @Test
    void everyNumberOfTheMetamodelIsTried() {
        Set<EStructuralFeature> tried = studies()
                .flatMap(it -> ExtremeSetting.allOf(it.getPayload()))
                .map(it -> it.field().feature())
                .collect(Collectors.toSet());

        List<String> missed = Stream.concat(
                        Stream.of(MarketPackage.eINSTANCE),
                        Studies.kinds().stream().map(it -> it.settingsClass().getEPackage()))
                .flatMap(it -> it.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .flatMap(it -> Setting.fieldsOf((EClass) it).stream())
                .filter(ExtremeSetting::isNumeric)
                .map(Field::feature)
                .filter(it -> !tried.contains(it))
                .map(it -> it.getEContainingClass().getName() + "." + it.getName())
                .toList();

        // A history needs years of outages to be fitted at all.
        assertEquals(List.of("OutageHistory.capacityMw"), missed);
    }

    private static double cost(ModelData data, String study, Map<String, String> settings) {
        return PreparedStudy.of(data, study, settings)
                .run(RunOptions.defaults())
                .result()
                .metric("total_cost")
                .value();
    }

    @ParameterizedTest
    @CsvSource({"dispatch", "commitment"})
    void aHugeLookAheadEndsWithTheSeries(String study) {
        assertEquals(
                cost(small(), study, Map.of("look_ahead_hours", "24")),
                cost(small(), study, Map.of("look_ahead_hours", "1e12")));
    }

    @Test
    void aHugeLookAheadThatNoSeriesEndsIsRefused() {
        ModelData data = small();
        data.model().getGrid().getLoads().remove(0);

        InputException refusal =
                assertThrows(InputException.class, () -> cost(data, "dispatch", Map.of("look_ahead_hours", "1e12")));

        assertTrue(String.valueOf(refusal.getMessage()).contains("Shorten look_ahead_hours"));
    }

    private static String firstNote(PreparedStudy study) {
        List<String> notes = new ArrayList<>();
        Progress stopping = new Progress() {
            @Override
            public void report(long done, long total) {
                throw new AssertionError("It has started without a word");
            }

            @Override
            public void note(String sentence) {
                notes.add(sentence);
            }

            @Override
            public boolean isCancelled() {
                return !notes.isEmpty();
            }
        };
        assertThrows(
                CancellationException.class,
                () -> study.run(RunOptions.defaults().withProgress(stopping)));
        return notes.get(0);
    }

    @Test
    void twoBillionSamplesAreAnnounced() {
        String note = firstNote(PreparedStudy.of(small(), "adequacy", Map.of("samples", "2e9")));

        assertTrue(note.contains("2,000,000,000 samples of 24 intervals"), note);
    }

    @Test
    void aMillionRunsAreAnnounced() {
        PreparedStudy study = PreparedStudy.of(small(), "scenarios", Map.of("days", "1000", "draw", "each-hour"));
        ((ScenarioStudy) study.study()).getScenarios().clear();
        ((ScenarioStudy) study.study()).getFactors().get(0).setValues("1 to 1000 by 1");

        String note = firstNote(study);

        assertTrue(note.contains("1,000,000 runs"), note);
    }
}
