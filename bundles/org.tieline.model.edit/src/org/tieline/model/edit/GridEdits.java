package org.tieline.model.edit;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tieline.diagram.Bends;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Placement;
import org.tieline.model.Grids;
import org.tieline.model.core.Placed;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.model.grid.Zone;
import org.tieline.model.meta.Metamodel;

/** The changes that a diagram of the network makes. */
public final class GridEdits {
    private static final double NEW_REACTANCE_PU = 0.1;
    private static final double NEW_SIZE_MW = 100;
    private static final double NEW_STORAGE_HOURS = 4;

    private GridEdits() {}

    public static Edit addBus(Grid grid, Position position) {
        return Edit.creating("Add bus", grid, () -> {
            Bus bus = (Bus) create(grid, GridPackage.Literals.BUS);
            put(bus, position);
            return List.of(bus);
        });
    }

    /** A generator, load or store of 100 MW, so that a sketch can be cleared at once. */
    public static Edit attach(Bus bus, EClass type) {
        return Edit.creating("Add " + Metamodel.noun(type), bus, () -> {
            Participant unit = (Participant) create((Grid) bus.eContainer(), type);
            unit.setBus(bus);
            if (unit instanceof Generator generator) {
                generator.setMaxMw(NEW_SIZE_MW);
            } else if (unit instanceof Load load) {
                load.setMw(NEW_SIZE_MW);
            } else if (unit instanceof Storage store) {
                store.setPowerMw(NEW_SIZE_MW);
                store.setEnergyMwh(NEW_STORAGE_HOURS * NEW_SIZE_MW);
            }
            return List.of(unit);
        });
    }

    /** A line, transformer or link without a limit. */
    public static Edit connect(Bus from, Bus to, EClass type) {
        return Edit.creating("Add " + Metamodel.noun(type), from, () -> {
            Branch branch = (Branch) create((Grid) from.eContainer(), type);
            branch.setFrom(from);
            branch.setTo(to);
            if (branch instanceof AcBranch ac) {
                ac.setReactancePu(NEW_REACTANCE_PU);
            }
            return List.of(branch);
        });
    }

    /** Puts the buses into a new zone. */
    public static Edit addZone(List<Bus> buses) {
        return Edit.creating("Add zone", buses.get(0), () -> {
            Zone zone = (Zone) create((Grid) buses.get(0).eContainer(), GridPackage.Literals.ZONE);
            buses.forEach(it -> it.setZone(zone));
            return List.of(zone);
        });
    }

    /** @param fromEnd whether the {@code from} end moves, as against the {@code to} end */
    public static Edit reconnect(Branch branch, boolean fromEnd, Bus bus) {
        return Edit.changing(
                "Reconnect",
                branch,
                () -> branch.eSet(fromEnd ? GridPackage.Literals.BRANCH__FROM : GridPackage.Literals.BRANCH__TO, bus));
    }

    public static Edit reconnect(Participant unit, Bus bus) {
        return Edit.changing("Reconnect", unit, () -> {
            unit.setBus(bus);
            release(unit);
        });
    }

    public static Edit move(Grid grid, Placement placement) {
        return Edit.arranging("Move", grid, () -> apply(placement));
    }

    /** Moves the buses, and lets symbols and branches find their places again. */
    public static Edit arrange(Grid grid, Map<Bus, Position> positions) {
        return Edit.arranging("Arrange", grid, () -> {
            apply(Placement.of(positions));
            Grids.participants(grid).forEach(GridEdits::release);
            Grids.branches(grid).forEach(it -> it.setBends(null));
        });
    }

    /** Drops the bends of branches and the positions of symbols. */
    public static Edit straighten(List<? extends EObject> objects) {
        return Edit.arranging(
                "Reset route",
                objects.get(0),
                () -> objects.forEach(it -> {
                    if (it instanceof Branch branch) {
                        branch.setBends(null);
                    } else if (it instanceof Participant unit) {
                        release(unit);
                    }
                }));
    }

    /** For use within an edit, or on a model that no editor holds. */
    public static void apply(Placement placement) {
        placement.positions().forEach(GridEdits::put);
        placement.bends().forEach((branch, points) -> branch.setBends(Bends.text(points)));
    }

    private static void put(Placed element, Position position) {
        element.setX(Math.rint(position.x()) + 0.0);
        element.setY(Math.rint(position.y()) + 0.0);
    }

    static void release(Placed element) {
        element.setX(null);
        element.setY(null);
    }

    private static EObject create(Grid grid, EClass type) {
        EReference list = grid.eClass().getEAllContainments().stream()
                .filter(it -> it.getEReferenceType().isSuperTypeOf(type))
                .findFirst()
                .orElseThrow();
        return ModelEdits.create(grid, list, type, new Ids(grid));
    }
}
