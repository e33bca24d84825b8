package org.tieline.diagram;

import org.tieline.model.core.Element;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.Metamodel;

/** The measures that layout, routing and drawing share, in pixels at 100 %. */
public final class Sizes {
    public static final double SNAP = 20;
    public static final double LEAST_BAR = 100;
    public static final double BRANCH_PITCH = 20;
    public static final double SYMBOL_RADIUS = 13;
    /** From a bar to the centre of a symbol that has no position of its own. */
    public static final double SYMBOL_OFFSET = 36;
    /** From a symbol's centre to the far edge of its two lines of text. */
    public static final double SYMBOL_REACH = 45;

    public static final double BUS_TEXT = 15;
    public static final double SMALL_TEXT = 12.5;

    private static final int LONGEST_LABEL = 22;

    private Sizes() {}

    /** An estimate that holds for common sans-serif fonts, since an SVG's viewer chooses the font. */
    public static double textWidth(String text, double size) {
        return 0.6 * size * text.length();
    }

    /** The element's id, on one line and cut to a length that a diagram has room for. */
    public static String label(Element element) {
        String id = Metamodel.idOf(element).replace('\n', ' ');
        return id.codePointCount(0, id.length()) <= LONGEST_LABEL
                ? id
                : id.substring(0, id.offsetByCodePoints(0, LONGEST_LABEL - 1)) + "…";
    }

    /** The share of its bar that a generator, load or store takes. */
    public static double slotWidth(Participant unit) {
        return Math.max(56, textWidth(label(unit), SMALL_TEXT) + 10);
    }

    /** Supply stands above its bar and demand hangs below. */
    public static boolean standsAbove(Participant unit) {
        return !(unit instanceof Load);
    }
}
