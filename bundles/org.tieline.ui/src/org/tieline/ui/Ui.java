package org.tieline.ui;

import java.nio.file.InvalidPathException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;
import org.tieline.base.InputException;
import org.tieline.base.Shortage;
import org.tieline.model.meta.BadValueException;
import org.tieline.study.NoSolutionException;

/** Icons, messages and background work. */
public final class Ui {
    public static final String BUNDLE = "org.tieline.ui";

    private Ui() {}

    public static ImageDescriptor icon(String name) {
        return ImageDescriptor.createFromURL(FrameworkUtil.getBundle(Ui.class).getEntry("icons/" + name + ".svg"));
    }

    /** Shared, and so not to be disposed. */
    public static Image image(String name) {
        ImageRegistry images = JFaceResources.getImageRegistry();
        if (images.getDescriptor(BUNDLE + name) == null) {
            images.put(BUNDLE + name, icon(name));
        }
        return images.get(BUNDLE + name);
    }

    public static IWorkbenchWindow window() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    /** What to tell the user. A fault of the product is logged too. */
    public static String explain(@Nullable Throwable fault) {
        if (fault instanceof InputException
                || fault instanceof BadValueException
                || fault instanceof NoSolutionException
                || fault instanceof InvalidPathException) {
            return String.valueOf(fault.getMessage());
        }
        Optional<String> shortage = fault == null ? Optional.empty() : Shortage.describe(fault);
        if (shortage.isPresent()) {
            return shortage.get();
        }
        ILog.of(Ui.class).error("A fault of Tieline", fault);
        return "This is a fault of Tieline: " + fault + ". Please report it, with the log "
                + Platform.getLogFileLocation() + ".";
    }

    /** Keeps SWT from reading an ampersand in the user's text as the mark of a shortcut. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static void error(String title, String message) {
        MessageDialog.openError(window().getShell(), title, literal(message));
    }

    /** Returns the index of the answer, or -1 if the dialog was closed. */
    public static int ask(String title, String question, String... answers) {
        return MessageDialog.open(
                MessageDialog.QUESTION, window().getShell(), title, literal(question), SWT.NONE, answers);
    }

    /** Runs on the UI thread, unless the widget has gone by then. Call it from any thread. */
    public static void later(Widget widget, Runnable work) {
        if (PlatformUI.isWorkbenchRunning() && !widget.isDisposed()) {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!widget.isDisposed()) {
                    work.run();
                }
            });
        }
    }

    /** Works as a job, and hands the result, or the explanation of a failure, to the UI thread. */
    public static <@NonNull T> void inBackground(
            String name, Widget widget, Supplier<T> work, Consumer<T> done, Consumer<String> failed) {
        Job.create(name, monitor -> {
                    try {
                        T result = work.get();
                        later(widget, () -> done.accept(result));
                    } catch (RuntimeException | OutOfMemoryError e) {
                        String message = explain(e);
                        later(widget, () -> failed.accept(message));
                    }
                })
                .schedule();
    }

    public static void showView(String id) {
        try {
            window().getActivePage().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            error("Cannot show the view", explain(e));
        }
    }
}
