package org.tieline.sirius.design;

import java.util.MissingResourceException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tieline.base.Wording;
import org.tieline.model.meta.Metamodel;

/** Names objects by their ids in Sirius's trees and dialogs. EMF alone would show their names, which most lack. */
public final class ItemLabels extends ReflectiveItemProviderAdapterFactory {
    public ItemLabels() {
        reflectiveItemProviderAdapter = new ReflectiveItemProvider(this) {
            @Override
            @NonNullByDefault({})
            public String getText(Object object) {
                return Wording.capitalize(Metamodel.describe((EObject) object));
            }

            /** GMF asks for the translated name of every class and feature, and fails if there is none. */
            @Override
            @NonNullByDefault({})
            public String getString(String key) {
                try {
                    return super.getString(key);
                } catch (MissingResourceException e) {
                    return key.replaceFirst("^_UI_(?:.*_)?(.+)_(?:type|feature|literal)$", "$1");
                }
            }
        };
    }
}
