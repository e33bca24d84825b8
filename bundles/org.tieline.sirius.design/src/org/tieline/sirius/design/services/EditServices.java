package org.tieline.sirius.design.services;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Wording;
import org.tieline.model.edit.Deletion;
import org.tieline.model.edit.Edit;
import org.tieline.model.edit.ModelEdits;
import org.tieline.model.edit.Property;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.tieline.sirius.design.WorkbenchHost;

/** Edits that apply to any class. A key names a property, as in input tables; a feature has its name in the Ecore. */
public final class EditServices {
    private final Host host;

    public EditServices() {
        this(new WorkbenchHost());
    }

    EditServices(Host host) {
        this.host = host;
    }

    public String valueText(EObject object, String key) {
        return Property.of(object.eClass(), key).text(object);
    }

    /** "Price cap: 3000 $/MWh". */
    public String settingLabel(EObject object, String key) {
        return labelOf(object, Property.of(object.eClass(), key));
    }

    private static String labelOf(EObject object, Property property) {
        String text = property.text(object);
        String unit = property.unit(ModelState.of(object).model().getCurrency());
        return property.label() + ": " + (text.isEmpty() ? "–" : (text + " " + unit).strip());
    }

    /** Text that is no value changes nothing, and is explained. */
    public EObject setValue(EObject object, String key, String text) {
        return set(object, List.of(Property.of(object.eClass(), key)), List.of(text));
    }

    /** All values of a small part, such as a step of a reserve curve. */
    public String rowLabel(EObject part) {
        return Wording.capitalize(Metamodel.noun(part.eClass())) + " · "
                + Property.of(part.eClass()).stream()
                        .filter(it -> !it.text(part).isEmpty())
                        .map(it -> labelOf(part, it))
                        .collect(Collectors.joining(", "));
    }

    public String rowText(EObject part) {
        return Property.of(part.eClass()).stream()
                .map(it -> it.text(part))
                .collect(Collectors.joining(Property.SEPARATOR));
    }

    public EObject setRow(EObject part, String text) {
        List<Property> properties = Property.of(part.eClass());
        List<String> values = List.of(text.split(";", -1));
        if (values.size() == properties.size()) {
            return set(part, properties, values);
        }
        host.complain(
                Wording.capitalize(Metamodel.describe(part)) + ": Write these values, with a semicolon between them: "
                        + properties.stream().map(Property::key).collect(Collectors.joining(Property.SEPARATOR)) + ".");
        return part;
    }

    private EObject set(EObject object, List<Property> properties, List<String> texts) {
        List<Edit> edits = new ArrayList<>();
        for (int i = 0; i < properties.size(); i++) {
            try {
                edits.add(ModelEdits.set(List.of(object), properties.get(i), texts.get(i)));
            } catch (BadValueException e) {
                host.complain(Wording.capitalize(Metamodel.describe(object)) + ", "
                        + properties.get(i).key() + ": " + e.getMessage());
                return object;
            }
        }
        edits.forEach(Edit::perform);
        return object;
    }

    public EObject addPart(EObject owner, String feature) {
        EReference list = referenceOf(owner, feature);
        return ModelEdits.add(owner, list, list.getEReferenceType()).perform().get(0);
    }

    public EObject link(EObject source, String feature, EObject target) {
        ModelEdits.put(source, referenceOf(source, feature), target);
        return source;
    }

    /** Takes away the reference that an edge stands for. */
    public EObject unlink(EObject source, String feature, EObject edge) {
        EObject target = Views.targetOf(Views.one(edge, "targetNode").orElseThrow());
        EcoreUtil.remove(source, referenceOf(source, feature), target);
        return source;
    }

    /** With all that cannot do without it. Asks first if other values would fall back to their defaults. */
    public EObject deleteWithDependants(EObject object) {
        EObject root = EcoreUtil.getRootContainer(object);
        // With several selected, it may have gone with an earlier one.
        if (root instanceof Model && Deletion.canDelete(object)) {
            Deletion deletion = new Deletion(List.of(object));
            List<String> lost = deletion.lostValues();
            if (lost.isEmpty() || host.confirm(warningOf(lost), "Delete")) {
                deletion.edit().perform();
            }
        }
        return root;
    }

    private static String warningOf(List<String> lost) {
        return lost.stream().limit(10).collect(Collectors.joining("\n")) + "\n\nDeleting clears "
                + Wording.count(lost.size(), "reference") + ".";
    }

    /** For rows and edges that stand for no object of their own. */
    public boolean never(EObject object) {
        return false;
    }

    private static EReference referenceOf(EObject owner, String feature) {
        return (EReference) owner.eClass().getEStructuralFeature(feature);
    }
}
