package org.tieline.ui.product;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.tieline.base.Numbers;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.Editors;

/** The workbench's window: its title, size and menus. */
@NonNullByDefault({})
final class MainWindow extends WorkbenchWindowAdvisor {
    private static final String SIZE = "window";

    MainWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        String[] size = Places.recall(SIZE, "1560 970").split(" ");
        window.setInitialSize(new Point(
                (int) Math.min(screen.width, Numbers.parse(size[0]).orElse(1560)), (int) Math.min(
                        screen.height, Numbers.parse(size[size.length - 1]).orElse(970))));
        window.setTitle("Tieline");
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowProgressIndicator(true);
        window.setShowPerspectiveBar(false);
    }

    @Override
    public void postWindowOpen() {
        IWorkbenchWindow window = getWindowConfigurer().getWindow();
        window.getPartService().addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                Ui.later(
                        window.getShell(),
                        () -> getWindowConfigurer()
                                .setTitle(Editors.active()
                                                .map(it -> it.getPartName() + " – ")
                                                .orElse("") + "Tieline"));
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                partActivated(part);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                partActivated(part);
            }
        });
    }

    @Override
    public boolean preWindowShellClose() {
        Point size = getWindowConfigurer().getWindow().getShell().getSize();
        Places.remember(SIZE, size.x + " " + size.y);
        return true;
    }
}
