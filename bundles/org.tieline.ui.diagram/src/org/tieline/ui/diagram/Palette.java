package org.tieline.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Fuel;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Pen;
import org.tieline.diagram.paint.Surface;
import org.tieline.diagram.paint.Symbols;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.paint.Viewport;
import org.tieline.ui.widgets.Controls;

/** The tools, each with its symbol and its key. */
public final class Palette extends Canvas {
    static final int WIDTH = 148;

    private static final int ROW = 32;
    private static final int TOP = 6;

    Palette(Composite parent, Supplier<Tool> current, Consumer<Tool> chosen) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        addListener(SWT.Paint, event -> paint(event.gc, current.get()));
        addListener(SWT.MouseDown, event -> toolAt(event.y).ifPresent(chosen));
        addListener(
                SWT.MouseHover,
                event -> setToolTipText(toolAt(event.y).map(Tool::hint).orElse("")));
    }

    public Box boxOf(Tool tool) {
        double row = Math.max(20, Math.min(ROW, (getClientArea().height - TOP) / Tool.values().length));
        return new Box(5, TOP + tool.ordinal() * row, WIDTH - 6, TOP + (tool.ordinal() + 1) * row);
    }

    private Optional<Tool> toolAt(int y) {
        return Stream.of(Tool.values())
                .filter(it -> boxOf(it).contains(new Position(10, y)))
                .findFirst();
    }

    private void paint(GC gc, Tool current) {
        Theme theme = Controls.theme(this);
        try (GcSurface surface = new GcSurface(gc)) {
            Pen pen = Pen.on(surface);
            pen.fill(new Box(0, 0, WIDTH, getClientArea().height).corners(), theme.shade(0.13));
            pen.fill(new Box(0, 1, WIDTH - 1, getClientArea().height).corners(), theme.shade(0.035));
            for (Tool tool : Tool.values()) {
                Box box = boxOf(tool);
                double y = box.centre().y();
                if (tool == current) {
                    pen.plate(box.grown(-1), 5, theme.paper().mixed(theme.accent(), 0.2));
                }
                symbol(new Pen(surface, new Viewport(0.74, new Position(23, y))), tool, theme);
                pen.text(tool.title(), new Position(42, y), 12, Surface.Align.START, theme.text());
                pen.text(
                        String.valueOf(Character.toUpperCase(tool.key())),
                        new Position(WIDTH - 16, y),
                        10,
                        Surface.Align.MIDDLE,
                        theme.quiet());
            }
        }
    }

    private static void symbol(Pen pen, Tool tool, Theme theme) {
        Ink ink = theme.shade(0.72);
        if (tool.connects()) {
            pen.line(ink, 1.8, -16, 0, 16, 0);
        }
        switch (tool) {
            case SELECT -> pen.shape(ink, -6, -11, 9, 3, 2, 3.5, 5.5, 11, 2.5, 12, -1, 5, -6, 9);
            case PAN ->
                Box.around(Position.ORIGIN, 1, 1).corners().forEach(corner -> {
                    Position tip = new Position(4.5 * (corner.x() + corner.y()), 4.5 * (corner.x() - corner.y()));
                    pen.stroke(List.of(Position.ORIGIN, tip), ink, 1.8, false);
                    pen.arrow(tip, Position.ORIGIN, tip, 4, ink);
                });
            case BUS -> pen.plate(Box.around(Position.ORIGIN, 16, 3), 2, theme.text());
            case LINE -> List.of(-16, 16).forEach(x -> pen.line(theme.text(), 3, x, -7, x, 7));
            case TRANSFORMER -> Symbols.transformer(pen, new Position(1, 0), ink, theme);
            case LINK -> Symbols.link(pen, ink, theme);
            case GENERATOR -> Symbols.generator(pen, Fuel.OTHER, Fuel.OTHER.ink(), theme);
            case LOAD -> Symbols.load(pen, 1, ink);
            case STORAGE -> Symbols.storage(pen, theme.good(), theme);
            case ZONE ->
                pen.plate(
                        Box.around(Position.ORIGIN, 15, 11),
                        6,
                        Theme.category(0).faded(0.4));
        }
    }
}
