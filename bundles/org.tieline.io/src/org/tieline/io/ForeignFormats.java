package org.tieline.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;

/** Knows the files of tools that Tieline does not read by how they begin, so that none is taken for something else. */
final class ForeignFormats {
    private static final int HEAD_BYTES = 1 << 16;
    private static final String TABLES = "as tables: a folder with buses.csv, lines.csv, generators.csv and loads.csv.";
    private static final String CASE_OR_TABLES = "Save its grid as a MATPOWER case (.m), or " + TABLES;

    /** @param mark a pattern that the start of such a file has */
    private record Format(String endings, String name, String wayRound, String mark) {}

    private static final List<Format> KNOWN = List.of(
            new Format(
                    "json",
                    "an Egret model",
                    CASE_OR_TABLES,
                    "\"elements\"\\s*:\\s*\\{\\s*\"\\w+\"\\s*:\\s*\\{|\"time_keys\"\\s*:"),
            new Format(
                    "json|p|pkl",
                    "a pandapower network",
                    "Write it as a MATPOWER case (.m), or " + TABLES,
                    "pandapowerNet|pandapower\\.auxiliary|\\bext_grid\\b"),
            new Format(
                    "json",
                    "a UnitCommitment.jl instance",
                    CASE_OR_TABLES + " Instances of PGLib-UC open as they are.",
                    "\"Parameters\"\\s*:\\s*\\{[^}]*\"Time (horizon )?\\((h|min)\\)\"|\"(Production cost curve|Load)"
                            + " \\(MW\\)\""),
            new Format(
                    "dat|txt",
                    "an AMES test case",
                    CASE_OR_TABLES,
                    "(?m)^[ \\t]*#(Gen|Node|Branch|Zone|LSE)Data\\w*Start"),
            new Format(
                    "h5|hdf5",
                    "a PyPSA network in pandas' HDF5 store",
                    "In PyPSA, save it with export_to_netcdf or export_to_csv_folder.",
                    "^.HDF.*PYTABLES"));

    private ForeignFormats() {}

    /** @throws InputException if the file is of such a tool */
    static void refuse(Path input) {
        String name = String.valueOf(input.getFileName()).toLowerCase(Locale.ROOT);
        List<Format> candidates = KNOWN.stream()
                .filter(it -> name.matches("(?s).*\\.(" + it.endings() + ")(\\.gz)?"))
                .toList();
        if (candidates.isEmpty() || !Files.isRegularFile(input)) {
            return;
        }
        String head = head(input);
        for (Format format : candidates) {
            if (Pattern.compile(format.mark(), Pattern.DOTALL).matcher(head).find()) {
                throw new InputException(
                        Place.of(input),
                        "This appears to be " + format.name() + ", which Tieline does not read. " + format.wayRound());
            }
        }
    }

    /** Without the zeros and the mark of UTF-16, so that any encoding shows its ASCII. */
    static String head(Path file) {
        try (InputStream raw = Files.newInputStream(file);
                InputStream in = ModelFormats.hasEnding(file, ".gz") ? new GZIPInputStream(raw) : raw) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1)
                    .replace("\0", "")
                    .replaceFirst("^[\\xEF\\xBB\\xBF\\xFE\\xFF]+", "");
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }
}
