package org.tieline.ui.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.tieline.diagram.Position;
import org.tieline.diagram.layout.AutoLayout;
import org.tieline.diagram.layout.Topology;
import org.tieline.diagram.scene.Placement;
import org.tieline.diagram.scene.Scene;
import org.tieline.model.core.Placed;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;

/** Keeps a scene in step with the model. Layout, and the routing of a large grid, run in the background. */
final class SceneKeeper {
    private static final int MOST_BUSES_ROUTED_AT_ONCE = 400;

    private final Session session;
    private final Widget host;
    private final Runnable arranged;
    private Scene scene = Scene.of(GridFactory.eINSTANCE.createGrid(), Placement.of(Map.of()));
    private List<@Nullable Object> shape = List.of();
    private boolean stale = true;
    private boolean arranging;

    SceneKeeper(Session session, Widget host, Runnable arranged) {
        this.session = session;
        this.host = host;
        this.arranged = arranged;
    }

    void invalidate() {
        stale = true;
    }

    boolean isArranging() {
        return arranging;
    }

    Scene scene() {
        if (stale && !arranging) {
            stale = false;
            Grid grid = session.model().getGrid();
            Placement automatic = session.automaticPlacement();
            if (grid.getBuses().stream().anyMatch(it -> automatic.positionOf(it).isEmpty())) {
                arrange(AutoLayout::complete, session::addAutomaticPlacement);
            } else {
                List<@Nullable Object> now = shapeOf(grid, automatic);
                if (!now.equals(shape)) {
                    build(Scene.prepare(grid, automatic), grid.getBuses().size() <= MOST_BUSES_ROUTED_AT_ONCE);
                }
                shape = now;
            }
        }
        return scene;
    }

    private void build(Supplier<Scene> routing, boolean atOnce) {
        if (atOnce) {
            scene = routing.get();
        } else {
            inBackground(routing, routed -> scene = routed);
        }
    }

    void arrange(Function<Topology, Map<Bus, Position>> layout, Consumer<Map<Bus, Position>> take) {
        Topology topology = new Topology(session.model().getGrid());
        inBackground(() -> layout.apply(topology), positions -> {
            positions.keySet().removeIf(it -> !session.contains(it));
            take.accept(positions);
            stale = true;
        });
    }

    private <@NonNull T> void inBackground(Supplier<T> work, Consumer<T> take) {
        if (arranging) {
            return;
        }
        arranging = true;
        Ui.inBackground(
                "Arranging the diagram",
                host,
                work,
                result -> {
                    take.accept(result);
                    arranging = false;
                    arranged.run();
                },
                failure -> {
                    arranging = false;
                    Ui.error("Cannot arrange the diagram", failure);
                });
    }

    /** All that routes depend on. Most edits leave it alone, and then a large grid need not be routed again. */
    private static List<@Nullable Object> shapeOf(Grid grid, Placement automatic) {
        List<@Nullable Object> shape = new ArrayList<>();
        for (EObject object : grid.eContents()) {
            shape.add(object);
            shape.addAll(object.eCrossReferences());
            if (object instanceof Placed placed) {
                shape.add(placed.getId());
                shape.add(automatic.positionOf(placed));
            } else if (object instanceof Branch branch) {
                shape.add(branch.getBends());
            }
        }
        return shape;
    }
}
