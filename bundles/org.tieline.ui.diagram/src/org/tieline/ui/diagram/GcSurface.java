package org.tieline.ui.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Surface;
import org.tieline.ui.widgets.Controls;

/** Draws on an SWT graphics context. That takes whole numbers, so it is scaled down to place shapes between pixels. */
final class GcSurface implements Surface, AutoCloseable {
    private static final int FINE = 8;
    /** Far beyond any screen, and within what the systems' drawing takes. */
    private static final double FARTHEST_PX = 500_000;

    private final GC gc;
    private final Transform transform;
    private final Map<Integer, Font> fonts = new HashMap<>();
    private final FontDescriptor family;
    private final double pointsPerPixel;

    GcSurface(GC gc) {
        this(gc, 1);
    }

    GcSurface(GC gc, float density) {
        this.gc = gc;
        family = FontDescriptor.createFrom(gc.getDevice().getSystemFont());
        pointsPerPixel = SWT.getPlatform().equals("cocoa") ? 1 : 0.75;
        transform = new Transform(gc.getDevice());
        transform.scale(density / FINE, density / FINE);
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        gc.setTransform(transform);
        gc.setLineJoin(SWT.JOIN_ROUND);
    }

    @Override
    public void stroke(List<Position> points, Ink ink, double width, boolean dashed) {
        gc.setForeground(use(ink));
        gc.setLineWidth(fine(width));
        gc.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawPolyline(fine(points));
    }

    @Override
    public void fill(List<Position> outline, Ink ink) {
        gc.setBackground(use(ink));
        gc.fillPolygon(fine(outline));
    }

    @Override
    public void disc(Position centre, double radius, Ink ink) {
        gc.setBackground(use(ink));
        gc.fillOval(fine(centre.x() - radius), fine(centre.y() - radius), fine(2 * radius), fine(2 * radius));
    }

    @Override
    public void text(String text, Position anchor, Lettering lettering) {
        int points = Math.max(1, fine(lettering.size() * pointsPerPixel));
        gc.setFont(fonts.computeIfAbsent(
                lettering.bold() ? -points : points,
                key -> family.setHeight(points)
                        .setStyle(lettering.bold() ? SWT.BOLD : SWT.NORMAL)
                        .createFont(gc.getDevice())));
        gc.setForeground(use(lettering.ink()));
        Point extent = gc.stringExtent(text);
        gc.drawString(
                text,
                fine(anchor.x()) - (int) (extent.x * lettering.align().share()),
                fine(anchor.y()) - extent.y / 2,
                true);
    }

    private Color use(Ink ink) {
        gc.setAlpha((int) Math.round(255 * ink.opacity()));
        return Controls.colour(ink);
    }

    private static int fine(double pixels) {
        return (int) Math.round(FINE * Math.max(-FARTHEST_PX, Math.min(FARTHEST_PX, pixels)));
    }

    private static int[] fine(List<Position> points) {
        int[] xy = new int[2 * points.size()];
        for (int i = 0; i < points.size(); i++) {
            xy[2 * i] = fine(points.get(i).x());
            xy[2 * i + 1] = fine(points.get(i).y());
        }
        return xy;
    }

    @Override
    public void close() {
        gc.setTransform(null);
        gc.setFont(null);
        gc.setAlpha(255);
        transform.dispose();
        fonts.values().forEach(Font::dispose);
    }
}
