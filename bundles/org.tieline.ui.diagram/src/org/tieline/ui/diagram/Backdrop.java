package org.tieline.ui.diagram;

import java.util.List;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Look;
import org.tieline.diagram.paint.Pen;
import org.tieline.diagram.paint.ScenePainter;
import org.tieline.diagram.paint.Viewport;
import org.tieline.diagram.scene.Scene;
import org.tieline.ui.widgets.Controls;

/** The drawn diagram as an image somewhat larger than the window, so that panning and selecting only copy pixels. */
final class Backdrop {
    /** The share of the window that is added on each side. */
    private static final double MARGIN = 0.5;

    private final Control canvas;
    private final Offscreen image;
    private List<Object> drawnFor = List.of();
    private Viewport drawnView = Viewport.IDENTITY;
    private Box drawnFrame = new Box(0, 0, 0, 0);

    Backdrop(Control canvas) {
        this.canvas = canvas;
        this.image = new Offscreen(canvas);
    }

    /** @param panning whether the view is being moved, which makes the margin worth its time */
    void paint(GC gc, Rectangle area, Scene scene, Viewport view, Look look, int revision, boolean panning) {
        Box window = new Box(0, 0, area.width, area.height);
        List<Object> wanted = List.of(scene, view.scale(), look, revision, Offscreen.densityOf(canvas));
        Box needed = intersection(window, view.toSurface(scene.bounds()).grown(60));
        if (!wanted.equals(drawnFor)
                || !drawnFrame
                        .shifted(view.shift().minus(drawnView.shift()))
                        .grown(0.01)
                        .contains(needed)) {
            drawnFor = wanted;
            draw(area, scene, view, look, panning ? MARGIN : 0);
        }
        gc.setBackground(Controls.colour(look.theme().paper()));
        gc.fillRectangle(area);
        image.paint(gc, view.shift().minus(drawnView.shift()));
    }

    private static Box intersection(Box window, Box content) {
        return window.meets(content)
                ? new Box(
                        Math.max(window.left(), content.left()),
                        Math.max(window.top(), content.top()),
                        Math.min(window.right(), content.right()),
                        Math.min(window.bottom(), content.bottom()))
                : window;
    }

    private void draw(Rectangle area, Scene scene, Viewport view, Look look, double margin) {
        int across = (int) (area.width * margin);
        int down = (int) (area.height * margin);
        Viewport shifted = view.panned(new Position(across, down));
        Box frame = new Box(0, 0, area.width + 2 * across, area.height + 2 * down);
        drawnView = shifted;
        drawnFrame = frame;
        image.draw(
                canvas,
                (int) frame.width(),
                (int) frame.height(),
                surface -> ScenePainter.paint(scene, new Pen(surface, shifted), look, frame));
    }
}
