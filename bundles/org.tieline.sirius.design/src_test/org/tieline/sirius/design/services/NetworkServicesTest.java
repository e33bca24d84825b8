package org.tieline.sirius.design.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Storage;
import org.tieline.model.grid.Transfer;
import org.tieline.model.grid.Transformer;
import org.tieline.model.grid.Zone;

class NetworkServicesTest extends OnFiveBuses {
    @Test
    void showsTheGridAZoneOrANeighbourhood() {
        Zone west = (Zone) network.addZone(bus('E'));
        network.addZone(bus('C'));
        Bus far = network.addBus(grid);
        network.connect(bus('C'), far, "Link");
        assertEquals("A, B, C, D, E, Bus 1", ids(network.shownBuses(grid)));
        assertEquals("A, D, E", ids(network.shownBuses(west)));
        assertEquals("B, C, D, Bus 1", ids(network.shownBuses(far)));
        assertEquals(List.of(west), network.shownZones(west));
        assertEquals(2, network.shownZones(grid).size());
        assertEquals(7, network.allBranches(west).size());
        assertEquals("Alta, Park City", ids(network.units(bus('A'))));
        assertEquals("Around E", network.networkTitle(bus('E')));
        assertTrue(network.isNetworkRoot(west));
        assertFalse(network.isNetworkRoot(model));
    }

    @Test
    void filtersBusesAlone() {
        EObject west = network.addZone(bus('E'));
        assertTrue(network.isInZones(bus('E'), List.of(west)));
        assertFalse(network.isInZones(bus('A'), List.of(west)));
        assertTrue(network.isInZones(model, List.of(west)));
        assertTrue(network.isWithinKv(bus('A'), 230.0, 230.0));
        assertFalse(network.isWithinKv(bus('A'), 231.0, 400.0));
        assertFalse(network.isWithinKv(bus('A'), 0.0, 229.0));
        assertTrue(network.isWithinKv(network.addBus(grid), 231.0, 400.0));
    }

    @Test
    void drawsAndReconnects() {
        Zone west = (Zone) network.addZone(bus('E'));
        Bus added = network.addBus(west);
        assertSame(west, added.getZone());
        assertFalse(network.takesNewBus(added));
        Storage store = (Storage) network.attach(added, "Storage");
        network.moveTo(store, bus('B'));
        assertSame(bus('B'), store.getBus());
        Transformer transformer = (Transformer) network.connect(bus('A'), added, "Transformer");
        network.reconnect(transformer, true, bus('C'));
        assertEquals("C, Bus 1", ids(List.of(transformer.getFrom(), transformer.getTo())));
        Transfer transfer = network.addTransfer(west, (Zone) network.addZone(bus('C')));
        assertEquals(List.of(transfer), network.allTransfers(grid));
        assertEquals("Zone 1, Zone 2", ids(List.of(transfer.getFrom(), transfer.getTo())));
        assertFalse(network.differsFrom(added, added));
        assertFalse(network.isBus(west));
        assertTrue(network.canJoin(added, west));
        assertFalse(network.canJoin(west, west));
    }

    @Test
    void carriesPositionsBothWays() {
        EObject bounds = StandIns.with("x", 0, "y", 0, "width", -1, "height", -1);
        EObject node = StandIns.with("element", StandIns.with("target", bus('B')), "layoutConstraint", bounds);
        EObject diagram = StandIns.with("target", grid, "ownedAnnotationEntries", StandIns.notation(List.of(node)));
        assertTrue(network.showsWholeGrid(grid, diagram));
        network.useModelPositions(grid, diagram);
        // B is saved at (700, 140), and a bar is 10 high.
        assertEquals(700, (int) Views.get(bounds, "x") + (int) Views.get(bounds, "width") / 2);
        assertEquals(135, Views.get(bounds, "y"));
        Views.set(bounds, "y", 195);
        network.storePositions(grid, diagram);
        assertEquals(List.of(700.0, 200.0), List.of(bus('B').getX(), bus('B').getY()));
    }
}
