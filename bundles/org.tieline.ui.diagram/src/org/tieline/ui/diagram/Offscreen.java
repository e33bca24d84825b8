package org.tieline.ui.diagram;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Surface;

/** A drawing that is kept as an image, with all the pixels of a high-density screen. */
final class Offscreen {
    private Optional<Image> image = Optional.empty();
    private Point size = new Point(0, 0);

    Offscreen(Control owner) {
        owner.addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    }

    /** Image pixels for each of the control's. The other systems raise the density of images by themselves. */
    static int densityOf(Control control) {
        return SWT.getPlatform().equals("gtk")
                ? Math.max(1, control.getMonitor().getZoom() / 100)
                : 1;
    }

    void draw(Control control, int width, int height, Consumer<Surface> drawing) {
        image.ifPresent(Image::dispose);
        int density = densityOf(control);
        Image drawn = new Image(control.getDisplay(), width * density, height * density);
        image = Optional.of(drawn);
        size = new Point(width, height);
        GC gc = new GC(drawn);
        try (GcSurface surface = new GcSurface(gc, density)) {
            drawing.accept(surface);
        } finally {
            gc.dispose();
        }
    }

    void paint(GC gc, Position corner) {
        image.ifPresent(it -> gc.drawImage(
                it,
                0,
                0,
                it.getBounds().width,
                it.getBounds().height,
                (int) Math.round(corner.x()),
                (int) Math.round(corner.y()),
                size.x,
                size.y));
    }
}
