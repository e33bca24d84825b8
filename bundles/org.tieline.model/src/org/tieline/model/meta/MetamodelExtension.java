package org.tieline.model.meta;

import org.eclipse.emf.ecore.EPackage;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;

/** A service by which a bundle adds its own Ecore package, and the rules of its studies, to model files. */
public abstract class MetamodelExtension {
    private final EPackage ePackage;

    protected MetamodelExtension(EPackage ePackage) {
        this.ePackage = ePackage;
    }

    public EPackage ePackage() {
        return ePackage;
    }

    /** Rules beyond the required values and ranges that the metamodel states. It is given the studies of all kinds. */
    public void validate(Study study, Model model, Problems problems) {}
}
