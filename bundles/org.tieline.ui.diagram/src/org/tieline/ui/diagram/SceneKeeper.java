package org.tieline.ui.diagram;

import java.util.ArrayList;
import org.tieline.diagram.layout.AutoLayout;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import java.util.function.Function;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.model.core.Placed;
import org.tieline.diagram.scene.Placement;
import org.tieline.diagram.Position;
import org.tieline.diagram.scene.Scene;
import org.tieline.ui.session.Session;
import org.tieline.diagram.layout.Topology;
import org.tieline.ui.Ui;
import org.eclipse.swt.widgets.Widget;

/** Keeps a scene in step with the model. Buses without a position get one in the background first. */
final class SceneKeeper {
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

    void invalidate() { stale = true; }

    boolean isArranging() { return arranging; }

    Scene scene() {
        if (stale && !arranging) {
            stale = false;
            Grid grid = session.model().getGrid();
            Placement automatic = session.automaticPlacement();
            if (grid.getBuses().stream().anyMatch(it -> automatic.positionOf(it).isEmpty())) {
                arrange(AutoLayout::complete, session::addAutomaticPlacement);
            } else {
                List<@Nullable Object> now = shapeOf(grid, automatic);
                if (!now.equals(shape)) { scene = Scene.of(grid, automatic); }
                shape = now;
            }
        }
        return scene;
    }

    void arrange(Function<Topology, Map<Bus, Position>> layout, Consumer<Map<Bus, Position>> take) {
        if (arranging) { return; }
        arranging = true;
        Topology topology = new Topology(session.model().getGrid());
        Ui.inBackground("Arranging the diagram", host, () -> layout.apply(topology), positions -> {
            positions.keySet().removeIf(it -> !session.contains(it));
            take.accept(positions);
            arranging = false;
            stale = true;
            arranged.run();
        }, failure -> {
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
