package org.tieline.ui.product;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.tieline.ui.views.PriceView;
import org.tieline.ui.views.ProblemsView;
import org.tieline.ui.views.PropertiesView;
import org.tieline.ui.views.ResultsView;

/** The editor in the middle, properties and prices to its right, and results and problems below. */
public final class Perspective implements IPerspectiveFactory {
    public static final String ID = "org.tieline.ui.perspective";

    @Override
    @NonNullByDefault({})
    public void createInitialLayout(IPageLayout layout) {
        layout.createFolder("right", IPageLayout.RIGHT, 0.75f, layout.getEditorArea())
                .addView(PropertiesView.ID);
        layout.createFolder("price", IPageLayout.BOTTOM, 0.71f, "right").addView(PriceView.ID);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, 0.71f, layout.getEditorArea());
        bottom.addView(ResultsView.ID);
        bottom.addView(ProblemsView.ID);
        Stream.of(PropertiesView.ID, PriceView.ID, ResultsView.ID, ProblemsView.ID)
                .forEach(layout::addShowViewShortcut);
        Stream.of("newModel", "example").forEach(it -> layout.addNewWizardShortcut("org.tieline.ui.wizards." + it));
    }
}
