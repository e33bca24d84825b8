package org.tieline.io.psse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.series.table.TextEncoding;

/** Reads the records of a RAW file of versions 29 to 35. */
final class RawFile {

    private static final int OLDEST = 29;
    private static final int NEWEST = 35;
    private static final Pattern WRITER = Pattern.compile("(?i)/\\s*+PSS\\S{0,4}E[- ](\\d\\d)\\b");

    private final RawLines lines;
    private final CaseTables tables = new CaseTables();
    private final Map<String, Map<String, Integer>> columns = new HashMap<>();
    private final RawLayout layout;
    private final boolean versionStated;

    private RawFile(String content, Place file, Consumer<String> notes) {
        lines = new RawLines(content, file);
        List<String> first = lines.peek();
        if (first.isEmpty() || !first.get(0).matches("[01]?")) {
            throw new InputException(
                    lines.place(),
                    "This is no PSS/E RAW file, whose first line starts with 0 or 1 and the"
                            + " base MVA. In PSS/E, save the case as power flow raw data.");
        }
        CaseRecord head = add("caseid", "ic sbase rev", lines.next());
        Matcher writer = WRITER.matcher(lines.text());
        int version =
                head.whole("rev", 0) == 0 && writer.find() ? Integer.parseInt(writer.group(1)) : head.whole("rev", 0);
        lines.skipTitle();
        lines.skipTitle();
        versionStated = version != 0;
        if (!versionStated) {
            version = guessVersion(content);
            notes.accept("The file states no version. By its layout it was read as version " + version + ".");
        } else if (version < OLDEST || version > NEWEST) {
            throw new InputException(
                    head.place(),
                    "This is PSS/E version " + version + ", and Tieline reads versions " + OLDEST + " to " + NEWEST
                            + ". In PSS/E, save the case as one of those.");
        }
        layout = new RawLayout(version);
    }

    /** Up to version 30 a bus has 11 fields, with its shunt among them. Later it has 9 or 13. */
    private int guessVersion(String content) {
        int fields = lines.peek().size();
        if (content.contains("SYSTEM-WIDE DATA")) {
            throw new InputException(
                    lines.place().atLine(1), "It states no version, and could be 34 or 35. Add it as the third field.");
        }
        return (fields == 10 || fields == 11)
                        && !content.toUpperCase(Locale.ROOT).contains("FIXED SHUNT")
                ? 30
                : 33;
    }

    static CaseTables read(Path file, Consumer<String> notes) {
        RawFile raw = new RawFile(TextEncoding.decode(file, notes), Place.of(file), notes);
        raw.readSections();
        return raw.tables;
    }

    private void readSections() {
        // Settings of the solver stand first, where a file has them.
        if (layout.version() >= 34
                && !lines.peek().isEmpty()
                && !lines.peek().get(0).matches("[1-9]\\d*")) {
            untilEnd(lines::next);
        }
        boolean mayEnd = false;
        for (String section : layout.sections()) {
            // Some programs write version 34 without the section of switches.
            if (section.equals("sysswd") && lines.text().matches("(?i).*BEGIN TRANSFORMER.*")) {
                continue;
            }
            if (lines.atQuit() || mayEnd && lines.peek().isEmpty()) {
                return;
            }
            untilEnd(() -> readRecord(section));
            mayEnd |= section.equals("facts");
        }
        if (layout.version() < 31 && !lines.atQuit() && lines.peek().size() > 1) {
            throw new InputException(
                    lines.place(),
                    "Version " + layout.version() + " has no more sections. Correct the version in the first line.");
        }
    }

    private void untilEnd(Runnable record) {
        while (!lines.takeEnd()) {
            record.run();
        }
    }

    private void readRecord(String section) {
        switch (section) {
            case "impcor" -> readCorrections();
            case "ntermdc" -> readMultiTerminal(readPlain(section));
            case "gne" -> readUserModel();
            case "sub" -> readSubstation();
            case "acline" -> requireNoRatio(readPlain(section));
            default -> readPlain(section);
        }
    }

