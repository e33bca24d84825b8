package org.tieline.sirius.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.tieline.model.study.Model;
import org.tieline.sirius.design.services.Views;

/**
 * A Sirius session, and all else that Tieline calls in Sirius. The calls go by reflection, since Sirius is not a Maven
 * artifact and the default build must do without it.
 */
final class Sirius {
    private static final String VIEWPOINT = "Tieline";
    private static final String API = "org.eclipse.sirius.business.api.";
    private static final String UI = "org.eclipse.sirius.ui.";
    private static final String REGISTRY = API + "componentization.ViewpointRegistry";
    private static final IProgressMonitor QUIET = new NullProgressMonitor();

    private final Object session;

    private Sirius(Object session) {
        this.session = session;
    }

    static boolean isPresent() {
        return Stream.of("diagram.ui", "table.ui", "common.acceleo.aql")
                .allMatch(name -> Platform.getBundle("org.eclipse.sirius." + name) != null);
    }

    static List<Object> register(String description) {
        return listOf(callRegistry("registerFromPlugin", description));
    }

    static void unregister(Object viewpoint) {
        callRegistry("disposeFromPlugin", viewpoint);
    }

    private static Optional<Object> callRegistry(String method, Object argument) {
        Reflected registry = Reflected.named(REGISTRY);
        return registry.call(registry.call(null, "getInstance").orElseThrow(), method, argument);
    }

    /** Empty if no open session holds the object. */
    static Optional<Sirius> of(EObject object) {
        return Reflected.named(API + "session.SessionManager")
                .callInstance("getSession", object)
                .map(Sirius::new);
    }

    /** Makes it a modelling project unless it is one, and opens its session with the viewpoint on. */
    static Sirius open(IProject project, URI model) {
        Reflected projects = Reflected.named(API + "modelingproject.ModelingProject");
        if (projects.call(null, "hasModelingProjectNature", project).equals(Optional.of(false))) {
            Reflected.named(UI + "tools.api.project.ModelingProjectManager")
                    .callInstance("convertToModelingProject", project, QUIET);
        }
        Object diagrams = unwrap(projects.call(
                unwrap(projects.call(null, "asModelingProject", project)), "getMainRepresentationsFileURI", QUIET));
        Sirius sirius = new Sirius(Reflected.named(API + "session.SessionManager")
                .callInstance("getSession", diagrams, QUIET)
                .orElseThrow());
        if (sirius.call("isOpen").equals(Optional.of(false))) {
            sirius.call("open", QUIET);
        }
        if (listOf(sirius.call("getSemanticResources")).stream()
                .noneMatch(it -> ((Resource) it).getURI().equals(model))) {
            sirius.change("Add model", () -> sirius.call("addSemanticResource", model, QUIET));
        }
        Reflected user = Reflected.named(UI + "business.api.session.UserSession");
        user.call(user.create(sirius.session), "selectViewpoint", VIEWPOINT);
        return sirius;
    }

    private static Object unwrap(Optional<Object> option) {
        Object value = option.orElseThrow();
        return new Reflected(value.getClass()).call(value, "get").orElseThrow();
    }

    Model model(URI uri) {
        return (Model)
                domain().getResourceSet().getResource(uri, true).getContents().get(0);
    }

    /** A new diagram or table, by the name of its description in the viewpoint. */
    EObject create(String kind, String title, EObject root) {
        EObject description = listOf(call("getSelectedViewpoints", false)).stream()
                .map(EObject.class::cast)
                .filter(it -> Views.nameOf(it).equals(VIEWPOINT))
                .flatMap(it -> Views.all(it, "ownedRepresentations").stream())
                .filter(it -> Views.nameOf(it).equals(kind))
                .findFirst()
                .orElseThrow();
        List<Object> created = new ArrayList<>();
        change(
                "Create " + title,
                () -> Reflected.named(API + "dialect.DialectManager")
                        .callInstance("createRepresentation", title, root, description, session, QUIET)
                        .ifPresent(created::add));
        return (EObject) created.get(0);
    }

    void show(EObject representation) {
        Reflected.named(UI + "business.api.dialect.DialectUIManager")
                .callInstance("openEditor", session, representation, QUIET);
    }

    void refresh() {
        List<Object> loaded = listOf(
                Reflected.named(API + "dialect.DialectManager").callInstance("getAllLoadedRepresentations", session));
        domain().getCommandStack()
                .execute((Command) Reflected.named(API + "dialect.command.RefreshRepresentationsCommand")
                        .create(domain(), QUIET, loaded));
    }

    void save() {
        call("save", QUIET);
    }

    /** In a transaction, which the session needs for any change. It cannot be undone. */
    void change(String name, Runnable work) {
        awaitSaving();
        domain().getCommandStack().execute(new Step(name, work));
        domain().getCommandStack().flush();
        awaitSaving();
    }

    /**
     * While no editor is open, Sirius saves after each change, in a job that mutes the file's notifications. A diagram
     * that is added just then gets no listeners, and its editor shows no edit.
     */
    private static void awaitSaving() {
        try {
            Job.getJobManager().join("org.eclipse.sirius.saveSessionJob", QUIET);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private EditingDomain domain() {
        return (EditingDomain) call("getTransactionalEditingDomain").orElseThrow();
    }

    private Optional<Object> call(String method, Object... arguments) {
        return Reflected.named(API + "session.Session").call(session, method, arguments);
    }

    private static List<Object> listOf(Optional<Object> collection) {
        return Stream.of(((Collection<?>) collection.orElseThrow()).toArray()).toList();
    }

    private static final class Step extends AbstractCommand {
        private final Runnable work;

        Step(String name, Runnable work) {
            super(name);
            this.work = work;
        }

        @Override
        protected boolean prepare() {
            return true;
        }

        @Override
        public boolean canUndo() {
            return false;
        }

        @Override
        public void execute() {
            work.run();
        }

        @Override
        public void redo() {
            execute();
        }
    }
}
