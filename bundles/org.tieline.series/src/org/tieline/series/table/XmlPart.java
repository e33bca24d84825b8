package org.tieline.series.table;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** Steps through one XML file of a workbook, by local names, without entities and within the limit on nesting. */
final class XmlPart implements AutoCloseable {
    private final Place place;
    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;

    XmlPart(ZipFile zip, String name, Place place) {
        this.place = place;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null) {
                throw damaged(place);
            }
            this.in = Limits.open(zip, entry);
            // Decoded here, since the parser prints its own message on bad bytes.
            Reader text = new BufferedReader(new InputStreamReader(in, StandardCharsets.UTF_8));
            text.mark(1);
            if (text.read() != '\uFEFF') {
                text.reset();
            }
            this.xml = factory.createXMLStreamReader(text);
        } catch (IOException | XMLStreamException e) {
            throw damaged(place);
        }
    }

    static InputException damaged(Place place) {
        return new InputException(
                place, "This is not a whole .xlsx workbook. Get it again, or save it again from a spreadsheet.");
    }

    int depth() {
        return depth;
    }

    /** The name of the next element that starts below the one at a depth; empty once that one has ended. */
    String nextBelow(int parentDepth) {
        while (true) {
            int event = step();
            if (event == XMLStreamConstants.START_ELEMENT) {
                return xml.getLocalName();
            }
            if (depth < parentDepth || event == XMLStreamConstants.END_DOCUMENT) {
                return "";
            }
        }
    }

    private int step() {
        try {
            int event = xml.hasNext() ? xml.next() : XMLStreamConstants.END_DOCUMENT;
            depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
            if (depth > Limits.NESTING) {
                throw Limits.exceeded(place, "Its XML is nested too deep", Wording.count(Limits.NESTING, "level"));
            }
            if (event == XMLStreamConstants.DTD) {
                throw new InputException(
                        place,
                        "A workbook may not have a DOCTYPE, since that could read other files. Save it again from a"
                                + " spreadsheet.");
            }
            return event;
        } catch (XMLStreamException e) {
            throw damaged(place);
        }
    }

    /** Empty if the current element has none of that name. */
    String attribute(String name) {
        for (int at = 0; at < xml.getAttributeCount(); at++) {
            if (xml.getAttributeLocalName(at).equals(name)) {
                return xml.getAttributeValue(at);
            }
        }
        return "";
    }

    /** Reads to the end of the current element, and returns the text in it. */
    String text() {
        StringBuilder text = new StringBuilder();
        for (int own = depth; depth >= own; ) {
            int event = step();
            if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                requireShort(text);
            }
        }
        return text.toString();
    }

    /** Reads a string that may be made of runs. Phonetic hints are no part of it. */
    String richText() {
        StringBuilder text = new StringBuilder();
        int own = depth;
        for (String name = nextBelow(own); !name.isEmpty(); name = nextBelow(own)) {
            if (name.equals("t")) {
                requireShort(text.append(text()));
            } else if (name.equals("rPh")) {
                text();
            }
        }
        return SpreadsheetText.unescape(SpreadsheetText.strip(text.toString()));
    }

    private void requireShort(StringBuilder text) {
        if (text.length() > Limits.CELL_CHARACTERS) {
            throw Limits.exceeded(place, "A cell is too long", Wording.count(Limits.CELL_CHARACTERS, "character"));
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw damaged(place);
        }
    }
}
