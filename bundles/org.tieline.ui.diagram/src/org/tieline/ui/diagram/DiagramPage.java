package org.tieline.ui.diagram;

import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.scene.Figure;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.EditorPage;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;

/** The editor's first page: palette, canvas and time slider. */
public final class DiagramPage implements EditorPage {
    @Override
    public String title() {
        return "Diagram";
    }

    @Override
    public Content create(Composite parent, Session session) {
        Composite root = Controls.panel(parent, 2, 0);
        Composite paletteSite = new Composite(root, SWT.NONE);
        paletteSite.setLayout(new FillLayout());
        GridDataFactory.fillDefaults().hint(Palette.WIDTH, 100).applyTo(paletteSite);
        Composite right = Controls.panel(root, 1, 0);
        right.setLayoutData(Controls.filling());
        Composite bar = Controls.panel(right, 5, 2);
        DiagramCanvas canvas = new DiagramCanvas(right, session);
        canvas.setLayoutData(Controls.filling());
        new TimeBar(right, session);
        Palette palette = new Palette(paletteSite, canvas::tool, tool -> {
            canvas.setTool(tool);
            canvas.forceFocus();
        });
        canvas.addListener(SWT.Modify, event -> palette.redraw());
        return new Parts(root, canvas, fillBar(bar, canvas, session));
    }

    /** Returns the search field. */
    private static Text fillBar(Composite bar, DiagramCanvas canvas, Session session) {
        ToolBar tools = Controls.toolBar(bar);
        Controls.tool(tools, "zoom-out", "", "Zoom out (-)", () -> canvas.zoom(1 / Keys.ZOOM_STEP));
        Controls.tool(tools, "zoom-in", "", "Zoom in (+, or Ctrl and the wheel)", () -> canvas.zoom(Keys.ZOOM_STEP));
        Controls.tool(tools, "fit", "Fit", "Fit to the window (0)", canvas::fit);
        Controls.tool(tools, "arrange", "Arrange", "Lay out the whole grid anew", canvas::arrange);
        Controls.check(bar, "Snap", true, canvas::setSnapping);
        Label hint = Controls.tinted(new Label(bar, SWT.RIGHT), Theme::quiet);
        GridDataFactory.createFrom(Controls.across()).hint(20, SWT.DEFAULT).applyTo(hint);
        Text find = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH);
        find.setMessage("Find by name");
        GridDataFactory.swtDefaults().hint(150, SWT.DEFAULT).applyTo(find);
        canvas.addListener(
                SWT.Modify,
                event -> hint.setText(
                        canvas.tool() == Tool.SELECT
                                ? Math.round(100 * canvas.view().scale()) + "%"
                                : canvas.tool().hint()));
        new Finder(find, canvas, session).install(text -> hint.setText(Ui.literal(text)));
        return find;
    }

    private record Parts(Control control, DiagramCanvas canvas, Text search) implements Content {
        @Override
        public void focus() {
            canvas.forceFocus();
        }

        @Override
        public void find() {
            search.setFocus();
            search.selectAll();
        }

        @Override
        public boolean reveal(EObject object) {
            Optional<Figure> figure = canvas.scene().figureOf(object).filter(it -> it.element() == object);
            figure.ifPresent(canvas::bringIntoView);
            return figure.isPresent();
        }
    }
}
