package org.tieline.ui.diagram;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Control;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Pen;
import org.tieline.diagram.paint.Surface;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.paint.Viewport;
import org.tieline.diagram.scene.Scene;

/** A small map of the whole grid in the window's corner, shown while part of the grid is out of view. */
final class Overview {
    private static final int WIDTH = 168;
    private static final int HEIGHT = 112;
    private static final int INSET = 10;

    private final Control canvas;
    private final Offscreen image;
    private List<Object> drawnFor = List.of();
    private Optional<Box> frame = Optional.empty();
    private Viewport map = Viewport.IDENTITY;

    Overview(Control canvas) {
        this.canvas = canvas;
        this.image = new Offscreen(canvas);
    }

    boolean contains(Position onWindow) {
        return frame.filter(it -> it.contains(onWindow)).isPresent();
    }

    Position toDiagram(Position onWindow) {
        return map.toDiagram(onWindow);
    }

    void paint(GC gc, Scene scene, Viewport view, Box window, Theme theme) {
        boolean needed = scene.bars().size() > 1 && !window.grown(30).contains(view.toSurface(scene.bounds()));
        Box box = new Box(
                window.right() - INSET - WIDTH,
                window.bottom() - INSET - HEIGHT,
                window.right() - INSET,
                window.bottom() - INSET);
        frame = needed ? Optional.of(box) : Optional.empty();
        if (!needed) {
            return;
        }
        map = Viewport.fitting(scene.bounds(), box.grown(-6), 1);
        if (!drawnFor.equals(List.of(scene, theme))) {
            drawnFor = List.of(scene, theme);
            image.draw(
                    canvas,
                    WIDTH,
                    HEIGHT,
                    surface -> draw(surface, scene, map.panned(new Position(-box.left(), -box.top())), theme));
        }
        image.paint(gc, new Position(box.left(), box.top()));
        try (GcSurface surface = new GcSurface(gc)) {
            Pen pen = Pen.on(surface);
            List<Position> seen = map.toSurface(view.toDiagram(window)).corners().stream()
                    .map(it -> new Position(
                            Math.max(box.left(), Math.min(box.right(), it.x())),
                            Math.max(box.top(), Math.min(box.bottom(), it.y()))))
                    .toList();
            pen.outline(box.corners(), theme.shade(0.25), 1, false);
            pen.fill(seen, theme.accent().faded(0.12));
            pen.outline(seen, theme.accent(), 1.2, false);
        }
    }

    private static void draw(Surface surface, Scene scene, Viewport view, Theme theme) {
        surface.fill(new Box(0, 0, WIDTH, HEIGHT).corners(), theme.shade(0.03));
        boolean small = scene.bars().size() < 200;
        scene.wires()
                .forEach(it -> surface.stroke(
                        it.direct().stream().map(view::toSurface).toList(), theme.shade(0.4), small ? 1 : 0.4, false));
        if (small) {
            scene.bars().forEach(it -> surface.disc(view.toSurface(it.centre()), 1.6, theme.quiet()));
        }
    }
}
