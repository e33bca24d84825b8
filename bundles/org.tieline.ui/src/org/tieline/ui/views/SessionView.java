package org.tieline.ui.views;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.tieline.diagram.paint.Theme;
import org.tieline.ui.Ui;
import org.tieline.ui.editor.ModelEditor;
import org.tieline.ui.session.Session;
import org.tieline.ui.widgets.Controls;

/** A view of whichever model is being edited. Its content is built anew for each. */
abstract class SessionView extends ViewPart {
    private Optional<Composite> root = Optional.empty();
    private Optional<Session> shown = Optional.empty();

    /** Adds one control to the parent. */
    abstract void create(Composite parent, Session session);

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        parent.setLayout(new FillLayout());
        root = Optional.of(parent);
        ModelEditor.shareCommands(getSite());
        IPropertyListener loaded = (source, property) -> Ui.later(parent, () -> follow(parent));
        IPartListener2 parts = new IPartListener2() {
            @Override
            public void partVisible(IWorkbenchPartReference part) {
                partActivated(part);
            }

            @Override
            public void partActivated(IWorkbenchPartReference part) {
                if (part.getPart(false) instanceof ModelEditor editor) {
                    editor.addPropertyListener(loaded);
                }
                partClosed(part);
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Ui.later(parent, () -> follow(parent));
            }
        };
        IWorkbenchPage page = getSite().getPage();
        page.addPartListener(parts);
        parent.addListener(SWT.Dispose, event -> page.removePartListener(parts));
        if (page.getActiveEditor() instanceof ModelEditor editor) {
            editor.addPropertyListener(loaded);
        }
        follow(parent);
    }

    private void follow(Composite parent) {
        Optional<Session> active = getSite().getPage().getActiveEditor() instanceof ModelEditor editor
                ? editor.session()
                : Optional.empty();
        if (active.equals(shown) && parent.getChildren().length > 0) {
            return;
        }
        shown.ifPresent(it -> it.tell(Session.Topic.COMMIT));
        shown = active;
        Stream.of(parent.getChildren()).forEach(Control::dispose);
        active.ifPresentOrElse(
                it -> create(parent, it),
                () -> Controls.tinted(
                        Controls.paragraph(Controls.panel(parent, 1, 8), "No model is open.", 1), Theme::quiet));
        Stream.of(parent.getChildren()).forEach(it -> it.setLayoutData(null));
        parent.layout(true, true);
    }

    @Override
    public void setFocus() {
        root.ifPresent(Composite::setFocus);
    }
}
