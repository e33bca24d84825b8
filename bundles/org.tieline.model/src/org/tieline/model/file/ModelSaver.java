package org.tieline.model.file;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tieline.base.Numbers;
import org.tieline.model.meta.Metamodel;

/** Writes references as ids and numbers without needless digits. */
@NonNullByDefault({})
final class ModelSaver extends XMISaveImpl {
    private ReferenceText references;

    ModelSaver(XMLHelper helper) {
        super(helper);
    }

    @Override
    protected void saveIDRefSingle(EObject object, EStructuralFeature feature) {
        saveReferences(feature, List.of((EObject) object.eGet(feature)));
    }

    @Override
    protected void saveIDRefMany(EObject object, EStructuralFeature feature) {
        saveReferences(feature, Metamodel.listOf(object, (EReference) feature));
    }

    private void saveReferences(EStructuralFeature feature, List<EObject> targets) {
        if (references == null) {
            references = new ReferenceText(helper.getResource());
        }
        String text = targets.stream()
                .map(it -> references.write((EReference) feature, it))
                .collect(Collectors.joining(" "));
        doc.addAttribute(helper.getQName(feature), escape.convert(text));
    }

    @Override
    protected String getDatatypeValue(Object value, EStructuralFeature feature, boolean elementContent) {
        return value instanceof Double number
                ? Numbers.exact(number)
                : super.getDatatypeValue(value, feature, elementContent);
    }
}
