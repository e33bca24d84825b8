package org.tieline.model.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Product;
import org.tieline.base.Wording;
import org.tieline.model.meta.BadValueException;
import org.tieline.model.meta.FieldText;
import org.tieline.model.meta.Metamodel;

/** Reads a model file strictly. Whatever EMF would skip, guess or fetch is a fault here, with its line. */
@NonNullByDefault({})
final class ModelHandler extends SAXXMIHandler {
    private static final Pattern NAMESPACE = Pattern.compile("(urn:tieline:[\\w.-]+):(\\d{1,6})");
    private static final int DEEPEST_NESTING = 100;

    private final Place file;
    private final Map<EObject, Place> places;
    private final Map<String, EPackage> packages = new HashMap<>();
    private final List<Pending> pending = new ArrayList<>();

    ModelHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options, Place file, Map<EObject, Place> places) {
        super(resource, helper, options);
        this.file = file;
        this.places = places;
        Metamodel.packages().forEach(ePackage -> packages.put(ePackage.getNsURI(), ePackage));
    }

    @Override
    public void startElement(String uri, String localName, String name) {
        // Versions are checked where they are declared, so that a newer file is refused before any of it is read.
        for (int i = 0; i < attribs.getLength(); i++) {
            if (attribs.getQName(i).startsWith(XMLResource.XML_NS)
                    && NAMESPACE.matcher(attribs.getValue(i)).matches()) {
                getPackageForURI(attribs.getValue(i));
            }
        }
        super.startElement(uri, localName, name);
    }

    @Override
    protected EPackage getPackageForURI(String uri) {
        EPackage known = packages.get(uri);
        if (known != null) {
            return known;
        }
        if (uri == null) {
            throw fault("This is not part of a Tieline model: it has no namespace. Check the xmlns attributes.");
        }
        Matcher found = NAMESPACE.matcher(uri);
        if (!found.matches()) {
            throw fault("This is not part of a Tieline model: its namespace is " + Wording.quote(uri)
                    + ". Check the xmlns attributes.");
        }
        for (String ownUri : packages.keySet()) {
            if (ownUri.startsWith(found.group(1) + ":")) {
                throw fault("The file has format version " + found.group(2) + " (" + uri + "), and Tieline "
                        + Product.VERSION + " reads " + ownUri + ". Open it with a newer Tieline.");
            }
        }
        throw fault("The file needs " + uri + ", which Tieline " + Product.VERSION
                + " lacks. Install the plug-in that has it, or a newer Tieline.");
    }

    @Override
    protected void handleObjectAttribs(EObject object) {
        if (object != null) {
            if (objects.size() > DEEPEST_NESTING) {
                throw fault("Elements are nested more than " + DEEPEST_NESTING + " deep. Go back to an earlier copy.");
            }
            places.put(object, here());
        }
        super.handleObjectAttribs(object);
    }

    @Override
    protected void handleProxy(InternalEObject proxy, String uriLiteral) {
        throw fault("A model may not refer into another file (href). Refer to an element of this one by its id.");
    }

    @Override
    protected void setAttribValue(EObject object, String name, String value) {
        if (!(object.eClass().getEStructuralFeature(name) instanceof EReference reference)) {
            super.setAttribValue(object, name, value);
        } else if (reference.isContainment()) {
            throw fault(Wording.quote(name) + " cannot be an attribute. Write it as an element.");
        } else {
            pending.add(new Pending(object, reference, value));
        }
    }

    @Override
    protected void setFeatureValue(EObject object, EStructuralFeature feature, Object value, int position) {
        if (feature instanceof EReference reference && !reference.isContainment()) {
            throw fault(
                    Wording.quote(feature.getName()) + " cannot be an element. Write it as an attribute with an id.");
        }
        if (!feature.isMany() && object.eIsSet(feature)) {
            throw fault(Wording.quote(feature.getName()) + " is given twice. Remove one.");
        }
        if (feature instanceof EAttribute attribute && !feature.isMany() && value instanceof String text) {
            try {
                object.eSet(feature, FieldText.parse(attribute.getEAttributeType(), text));
            } catch (BadValueException e) {
                throw new InputException(here().in(describe(object)).in(feature.getName()), e.getMessage());
            }
        } else {
            super.setFeatureValue(object, feature, value, position);
        }
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        String content = new String(characters, start, length);
        if (text == null && !content.isBlank()) {
            throw fault("The text " + Wording.quote(content.strip()) + " belongs to no attribute. Remove it.");
        }
        super.characters(characters, start, length);
    }

    @Override
    protected void handleUnknownFeature(String prefix, String name, boolean isElement, EObject owner, String value) {
        if (owner == null) {
            throw fault(Wording.quote(name) + " cannot stand here. Remove it.");
        }
        List<String> known = owner.eClass().getEAllStructuralFeatures().stream()
                .map(EStructuralFeature::getName)
                .toList();
        throw new InputException(
                here().in(describe(owner)),
                Wording.quote(name) + " is not known here. " + Wording.suggest(name, known));
    }

    @Override
    public void error(XMIException fault) {
        String reason = String.valueOf(fault.getMessage()).replaceFirst("(?s)\\s*\\([^()]*, -?\\d+, -?\\d+\\)$", "");
        throw fault(
                fault instanceof IllegalValueException
                        ? "This kind of element cannot stand here. Correct its xsi:type, or move it."
                        : reason + " Correct the element or its xsi:type.");
    }

    @Override
    public void endDocument() {
        super.endDocument();
        if (pending.isEmpty()) {
            return;
        }
        ReferenceText references = new ReferenceText(xmlResource);
        for (Pending one : pending) {
            try {
                one.resolve(references);
            } catch (BadValueException e) {
                Place place = places.getOrDefault(one.object(), file).in(Metamodel.describe(one.object()));
                throw new InputException(place.in(one.reference().getName()), e.getMessage());
            }
        }
    }

    /** Its id may come after the attribute at fault. */
    private String describe(EObject object) {
        String id = attribs.getValue("id");
        return object.eContainer() == null && id != null
                ? Metamodel.noun(object.eClass()) + " " + Wording.quote(id)
                : Metamodel.describe(object);
    }

    private Place here() {
        return file.atLine(getLineNumber());
    }

    private InputException fault(String problemAndRemedy) {
        return new InputException(here(), problemAndRemedy);
    }

    /** A reference that waits until all elements are read. */
    private record Pending(EObject object, EReference reference, String text) {
        void resolve(ReferenceText references) {
            if (text.isEmpty()) {
                return;
            }
            object.eSet(
                    reference,
                    reference.isMany()
                            ? Stream.of(text.strip().split("\\s+"))
                                    .map(id -> references.read(reference, id))
                                    .distinct()
                                    .toList()
                            : references.read(reference, text));
        }
    }
}
