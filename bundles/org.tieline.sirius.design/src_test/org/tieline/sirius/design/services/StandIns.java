package org.tieline.sirius.design.services;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Objects with the features of Sirius's views that the services read. */
final class StandIns {
    private StandIns() {}

    /** Names and values in turn. A list is contained, as views are. */
    static EObject with(Object... features) {
        EClass type = EcoreFactory.eINSTANCE.createEClass();
        type.setName("Node");
        EPackage ePackage = EcoreFactory.eINSTANCE.createEPackage();
        ePackage.getEClassifiers().add(type);
        for (int i = 0; i < features.length; i += 2) {
            EStructuralFeature feature = featureFor(features[i + 1]);
            feature.setName((String) features[i]);
            type.getEStructuralFeatures().add(feature);
        }
        EObject object = EcoreUtil.create(type);
        for (int i = 0; i < features.length; i += 2) {
            Views.set(object, (String) features[i], features[i + 1]);
        }
        return object;
    }

    private static EStructuralFeature featureFor(Object value) {
        if (value instanceof String || value instanceof Integer) {
            EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
            attribute.setEType(value instanceof String ? EcorePackage.Literals.ESTRING : EcorePackage.Literals.EINT);
            return attribute;
        }
        EReference reference = EcoreFactory.eINSTANCE.createEReference();
        reference.setEType(EcorePackage.Literals.EOBJECT);
        reference.setUpperBound(value instanceof List ? -1 : 1);
        reference.setContainment(value instanceof List);
        return reference;
    }

    static List<EObject> notation(List<EObject> nodes) {
        return List.of(with("source", "GMF_DIAGRAMS", "data", nodes));
    }

    static EObject edgeTo(EObject target) {
        return with("targetNode", with("target", target));
    }

    static EObject diagramWithLayer(String name) {
        return with("activatedLayers", List.of(with("name", name)));
    }
}
