package org.tieline.series.table;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.MissingResourceException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/** Steps through XML by local names, without entities and within the limit on nesting. */
public final class XmlPart implements AutoCloseable {
    private static final int HEAD_BYTES = 100;

    /** A declaration that can be read byte by byte is not in UTF-16, whatever it says. */
    private static final Pattern ENCODING = Pattern.compile("(?i)<\\?xml[^>]*encoding=.(?!utf)([a-z][\\w.-]*)");

    private final Place place;
    private final String damage;
    private final InputStream in;
    private final XMLStreamReader xml;
    private int depth;

    /** @param damage the message for XML that is not well formed */
    public XmlPart(InputStream in, Place place, String damage) {
        this.in = in;
        this.place = place;
        this.damage = damage;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            // Decoded here, since the parser prints a message of its own on bad bytes.
            InputStream bytes = new BufferedInputStream(in);
            bytes.mark(HEAD_BYTES);
            byte[] head = bytes.readNBytes(HEAD_BYTES);
            bytes.reset();
            String mark = HexFormat.of().formatHex(head);
            bytes.skipNBytes(mark.startsWith("efbbbf") ? 3 : 0);
            this.xml = factory.createXMLStreamReader(new InputStreamReader(
                    bytes, mark.matches("(fffe|feff).*") ? StandardCharsets.UTF_16 : declared(head)));
        } catch (IOException | XMLStreamException e) {
            throw new InputException(place, damage);
        }
    }

    private static Charset declared(byte[] head) {
        Matcher named = ENCODING.matcher(new String(head, StandardCharsets.ISO_8859_1));
        return named.lookingAt() && Charset.isSupported(named.group(1))
                ? Charset.forName(named.group(1))
                : StandardCharsets.UTF_8;
    }

    /** Refuses XML that is not well formed, is nested too deep or has a DOCTYPE, before another parser gets it. */
    public static void requirePlain(byte[] bytes, Place place) {
        String start = new String(bytes, 0, Math.min(bytes.length, 100), StandardCharsets.ISO_8859_1);
        boolean utf8 = start.indexOf(0) < 0 && !start.matches("(?is).*encoding=.(?!utf-8).*");
        if (utf8 && new String(bytes, StandardCharsets.UTF_8).getBytes(StandardCharsets.UTF_8).length != bytes.length) {
            throw new InputException(
                    place, "It is not in the encoding that its first line declares. Save it as UTF-8.");
        }
        try (XmlPart xml = new XmlPart(
                new ByteArrayInputStream(bytes),
                place,
                "This is not well-formed XML. It may be cut short; get it again.")) {
            String name = xml.nextBelow(0);
            while (!name.isEmpty()) {
                name = xml.nextBelow(0);
            }
        }
    }

    int depth() {
        return depth;
    }

    /** The name of the next element that starts below the one at a depth; empty once that one has ended. */
    public String nextBelow(int parentDepth) {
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
                        place, "It may not have a DOCTYPE, since that could read other files. Remove it.");
            }
            return event;
        } catch (XMLStreamException | MissingResourceException e) {
            // The parser lacks the text for some of its own messages.
            throw new InputException(place, damage);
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
    public String text() {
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
            throw new InputException(place, damage);
        }
    }
}
