package org.tieline.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EModelElement;
import org.eclipse.emf.ecore.ENamedElement;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.Services;
import org.tieline.base.Wording;
import org.tieline.model.core.CorePackage;
import org.tieline.model.core.Element;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.study.StudyPackage;

/** Names, help and packages of the metamodel, including what other bundles add to it. */
public final class Metamodel {
    private static final List<MetamodelExtension> EXTENSIONS = Services.load(MetamodelExtension.class);

    private Metamodel() {}

    public static List<MetamodelExtension> extensions() {
        return EXTENSIONS;
    }

    public static List<EPackage> packages() {
        List<EPackage> packages = new ArrayList<>(
                List.of(CorePackage.eINSTANCE, GridPackage.eINSTANCE, MarketPackage.eINSTANCE, StudyPackage.eINSTANCE));
        EXTENSIONS.forEach(extension -> packages.add(extension.ePackage()));
        return packages;
    }

    /** The name in tables and on the command line: {@code costPerMwh} is {@code cost_per_mwh}. */
    public static String key(ENamedElement element) {
        return element.getName().replaceAll("(?<=.)([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    /** The name in a sentence: {@code OfferStep} is "offer step". */
    public static String noun(ENamedElement element) {
        return key(element).replace('_', ' ');
    }

    public static String documentation(EModelElement element) {
        String text = EcoreUtil.getDocumentation(element);
        return text == null ? "" : text;
    }

    /** Whether a kind of study can do without a grid. */
    public static boolean isGridless(EClass study) {
        return EcoreUtil.getAnnotation(study, "tieline", "gridless") != null;
    }

    /** Names an object in a message: "generator 'G1'", or "offer step 2 of generator 'G1'". */
    public static String describe(EObject object) {
        String noun = noun(object.eClass());
        if (object instanceof Element element && !idOf(element).isEmpty()) {
            return noun + " " + Wording.quote(element.getId());
        }
        EObject container = object.eContainer();
        if (container == null || !(container.eGet(object.eContainmentFeature()) instanceof List<?> siblings)) {
            return noun;
        }
        String numbered = noun + " " + (siblings.indexOf(object) + 1);
        return container instanceof Element ? numbered + " of " + describe(container) : numbered;
    }

    /** The id, or empty text if there is none yet. */
    public static String idOf(Element element) {
        return element.getId() == null ? "" : element.getId();
    }

    /** The objects that a feature with many values holds. */
    public static List<EObject> listOf(EObject owner, EReference feature) {
        return ((List<?>) owner.eGet(feature)).stream().map(EObject.class::cast).toList();
    }

    /** Adds an object to a feature with many values. */
    @SuppressWarnings("unchecked") // EMF checks the type of what is added.
    public static void addTo(EObject owner, EReference feature, EObject added) {
        ((List<EObject>) owner.eGet(feature)).add(added);
    }
}
