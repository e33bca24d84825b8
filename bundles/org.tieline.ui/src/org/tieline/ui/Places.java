package org.tieline.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.prefs.BackingStoreException;
import org.tieline.model.edit.document.RecoveryStore;

/** The folders that the workbench uses, and what it remembers between starts. */
public final class Places {
    private static final int MOST_RECENT = 8;

    private Places() {}

    /** Where the examples and the manual are. */
    public static Path installation() {
        return Path.of(System.getProperty("tieline.home", "")).toAbsolutePath();
    }

    public static RecoveryStore recovery() {
        return new RecoveryStore(state().resolve("recovery"), ProcessHandle.current());
    }

    /** Where studies keep the parts that they have finished. Empty outside a running platform. */
    public static Optional<Path> kept() {
        return Platform.isRunning() ? Optional.of(state().resolve("kept")) : Optional.empty();
    }

    private static Path state() {
        return Platform.getStateLocation(FrameworkUtil.getBundle(Places.class)).toPath();
    }

    /** Where the last model was made, or else a folder in the user's home. */
    public static Path workFolder() {
        return Path.of(recall(
                "folder", Path.of(System.getProperty("user.home"), "Tieline").toString()));
    }

    public static void setWorkFolder(Path folder) {
        remember("folder", folder.toString());
    }

    public static List<Path> recent() {
        return recall("recent", "").lines().map(Path::of).toList();
    }

    public static void addRecent(Path file) {
        remember(
                "recent",
                Stream.concat(Stream.of(file), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .map(Path::toString)
                        .collect(Collectors.joining("\n")));
    }

    public static String recall(String key, String otherwise) {
        return InstanceScope.INSTANCE.getNode(Ui.BUNDLE).get(key, otherwise);
    }

    public static void remember(String key, String value) {
        IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode(Ui.BUNDLE);
        preferences.put(key, value);
        try {
            preferences.flush();
        } catch (BackingStoreException e) {
            ILog.of(Places.class).warn("Cannot save the preferences", e);
        }
    }
}
