package org.tieline.sirius.design.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.tieline.model.grid.Line;
import org.tieline.model.study.Study;

/** Prices and flows are those of Li and Bo (2010). */
class ResultServicesTest extends OnFiveBuses {
    private final RunServices run = new RunServices(host);
    private final LookServices look = new LookServices();
    private final EObject diagram = StandIns.diagramWithLayer(LookServices.RESULTS);

    @Test
    void showsPricesFlowsAndCongestion() {
        assertEquals("0 errors, 0 warnings\nNot run yet", run.statusLabel(run.wholeModel(bus('A'))));
        run.runStudy(grid);
        Line limited = grid.getLines().get(5);
        assertEquals(1, host.refreshes);
        assertEquals("D\n39.94 $/MWh", look.networkLabel(bus('D'), diagram));
        assertEquals("D", look.networkLabel(bus('D'), StandIns.diagramWithLayer("Zones")));
        assertEquals("D-E: 240 MW, 100 %", look.networkLabel(limited, diagram));
        assertEquals("Alta\n40 MW", look.networkLabel(grid.getGenerators().get(0), diagram));
        assertEquals(4, Integer.parseInt(look.congestedWidth(limited)));
        assertTrue(look.isCongested(limited) && look.flows(limited, -1));
        assertFalse(look.isCongested(grid.getLines().get(0)) || look.flows(limited, 1));
        // The two ends of the scale that the built-in editor uses.
        assertEquals(
                List.of(0xEE, 0x7A, 0x22),
                List.of(look.priceRed(bus('D')), look.priceGreen(bus('D')), look.priceBlue(bus('D'))));
        assertEquals(0x2F, look.priceRed(bus('E')));
    }

    @Test
    void anEditDropsTheResultsButAMoveDoesNot() {
        run.runStudy(grid);
        bus('A').setX(0.0);
        assertTrue(look.hasPrice(bus('A')));
        grid.getLines().get(0).setInService(false);
        assertTrue(look.isOutOfService(grid.getLines().get(0)));
        assertFalse(look.hasPrice(bus('A')));
        assertTrue(run.statusLabel(model).endsWith("run again"));
    }

    @Test
    void anEditDuringTheRunKeepsItsResultsOffTheDiagram() {
        host.meanwhile = () -> grid.getLoads().get(0).setMw(1);
        run.runStudy(grid);
        assertFalse(look.hasPrice(bus('A')));
    }

    @Test
    void stepsThroughIntervals() {
        host.choiceStart = "dispatch";
        Study study = new MarketServices(host).addStudy(model).getStudies().get(0);
        edit.setValue(study, "intervals", "3");
        assertFalse(run.hasIntervals(grid));
        run.runStudy(study);
        assertTrue(run.hasIntervals(grid));
        run.stepInterval(grid, 5);
        assertTrue(run.statusLabel(model).contains("Interval 3 of 3"));
        host.choiceStart = "2";
        run.chooseInterval(grid);
        assertTrue(run.statusLabel(model).contains("Interval 2 of 3"));
    }

    @Test
    void exportsAWorkbookAndRunsFirstIfItMust() throws IOException {
        run.exportWorkbook(grid);
        assertTrue(look.hasPrice(bus('A')));
        try (ZipFile workbook =
                new ZipFile(folder.resolve("pjm-5-bus-results.xlsx").toFile())) {
            assertNotNull(workbook.getEntry("xl/workbook.xml"));
        }
    }

    @Test
    void aBusHasTheColourOfItsZone() {
        EObject west = network.addZone(bus('E'));
        network.addZone(bus('C'));
        assertTrue(look.hasZone(bus('E')));
        assertFalse(look.hasZone(bus('A')));
        assertEquals(look.zoneRed(west), look.zoneRed(bus('E')));
        assertEquals(look.zoneGreen(west), look.zoneGreen(bus('E')));
        assertNotEquals(look.zoneBlue(west), look.zoneBlue(bus('C')));
    }
}
