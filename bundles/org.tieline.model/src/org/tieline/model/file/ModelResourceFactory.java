package org.tieline.model.file;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceFactoryImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tieline.base.Place;

/** Lets any EMF resource set open {@code .tieline} files. */
public final class ModelResourceFactory extends ResourceFactoryImpl {
    @Override
    @NonNullByDefault({})
    public Resource createResource(URI uri) {
        return new ModelResource(uri, Place.of(uri.isFile() ? uri.toFileString() : uri.toString()));
    }
}
