package org.tieline.io.powsybl;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.base.InputException;
import org.tieline.series.table.TableFile;

/** The formats, and how a file shows which it has. */
enum NetworkFormat {
    CGMES(
            "CGMES",
            "xml",
            "Give a folder or a zip with the EQ, TP and SSH profiles, and the boundary files if it has any. Unpack a"
                    + " zip of another format."),
    UCTE("UCTE", "uct", "Check it against UCTE-DEF version 2."),
    IEEE_CDF("IEEE CDF", "txt", "Its values must stand in their fixed columns."),
    XIIDM("XIIDM", "xiidm", "PowSyBl 6.8 reads versions up to 1.14."),
    JIIDM("JIIDM", "jiidm", "PowSyBl 6.8 reads versions up to 1.14.");

    private static final int HEAD_BYTES = 4096;

    private final String title;
    private final String ending;
    private final String remedy;

    NetworkFormat(String title, String ending, String remedy) {
        this.title = title;
        this.ending = ending;
        this.remedy = remedy;
    }

    String title() {
        return title;
    }

    /** The one that PowSyBl looks for. */
    String ending() {
        return ending;
    }

    String remedy() {
        return remedy;
    }

    /** PowSyBl takes what there is of a file that is cut short. UCTE has no line that would show it. */
    boolean isWhole(String text) {
        return this != IEEE_CDF
                || text.lines().filter(it -> it.strip().startsWith("-999")).count() >= 2;
    }

    static Optional<NetworkFormat> of(Path input) {
        if (Files.isDirectory(input)) {
            List<Path> files = filesIn(input);
            boolean tables = files.stream().anyMatch(it -> TableFile.stem(it).equalsIgnoreCase("buses"));
            return !tables && files.stream().anyMatch(it -> of(it).equals(Optional.of(CGMES)))
                    ? Optional.of(CGMES)
                    : Optional.empty();
        }
        return switch (String.valueOf(input.getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst(".*\\.", "")) {
            case "uct", "ucte" -> Optional.of(UCTE);
            case "cdf" -> Optional.of(IEEE_CDF);
            case "xiidm", "iidm" -> Optional.of(XIIDM);
            case "jiidm" -> Optional.of(JIIDM);
            case "zip" -> TableFile.wrapsTables(input) ? Optional.empty() : Optional.of(CGMES);
            case "xml", "txt", "dat" -> byContent(input);
            default -> Optional.empty();
        };
    }

    private static Optional<NetworkFormat> byContent(Path file) {
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1).replace("\0", "");
            if (head.contains("BUS DATA FOLLOWS")) {
                return Optional.of(IEEE_CDF);
            }
            return head.contains("/schema/iidm/")
                    ? Optional.of(XIIDM)
                    : head.contains("iec.ch/TC57") ? Optional.of(CGMES) : Optional.empty();
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    static List<Path> filesIn(Path folder) {
        try (Stream<Path> all = Files.list(folder)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        } catch (IOException e) {
            throw InputException.cannotRead(folder, e);
        }
    }
}
