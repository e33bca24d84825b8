package org.tieline.sirius.design;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.tieline.model.meta.Metamodel;
import org.tieline.testing.TestFiles;

/** The viewpoint, loaded by plain EMF against Sirius's own metamodels. */
final class Odesign {
    static final Path FILE = TestFiles.project("bundles/org.tieline.sirius.design/description/tieline.odesign");

    private final Resource resource;

    Odesign(String text) throws IOException {
        Path metamodels = TestFiles.sharedData("sirius-metamodels");
        ResourceSet set = new ResourceSetImpl();
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("ecore", new EcoreResourceFactoryImpl());
        set.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        for (String ecore : List.of(
                "platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore",
                uriOf(metamodels.resolve("org.eclipse.emf.ecore/model/Ecore.ecore"))
                        .toString())) {
            set.getPackageRegistry().put(ecore, EcorePackage.eINSTANCE);
        }
        Metamodel.packages().forEach(it -> set.getPackageRegistry().put(it.getNsURI(), it));
        set.getURIConverter()
                .getURIMap()
                .put(
                        URI.createURI("environment:/viewpoint"),
                        uriOf(metamodels.resolve("org.eclipse.sirius.model/model/Environment.odesign")));
        for (String file : List.of("model/model/viewpoint", "diagram.model/model/diagram", "table.model/model/table")) {
            set.getResource(uriOf(metamodels.resolve("org.eclipse.sirius." + file + ".ecore")), true)
                    .getAllContents()
                    .forEachRemaining(it -> register(it, set));
        }
        EcoreUtil.resolveAll(set);
        resource = set.createResource(uriOf(FILE));
        resource.load(new java.io.ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), null);
    }

    private static void register(EObject part, ResourceSet set) {
        if (part instanceof EPackage ePackage) {
            set.getPackageRegistry().put(ePackage.getNsURI(), ePackage);
        } else if (part instanceof EStructuralFeature feature && (feature.isDerived() || feature.isTransient())) {
            // Only Sirius's own classes compute these.
            feature.setLowerBound(0);
        } else if (part instanceof org.eclipse.emf.ecore.EDataType type
                && type.getInstanceClass() == null
                && !(type instanceof org.eclipse.emf.ecore.EEnum)) {
            type.setInstanceClass(String.class);
        }
    }

    private static URI uriOf(Path file) {
        return URI.createFileURI(file.toString());
    }

    List<String> structuralFaults() {
        return Diagnostician.INSTANCE.validate(resource.getContents().get(0)).getChildren().stream()
                .map(Diagnostic::getMessage)
                .toList();
    }

    List<EObject> objects() {
        List<EObject> objects = new ArrayList<>();
        resource.getAllContents().forEachRemaining(objects::add);
        return objects;
    }

    /** The attributes that are set to one text, by name. */
    static Map<String, String> texts(EObject object) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (EAttribute attribute : object.eClass().getEAllAttributes()) {
            if (object.eIsSet(attribute) && object.eGet(attribute) instanceof String text) {
                texts.put(attribute.getName(), text);
            }
        }
        return texts;
    }

    /** The public methods of the classes that it names as Java extensions. */
    List<Method> services() throws ClassNotFoundException {
        List<Method> methods = new ArrayList<>();
        for (EObject object : objects()) {
            if (texts(object).containsKey("qualifiedClassName")) {
                Stream.of(Class.forName(texts(object).get("qualifiedClassName")).getMethods())
                        .filter(it -> it.getDeclaringClass() != Object.class)
                        .forEach(methods::add);
            }
        }
        return methods;
    }
}
