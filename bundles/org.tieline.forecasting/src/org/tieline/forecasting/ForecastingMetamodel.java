package org.tieline.forecasting;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tieline.forecasting.settings.ForecastStudy;
import org.tieline.forecasting.settings.SettingsPackage;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.meta.MetamodelExtension;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.model.validation.Problems;

/** Adds the forecast study to model files. */
public final class ForecastingMetamodel extends MetamodelExtension {
    public ForecastingMetamodel() {
        super(SettingsPackage.eINSTANCE);
    }

    @Override
    public void validate(Study study, Model model, Problems problems) {
        if (study instanceof ForecastStudy forecast) {
            Stream.of(
                            forecast.getForecasts(),
                            forecast.getObservedPrices(),
                            forecast.getObservedOutputs(),
                            forecast.getObservedFlows())
                    .forEach(entries -> requireOneEach(entries, problems));
        }
    }

    /** The first field of an entry says what it is about. */
    private static void requireOneEach(List<? extends EObject> entries, Problems problems) {
        Set<EObject> seen = new HashSet<>();
        for (EObject entry : entries) {
            EReference subject = entry.eClass().getEReferences().get(0);
            if (entry.eGet(subject) instanceof EObject about && !seen.add(about)) {
                problems.error(
                        entry, subject, "This is a second entry for " + Metamodel.describe(about) + ". Remove one.");
            }
        }
    }
}