    /** Before version 27 a branch has a ratio and an angle, which put a conductance where its status is now. */
    private void requireNoRatio(CaseRecord branch) {
        if (!versionStated && branch.text("stat").contains(".")) {
            throw new InputException(
                    branch.place(),
                    "This branch has the layout of a PSS/E version before " + OLDEST
                            + ". In PSS/E, save the case as a later one.");
        }
    }

    private CaseRecord readPlain(String section) {
        List<String> names = layout.lines(section);
        List<String> first = lines.next();
        Place place = lines.place();
        boolean twoWindings = section.equals("transformer")
                && (first.size() < 3 || first.get(2).matches("0?"));
        List<String> fields = new ArrayList<>();
        for (int at = 0; at < names.size() - (twoWindings ? 1 : 0); at++) {
            List<String> line = at == 0 ? first : lines.next();
            int width = names.get(at).split(" ").length;
            IntStream.range(0, width).forEach(it -> fields.add(it < line.size() ? line.get(it) : ""));
        }
        CaseRecord record = new CaseRecord(
                columns.computeIfAbsent(section, it -> CaseRecord.columns(String.join(" ", names))), fields, place);
        tables.add(section, record);
        return record;
    }

    private CaseRecord add(String table, String names, List<String> fields) {
        CaseRecord record = new CaseRecord(columns.computeIfAbsent(names, CaseRecord::columns), fields, lines.place());
        tables.add(table, record);
        return record;
    }

    /** A record that belongs to another starts with its owner's name. */
    private void addPart(String table, String names, String owner, List<String> fields) {
        add(table, names, Stream.concat(Stream.of(owner), fields.stream()).toList());
    }

    /** From version 34 a factor is complex, and a table goes on over lines of whole points. */
    private void readCorrections() {
        int width = layout.version() < 34 ? 2 : 3;
        List<String> first = lines.next();
        List<String> points = first.subList(1, first.size());
        while (true) {
            for (int at = 0; at + width <= points.size(); at += width) {
                addPart("impcor", "itable tap refact imfact", first.get(0), points.subList(at, at + width));
            }
            if (width == 2 || lines.peek().isEmpty() || lines.peek().size() % width != 0) {
                return;
            }
            points = lines.next();
        }
    }

    private void readMultiTerminal(CaseRecord line) {
        for (int left = line.whole("nconv", 0, 0, 1000); left > 0; left--) {
            addPart(
                    "ntermdcconv",
                    "name ib nbrdg angmx angmn rc xc ebas tr tap tpmx tpmn tstp setvl",
                    line.text("name"),
                    lines.next());
        }
        for (int left = line.whole("ndcbs", 0, 0, 1000) + line.whole("ndcln", 0, 0, 1000); left > 0; left--) {
            lines.next();
        }
    }

    /** Its values may start with a 0, so they are counted off. */
    private void readUserModel() {
        List<String> first = lines.next();
        if (first.size() < 6 || !first.get(2).matches("\\d+")) {
            return;
        }
        CaseRecord head = add("gne", "name model nterm", first);
        int counts = 3 + head.whole("nterm", 1, 0, 1000);
        CaseRecord sizes = new CaseRecord(
                Map.of("nreal", counts, "nintg", counts + 1, "nchar", counts + 2), head.fields(), head.place());
        int left = counts
                + 6
                - head.fields().size()
                + Stream.of("nreal", "nintg", "nchar")
                        .mapToInt(it -> sizes.whole(it, 0, 0, 1000))
                        .sum();
        while (left > 0 && !lines.atQuit() && !lines.text().matches("(?i)0\\s*/\\s*END.*")) {
            left -= lines.next().size();
        }
    }

    private void readSubstation() {
        String station = lines.next().get(0);
        untilEnd(() -> addPart("subnode", "isub inode name ibus stat", station, lines.next()));
        untilEnd(() ->
                addPart("subswd", "isub inode jnode swdid name type stat nstat xpu rate1", station, lines.next()));
        untilEnd(() -> {
            List<String> fields = lines.next();
            String far = fields.size() < 3 || !fields.get(2).matches("[B23]")
                    ? ""
                    : fields.get(2).equals("3") ? "jbus kbus " : "jbus ";
            addPart("subterm", "isub ibus inode type " + far + "eqid", station, fields);
        });
    }
}
