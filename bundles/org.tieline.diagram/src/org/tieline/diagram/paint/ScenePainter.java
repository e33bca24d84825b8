package org.tieline.diagram.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Numbers;
import org.tieline.diagram.Box;
import org.tieline.diagram.BoxIndex;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.paint.Surface.Align;
import org.tieline.diagram.scene.Figure;
import org.tieline.diagram.scene.Scene;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Line;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Transformer;

/** Draws a one-line diagram: in full where the scale allows, and as dots and lines from afar. */
public final class ScenePainter {
    /** Below this scale small text cannot be read, and only buses are labelled. */
    private static final double LEAST_LABELLED = 0.58;

    private static final double MARK_RADIUS = 7;
    private static final double JUNCTION_RADIUS = 5.5;
    private static final double LEAST_SCALE_WITH_TILES = 0.06;
    private static final double LEAST_BUS_TEXT_PX = 10;

    private final Pen pen;
    private final Look look;
    private final Theme theme;
    private final Box visible;
    private final BoxIndex lines = new BoxIndex();
    private final BoxIndex taken = new BoxIndex();

    private ScenePainter(Pen pen, Look look, Box frame) {
        this.pen = pen;
        this.look = look;
        this.theme = look.theme();
        this.visible = pen.view().toDiagram(frame).grown(80);
    }

    /** Draws what lies in the frame, which is in the surface's pixels. */
    public static void paint(Scene scene, Pen pen, Look look, Box frame) {
        ScenePainter painter = new ScenePainter(pen, look, frame);
        pen.surface().fill(frame.corners(), look.theme().paper());
        List<Figure.Area> areas = painter.shown(scene.areas());
        areas.forEach(painter::paint);
        if (pen.view().isDetailed()) {
            painter.paintInFull(scene);
        } else {
            DistantPainter distant = new DistantPainter(pen, look, scene.areas());
            List<Figure.Bar> bars = painter.shown(scene.bars());
            distant.paint(painter.shown(scene.wires()), bars);
            if (look.hasBindingLimits()) {
                distant.markLimits(bars, scene.devices());
            }
        }
        BoxIndex captions = new BoxIndex();
        areas.forEach(it -> painter.label(it, captions));
    }

    private <@NonNull T extends Figure> List<T> shown(List<T> figures) {
        return figures.stream().filter(it -> it.bounds().meets(visible)).toList();
    }

    private void paintInFull(Scene scene) {
        List<Figure.Wire> wires = shown(scene.wires());
        wires.forEach(this::paint);
        shown(scene.devices()).forEach(this::paint);
        wires.forEach(this::paintJunctions);
        shown(scene.bars()).forEach(this::paint);
        if (isLabelled()) {
            wires.forEach(it -> IntStream.range(1, it.route().size())
                    .mapToObj(i -> Box.of(it.route().get(i - 1), it.route().get(i)))
                    .filter(stretch -> stretch.width() == 0 || stretch.height() == 0)
                    .forEach(lines::add));
            wires.stream()
                    .sorted(Comparator.comparing(it -> !look.isCongested(it.element())))
                    .forEach(this::label);
        }
    }

    private boolean isLabelled() {
        return pen.view().scale() >= LEAST_LABELLED;
    }

    private void paint(Figure.Area area) {
        if (area.patches().size() > 1 && pen.view().scale() < LEAST_SCALE_WITH_TILES) {
            return;
        }
        Ink ink = Theme.category(area.number());
        // Opaque, so that patches merge where they overlap.
        Ink tint = theme.paper().mixed(ink, pen.view().isDetailed() ? 0.07 : 0.13);
        area.patches().stream()
                .filter(it -> area.patches().size() == 1 || visible.grown(600).contains(it.get(0)))
                .forEach(it -> pen.fill(it, tint));
        if (area.patches().size() == 1) {
            pen.outline(area.patches().get(0), ink.faded(0.35), 1, false);
        }
    }

    private void label(Figure.Area area, BoxIndex captions) {
        String id = Sizes.label(area.element());
        // A bare number would read as a bus.
        String name = Numbers.parse(id).isPresent() ? "Zone " + id : id;
        if (!captions.claim(Box.around(pen.view().toSurface(area.caption()), Sizes.textWidth(name, 12) / 2 + 8, 9))) {
            return;
        }
        Pen screen = Pen.on(pen.surface()).at(pen.view().toSurface(area.caption()));
        screen.plate(
                Box.around(Position.ORIGIN, Sizes.textWidth(name, 12) / 2 + 8, 9),
                6,
                Theme.category(area.number()).mixed(Theme.LIGHT.text(), 0.25));
        screen.heading(name, Position.ORIGIN, 11, Align.MIDDLE, Theme.LIGHT.paper());
    }

    private void paint(Figure.Wire wire) {
        Branch branch = wire.element();
        Ink ink = look.inkOf(branch);
        boolean congested = look.isCongested(branch);
        pen.stroke(wire.route(), ink, congested ? 3.4 : 1.6, !branch.isInService());
        int stretch = wire.longestStretch();
        Position start = wire.route().get(stretch);
        Position end = wire.route().get(stretch + 1);
        double length = Math.max(1, start.distanceTo(end));
        Position arrow = wire.middle();
        if (!(branch instanceof Line)) {
            Pen middle = pen.at(arrow);
            if (branch instanceof Transformer) {
                Symbols.transformer(middle, Position.ORIGIN.towards(end.minus(start), 1 / length), ink, theme);
            } else {
                Symbols.link(middle, ink, theme);
            }
            arrow = arrow.towards(end, Math.min(1, 54 / length));
            taken.add(Box.around(wire.middle(), 9, 9));
        }
        look.markIfLimited(branch, pen.at(start.towards(end, 0.25)), MARK_RADIUS);
        double flowMw = look.flowMw(branch);
        if (Math.abs(flowMw) >= 0.05) {
            pen.arrow(arrow, flowMw > 0 ? start : end, flowMw > 0 ? end : start, congested ? 9 : 6.5, ink);
        }
    }

