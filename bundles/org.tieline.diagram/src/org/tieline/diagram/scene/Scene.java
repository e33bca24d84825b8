package org.tieline.diagram.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.diagram.Bends;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.layout.AutoLayout;
import org.tieline.diagram.layout.Topology;
import org.tieline.model.core.Placed;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;

/** The figures of a grid as it is now. Build a new one after an edit. */
public final class Scene {
    private final List<Figure.Area> areas;
    private final List<Figure.Wire> wires;
    private final List<Figure.Bar> bars;
    private final List<Figure.Device> devices;
    private final Map<EObject, Figure> byElement = new LinkedHashMap<>();
    private final Box bounds;

    Scene(List<Figure.Area> areas, List<Figure.Wire> wires, List<Figure.Bar> bars, List<Figure.Device> devices) {
        this.areas = areas;
        this.wires = wires;
        this.bars = bars;
        this.devices = devices;
        for (List<? extends Figure> figures : List.<List<? extends Figure>>of(bars, devices, wires, areas)) {
            figures.forEach(it -> byElement.put(it.element(), it));
        }
        this.bounds = byElement.values().stream()
                .map(Figure::bounds)
                .reduce(Box::union)
                .orElse(new Box(0, 0, 600, 400));
    }

    public static Scene of(Grid grid, Placement placement) {
        return prepare(grid, placement).get();
    }

    /** Reads the grid now. The routing, which takes most of the time, may then run on any thread. */
    public static Supplier<Scene> prepare(Grid grid, Placement placement) {
        return new SceneBuilder(grid, placement)::build;
    }

    /** With an automatic layout for the buses that have no position. */
    public static Scene of(Grid grid) {
        return of(grid, Placement.of(AutoLayout.complete(new Topology(grid))));
    }

    public List<Figure.Area> areas() {
        return areas;
    }

    public List<Figure.Wire> wires() {
        return wires;
    }

    public List<Figure.Bar> bars() {
        return bars;
    }

    public List<Figure.Device> devices() {
        return devices;
    }

    public Box bounds() {
        return bounds;
    }

    public Collection<Figure> figures() {
        return Collections.unmodifiableCollection(byElement.values());
    }

    /** The figure of the object, or of what contains it. */
    public Optional<Figure> figureOf(EObject object) {
        Figure figure = byElement.get(object);
        return figure != null || object.eContainer() == null
                ? Optional.ofNullable(figure)
                : figureOf(object.eContainer());
    }

    /**
     * The nearest bus or symbol within reach, or else the nearest branch.
     *
     * @param detailed whether bars and symbols are shown, as against dots
     */
    public Optional<Figure> figureAt(Position point, double reach, boolean detailed) {
        Box near = Box.around(point, reach, reach);
        for (List<? extends Figure> figures :
                List.<List<? extends Figure>>of(devices, bars, wires).subList(detailed ? 0 : 1, 3)) {
            Optional<Figure> hit = figures.stream()
                    .filter(it -> it.bounds().meets(near) && distance(it, point, detailed) <= reach)
                    .map(Figure.class::cast)
                    .min(Comparator.comparingDouble(it -> distance(it, point, detailed)));
            if (hit.isPresent()) {
                return hit;
            }
        }
        return Optional.empty();
    }

    private static double distance(Figure figure, Position point, boolean detailed) {
        if (figure instanceof Figure.Device device) {
            return point.distanceTo(device.centre()) - Sizes.SYMBOL_RADIUS;
        }
        if (figure instanceof Figure.Bar bar) {
            Position centre = bar.centre();
            return detailed
                    ? point.distanceToSegment(
                                    new Position(bar.bounds().left(), centre.y()), centre.plus(bar.halfWidth(), 0))
                            - 3
                    : point.distanceTo(centre);
        }
        Figure.Wire wire = (Figure.Wire) figure;
        List<Position> route = detailed ? wire.route() : wire.direct();
        return IntStream.range(1, route.size())
                .mapToDouble(i -> point.distanceToSegment(route.get(i - 1), route.get(i)))
                .min()
                .orElseThrow();
    }

    /**
     * Where things lie once the elements are shifted. A bus takes along its symbols that have positions of their own,
     * and the bends of branches whose other end moves too.
     */
    public Placement shifted(Collection<? extends EObject> elements, Position shift) {
        Set<EObject> moving = new HashSet<>(elements);
        Map<Placed, Position> positions = new LinkedHashMap<>();
        Map<Branch, List<Position>> bends = new LinkedHashMap<>();
        bars.stream()
                .filter(it -> moving.contains(it.element()))
                .forEach(it -> positions.put(it.element(), it.centre().plus(shift)));
        for (Figure.Device device : devices) {
            Participant unit = device.element();
            if (moving.contains(unit.getBus()) ? Position.of(unit).isPresent() : moving.contains(unit)) {
                positions.put(unit, device.centre().plus(shift));
            }
        }
        for (Figure.Wire wire : wires) {
            Branch branch = wire.element();
            if (branch.getBends() != null && moving.contains(branch.getFrom()) && moving.contains(branch.getTo())) {
                bends.put(
                        branch,
                        Bends.of(branch).stream().map(it -> it.plus(shift)).toList());
            }
        }
        return new Placement(positions, bends);
    }
}
