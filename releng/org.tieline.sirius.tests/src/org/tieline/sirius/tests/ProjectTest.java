package org.tieline.sirius.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.tieline.testing.workbench.Desktop.onUi;

import java.io.IOException;
import java.nio.file.Files;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.common.util.URI;
import org.eclipse.sirius.business.api.session.Session;
import org.eclipse.sirius.business.api.session.SessionManager;
import org.junit.jupiter.api.Test;
import org.tieline.model.grid.Bus;
import org.tieline.sirius.design.ModelingProjects;
import org.tieline.ui.Places;

class ProjectTest extends InSirius {
    @Test
    void aModelInAProjectGetsItsDiagramsThereAndKeepsThemAfterARename() throws IOException, CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("mine");
        project.create(null);
        project.open(null);
        IFile file = project.getFile("my grid.tieline");
        Files.copy(
                Places.installation().resolve("examples/pjm-5-bus/pjm-5-bus.tieline"),
                file.getLocation().toFile().toPath());
        onUi(() -> ModelingProjects.addDiagrams(file));
        Drawing drawing = Drawing.active();
        Bus bus = drawing.model().getGrid().getBuses().get(1);
        Rectangle before = drawing.boundsOf(bus);
        drawing.edit(drawing.view("Bus", bus), "Zürich 50%/'B'");
        drawing.save();
        URI diagrams = drawing.session().getSessionResource().getURI();
        onUi(() -> {
            Desk.page().closeAllEditors(false);
            drawing.session().close(new NullProgressMonitor());
            Session session = SessionManager.INSTANCE.getSession(diagrams, new NullProgressMonitor());
            session.open(new NullProgressMonitor());
            Drawing.open(session, "Network");
        });
        Drawing reopened = Drawing.active();
        Bus reloaded = reopened.model().getGrid().getBuses().get(1);
        assertNotSame(bus, reloaded);
        assertEquals("Zürich 50%/'B'", reloaded.getId());
        assertEquals(before, reopened.boundsOf(reloaded));
    }
}