    /** Beside the line, where it covers no text, symbol or other line. Only a loaded line's may cover lines. */
    private void label(Figure.Wire wire) {
        Branch branch = wire.element();
        String caption = look.captionOf(branch);
        if (caption.isEmpty()) {
            return;
        }
        List<Box> spots = spotsFor(wire, Sizes.textWidth(caption, Sizes.SMALL_TEXT) / 2);
        boolean urgent = look.isCongested(branch) || look.loading(branch) >= Look.HEAVY_LOADING;
        Optional<Box> clear = spots.stream()
                .filter(it -> lines.meeting(it).isEmpty() && taken.meeting(it).isEmpty())
                .findFirst();
        clear.or(() -> spots.stream()
                        .filter(it -> urgent && taken.meeting(it).isEmpty())
                        .findFirst())
                .ifPresent(spot -> {
                    taken.add(spot);
                    if (clear.isEmpty()) {
                        pen.plate(spot, 3, theme.paper());
                    }
                    pen.text(
                            caption,
                            spot.centre(),
                            Sizes.SMALL_TEXT,
                            Align.MIDDLE,
                            urgent ? look.inkOf(branch) : look.aged(theme.quiet()));
                });
    }

    /** The best first: the middle of the longest stretch. */
    private static List<Box> spotsFor(Figure.Wire wire, double half) {
        List<Position> route = wire.route();
        double gap = wire.element() instanceof Line ? 0 : 5;
        List<Box> spots = new ArrayList<>();
        IntStream.range(1, route.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -route.get(i - 1).distanceTo(route.get(i))))
                .limit(2)
                .forEach(i -> {
                    Position start = route.get(i - 1);
                    Position end = route.get(i);
                    boolean upright = Math.abs(end.y() - start.y()) > Math.abs(end.x() - start.x());
                    for (double share : new double[] {0.5, 0.35, 0.65, 0.2, 0.8}) {
                        for (int side : new int[] {1, -1}) {
                            spots.add(Box.around(
                                    start.towards(end, share)
                                            .plus(
                                                    upright ? side * (half + 9 + gap) : 0,
                                                    upright ? 0 : -side * (14 + gap)),
                                    half,
                                    7));
                        }
                    }
                });
        return spots;
    }

    /** A dot where a branch meets a bar tells it from a line that only crosses the bar. */
    private void paintJunctions(Figure.Wire wire) {
        Branch branch = wire.element();
        if (branch.getFrom() != null && branch.getTo() != null) {
            pen.disc(wire.route().get(0), JUNCTION_RADIUS, look.inkOf(branch.getFrom()));
            pen.disc(wire.route().get(wire.route().size() - 1), JUNCTION_RADIUS, look.inkOf(branch.getTo()));
        }
    }

    private void paint(Figure.Device device) {
        Participant unit = device.element();
        Ink ink = look.inkOf(unit);
        pen.stroke(device.lead(), unit.isInService() ? theme.wire() : ink, 1.6, !unit.isInService());
        Pen symbol = pen.at(device.centre());
        if (unit instanceof Generator generator) {
            Symbols.generator(symbol, Fuel.of(generator.getFuel()), ink, theme);
        } else if (unit instanceof Load) {
            Symbols.load(symbol, device.outward(), ink);
        } else {
            Symbols.storage(symbol, ink, theme);
        }
        look.markIfLimited(unit, symbol.at(new Position(19, -8)), MARK_RADIUS);
        if (isLabelled()) {
            String caption = look.captionOf(unit);
            double nameY = device.outward() > 0 ? 22 : caption.isEmpty() ? -24 : -39;
            symbol.text(Sizes.label(unit), new Position(0, nameY), Sizes.SMALL_TEXT, Align.MIDDLE, theme.text());
            symbol.text(caption, new Position(0, nameY + 15), Sizes.SMALL_TEXT, Align.MIDDLE, look.aged(theme.quiet()));
            taken.add(device.bounds());
        }
    }

    private void paint(Figure.Bar bar) {
        Ink ink = look.inkOf(bar.element());
        pen.plate(bar.bar(), 2, ink);
        double size = Math.max(Sizes.BUS_TEXT, LEAST_BUS_TEXT_PX / pen.view().scale());
        pen.heading(
                Sizes.label(bar.element()), bar.centre().plus(-bar.halfWidth() - 7, 0), size, Align.END, theme.text());
        double price = look.pricePerMwh(bar.element());
        if (!Double.isNaN(price)) {
            String text = Readings.number(price, Math.abs(price) < 1000 ? 2 : 0);
            double half = Sizes.textWidth(text, 0.88 * size) / 2 + 6;
            Position centre = bar.centre().plus(bar.halfWidth() + half - 2, 0);
            pen.plate(Box.around(centre, half, 0.7 * size), 5, ink);
            pen.heading(
                    text, centre, 0.84 * size, Align.MIDDLE, ink.isDark() ? Theme.LIGHT.paper() : Theme.LIGHT.text());
        }
        taken.add(bar.bounds());
    }
}
