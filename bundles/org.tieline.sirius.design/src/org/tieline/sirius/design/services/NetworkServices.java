package org.tieline.sirius.design.services;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.model.Grids;
import org.tieline.model.core.Element;
import org.tieline.model.edit.GridEdits;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Transfer;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;

/** What a network diagram holds, and its tools. Its root is the grid, a zone or a bus. */
public final class NetworkServices {
    private static final int NEIGHBOURHOOD_BRANCHES = 2;

    static Grid gridOf(EObject object) {
        return ((Model) EcoreUtil.getRootContainer(object)).getGrid();
    }

    public boolean isNetworkRoot(EObject object) {
        return object instanceof Grid || object instanceof Zone || object instanceof Bus;
    }

    public String networkTitle(EObject root) {
        if (root instanceof Element element) {
            return (root instanceof Bus ? "Around " : "Zone ") + Metamodel.idOf(element);
        }
        return "Network";
    }

    /** A zone comes with the far ends of its ties, and a bus with all that is within two branches of it. */
    public List<Bus> shownBuses(EObject root) {
        Grid grid = gridOf(root);
        if (root == grid) {
            return List.copyOf(grid.getBuses());
        }
        Set<Bus> reached = new HashSet<>(grid.getBuses().stream()
                .filter(it -> it == root || it.getZone() == root)
                .toList());
        for (int step = 0; step < (root instanceof Bus ? NEIGHBOURHOOD_BRANCHES : 1); step++) {
            reached.addAll(Grids.branches(grid).stream()
                    .filter(it -> reached.contains(it.getFrom()) || reached.contains(it.getTo()))
                    .flatMap(it -> Stream.of(it.getFrom(), it.getTo()))
                    .toList());
        }
        return grid.getBuses().stream().filter(reached::contains).toList();
    }

    /** Sirius draws those whose ends are both shown. */
    public List<Branch> allBranches(EObject root) {
        return Grids.branches(gridOf(root));
    }

    public List<Zone> shownZones(EObject root) {
        Set<Zone> used = new HashSet<>();
        shownBuses(root).forEach(it -> used.add(it.getZone()));
        return gridOf(root).getZones().stream()
                .filter(it -> root instanceof Grid || it == root || used.contains(it))
                .toList();
    }

    public List<Transfer> allTransfers(EObject root) {
        return List.copyOf(gridOf(root).getTransfers());
    }

    public List<Participant> units(Bus bus) {
        return Grids.participants(gridOf(bus)).stream()
                .filter(it -> it.getBus() == bus)
                .toList();
    }

    /** What belongs to no bus stays, and Sirius hides the branches of a hidden bus. */
    public boolean isInZones(EObject object, List<EObject> zones) {
        return !(object instanceof Bus bus) || zones.stream().anyMatch(it -> it == bus.getZone());
    }

    /** A bus without a voltage stays, since it cannot be told to lie outside. */
    public boolean isWithinKv(EObject object, Double lowestKv, Double highestKv) {
        Double voltageKv = object instanceof Bus bus ? bus.getVoltageKv() : null;
        return voltageKv == null || lowestKv <= voltageKv && voltageKv <= highestKv;
    }

    /** A new bus is nobody's neighbour, and so would not show around a bus. */
    public boolean takesNewBus(EObject root) {
        return root instanceof Grid || root instanceof Zone;
    }

    /** It gets no position in the model, since the diagram keeps its own. */
    public Bus addBus(EObject root) {
        Bus bus = (Bus) ModelEdits.add(gridOf(root), GridPackage.Literals.GRID__BUSES, GridPackage.Literals.BUS)
                .perform()
                .get(0);
        if (root instanceof Zone zone) {
            bus.setZone(zone);
        }
        return bus;
    }

    public EObject attach(Bus bus, String type) {
        return GridEdits.attach(bus, gridClass(type)).perform().get(0);
    }

    public boolean differsFrom(EObject one, EObject other) {
        return one != other;
    }

    public EObject connect(Bus from, Bus to, String type) {
        return GridEdits.connect(from, to, gridClass(type)).perform().get(0);
    }

    public boolean isBus(EObject object) {
        return object instanceof Bus;
    }

    public boolean canJoin(EObject bus, EObject zone) {
        return bus instanceof Bus && zone instanceof Zone;
    }

    public EObject addZone(Bus bus) {
        return GridEdits.addZone(List.of(bus)).perform().get(0);
    }

    public Transfer addTransfer(Zone from, Zone to) {
        Transfer transfer = (Transfer)
                ModelEdits.add(gridOf(from), GridPackage.Literals.GRID__TRANSFERS, GridPackage.Literals.TRANSFER)
                        .perform()
                        .get(0);
        transfer.setFrom(from);
        transfer.setTo(to);
        return transfer;
    }

    public Branch reconnect(Branch branch, Boolean fromEnd, Bus bus) {
        GridEdits.reconnect(branch, fromEnd, bus).perform();
        return branch;
    }

    /** Sirius does not infer the types of a drop. */
    public EObject moveTo(EObject unit, EObject bus) {
        GridEdits.reconnect((Participant) unit, (Bus) bus).perform();
        return unit;
    }

    public EObject useModelPositions(EObject object, EObject diagram) {
        Positions.toDiagram(diagram);
        return object;
    }

    /** A part of the grid has a layout of its own, which would not fit with the rest. */
    public boolean showsWholeGrid(EObject object, EObject diagram) {
        return Views.targetOf(diagram) instanceof Grid;
    }

    public EObject storePositions(EObject object, EObject diagram) {
        GridEdits.arrange(gridOf(object), Positions.ofBuses(diagram)).perform();
        return object;
    }

    private static EClass gridClass(String name) {
        return (EClass) GridPackage.eINSTANCE.getEClassifier(name);
    }
}
