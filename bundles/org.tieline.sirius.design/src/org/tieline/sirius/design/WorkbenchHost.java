package org.tieline.sirius.design;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.tieline.model.study.Model;
import org.tieline.sirius.design.services.Host;
import org.tieline.study.Progress;
import org.tieline.ui.Ui;

/** Dialogs and jobs of the Eclipse workbench. */
public final class WorkbenchHost implements Host {
    private static final int TICKS = 1000;

    @Override
    public void complain(String message) {
        later(() -> Ui.error("Tieline", message));
    }

    @Override
    public boolean confirm(String question, String action) {
        return Ui.ask(action + "?", question, action, "Cancel") == 0;
    }

    @Override
    public Optional<String> choose(String title, List<String> choices) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(Ui.window().getShell(), new LabelProvider());
        dialog.setTitle(title);
        dialog.setHelpAvailable(false);
        dialog.setElements(choices.toArray());
        return dialog.open() == Window.OK ? Optional.of((String) dialog.getFirstResult()) : Optional.empty();
    }

    @Override
    public Optional<Path> chooseFile(Path suggested) {
        FileDialog dialog = new FileDialog(Ui.window().getShell(), SWT.SAVE);
        dialog.setText("Export the Workbook");
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(suggested.getParent()));
        dialog.setFileName(String.valueOf(suggested.getFileName()));
        String chosen = dialog.open();
        return chosen == null ? Optional.empty() : Optional.of(Path.of(chosen));
    }

    @Override
    public void inBackground(String name, Function<Progress, Runnable> work) {
        Job job = Job.create(name, monitor -> {
            monitor.beginTask(name, TICKS);
            try {
                later(work.apply(new JobProgress(monitor)));
            } catch (CancellationException e) {
                monitor.setCanceled(true);
            } catch (RuntimeException | OutOfMemoryError e) {
                complain(Ui.explain(e));
            }
        });
        job.schedule();
    }

    @Override
    public void refresh(Model model) {
        Sirius.of(model).ifPresent(Sirius::refresh);
    }

    private static void later(Runnable work) {
        if (PlatformUI.isWorkbenchRunning()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(work);
        }
    }

    private static final class JobProgress implements Progress {
        private final IProgressMonitor monitor;
        private int shown;

        JobProgress(IProgressMonitor monitor) {
            this.monitor = monitor;
        }

        @Override
        public synchronized void report(long done, long total) {
            int ticks = Math.max(shown, (int) (TICKS * done / Math.max(1, total)));
            monitor.worked(ticks - shown);
            shown = ticks;
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }
}
