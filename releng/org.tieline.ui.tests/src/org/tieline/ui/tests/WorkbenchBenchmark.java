package org.tieline.ui.tests;

import static org.tieline.testing.workbench.Desktop.await;
import static org.tieline.testing.workbench.Desktop.onUi;
import static org.tieline.ui.tests.Screen.canvas;
import static org.tieline.ui.tests.Screen.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.junit.jupiter.api.Test;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Placement;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.GridEdits;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.file.ModelFiles;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.diagram.DiagramCanvas;
import org.tieline.ui.session.Session;

/** Times the workbench on large grids. {@code build benchmark-ui} runs it; the tests do not. */
class WorkbenchBenchmark extends InWorkbench {
    private static final int FRAMES = 300;

    private final List<String> lines = new ArrayList<>();

    @Test
    void measure() throws IOException {
        Path texas = folder.resolve("2000.tieline");
        ModelFiles.write(read("matpower/case_ACTIVSg2000.m"), texas);
        Screen.open(Screen.example("pjm-5-bus", folder));

        time("Open 2,000 buses and lay them out", () -> Screen.open(texas));
        onUi(session().runner()::run);
        Screen.awaitResults();
        DiagramCanvas canvas = canvas();
        pan("whole grid", canvas, 0);
        pan("12 % zoom", canvas, 0.12);
        pan("45 % zoom", canvas, 0.45);
        pan("100 % zoom", canvas, 1);

        Path large = folder.resolve("10000.tieline");
        ModelFiles.write(read("pglib-opf/pglib_opf_case10000_goc.m"), large);
        time("Open 10,000 buses and lay them out", () -> Screen.open(large));
        Session session = session();
        Grid grid = session.model().getGrid();
        time(
                "Change a rating among 10,000 buses",
                () -> edit(
                        session,
                        ModelEdits.set(
                                List.of(grid.getLines().get(0)),
                                Property.of(GridPackage.Literals.LINE, "rating_mw"),
                                "99")));
        time(
                "Move a bus among 10,000",
                () -> edit(
                        session,
                        GridEdits.move(grid, Placement.of(Map.of(grid.getBuses().get(0), Position.ORIGIN)))
                                .keeping(session.automaticPlacement())));
        Files.write(Places.installation().resolve("releng/org.tieline.ui.tests/target/benchmark.txt"), lines);
    }

    private static ModelData read(String reference) {
        return ModelFormats.read(Places.installation().resolve("../shared/data").resolve(reference));
    }

    private static void edit(Session session, Edit edit) {
        onUi(() -> session.execute(edit));
        Screen.awaitModel(session.document().file());
    }

    /** Also finds the longest that an event would have had to wait meanwhile. */
    private void time(String what, Runnable work) {
        long startNs = System.nanoTime();
        CompletableFuture<Void> done = CompletableFuture.runAsync(work);
        long longestNs = 0;
        while (!done.isDone()) {
            long askedNs = System.nanoTime();
            onUi(() -> {});
            longestNs = Math.max(longestNs, System.nanoTime() - askedNs);
            java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
        }
        done.join();
        lines.add(String.format(
                Locale.ROOT,
                "%s: %.1f s, longest pause of the UI %d ms",
                what,
                (System.nanoTime() - startNs) / 1e9,
                longestNs / 1_000_000));
    }

    /** Each frame moves the view 12 pixels round a circle, and the next starts once it has been painted. */
    private void pan(String where, DiagramCanvas canvas, double scale) {
        List<Long> paintedNs = new ArrayList<>();
        double radiusPx = scale == 0 ? 150 : 600;
        Listener next = event -> {
            paintedNs.add(System.nanoTime());
            double angle = paintedNs.size() * 12 / radiusPx;
            if (paintedNs.size() <= FRAMES) {
                Ui.later(canvas, () -> canvas.pan(new Position(12 * Math.cos(angle), 12 * Math.sin(angle))));
            }
        };
        onUi(canvas::fit);
        Screen.paint(canvas);
        onUi(() -> {
            canvas.zoom(
                    scale == 0 ? 1 : scale / canvas.view().scale(),
                    new Position(canvas.getSize().x / 2, canvas.getSize().y / 2));
            canvas.addListener(SWT.Paint, next);
        });
        await("the frames", () -> paintedNs.size() > FRAMES);
        onUi(() -> canvas.removeListener(SWT.Paint, next));
        long slowestNs = IntStream.range(0, FRAMES)
                .mapToLong(i -> paintedNs.get(i + 1) - paintedNs.get(i))
                .max()
                .orElseThrow();
        lines.add(String.format(
                Locale.ROOT,
                "Pan 2,000 buses with results, %s: %.0f frames/s, slowest frame %d ms",
                where,
                FRAMES * 1e9 / (paintedNs.get(FRAMES) - paintedNs.get(0)),
                slowestNs / 1_000_000));
    }
}
