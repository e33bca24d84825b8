package org.tieline.io.powsybl;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipInputStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.io.ModelFormats;
import org.tieline.series.table.Limits;
import org.tieline.series.table.TextEncoding;
import org.tieline.series.table.XmlPart;

/** Loads the files of a network, within the limits. PowSyBl gets their bytes alone, and so can open nothing else. */
final class NetworkFiles {
    static final String BASE_NAME = "network";

    private final Map<String, byte[]> contents = new LinkedHashMap<>();
    private final Place input;
    private long bytesLeft = Limits.LOADED_BYTES;
    private int filesLeft = Limits.PACKED_FILES;

    private NetworkFiles(Place input) {
        this.input = input;
    }

    /** By a name that PowSyBl looks for. */
    static Map<String, byte[]> load(Path input, NetworkFormat format, ModelDraft draft) {
        NetworkFiles files = new NetworkFiles(Place.of(input));
        List<Path> paths = Files.isDirectory(input)
                ? NetworkFormat.filesIn(input).stream()
                        .filter(it -> isXml(it.toString()) || ModelFormats.hasEnding(it, ".zip"))
                        .toList()
                : List.of(input);
        for (Path path : paths) {
            Limits.requireSize(path, Limits.LOADED_BYTES);
            draft.addFile(path);
            try {
                files.add(path, format, draft);
            } catch (ZipException | EOFException | IllegalArgumentException e) {
                throw new InputException(Place.of(path), "This is not a whole zip archive. Get it again.");
            } catch (IOException e) {
                throw InputException.cannotRead(path, e);
            }
        }
        return files.contents;
    }

    private void add(Path path, NetworkFormat format, ModelDraft draft) throws IOException {
        if (ModelFormats.hasEnding(path, ".zip")) {
            addZip(path);
            return;
        }
        byte[] bytes;
        try (InputStream in = Files.newInputStream(path)) {
            bytes = take(in);
        }
        if (format == NetworkFormat.CGMES) {
            addXml(String.valueOf(path.getFileName()), bytes, Place.of(path));
        } else if (format == NetworkFormat.XIIDM) {
            XmlPart.requirePlain(bytes, Place.of(path));
            contents.put(BASE_NAME + "." + format.ending(), bytes);
        } else {
            String text = TextEncoding.decode(path, draft::note);
            if (!format.isWhole(text)) {
                throw new InputException(
                        Place.of(path), "It lacks its last lines, so it may be cut short. Get it again.");
            }
            contents.put(BASE_NAME + "." + format.ending(), text.getBytes(StandardCharsets.UTF_8));
        }
    }

    /** Operators zip each profile, and then the set. Deeper archives are not opened. */
    private void addZip(Path path) throws IOException {
        try (ZipFile zip = new ZipFile(path.toFile(), StandardCharsets.ISO_8859_1)) {
            Limits.requireUnpackedSize(zip, Place.of(path));
            for (ZipEntry entry : zip.stream().map(ZipEntry.class::cast).toList()) {
                Place place = Place.of(path).in(Wording.quote(entry.getName()));
                try (InputStream in = Limits.open(zip, entry)) {
                    if (isXml(entry.getName())) {
                        addXml(entry.getName(), take(in), place);
                    } else if (entry.getName().toLowerCase(Locale.ROOT).endsWith(".zip")) {
                        addInnerZip(in, place);
                    }
                }
            }
        }
    }

    private void addInnerZip(InputStream in, Place place) throws IOException {
        try (ZipInputStream inner = new ZipInputStream(in, StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = inner.getNextEntry(); entry != null; entry = inner.getNextEntry()) {
                byte[] bytes = take(inner);
                if (isXml(entry.getName())) {
                    addXml(entry.getName(), bytes, place.in(Wording.quote(entry.getName())));
                }
            }
        }
    }

    private static boolean isXml(String name) {
        return name.toLowerCase(Locale.ROOT).endsWith(".xml") && !name.matches("(.*[/\\\\])?\\._.*");
    }

    private byte[] take(InputStream in) throws IOException {
        if (--filesLeft < 0) {
            throw Limits.exceeded(input, "It holds too many files", Wording.count(Limits.PACKED_FILES, "file"));
        }
        byte[] bytes = in.readNBytes((int) bytesLeft + 1);
        bytesLeft -= bytes.length;
        if (bytesLeft < 0) {
            throw Limits.exceeded(input, "Its files are too large", (Limits.LOADED_BYTES >> 20) + " MB");
        }
        return bytes;
    }

    private void addXml(String name, byte[] bytes, Place place) {
        XmlPart.requirePlain(bytes, place);
        String own = name.replaceFirst(".*[/\\\\]", "").replaceAll("[^\\w.-]", "_");
        if (contents.put(BASE_NAME + "_" + own.substring(0, own.length() - 3) + "xml", bytes) != null) {
            throw new InputException(place, "Another file of the network has the same name. Remove one.");
        }
    }
}
