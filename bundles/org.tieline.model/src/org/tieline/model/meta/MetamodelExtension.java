package org.tieline.model.meta;

import org.eclipse.emf.ecore.EPackage;
import org.tieline.model.study.Model;
import org.tieline.model.validation.Problems;

/** A service by which a bundle adds its own Ecore package, and the rules that go with it, to model files. */
public interface MetamodelExtension {
    EPackage ePackage();

    /** Rules beyond the required values and ranges that the metamodel states. */
    default void validate(Model model, Problems problems) {}
}
