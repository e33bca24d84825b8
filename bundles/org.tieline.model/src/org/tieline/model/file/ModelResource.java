package org.tieline.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.model.core.Element;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Model;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** A {@code .tieline} file: UTF-8 XMI whose references are ids. Loading it reads no other file or address. */
public final class ModelResource extends XMIResourceImpl {
    private final Place file;
    private final Map<EObject, Place> places = new IdentityHashMap<>();

    ModelResource(URI uri, Place file) {
        super(uri);
        this.file = file;
        setEncoding("UTF-8");
        getDefaultLoadOptions()
                .put(OPTION_PARSER_FEATURES, Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
    }

    public Model model() {
        return (Model) getContents().get(0);
    }

    /** Where each object stood when the file was loaded. */
    public Map<EObject, Place> places() {
        return Collections.unmodifiableMap(places);
    }

    /** @throws InputException if the content is not a whole model that this version reads */
    @Override
    public void doLoad(@Nullable InputStream in, @Nullable Map<?, ?> options) throws IOException {
        places.clear();
        try {
            super.doLoad(in, options);
        } catch (IOException e) {
            if (!(e.getCause() instanceof SAXParseException fault)) {
                throw e;
            }
            String message = String.valueOf(fault.getMessage());
            throw new InputException(
                    file.atLine(fault.getLineNumber()),
                    message.contains("disallow-doctype-decl")
                            ? "A model file may not have a DOCTYPE, since that could read other files. Remove it."
                            : "This is not well-formed XML. " + message + " Repair it, or go back to an earlier copy.");
        }
        if (getContents().size() != 1 || !(getContents().get(0) instanceof Model)) {
            throw new InputException(file, "This is not a Tieline model. Its root must be one study:Model.");
        }
    }

    /**
     * What other files, such as Sirius's diagrams, store to refer to an object: {@code //@grid/@buses[id='A']}. EMF's
     * own path holds the place in the list, and would lead to another object once one before it is deleted. It remains
     * for objects without an id of their own. EMF reads both forms.
     */
    @Override
    @NonNullByDefault({})
    public String getURIFragment(EObject object) {
        EObject owner = object.eContainer();
        if (owner == null) {
            return super.getURIFragment(object);
        }
        EReference list = object.eContainmentFeature();
        String step = object instanceof Element element && isOnlyOneWithItsId(element, owner.eGet(list))
                ? "@" + list.getName() + "[id='"
                        + URLEncoder.encode(element.getId(), StandardCharsets.UTF_8)
                                .replace("+", "%20") + "']"
                : ((InternalEObject) owner).eURIFragmentSegment(list, object);
        return getURIFragment(owner) + "/" + step;
    }

    private static boolean isOnlyOneWithItsId(Element element, @Nullable Object siblings) {
        String id = Metamodel.idOf(element);
        return !id.isEmpty()
                && siblings instanceof InternalEList<?> list
                && list.basicList().stream()
                        .noneMatch(it -> it != element && it instanceof Element other && id.equals(other.getId()));
    }

    @Override
    protected XMLLoad createXMLLoad() {
        return new XMILoadImpl(createXMLHelper()) {
            @Override
            protected DefaultHandler makeDefaultHandler() {
                return new ModelHandler(resource, helper, options, file, places);
            }
        };
    }

    @Override
    protected XMLSave createXMLSave() {
        return new ModelSaver(createXMLHelper());
    }
}
