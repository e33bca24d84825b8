package org.tieline.ui.widgets;

import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Theme;
import org.tieline.ui.Ui;

/** Short ways to make controls, and their colours. */
public final class Controls {
    /** Keeps the workbench's style sheet from painting over a control's own colours. */
    private static final String OWN_COLOURS = "org.eclipse.e4.ui.css.disabled";

    private Controls() {}

    public static Theme theme(Control control) {
        return ink(control.getShell().getBackground()).isDark() ? Theme.DARK : Theme.LIGHT;
    }

    public static Color colour(Ink ink) {
        return new Color(ink.red(), ink.green(), ink.blue());
    }

    private static Ink ink(Color colour) {
        return new Ink(colour.getRed(), colour.getGreen(), colour.getBlue(), 1);
    }

    public static Composite panel(Composite parent, int columns, int margin) {
        Composite panel = new Composite(parent, SWT.NONE);
        panel.setLayout(layout(columns, margin));
        panel.setLayoutData(across());
        return panel;
    }

    public static GridLayout layout(int columns, int margin) {
        return GridLayoutFactory.fillDefaults()
                .numColumns(columns)
                .margins(margin, margin)
                .spacing(margin == 0 ? 0 : 8, margin == 0 ? 0 : 4)
                .create();
    }

    public static GridData across() {
        return new GridData(SWT.FILL, SWT.CENTER, true, false);
    }

    public static GridData filling() {
        return new GridData(SWT.FILL, SWT.FILL, true, true);
    }

    /** It has its own colour, since the style sheets leave the dark theme's behind after a switch to the light one. */
    public static Label label(Composite parent, String text) {
        Label label = tinted(new Label(parent, SWT.NONE), Theme::text);
        label.setText(Ui.literal(text));
        return label;
    }

    /** Wraps within the width that it is given, and asks for none. */
    public static Label paragraph(Composite parent, String text, int columns) {
        Label label = tinted(new Label(parent, SWT.WRAP), Theme::text);
        label.setText(Ui.literal(text));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(columns, 1)
                .hint(120, SWT.DEFAULT)
                .applyTo(label);
        return label;
    }

    /** Colours the label's text, in whichever theme is in use when it is painted. */
    public static Label tinted(Label label, Function<Theme, Ink> ink) {
        Runnable apply = () -> {
            Color wanted = colour(ink.apply(theme(label)));
            if (!wanted.equals(label.getForeground())) {
                label.setForeground(wanted);
            }
        };
        if (label.getData(OWN_COLOURS) == null) {
            label.addListener(SWT.Paint, event -> Ui.later(label, (Runnable) label.getData("tint")));
        }
        label.setData(OWN_COLOURS, Boolean.TRUE);
        label.setData("tint", apply);
        apply.run();
        return label;
    }

    public static Label bold(Label label, int extraPoints) {
        Font font = FontDescriptor.createFrom(label.getFont())
                .setStyle(SWT.BOLD)
                .increaseHeight(extraPoints)
                .createFont(label.getDisplay());
        label.setFont(font);
        label.addListener(SWT.Dispose, event -> font.dispose());
        return tinted(label, Theme::text);
    }

    /** Shows the text, or takes the label out of the layout if there is none. Returns whether anything changed. */
    public static boolean say(Label label, String text) {
        boolean changed = !label.getText().equals(Ui.literal(text)) || label.getVisible() == text.isEmpty();
        if (changed) {
            label.setText(Ui.literal(text));
            include(label, !text.isEmpty());
        }
        return changed;
    }

    public static void include(Control control, boolean included) {
        ((GridData) control.getLayoutData()).exclude = !included;
        control.setVisible(included);
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static ToolBar toolBar(Composite parent) {
        return new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    }

    public static ToolItem tool(ToolBar bar, String icon, String text, String tip, Runnable action) {
        // GTK would set the icon nearer to the text before it than to its own.
        if (bar.getItemCount() > 0
                && !bar.getItem(bar.getItemCount() - 1).getText().isEmpty()) {
            new ToolItem(bar, SWT.SEPARATOR);
        }
        ToolItem item = new ToolItem(bar, SWT.PUSH);
        item.setImage(Ui.image(icon));
        item.setText(text);
        item.setToolTipText(tip);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }

    public static Button check(Composite parent, String text, boolean on, Consumer<Boolean> changed) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(text);
        if (SWT.getPlatform().equals("gtk")) {
            // GTK fills a ticked box with the style sheet's background, and the white tick vanishes.
            box.setData(OWN_COLOURS, Boolean.TRUE);
        }
        box.setSelection(on);
        box.addListener(SWT.Selection, event -> changed.accept(box.getSelection()));
        return box;
    }

    /** A context menu that is filled anew each time it opens. */
    public static void contextMenu(Control control, Consumer<Menu> fill) {
        Menu menu = new Menu(control);
        menu.addListener(SWT.Show, event -> {
            Stream.of(menu.getItems()).forEach(MenuItem::dispose);
            fill.accept(menu);
        });
        control.setMenu(menu);
    }

    /** Opens a menu at a point of the control. */
    public static void popUp(Control control, Point at, Consumer<Menu> fill) {
        Menu menu = new Menu(control);
        fill.accept(menu);
        control.addListener(SWT.Dispose, event -> menu.dispose());
        menu.setLocation(control.toDisplay(at));
        menu.setVisible(true);
    }

    public static void item(Menu menu, String text, boolean enabled, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.setEnabled(enabled);
        item.addListener(SWT.Selection, event -> action.run());
    }

    /** Makes a form as wide as its window, to scroll down only. Returns what lays it out again. */
    public static Runnable scrollDown(ScrolledComposite scrolled, Composite content) {
        scrolled.setContent(content);
        scrolled.setExpandHorizontal(true);
        scrolled.setExpandVertical(true);
        scrolled.setShowFocusedControl(true);
        Runnable reflow = () -> {
            scrolled.setMinHeight(
                    content.computeSize(Math.max(100, scrolled.getClientArea().width), SWT.DEFAULT, true).y);
            content.layout(true, true);
        };
        scrolled.addListener(SWT.Resize, event -> reflow.run());
        return reflow;
    }
}
