package org.tieline.diagram.paint;

import java.util.List;
import org.tieline.diagram.Position;

/** Something to draw on: a window, an image or an SVG document. Coordinates are its own pixels. */
public interface Surface {
    void stroke(List<Position> points, Ink ink, double width, boolean dashed);

    void fill(List<Position> outline, Ink ink);

    void disc(Position centre, double radius, Ink ink);

    /** One line, whose middle is at the anchor's height. */
    void text(String text, Position anchor, Lettering lettering);

    /** Which end of a text is at its anchor. */
    enum Align {
        START(0),
        MIDDLE(0.5),
        END(1);

        private final double share;

        Align(double share) {
            this.share = share;
        }

        /** How much of the text's width lies before the anchor. */
        public double share() {
            return share;
        }
    }

    /** How a text looks. The size is in pixels. */
    record Lettering(double size, boolean bold, Align align, Ink ink) {}
}
