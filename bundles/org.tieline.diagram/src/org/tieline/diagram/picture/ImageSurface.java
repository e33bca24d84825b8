package org.tieline.diagram.picture;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Surface;

/** Draws with Java 2D, which needs no display. */
record ImageSurface(Graphics2D graphics) implements Surface {
    ImageSurface {
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    @Override
    public void stroke(List<Position> points, Ink ink, double width, boolean dashed) {
        use(ink);
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {5, 5} : null,
                0));
        graphics.draw(path(points));
    }

    @Override
    public void fill(List<Position> outline, Ink ink) {
        use(ink);
        graphics.fill(path(outline));
    }

    @Override
    public void disc(Position centre, double radius, Ink ink) {
        use(ink);
        graphics.fill(new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void text(String text, Position anchor, Lettering lettering) {
        use(lettering.ink());
        Font font = new Font(Font.SANS_SERIF, lettering.bold() ? Font.BOLD : Font.PLAIN, 1)
                .deriveFont((float) lettering.size());
        graphics.setFont(font);
        double width =
                font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
        graphics.drawString(
                text, (float) (anchor.x() - width * lettering.align().share()), (float)
                        (anchor.y() + 0.35 * lettering.size()));
    }

    private void use(Ink ink) {
        graphics.setColor(new Color(ink.red(), ink.green(), ink.blue(), (int) Math.round(255 * ink.opacity())));
    }

    private static Path2D path(List<Position> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.stream().skip(1).forEach(it -> path.lineTo(it.x(), it.y()));
        return path;
    }
}
