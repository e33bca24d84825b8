package org.tieline.ui.editor;

import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.tieline.ui.Ui;
import org.tieline.ui.session.Session;
import org.tieline.ui.views.ResultsView;
import org.tieline.ui.wizards.ExampleWizard;
import org.tieline.ui.wizards.ExportWizard;
import org.tieline.ui.wizards.FileOpener;
import org.tieline.ui.wizards.FormWizard;
import org.tieline.ui.wizards.ImportWizard;
import org.tieline.ui.wizards.NewModelWizard;
import org.tieline.ui.wizards.PartsWizard;
import org.tieline.ui.wizards.SeriesWizard;

/** Carries out the workbench's commands. */
public final class Commands extends AbstractHandler {
    public static final String PREFIX = "org.tieline.ui.";

    public static void run(Session session) {
        session.runner().run();
        Ui.showView(ResultsView.ID);
    }

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        switch (event.getCommand().getId()) {
            case PREFIX + "new" -> FormWizard.open(new NewModelWizard());
            case PREFIX + "open" -> FileOpener.browse();
            case PREFIX + "example" -> FormWizard.open(new ExampleWizard());
            case PREFIX + "import" -> FormWizard.open(new ImportWizard());
            case PREFIX + "importSeries" -> withModel(SeriesWizard::open);
            case PREFIX + "importParts" -> withModel(PartsWizard::open);
            case PREFIX + "export" -> withModel(it -> FormWizard.open(new ExportWizard()));
            case PREFIX + "run" -> withModel(Commands::run);
            case PREFIX + "cancel" -> withModel(it -> it.runner().cancel());
            case PREFIX + "live" ->
                withModel(it -> it.runner().setLive(!it.runner().isLive()));
            case IWorkbenchCommandConstants.EDIT_UNDO ->
                withModel(it -> it.document().history().undo());
            case IWorkbenchCommandConstants.EDIT_REDO ->
                withModel(it -> it.document().history().redo());
            case IWorkbenchCommandConstants.EDIT_FIND_AND_REPLACE ->
                Editors.active()
                        .flatMap(ModelEditor::pages)
                        .ifPresent(it -> it.current().find());
            default -> throw new IllegalArgumentException(event.getCommand().getId());
        }
        return null;
    }

    private static void withModel(Consumer<Session> action) {
        Editors.session().ifPresent(session -> {
            session.tell(Session.Topic.COMMIT);
            action.accept(session);
        });
    }
}
