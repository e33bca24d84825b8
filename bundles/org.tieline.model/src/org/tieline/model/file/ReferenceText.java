package org.tieline.model.file;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Metamodel;

/**
 * How a reference is written: as the target's id. A target whose id is missing or not unique is written as its EMF
 * path, which starts with a slash, so that a model saved half-edited loses nothing.
 */
final class ReferenceText {
    private final Resource resource;
    private final ElementIndex elements;

    ReferenceText(Resource resource) {
        this.resource = resource;
        this.elements = new ElementIndex(resource.getContents().get(0));
    }

    String write(EReference reference, EObject target) {
        String id = target instanceof Element element ? Metamodel.idOf(element) : "";
        // Spaces separate the entries of a list.
        boolean plain = !id.isEmpty()
                && !id.startsWith("/")
                && !(reference.isMany() && id.chars().anyMatch(Character::isWhitespace));
        return plain && elements.withId(reference.getEReferenceType(), id).size() == 1 ? id : pathOf(target);
    }

    /** By places in lists alone, since ids are what is in doubt. */
    private static String pathOf(EObject target) {
        return "//" + EcoreUtil.getRelativeURIFragmentPath(null, target);
    }

    /** @throws BadValueException if the text names nothing of the reference's type */
    EObject read(EReference reference, String text) {
        EClass type = reference.getEReferenceType();
        if (!text.startsWith("/")) {
            return elements.require(type, text);
        }
        EObject target;
        try {
            target = resource.getEObject(text);
        } catch (RuntimeException malformedPath) {
            target = null;
        }
        if (target == null || !type.isInstance(target)) {
            throw new BadValueException(
                    Wording.quote(text) + " leads to no " + Metamodel.noun(type) + ". Write its id.");
        }
        return target;
    }
}
