package org.tieline.diagram.paint;

import java.util.Optional;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Surface.Align;

/** The key to the colours of results, as a strip. */
public final class Legend {
    public static final double WIDTH = 560;
    public static final double HEIGHT = 52;

    private static final double RAMP = 220;
    private static final int STEPS = 44;

    private Legend() {}

    /** The pen's origin is the strip's upper left corner. */
    public static void paint(Pen pen, Theme theme, Readings readings) {
        Look look = new Look(theme, Optional.of(readings));
        Box panel = new Box(0, 0, WIDTH, HEIGHT);
        pen.plate(panel, 6, theme.shade(0.16));
        pen.plate(panel.grown(-1), 5, theme.paper());
        pen.heading(
                (readings.isDifference() ? "Change in price (" : "Price (") + readings.priceUnit() + ")",
                new Position(12, 13),
                11,
                Align.START,
                theme.text());
        PriceScale scale = readings.scale();
        for (int step = 0; step < STEPS; step++) {
            Ink ink = PriceScale.inkAt(scale.isFlat() ? 0.5 : step / (STEPS - 1.0));
            pen.fill(new Box(12 + step * RAMP / STEPS, 23, 12 + RAMP, 31).corners(), look.aged(ink));
        }
        if (!scale.isFlat()) {
            pen.text(
                    "≤ " + Readings.number(scale.lowPerMwh(), 2), new Position(12, 41), 10, Align.START, theme.quiet());
            pen.text(
                    "≥ " + Readings.number(scale.highPerMwh(), 2),
                    new Position(12 + RAMP, 41),
                    10,
                    Align.END,
                    theme.quiet());
        }
        pen.text(
                Readings.number((scale.lowPerMwh() + scale.highPerMwh()) / 2, 2),
                new Position(12 + RAMP / 2, 41),
                10,
                Align.MIDDLE,
                theme.quiet());
        if (readings.outdated()) {
            pen.heading("Outdated: the model has changed", new Position(256, 15), 11, Align.START, theme.warning());
        } else {
            pen.text(readings.time(), new Position(256, 15), 11, Align.START, theme.text());
        }
        if (readings.isDifference()) {
            pen.text(
                    "All numbers and arrows are changes in the mean.",
                    new Position(256, 36),
                    11,
                    Align.START,
                    theme.quiet());
            return;
        }
        if (look.hasBindingLimits() && !readings.outdated()) {
            look.markLimit(pen.at(new Position(462, 15)), 5.5);
            pen.text("Binding limit", new Position(473, 15), 11, Align.START, theme.quiet());
        }
        key(pen.at(new Position(256, 36)), "Congested", look.aged(theme.error()), 3.4, theme);
        key(pen.at(new Position(362, 36)), "90% or more", look.aged(theme.warning()), 1.6, theme);
        key(pen.at(new Position(480, 36)), "Flow", theme.wire(), 1.6, theme);
        pen.arrow(new Position(491, 36), Position.ORIGIN, new Position(1, 0), 5, theme.wire());
    }

    private static void key(Pen pen, String text, Ink ink, double width, Theme theme) {
        pen.line(ink, width, 0, 0, 22, 0);
        pen.text(text, new Position(29, 0), 11, Align.START, theme.quiet());
    }
}
