package org.tieline.tests.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.base.Place;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.ModelDigest;
import org.tieline.model.file.SeriesFiles;
import org.tieline.model.meta.Metamodel;
import org.tieline.series.TimeAxis;
import org.tieline.series.TimeSeries;
import org.tieline.tests.kit.Inputs;

/** A model that is written and read again is the same in every value. */
class RoundTripTest {
    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void throughAFolderAWorkbookAndAModelFile(int seed) {
        ModelData original = RandomModel.of(seed);
        ModelData data = original;
        for (String name : List.of("tables", "book.xlsx", "model.tieline", "again")) {
            assertEquals(List.of(), ModelFormats.write(data, folder.resolve(name)));
            data = ModelFormats.read(folder.resolve(name));
            assertEquals(List.of(), data.origin().notes(), name);
            assertSame(original.model(), data.model(), name);
            assertEquals(ModelDigest.of(original), ModelDigest.of(data), name);
        }
    }

    private static void assertSame(EObject expected, EObject actual, String name) {
        assertEquals(expected.eClass(), actual.eClass(), name);
        for (EStructuralFeature feature : expected.eClass().getEAllStructuralFeatures()) {
            if (!SeriesFiles.locates(feature)) {
                assertEquals(
                        plain(expected.eGet(feature)),
                        plain(actual.eGet(feature)),
                        () -> name + ": " + feature.getName() + " of " + Metamodel.describe(expected));
            }
        }
        IntStream.range(0, expected.eContents().size())
                .forEach(at -> assertSame(
                        expected.eContents().get(at), actual.eContents().get(at), name));
    }

    private static Object plain(Object value) {
        if (value instanceof List<?> many) {
            return many.stream().map(RoundTripTest::plain).toList();
        }
        return value instanceof EObject object ? EcoreUtil.getRelativeURIFragmentPath(null, object) : value;
    }

    @Test
    void anExportNeverMixesWithAnotherModelsTablesOrOverwritesItsInput() {
        Path tables = Inputs.folder(folder.resolve("tables"), "buses", "id\nA", "loads", "id,bus\nL,A");
        ModelData small = ModelFormats.read(Inputs.folder(folder.resolve("small"), "buses", "id\nB"));
        Inputs.assertRefused(() -> ModelFormats.write(small, tables), "'loads.csv'", "part of this model");
        Inputs.assertRefused(() -> ModelFormats.write(ModelFormats.read(tables), tables), "one of the input files");
        assertEquals(
                "A",
                ModelFormats.read(tables).model().getGrid().getBuses().get(0).getId());
    }

    @Test
    void aSeriesLongerThanASheetIsRefusedAndNotCut() {
        ModelDraft draft = new ModelDraft(folder);
        TimeAxis axis = new TimeAxis(Instant.EPOCH.atZone(ZoneOffset.UTC), Duration.ofMinutes(5), 1_048_576);
        draft.addSeries("long", new TimeSeries(axis, new double[axis.count()], Place.of("made-up")));
        Inputs.assertRefused(
                () -> ModelFormats.write(draft.finish(), folder.resolve("m.xlsx")), "1,048,576 rows", "folder of CSV");
        assertFalse(Files.exists(folder.resolve("m.xlsx")));
    }
}
