package org.tieline.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.diagram.layout.AutoLayout;
import org.tieline.diagram.layout.Topology;
import org.tieline.diagram.picture.DiagramPicture;
import org.tieline.diagram.scene.Figure;
import org.tieline.diagram.scene.Placement;
import org.tieline.diagram.scene.Scene;
import org.tieline.io.ModelFormats;
import org.tieline.model.Grids;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Line;
import org.tieline.testing.TestFiles;

class LayoutTest {
    private static Grid ring(int size) {
        Grid grid = GridFactory.eINSTANCE.createGrid();
        for (int i = 0; i < size; i++) {
            Bus bus = GridFactory.eINSTANCE.createBus();
            bus.setId("B" + i);
            grid.getBuses().add(bus);
        }
        IntStream.range(0, size).forEach(i -> connect(grid, i, (i + 1) % size));
        return grid;
    }

    private static Line connect(Grid grid, int from, int to) {
        Line line = GridFactory.eINSTANCE.createLine();
        line.setFrom(grid.getBuses().get(from));
        line.setTo(grid.getBuses().get(to));
        grid.getLines().add(line);
        return line;
    }

    private static void assertNothingOverlaps(Scene scene) {
        BoxIndex taken = new BoxIndex();
        scene.bars()
                .forEach(it -> assertTrue(taken.claim(it.bar()), it.element().getId()));
        scene.devices()
                .forEach(it -> assertTrue(taken.claim(it.bounds()), it.element().getId()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"case5.m", "case9.m", "case118.m", "case_RTS_GMLC.m", "case_ACTIVSg2000.m"})
    void importedGridsHaveNoOverlapsAndShortLines(String name) {
        Grid grid = ModelFormats.read(TestFiles.sharedData("matpower/" + name))
                .model()
                .getGrid();
        Scene scene = Scene.of(grid);
        assertNothingOverlaps(scene);
        assertEquals(Grids.branches(grid).size(), scene.wires().size());
        double median = scene.wires().stream()
                .mapToDouble(it -> it.direct().get(0).distanceTo(it.direct().get(1)))
                .sorted()
                .skip(scene.wires().size() / 2)
                .findFirst()
                .orElseThrow();
        assertTrue(median < 800, "A typical line fits on a screen, but is " + median);
        assertEquals(AutoLayout.arrange(new Topology(grid)), AutoLayout.arrange(new Topology(grid)));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 5, 13, 60})
    void islandsAndLoneBusesGetPlacesOfTheirOwn(int size) {
        Grid grid = ring(size);
        Grid other = ring(size);
        grid.getLines().addAll(other.getLines());
        grid.getBuses().addAll(other.getBuses());
        IntStream.range(0, size).forEach(i -> grid.getBuses().add(GridFactory.eINSTANCE.createBus()));
        Scene scene = Scene.of(grid);
        assertEquals(3 * size, scene.bars().size());
        assertNothingOverlaps(scene);
    }

    @Test
    void savedPositionsStayAndTheRestJoinThem() {
        Grid grid = ring(4);
        grid.getBuses().get(0).setX(5000.0);
        grid.getBuses().get(0).setY(3010.0);
        Scene scene = Scene.of(grid);
        assertEquals(new Position(5000, 3010), scene.bars().get(0).centre());
        assertTrue(scene.bounds().width() < 1200 && scene.bounds().height() < 1200);
        assertNothingOverlaps(scene);
    }

    @Test
    void busesOfOneSubstationDoNotCoverEachOther() {
        Grid grid = ring(6);
        for (int i = 0; i < 6; i++) {
            grid.getBuses().get(i).setLatitudeDeg(i < 3 ? 50.0 : 48.0);
            grid.getBuses().get(i).setLongitudeDeg(8.0);
        }
        Scene scene = Scene.of(grid);
        assertNothingOverlaps(scene);
        assertTrue(
                scene.bars().get(0).centre().y() < scene.bars().get(3).centre().y(), "North is up");
    }

    @ParameterizedTest
    @CsvSource({"0,300", "400,0", "400,300", "3000,2000"})
    void parallelCircuitsCanEachBePicked(double x, double y) {
        Grid grid = ring(2);
        connect(grid, 0, 1);
        Scene scene = Scene.of(
                grid,
                Placement.of(Map.of(
                        grid.getBuses().get(0), Position.ORIGIN, grid.getBuses().get(1), new Position(x, y))));
        for (Figure.Wire wire : scene.wires()) {
            for (Figure.Wire other : scene.wires()) {
                double gap = IntStream.range(1, other.route().size())
                        .mapToDouble(i -> wire.middle()
                                .distanceToSegment(
                                        other.route().get(i - 1), other.route().get(i)))
                        .min()
                        .orElseThrow();
                assertTrue(wire == other || gap >= 5, "They are " + gap + " apart");
            }
            assertEquals(Optional.of(wire), scene.figureAt(wire.middle(), 3, true));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "junk", "1,2,3 NaN,4", "1e999,2 ,", "1e11,-1e11"})
    void oddBendsAndHalfConnectedLinesAreDrawn(String bends) {
        Grid grid = ring(3);
        grid.getLines().get(0).setBends(bends);
        grid.getLines().get(1).setTo(null);
        connect(grid, 2, 2);
        Scene scene = Scene.of(grid);
        assertEquals(3, scene.wires().size());
        assertTrue(new DiagramPicture("", scene, Optional.empty()).png(300, 200).length > 0);
    }
}
