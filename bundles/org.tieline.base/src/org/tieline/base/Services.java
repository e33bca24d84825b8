package org.tieline.base;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.NonNull;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleReference;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Finds what bundles list in {@code META-INF/services}. The command line runs on a plain class path and the workbench
 * in OSGi; this lets one declaration serve both.
 */
public final class Services {
    private Services() {}

    /** New instances of all providers, in order of class name. */
    public static <@NonNull T> List<T> load(Class<T> type) {
        Map<String, T> byClassName = new TreeMap<>();
        for (ClassLoader loader : loadersFor(type)) {
            ServiceLoader.load(type, loader)
                    .forEach(it -> byClassName.put(it.getClass().getName(), it));
        }
        return List.copyOf(byClassName.values());
    }

    private static List<ClassLoader> loadersFor(Class<?> type) {
        if (!(Services.class.getClassLoader() instanceof BundleReference own)) {
            return List.of(type.getClassLoader());
        }
        // This bundle is never started, so it has no context. The system bundle, which provides its Java, has one.
        Bundle system = own.getBundle()
                .adapt(BundleWiring.class)
                .getRequiredWires("osgi.ee")
                .get(0)
                .getProvider()
                .getBundle();
        List<ClassLoader> loaders = new ArrayList<>();
        for (Bundle bundle : system.getBundleContext().getBundles()) {
            BundleWiring wiring = bundle.adapt(BundleWiring.class);
            if (wiring != null && bundle.getEntry("META-INF/services/" + type.getName()) != null) {
                loaders.add(wiring.getClassLoader());
            }
        }
        return loaders;
    }
}
