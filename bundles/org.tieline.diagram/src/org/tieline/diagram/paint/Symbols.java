package org.tieline.diagram.paint;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;

/** The symbols of a one-line diagram, each drawn round the pen's origin. */
public final class Symbols {
    private static final double WEIGHT = 1.6;

    private Symbols() {}

    public static void generator(Pen pen, Fuel fuel, Ink ink, Theme theme) {
        pen.disc(Position.ORIGIN, Sizes.SYMBOL_RADIUS + WEIGHT / 2, ink);
        pen.disc(
                Position.ORIGIN, Sizes.SYMBOL_RADIUS - WEIGHT / 2, theme.paper().mixed(ink, 0.12));
        switch (fuel) {
            case WIND ->
                around(
                        3,
                        -90,
                        (x, y) -> pen.shape(
                                ink, 0, 0, 3.5 * x - 2.4 * y, 3.5 * y + 2.4 * x, 10 * x, 10 * y, 2 * x + y, 2 * y - x));
            case SOLAR -> {
                pen.disc(Position.ORIGIN, 3.6, ink);
                around(8, 0, (x, y) -> pen.line(ink, 1.3, 5.8 * x, 5.8 * y, 8.4 * x, 8.4 * y));
            }
            case HYDRO -> List.of(-4.5, 0.0, 4.5).forEach(y -> wave(pen.at(new Position(0, y)), ink, 1.2, 2));
            case NUCLEAR -> {
                pen.disc(Position.ORIGIN, 1.6, ink);
                around(
                        3,
                        90,
                        (x, y) -> pen.shape(
                                ink,
                                2.5 * x - 1.4 * y,
                                2.5 * y + 1.4 * x,
                                7.8 * x - 4.5 * y,
                                7.8 * y + 4.5 * x,
                                9 * x,
                                9 * y,
                                7.8 * x + 4.5 * y,
                                7.8 * y - 4.5 * x,
                                2.5 * x + 1.4 * y,
                                2.5 * y - 1.4 * x));
            }
            case BIOMASS -> {
                pen.shape(ink, -4.5, 4.5, -5.5, 0, -3, -4, 1, -5.8, 6.5, -6.5, 5.8, -1, 4, 3, 0, 5.5);
                pen.line(ink, 1.3, -7, 7, 0, 0);
            }
            case COAL -> pen.shape(ink, -7, 5, -7.5, 0, -4, -2.5, -2, -6.5, 3.5, -5.5, 4.5, -2, 7.5, 1, 6, 5);
            case OIL -> {
                pen.disc(new Position(0, 2.5), 5, ink);
                pen.shape(ink, 0, -8.5, 4.4, 0.2, -4.4, 0.2);
            }
            case GAS ->
                pen.shape(
                        ink, 0.5, -9, 2, -4.5, 5, -1, 5.8, 3, 4.2, 6.2, 1.5, 7.6, 2.2, 4.5, 0, 1.2, -2.2, 4.5, -1.5,
                        7.6, -4.4, 6, -5.8, 2.5, -4.6, -2.5, -3, -0.8, -2.4, -5.2);
            case OTHER -> wave(pen, ink, 4, 1);
        }
    }

    /** An arrow that points away from the bar. */
    public static void load(Pen pen, int outward, Ink ink) {
        pen.shape(ink, -9, -6 * outward, 9, -6 * outward, 0, 11 * outward);
    }

    public static void storage(Pen pen, Ink ink, Theme theme) {
        pen.plate(new Box(-13, -9, 12, 9), 3, ink);
        pen.plate(new Box(-11.4, -7.4, 10.4, 7.4), 1.6, theme.paper());
        pen.fill(new Box(12, -3.5, 15, 3.5).corners(), ink);
        for (int cell = 0; cell < 3; cell++) {
            pen.fill(new Box(-9 + 6 * cell, -5, -4.5 + 6 * cell, 5).corners(), ink);
        }
    }

    /** Two windings along the direction, which has length 1. */
    public static void transformer(Pen pen, Position direction, Ink ink, Theme theme) {
        List<Position> windings =
                List.of(Position.ORIGIN.towards(direction, 5.5), Position.ORIGIN.towards(direction, -5.5));
        windings.forEach(it -> pen.disc(it, 9, theme.paper()));
        windings.forEach(it -> pen.ring(it, 9, ink, WEIGHT));
    }

    /** A converter, with the sign for direct current. */
    public static void link(Pen pen, Ink ink, Theme theme) {
        pen.plate(Box.around(Position.ORIGIN, 10, 10), 2.5, ink);
        pen.plate(Box.around(Position.ORIGIN, 8.4, 8.4), 1.2, theme.paper());
        pen.line(ink, WEIGHT, -5, -2.2, 5, -2.2);
        pen.line(ink, WEIGHT, -5, 2.2, 5, 2.2);
    }

    private static void wave(Pen pen, Ink ink, double height, int periods) {
        pen.stroke(
                IntStream.rangeClosed(-10, 10)
                        .mapToObj(i -> new Position(0.75 * i, height * Math.sin(i * periods * Math.PI / 10)))
                        .toList(),
                ink,
                1.5,
                false);
    }

    private static void around(int count, double firstDeg, BiConsumer<Double, Double> spoke) {
        for (int i = 0; i < count; i++) {
            double angle = Math.toRadians(firstDeg + 360.0 * i / count);
            spoke.accept(Math.cos(angle), Math.sin(angle));
        }
    }
}
