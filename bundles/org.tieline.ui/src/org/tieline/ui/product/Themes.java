package org.tieline.ui.product;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.tieline.ui.Places;

/** Switches between the light and the dark theme. */
public final class Themes {
    private static final String KEY = "theme";

    private Themes() {}

    public static void use(boolean dark) {
        Places.remember(KEY, dark ? "dark" : "light");
        apply(dark);
    }

    /** The user's choice, or else the system's. */
    static void restore() {
        apply(Places.recall(KEY, Display.isSystemDarkTheme() ? "dark" : "light").equals("dark"));
    }

    private static void apply(boolean dark) {
        IThemeEngine engine = PlatformUI.getWorkbench().getService(IThemeEngine.class);
        String id = "org.eclipse.e4.ui.css.theme." + (dark ? "e4_dark" : "e4_default");
        if (engine != null
                && (engine.getActiveTheme() == null
                        || !engine.getActiveTheme().getId().equals(id))) {
            engine.setTheme(id, true);
        }
    }
}
