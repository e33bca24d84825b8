package org.tieline.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPathEditorInput;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.tieline.model.edit.document.ModelDocument;
import org.tieline.model.edit.document.RecoveryStore;
import org.tieline.ui.Places;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;

/** The editor of a model file. It reads the file in the background, and offers no saving if that fails. */
public final class ModelEditor extends EditorPart {
    public static final String ID = "org.tieline.ui.model";
    /** The property that changes when the editor has another session. */
    public static final int SESSION = 0x7E1;

    private Path file = Path.of("");
    private Optional<Composite> root = Optional.empty();
    private Optional<Pages> pages = Optional.empty();
    private boolean asking;

    /** Gives a part the keys and the Undo of the model that is being edited. */
    public static void shareCommands(IWorkbenchPartSite site) {
        site.getService(IContextService.class).activateContext("org.tieline.ui.editing");
        for (String command : List.of(
                IWorkbenchCommandConstants.EDIT_UNDO,
                IWorkbenchCommandConstants.EDIT_REDO,
                IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE)) {
            site.getService(IHandlerService.class).activateHandler(command, new Commands());
        }
    }

    @Override
    @NonNullByDefault({})
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        file = Adapters.of(input, IPathEditorInput.class)
                .orElseThrow(() -> new PartInitException(
                        input.getName() + " is not a file on this computer. Save a copy and open that."))
                .getPath()
                .toPath();
        setSite(site);
        setInput(input);
        setPartName(input.getName());
    }

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        parent.setLayout(new FillLayout());
        root = Optional.of(parent);
        shareCommands(getSite());
        Listener returned = event -> Ui.later(parent, this::checkDisk);
        Shell shell = getSite().getShell();
        shell.addListener(SWT.Activate, returned);
        parent.addListener(SWT.Dispose, event -> shell.removeListener(SWT.Activate, returned));
        load(getEditorInput() instanceof ModelInput input ? input.recovered() : Optional.empty());
    }

    private void load(Optional<RecoveryStore.Copy> recovered) {
        Composite notice = notice("Opening " + file.getFileName() + "…", "");
        Path source = file;
        Ui.inBackground("Opening " + file.getFileName(), notice, () -> read(source, recovered), this::show, failure -> {
            Composite panel = notice("This file cannot be opened", failure + "\n\nThe file has been left as it is.");
            Controls.button(panel, "Try Again", () -> Ui.later(panel, () -> load(recovered)));
            panel.layout();
        });
    }

    private static ModelDocument read(Path file, Optional<RecoveryStore.Copy> recovered) {
        if (recovered.isEmpty()) {
            return ModelDocument.open(file);
        }
        ModelDocument document = ModelDocument.recover(file, recovered.get().content());
        // The old copy goes only once this workbench has its own.
        Places.recovery().keep(document.snapshot());
        recovered.get().discard();
        return document;
    }

    private Composite notice(String heading, String text) {
        Composite panel = Controls.panel(emptied(), 1, 32);
        panel.setLayoutData(null);
        Controls.bold(Controls.paragraph(panel, heading, 1), 3);
        Controls.paragraph(panel, text, 1);
        panel.getParent().layout(true, true);
        return panel;
    }

    private Composite emptied() {
        session().ifPresent(it -> it.inspector().close());
        pages = Optional.empty();
        firePropertyChange(SESSION);
        firePropertyChange(PROP_DIRTY);
        Composite parent = root.orElseThrow();
        Stream.of(parent.getChildren()).forEach(Control::dispose);
        return parent;
    }

    private void show(ModelDocument document) {
        Pages content = new Pages(emptied(), document);
        pages = Optional.of(content);
        content.session()
                .listen(content, () -> firePropertyChange(PROP_DIRTY), Session.Topic.MODEL, Session.Topic.SAVED);
        content.getParent().layout(true, true);
        Places.addRecent(file);
        firePropertyChange(SESSION);
        firePropertyChange(PROP_DIRTY);
        if (getSite().getPage().getActivePart() == this) {
            content.focus();
        }
    }

    /** Empty while the file is read, and if it cannot be. */
    public Optional<Session> session() {
        return pages.map(Pages::session);
    }

    public Optional<Pages> pages() {
        return pages;
    }

    /** Asks what to do if another program has changed the file. */
    public void checkDisk() {
        if (asking || session().isEmpty() || getSite().getPage().getActiveEditor() != this) {
            return;
        }
        Session session = session().get();
        session.inspector().checkSeries();
        if (session.document().hasChangedOnDisk()) {
            asking = true;
            boolean reload = Saving.askToReload(session.document());
            asking = false;
            if (reload) {
                load(Optional.empty());
            } else {
                session.document().keepOwnVersion();
                session.tell(Session.Topic.SAVED);
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void doSave(IProgressMonitor monitor) {
        monitor.setCanceled(!save(Saving::save));
    }

    @Override
    public void doSaveAs() {
        save(Saving::saveAs);
    }

    private boolean save(Predicate<ModelDocument> how) {
        Session session = session().orElseThrow();
        session.tell(Session.Topic.COMMIT);
        asking = true;
        try {
            if (!how.test(session.document())) {
                return false;
            }
        } finally {
            asking = false;
        }
        if (!file.equals(session.document().file())) {
            file = session.document().file();
            setInputWithNotify(new ModelInput(file, Optional.empty()));
            setPartName(getEditorInput().getName());
            Places.addRecent(file);
        }
        session.tell(Session.Topic.SAVED);
        return true;
    }

    @Override
    public boolean isDirty() {
        return session().filter(it -> it.document().isDirty()).isPresent();
    }

    @Override
    public boolean isSaveOnCloseNeeded() {
        session().ifPresent(it -> it.tell(Session.Topic.COMMIT));
        return isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return pages.isPresent();
    }

    @Override
    public void setFocus() {
        pages.ifPresentOrElse(Pages::focus, () -> root.ifPresent(Composite::setFocus));
        root.ifPresent(it -> Ui.later(it, this::checkDisk));
    }

    @Override
    public void dispose() {
        session().ifPresent(it -> it.inspector().close());
        pages = Optional.empty();
        super.dispose();
    }
}
