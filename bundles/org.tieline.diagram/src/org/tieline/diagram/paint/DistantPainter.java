package org.tieline.diagram.paint;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.tieline.diagram.Box;
import org.tieline.diagram.BoxIndex;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.paint.Surface.Align;
import org.tieline.diagram.scene.Figure;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Zone;

/** Draws a grid from afar: buses as dots and branches straight, with as many names as there is room for. */
final class DistantPainter {
    private static final double LEAST_SCALE_WITH_NAMES = 0.09;
    private static final double TEXT_PX = 10;
    private static final double LANE_PX = 3;

    private final Viewport view;
    private final Pen screen;
    private final Look look;
    private final double dotPx;
    private final Map<Zone, Ink> zoneInks = new HashMap<>();

    DistantPainter(Pen pen, Look look, List<Figure.Area> areas) {
        areas.forEach(it -> zoneInks.put(it.element(), Theme.category(it.number())));
        this.view = pen.view();
        this.screen = Pen.on(pen.surface());
        this.look = look;
        this.dotPx = Math.max(1, Math.min(7, 20 * Math.pow(view.scale(), 0.66)));
    }

    void paint(List<Figure.Wire> wires, List<Figure.Bar> bars) {
        Map<Boolean, List<Figure.Wire>> byCongestion =
                wires.stream().collect(Collectors.partitioningBy(it -> look.isCongested(it.element())));
        byCongestion.getOrDefault(false, List.of()).forEach(it -> paint(it, false));
        for (Figure.Bar bar : bars) {
            Ink ink = look.readings().isPresent()
                    ? look.inkOf(bar.element())
                    : zoneInks.getOrDefault(
                            bar.element().getZone(), look.theme().shade(0.75));
            screen.disc(view.toSurface(bar.centre()), dotPx, ink);
        }
        byCongestion.getOrDefault(true, List.of()).forEach(it -> paint(it, true));
        if (view.scale() >= LEAST_SCALE_WITH_NAMES) {
            label(bars);
        }
    }

    /** Participants are not drawn from afar, so their marks stand beside their buses. */
    void markLimits(List<Figure.Bar> bars, List<Figure.Device> devices) {
        Map<Bus, Position> centres = new HashMap<>();
        bars.forEach(it -> centres.put(it.element(), view.toSurface(it.centre())));
        for (Figure.Device device : devices) {
            Position centre = centres.get(device.element().getBus());
            if (centre != null) {
                look.markIfLimited(device.element(), screen.at(centre.plus(dotPx + 5, 0)), 4.5);
            }
        }
    }

    private void paint(Figure.Wire wire, boolean congested) {
        Position start = view.toSurface(wire.direct().get(0));
        Position end = view.toSurface(wire.direct().get(wire.direct().size() - 1));
        double length = Math.max(1e-6, start.distanceTo(end));
        double aside = wire.lane() * Math.min(LANE_PX, dotPx / 1.5) / length;
        Position offset = new Position((start.y() - end.y()) * aside, (end.x() - start.x()) * aside);
        List<Position> points = wire.direct().stream()
                .map(it -> view.toSurface(it).plus(offset))
                .toList();
        Ink ink = look.inkOf(wire.element());
        boolean plain = ink.equals(look.theme().wire());
        screen.stroke(
                points,
                plain ? ink.mixed(look.theme().paper(), 0.35) : ink,
                congested ? 3 : plain ? dotPx / 5 : 1.6,
                !wire.element().isInService());
        look.markIfLimited(wire.element(), screen.at(points.get(0).towards(points.get(1), 0.3)), 4.5);
        double flowMw = look.flowMw(wire.element());
        if (Math.abs(flowMw) >= 0.05 && length > 30 && (congested || view.scale() >= LEAST_SCALE_WITH_NAMES)) {
            screen.arrow(
                    points.get(0).towards(points.get(1), 0.5),
                    points.get(flowMw > 0 ? 0 : 1),
                    points.get(flowMw > 0 ? 1 : 0),
                    congested ? 6 : 3.5,
                    ink);
        }
    }

    private void label(List<Figure.Bar> bars) {
        BoxIndex taken = new BoxIndex();
        bars.forEach(it -> taken.add(Box.around(view.toSurface(it.centre()), dotPx - 1, dotPx - 1)));
        for (Figure.Bar bar : bars) {
            String name = Sizes.label(bar.element());
            Position centre = view.toSurface(bar.centre()).plus(0, -dotPx - 7);
            if (taken.claim(Box.around(centre, Sizes.textWidth(name, TEXT_PX) / 2 + 1, 5))) {
                screen.text(name, centre, TEXT_PX, Align.MIDDLE, look.theme().text());
            }
        }
    }
}
