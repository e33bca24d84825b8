package org.tieline.sirius.design.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Line;

class EditServicesTest extends OnFiveBuses {
    @Test
    void setsValuesAndRefusesWhatIsNone() {
        Line line = grid.getLines().get(0);
        edit.setValue(line, "rating_mw", "350");
        edit.setValue(line, "rating_mw", "much");
        assertEquals("350", edit.valueText(line, "rating_mw"));
        assertEquals("Rating: 350 MW", edit.settingLabel(line, "rating_mw"));
        assertEquals("Rating: –", edit.settingLabel(grid.getLines().get(1), "rating_mw"));
        assertEquals(1, host.said.size());
        assertTrue(host.said.get(0).startsWith("Line 'A-B', rating_mw: "), host.said::toString);
    }

    @Test
    void setsARowWhollyOrNotAtAll() {
        EObject step = edit.addPart(edit.addPart(model.getMarketDesigns().get(0), "requirements"), "steps");
        edit.setRow(step, "50; 300");
        edit.setRow(step, "60; dear");
        edit.setRow(step, "70");
        assertEquals("50; 300", edit.rowText(step));
        assertEquals("Reserve step · Power: 50 MW, Price: 300 $/MWh", edit.rowLabel(step));
        assertEquals(2, host.said.size());
    }

    @Test
    void linksAndUnlinks() {
        EObject zone = network.addZone(bus('A'));
        edit.link(bus('B'), "zone", zone);
        edit.unlink(bus('A'), "zone", StandIns.edgeTo(zone));
        assertSame(zone, bus('B').getZone());
        assertNull(bus('A').getZone());
        assertFalse(edit.never(zone));
    }

    @Test
    void deletesWithDependants() {
        Generator atTheBus = grid.getGenerators().get(0);
        edit.deleteWithDependants(bus('A'));
        edit.deleteWithDependants(atTheBus);
        assertEquals("B-C, C-D, D-E", ids(grid.getLines()));
        assertEquals("Solitude, Sundance, Brighton", ids(grid.getGenerators()));
        assertEquals(List.of(), host.said);
    }

    @Test
    void asksBeforeOtherValuesAreLost() {
        EObject zone = network.addZone(bus('A'));
        host.agrees = false;
        edit.deleteWithDependants(zone);
        assertSame(zone, bus('A').getZone());
        assertTrue(host.said.get(0).startsWith("Bus 'A' uses zone 'Zone 1'."));
    }

    @Test
    void problemsFollowTheEditsAndShowOnTheOwnerOfAPart() {
        ProblemServices problems = new ProblemServices();
        Generator alta = grid.getGenerators().get(0);
        assertTrue(problems.isFreeOf(alta, "ERROR"));
        edit.addPart(alta, "offerSteps");
        assertTrue(problems.hasProblem(alta, "ERROR"));
        assertTrue(problems.problemText(alta, "ERROR").startsWith("Offer step 1 of generator 'Alta': "));
        assertTrue(problems.isFreeOf(bus('A'), "ERROR"));
    }
}
