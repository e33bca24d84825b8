package org.tieline.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.testing.workbench.Desktop.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.io.ModelFormats;
import org.tieline.study.result.StudyResult;
import org.tieline.ui.Places;
import org.tieline.ui.wizards.Example;

/** The studies beyond dispatch, run from the workbench. */
class StudiesTest extends InWorkbench {
    @Test
    void aMarketInStagesRunsAndShowsAllItsResults() {
        runAndShow("two-settlement", "Chart: Dispatch by fuel");
    }

    @Test
    void adequacyRunsAndShowsAllItsResults() {
        runAndShow("storage-elcc", "Table: Capacity credits");
    }

    /** Found, not listed, so that a new kind of study is tried here as soon as it has an example. */
    static List<String> anExampleOfEachFurtherKind() {
        Set<String> seen = new HashSet<>(Set.of("urn:tieline:clearing:1", "urn:tieline:adequacy:1"));
        return Example.all().stream()
                .filter(it -> seen.add(ModelFormats.read(it.file())
                        .model()
                        .getStudies()
                        .get(0)
                        .eClass()
                        .getEPackage()
                        .getNsURI()))
                .map(it -> it.file().getFileName().toString().replace(".tieline", ""))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("anExampleOfEachFurtherKind")
    void everyOtherKindRunsAndShowsAllItsResults(String example) {
        runAndShow(example, "Summary");
    }

    /** The command line has one class path, so only this shows that the HDF5 library works as a bundle. */
    @Test
    void aPrasFileIsRead() {
        Path file = Places.installation().resolve("../shared/data/pras/toymodel.pras");
        assumeTrue(Files.exists(file) || "true".equals(System.getenv("CI")), "The reference data is missing");
        assertEquals(
                3, ModelFormats.read(file).model().getGrid().getGenerators().size());
    }

    private void runAndShow(String example, String last) {
        Screen.open(Screen.example(example, folder));
        Screen.awaitMainWindow();
        User.key("F5");
        Screen.awaitResults();
        StudyResult result = ui(
                () -> Screen.session().runner().finished().orElseThrow().run().result());
        assertTrue(result.passedAllChecks());
        org.eclipse.swt.widgets.List index = User.listWith("Summary");
        List<String> entries = ui(() -> List.of(index.getItems()));
        assertTrue(entries.contains(last) && entries.size() > result.tables().size(), entries::toString);
        for (String entry : entries) {
            show(index, entry);
            if (entry.startsWith("Chart")) {
                onUi(() -> photograph(example + "-" + entries.indexOf(entry)));
            }
        }
        show(index, last);
    }

    private static void show(org.eclipse.swt.widgets.List index, String entry) {
        onUi(() -> {
            index.select(index.indexOf(entry));
            index.notifyListeners(SWT.Selection, new Event());
        });
        Screen.paint(index);
    }
}
