package org.tieline.model.edit;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.model.core.Element;
import org.tieline.model.core.Series;
import org.tieline.model.meta.ElementIndex;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;

/** Changes that apply to any class of the metamodel. */
public final class ModelEdits {
    private ModelEdits() {}

    /** The classes of which a containment can hold instances, from all installed packages. */
    public static List<EClass> classesFor(EReference containment) {
        return classes().stream()
                .filter(it ->
                        !it.isAbstract() && containment.getEReferenceType().isSuperTypeOf(it))
                .toList();
    }

    public static List<EClass> classes() {
        return Metamodel.packages().stream()
                .flatMap(it -> it.getEClassifiers().stream())
                .filter(EClass.class::isInstance)
                .map(EClass.class::cast)
                .toList();
    }

    /** What a containment holds, whether it takes one object or many. */
    public static List<EObject> contents(EObject owner, EReference containment) {
        if (containment.isMany()) {
            return Metamodel.listOf(owner, containment);
        }
        return owner.eGet(containment) instanceof EObject child ? List.of(child) : List.of();
    }

    public static Edit add(EObject owner, EReference containment, EClass type) {
        return Edit.creating(
                "Add " + Metamodel.noun(type), owner, () -> List.of(create(owner, containment, type, new Ids(owner))));
    }

    /** A series whose id is taken gets another, and keeps its column. */
    public static Edit addSeries(Model model, List<Series> added) {
        return Edit.creating("Add series", model, () -> {
            Ids ids = new Ids(model);
            for (Series series : added) {
                String id = ids.like(series.eClass(), Metamodel.idOf(series));
                if (!id.equals(series.getId()) && series.getColumn() == null) {
                    series.setColumn(series.getId());
                }
                series.setId(id);
            }
            model.getSeries().addAll(added);
            return added;
        });
    }

    /** For use within an edit. */
    public static EObject create(EObject owner, EReference containment, EClass type, Ids ids) {
        EObject object = EcoreUtil.create(type);
        if (object instanceof Element element) {
            element.setId(ids.next(type));
        }
        put(owner, containment, object);
        return object;
    }

    /** For use within an edit. */
    public static void put(EObject owner, EReference containment, EObject object) {
        if (containment.isMany()) {
            Metamodel.addTo(owner, containment, object);
        } else {
            owner.eSet(containment, object);
        }
    }

    /** @throws BadValueException if the text is no value of the property */
    public static Edit set(List<? extends EObject> objects, Property property, String text) {
        Consumer<EObject> assignment =
                property.parse(text, new ElementIndex(EcoreUtil.getRootContainer(objects.get(0))));
        return Edit.changing("Set " + property.key(), objects.get(0), () -> objects.forEach(assignment));
    }

    /** Moves an object some places down its list, or up if negative. */
    public static Edit reorder(EObject object, int places) {
        EList<?> list = (EList<?>) object.eContainer().eGet(object.eContainmentFeature());
        int from = list.indexOf(object);
        return Edit.changing(
                "Reorder", object, () -> list.move(Math.max(0, Math.min(list.size() - 1, from + places)), from));
    }
}
