package org.tieline.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Place;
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
