package org.tieline.ui.product;

import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.tieline.base.Product;
import org.tieline.ui.editor.Editors;
import org.tieline.ui.session.Session;
import org.tieline.ui.wizards.FileOpener;

/** The stand-alone workbench.  It opens the file that the system property {@code tieline.open} names. */
@NonNullByDefault({})
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) {
        Display.setAppName("Tieline");
        Display.setAppVersion(Product.VERSION);
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor());
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().syncExec(PlatformUI.getWorkbench()::close);
        }
    }

    private static final class Advisor extends WorkbenchAdvisor {
        @Override
        public String getInitialWindowPerspectiveId() {
            return Perspective.ID;
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
            return new MainWindow(configurer);
        }

        @Override
        public boolean preShutdown() {
            Editors.session().ifPresent(it -> it.tell(Session.Topic.COMMIT));
            return true;
        }

        @Override
        public void postStartup() {
            Themes.restore();
            PlatformUI.getWorkbench()
                    .getService(org.eclipse.ui.contexts.IContextService.class)
                    .activateContext("org.tieline.ui.standalone");
            Display.getCurrent().asyncExec(() -> {
                String file = System.getProperty("tieline.open", "");
                if (file.isEmpty()) {
                    WelcomeEditor.open();
                }
                Editors.offerRecovery();
                if (!file.isEmpty()) {
                    FileOpener.open(Path.of(file));
                }
            });
        }
    }
}
