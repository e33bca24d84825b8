package org.tieline.sirius.design;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Registers the viewpoint, where there is a Sirius to register it with. */
public final class Activator implements BundleActivator {
    private static final String DESCRIPTION = "org.tieline.sirius.design/description/tieline.odesign";

    private List<Object> viewpoints = List.of();

    @Override
    public void start(@Nullable BundleContext context) {
        if (Sirius.isPresent()) {
            viewpoints = Sirius.register(DESCRIPTION);
        }
    }

    @Override
    public void stop(@Nullable BundleContext context) {
        viewpoints.forEach(Sirius::unregister);
        viewpoints = List.of();
    }
}
