package org.tieline.series.table;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.apache.poi.ss.usermodel.DateUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;

/**
 * Opens an {@code .xlsx} workbook (ECMA-376). Rows are pulled from the XML one at a time: POI's streaming reader only
 * pushes them, and takes its limits from settings that the whole process shares.
 */
final class XlsxFile {
    private static final String DAMAGE =
            "This is not a whole .xlsx workbook. Get it again, or save it again from a spreadsheet.";

    private final ZipFile zip;
    private final Place place;
    private final List<String> strings = new ArrayList<>();
    private final BitSet dateStyles = new BitSet();
    private boolean from1904;

    private XlsxFile(ZipFile zip, Place place) {
        this.zip = zip;
        this.place = place;
    }

    static TableFile open(Path file) throws IOException {
        ZipFile zip;
        try {
            zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        } catch (ZipException | EOFException e) {
            throw damaged(Place.of(file));
        }
        try {
            Limits.requireUnpackedSize(zip, Place.of(file));
            return new TableFile(new XlsxFile(zip, Place.of(file)).readSheets(), List.of(), zip);
        } catch (InputException e) {
            zip.close();
            throw e;
        }
    }

    private List<Sheet> readSheets() {
        String book = relations("").values().stream()
                .filter(it -> it.type().endsWith("/officeDocument"))
                .findFirst()
                .orElseThrow(() -> damaged(place))
                .part();
        Map<String, Relation> relations = relations(book);
        for (Relation relation : relations.values()) {
            if (relation.type().endsWith("/sharedStrings")) {
                each(relation.part(), "si", xml -> strings.add(xml.richText()));
            } else if (relation.type().endsWith("/styles")) {
                readStyles(relation.part());
            }
        }
        each(book, "workbookPr", xml -> from1904 |= Set.of("1", "true").contains(xml.attribute("date1904")));
        List<Sheet> sheets = new ArrayList<>();
        each(book, "sheet", xml -> {
            Relation relation = relations.get(xml.attribute("id"));
            Place own = place.in("sheet " + Wording.quote(xml.attribute("name")));
            if (relation == null) {
                throw damaged(own);
            }
            if (relation.type().endsWith("/worksheet")) {
                sheets.add(new Sheet(
                        xml.attribute("name"), own, (char) 0, () -> new Rows(open(relation.part(), own), own)));
            }
        });
        return sheets;
    }

    private Map<String, Relation> relations(String part) {
        String folder = part.substring(0, part.lastIndexOf('/') + 1);
        Map<String, Relation> relations = new HashMap<>();
        each(folder + "_rels/" + part.substring(folder.length()) + ".rels", "Relationship", xml -> {
            String target = xml.attribute("Target");
            relations.put(
                    xml.attribute("Id"),
                    new Relation(
                            xml.attribute("Type"), target.startsWith("/") ? target.substring(1) : folder + target));
        });
        return relations;
    }

    private void readStyles(String part) {
        Poi.prepare();
        Map<String, String> codes = new HashMap<>();
        each(part, "numFmt", xml -> codes.putIfAbsent(xml.attribute("numFmtId"), xml.attribute("formatCode")));
        each(part, "cellXfs", xml -> {
            int own = xml.depth();
            int style = 0;
            for (String name = xml.nextBelow(own); !name.isEmpty(); name = xml.nextBelow(own)) {
                if (name.equals("xf")) {
                    String id = xml.attribute("numFmtId");
                    dateStyles.set(style++, DateUtil.isADateFormat(whole(id, 0), codes.get(id)));
                }
            }
        });
    }

    private static InputException damaged(Place where) {
        return new InputException(where, DAMAGE);
    }

    private XmlPart open(String part, Place where) {
        ZipEntry entry = zip.getEntry(part);
        if (entry == null) {
            throw damaged(where);
        }
        try {
            return new XmlPart(Limits.open(zip, entry), where, DAMAGE);
        } catch (IOException e) {
            throw damaged(where);
        }
    }

    private void each(String part, String element, Consumer<XmlPart> action) {
        try (XmlPart xml = open(part, place)) {
            for (String name = xml.nextBelow(0); !name.isEmpty(); name = xml.nextBelow(0)) {
                if (name.equals(element)) {
                    action.accept(xml);
                }
            }
        }
    }

    private int whole(String text, int otherwise) {
        try {
            return text.isEmpty() ? otherwise : Math.toIntExact(Integer.toUnsignedLong(Integer.parseUnsignedInt(text)));
        } catch (NumberFormatException | ArithmeticException e) {
            throw damaged(place);
        }
    }

    private record Relation(String type, String part) {}

    private final class Rows implements RawRows {
        private final XmlPart xml;
        private final Place sheet;
        private int line;

        Rows(XmlPart xml, Place sheet) {
            this.xml = xml;
            this.sheet = sheet;
        }

        @Override
        public @Nullable RawRow next() {
            for (String name = xml.nextBelow(0); !name.isEmpty(); name = xml.nextBelow(0)) {
                if (name.equals("row")) {
                    return readRow();
                }
            }
            return null;
        }

        private RawRow readRow() {
            line = whole(xml.attribute("r"), line + 1);
            SheetCells cells = new SheetCells();
            int own = xml.depth();
            int column = -1;
            for (String name = xml.nextBelow(own); !name.isEmpty(); name = xml.nextBelow(own)) {
                if (name.equals("c")) {
                    column = columnOf(xml.attribute("r"), column + 1);
                    readCell(column, cells);
                }
            }
            return cells.toRow(line);
        }

        private int columnOf(String reference, int otherwise) {
            int number = 0;
            for (int at = 0; at < reference.length() && reference.charAt(at) >= 'A' && number <= Limits.COLUMNS; at++) {
                number = number * 26 + reference.charAt(at) - 'A' + 1;
            }
            if (Math.max(number, otherwise) > Limits.COLUMNS) {
                throw damaged(sheet.atLine(line));
            }
            return number == 0 ? otherwise : number - 1;
        }

        private void readCell(int column, SheetCells cells) {
            String type = xml.attribute("t");
            boolean date = dateStyles.get(whole(xml.attribute("s"), 0));
            String value = "";
            boolean formula = false;
            int own = xml.depth();
            for (String name = xml.nextBelow(own); !name.isEmpty(); name = xml.nextBelow(own)) {
                formula |= name.equals("f");
                if (name.equals("v")) {
                    value = SpreadsheetText.unescape(SpreadsheetText.strip(xml.text()));
                } else if (name.equals("is")) {
                    value = xml.richText();
                }
            }
            if (!value.isEmpty()) {
                store(column, type, value, date, cells);
            } else if (formula && !type.equals("str")) {
                cells.typed(column, SheetCells.NOT_CALCULATED);
            }
        }

        private void store(int column, String type, String value, boolean date, SheetCells cells) {
            switch (type) {
                case "s" -> {
                    int index = whole(value, 0);
                    if (index >= strings.size()) {
                        throw damaged(sheet.atLine(line));
                    }
                    cells.text(column, strings.get(index));
                }
                case "b" -> cells.text(column, Boolean.toString(value.equals("1")));
                case "e" -> cells.typed(column, value);
                case "", "n" ->
                    cells.number(
                            column,
                            Numbers.parse(value).orElseThrow(() -> damaged(sheet.atLine(line))),
                            date,
                            from1904);
                default -> cells.text(column, value);
            }
        }

        @Override
        public void close() {
            xml.close();
        }
    }
}
