package org.tieline.io.tables;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.model.core.Element;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;

/**
 * How a cell names another element: by its id, where the nearest element of that id is the one, and otherwise by its
 * path, such as {@code storage:B1} or {@code market_designs:base/products:spin}.
 */
final class References {
    private final Model model;
    private final ElementIndex elements;
    private final Map<EClass, Map<String, EObject>> byPath = new HashMap<>();

    /** The model must be complete by the first call that needs a type. */
    References(Model model) {
        this.model = model;
        this.elements = new ElementIndex(model);
    }

    String text(EObject owner, EClass type, EObject target) {
        String id = target instanceof Element element ? Metamodel.idOf(element) : "";
        return nearest(owner, type, id).equals(List.of(target)) ? id : unmistakable(type, path(target));
    }

    /** An id goes before a path, so slashes lead a path that is also an id. */
    private String unmistakable(EClass type, String path) {
        return elements.withId(type, path).isEmpty() ? path : unmistakable(type, "/" + path);
    }

    /** @throws BadValueException if the text names no one element of the type */
    EObject resolve(EObject owner, EClass type, String text) {
        List<EObject> found = nearest(owner, type, text);
        if (found.isEmpty()) {
            EObject other = text.contains(":") ? paths(type).get(text.replaceFirst("^/+", "")) : null;
            // A table that was once numeric with gaps has 101.0 for 101.
            return other != null
                    ? other
                    : elements.require(type, elements.ids(type).contains(whole(text)) ? whole(text) : text);
        }
        List<String> paths = found.stream().map(References::path).distinct().toList();
        if (paths.size() > 1) {
            throw new BadValueException("More than one element has the id " + Wording.quote(text) + ". Write one of "
                    + Wording.list(paths) + ".");
        }
        return found.get(0);
    }

    private static String whole(String text) {
        return text.replaceFirst("^(\\d+)[.,]00?$", "$1");
    }

    private List<EObject> nearest(EObject owner, EClass type, String id) {
        List<EObject> all = List.copyOf(elements.withId(type, id));
        for (EObject scope = owner; scope != null && all.size() > 1; scope = scope.eContainer()) {
            EObject ancestor = scope;
            List<EObject> within = all.stream()
                    .filter(it -> EcoreUtil.isAncestor(ancestor, it.eContainer()))
                    .toList();
            if (!within.isEmpty()) {
                return within;
            }
        }
        return all;
    }

    private Map<String, EObject> paths(EClass type) {
        return byPath.computeIfAbsent(type, key -> {
            Map<String, EObject> paths = new HashMap<>();
            model.eAllContents().forEachRemaining(object -> {
                if (type.isInstance(object)) {
                    paths.putIfAbsent(path(object), object);
                }
            });
            return paths;
        });
    }

    private static String path(EObject object) {
        Deque<String> steps = new ArrayDeque<>();
        for (EObject at = object; at.eContainer() != null; at = at.eContainer()) {
            if (at.eContainer().eGet(at.eContainmentFeature()) instanceof List<?> siblings) {
                String name = at instanceof Element element
                        ? Metamodel.idOf(element)
                        : Integer.toString(siblings.indexOf(at) + 1);
                steps.push(Metamodel.key(at.eContainmentFeature()) + ":" + name);
            }
        }
        return String.join("/", steps);
    }
}
