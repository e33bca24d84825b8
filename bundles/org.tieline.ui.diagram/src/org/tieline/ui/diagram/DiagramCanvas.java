package org.tieline.ui.diagram;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.diagram.layout.AutoLayout;
import org.tieline.diagram.paint.Look;
import org.tieline.diagram.paint.Pen;
import org.tieline.diagram.paint.Surface;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.paint.Viewport;
import org.tieline.diagram.scene.Figure;
import org.tieline.diagram.scene.Placement;
import org.tieline.diagram.scene.Scene;
import org.tieline.model.edit.GridEdits;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Zone;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;

/** Shows the diagram and holds its view. The workbench's Cut, Copy, Paste and Select All call the methods so named. */
public final class DiagramCanvas extends Canvas {
    private static final double MOST_ZOOM = 4;
    private static final double MOST_FITTED_ZOOM = 1.25;
    private static final double FIT_MARGIN = 24;
    /** Larger grids show only an outline of what is dragged, since routing them takes longer than a frame. */
    private static final int MOST_BUSES_DRAGGED_LIVE = 150;

    private final Session session;
    private final SceneKeeper scenes;
    private final Backdrop backdrop = new Backdrop(this);
    private final Overview overview = new Overview(this);
    private final DiagramActions actions;
    private final Pointer pointer;
    private Viewport view = Viewport.IDENTITY;
    private Optional<Scene> preview = Optional.empty();
    private Tool tool = Tool.SELECT;
    private boolean fitted;
    private boolean snapping = true;
    private boolean panned;
    private int revision;

    /** It sends {@code SWT.Modify} when its tool or its zoom changes. */
    DiagramCanvas(Composite parent, Session session) {
        super(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        this.session = session;
        scenes = new SceneKeeper(session, this, this::redraw);
        actions = new DiagramActions(this, session);
        pointer = new Pointer(this, session);
        fitted = !session.model().getGrid().getBuses().isEmpty();
        addListener(SWT.Paint, event -> paint(event.gc));

        pointer.install();
        new Keys(this, session).install();
        session.listen(
                this,
                () -> {
                    scenes.invalidate();
                    revision++;
                    redraw();
                },
                Session.Topic.MODEL);
        session.listen(
                this,
                this::redraw,
                Session.Topic.SELECTION,
                Session.Topic.PROBLEMS,
                Session.Topic.RESULTS,
                Session.Topic.INTERVAL);
    }

    public Scene scene() {
        return scenes.scene();
    }

    public boolean isArranging() {
        return scenes.isArranging();
    }

    public Viewport view() {
        return view;
    }

    public Tool tool() {
        return tool;
    }

    DiagramActions actions() {
        return actions;
    }

    Pointer pointer() {
        return pointer;
    }

    Overview overview() {
        return overview;
    }

    Box window() {
        return new Box(0, 0, getClientArea().width, getClientArea().height);
    }

    void setTool(Tool other) {
        tool = other;
        pointer.abandon();
        setCursor(getDisplay()
                .getSystemCursor(
                        other == Tool.SELECT
                                ? SWT.CURSOR_ARROW
                                : other == Tool.PAN ? SWT.CURSOR_HAND : SWT.CURSOR_CROSS));
        notifyListeners(SWT.Modify, new Event());
    }

    void setSnapping(boolean on) {
        snapping = on;
    }

    Position snap(Position point) {
        return point.snapped(snapping ? Sizes.SNAP : 1);
    }

    /** Fits the diagram to the window, and keeps it so until the user pans, zooms or draws. */
    public void fit() {
        fitted = true;
        redraw();
    }

    void holdView() {
        fitted = false;
    }

    public void pan(Position by) {
        fitted = false;
        panned = true;
        view = view.panned(by.snapped(1));
        redraw();
    }

    /** The point of the window stays where it is. */
    public void zoom(double factor, Position fixed) {
        double least = Math.min(0.2, fittedView().scale() / 2);
        show(Viewport.placing(
                view.toDiagram(fixed), fixed, Math.max(least, Math.min(MOST_ZOOM, view.scale() * factor))));
    }

    void zoom(double factor) {
        zoom(factor, window().centre());
    }

    void centreOn(Position point) {
        pan(window().centre().minus(view.toSurface(point)));
    }

    /** Zooms in far enough for labels, unless the figure is in view with them already. */
    void bringIntoView(Figure figure) {
        if (view.scale() < 0.62 || !window().contains(view.toSurface(figure.bounds()))) {
            show(Viewport.fitting(figure.bounds().grown(40), window(), Math.max(0.9, view.scale())));
        }
    }

    private void show(Viewport other) {
        fitted = false;
        view = other;
        redraw();
        notifyListeners(SWT.Modify, new Event());
    }

    private Viewport fittedView() {
        Box frame = window().grown(-FIT_MARGIN);
        return Viewport.fitting(scene().bounds(), frame, scene().bars().isEmpty() ? 1 : MOST_FITTED_ZOOM);
    }

    void arrange() {
        scenes.arrange(AutoLayout::arrange, positions -> {
            session.execute(GridEdits.arrange(session.model().getGrid(), positions));
            fit();
        });
        redraw();
    }

    /** Shows a drag that has not ended, or with empty the model again. Returns whether the grid is small enough. */
    boolean preview(Optional<Placement> dragged) {
        Grid grid = session.model().getGrid();
        preview = dragged.filter(it -> grid.getBuses().size() <= MOST_BUSES_DRAGGED_LIVE)
                .map(it -> Scene.of(grid, session.automaticPlacement().with(it)));
        return preview.isPresent();
    }

    public void copy() {
        actions.copy();
    }

    public void cut() {
        actions.copy();
        session.delete(session.selection());
    }

    public void paste() {
        actions.paste();
    }

    public void selectAll() {
        session.select(scene().figures().stream()
                .map(Figure::element)
                .filter(it -> !(it instanceof Zone))
                .toList());
    }

    private void paint(GC gc) {
        if (getClientArea().isEmpty()) {
            return;
        }
        Scene scene = preview.orElseGet(this::scene);
        if (fitted && !fittedView().equals(view)) {
            view = fittedView();
            Ui.later(this, () -> notifyListeners(SWT.Modify, new Event()));
        }
        Theme theme = Controls.theme(this);
        backdrop.paint(
                gc,
                getClientArea(),
                scene,
                view,
                new Look(theme, session.runner().readings()),
                revision,
                panned);
        panned = false;
        try (GcSurface surface = new GcSurface(gc)) {
            Pen pen = new Pen(surface, view);
            Marks marks = new Marks(pen, theme, window());
            marks.paintProblems(scene, session.inspector().latest().problems());
            marks.paintSelection(scene, session.selection());
            pointer.paint(marks);
            String hint = !scene.bars().isEmpty()
                    ? ""
                    : scenes.isArranging()
                            ? "Arranging the diagram…"
                            : "Choose Bus in the palette, then click here to place it.";
            Pen.on(surface).text(hint, window().centre(), 15, Surface.Align.MIDDLE, theme.quiet());
        }
        overview.paint(gc, preview.isPresent() ? scene() : scene, view, window(), theme);
    }
}
