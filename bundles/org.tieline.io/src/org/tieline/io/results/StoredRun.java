package org.tieline.io.results;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/** What the {@code summary.json} of an earlier run says that run wrote. */
record StoredRun(JsonObject summary) {
    /** Only names like those that formats write are ever removed, whatever a summary lists. */
    private static final Pattern OWN_FILE = Pattern.compile("report\\.\\w+|tables/[\\w-]+\\.csv");

    private static final long LARGEST_SUMMARY_BYTES = 16 << 20;

    /** Empty unless the folder has a summary that a run wrote. */
    static Optional<StoredRun> in(Path folder) throws IOException {
        Path file = folder.resolve(Summary.FILE_NAME);
        try {
            if (Files.isRegularFile(file)
                    && Files.isReadable(file)
                    && Files.size(file) <= LARGEST_SUMMARY_BYTES
                    && JsonParser.parseString(Files.readString(file)) instanceof JsonObject root
                    && root.get(Summary.FILES) instanceof JsonArray
                    && Stream.of("kind", "status", "metrics", "checks", "seconds", "version")
                            .allMatch(root::has)) {
                return Optional.of(new StoredRun(root));
            }
            return Optional.empty();
        } catch (JsonParseException | CharacterCodingException notOurs) {
            return Optional.empty();
        }
    }

    List<String> files() {
        return summary.getAsJsonArray(Summary.FILES).asList().stream()
                .filter(JsonElement::isJsonPrimitive)
                .map(JsonElement::getAsString)
                .filter(OWN_FILE.asMatchPredicate())
                .toList();
    }

    boolean hasFailed() {
        return summary.has("message") || new JsonPrimitive("check_failed").equals(summary.get("status"));
    }

    /** Those of its files that are in the folder as it wrote them. A summary without checksums vouches for all. */
    List<String> unchangedIn(Path folder) throws IOException {
        List<String> unchanged = new ArrayList<>();
        for (String name : files()) {
            Path file = folder.resolve(name);
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
                    && (!(summary.get(Summary.CHECKSUMS) instanceof JsonObject checksums)
                            || Files.isReadable(file)
                                    && new JsonPrimitive(checksum(file)).equals(checksums.get(name)))) {
                unchanged.add(name);
            }
        }
        return unchanged;
    }

    /** CRC-32, which shows an edit and takes a small part of the time of writing. */
    static String checksum(Path file) throws IOException {
        CRC32 sum = new CRC32();
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                sum.update(buffer, 0, count);
            }
        }
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }
}
