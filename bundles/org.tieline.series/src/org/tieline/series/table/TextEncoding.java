package org.tieline.series.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;

/** Finds the character set of a text file. */
public final class TextEncoding {
    static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final int SAMPLE_BYTES = 4096;

    private TextEncoding() {}

    /**
     * The whole of a file that is no table, with line feeds alone and plain spaces. A guess at its code page is noted.
     */
    public static String decode(Path file, Consumer<String> notes) {
        Limits.requireSize(file, Limits.LOADED_BYTES);
        try {
            Charset charset = of(file, ReadOptions.NONE);
            if (charset.equals(WINDOWS)) {
                notes.accept(file.getFileName()
                        + " is not UTF-8, and was read as windows-1252. If names look wrong, save it as UTF-8.");
            }
            return new String(Files.readAllBytes(file), charset)
                    .replace("\uFEFF", "")
                    .replace('\u00A0', ' ')
                    .replace("\r\n", "\n")
                    .replace('\r', '\n');
        } catch (IOException e) {
            throw InputException.cannotRead(file, e);
        }
    }

    /** A byte-order mark outranks the option, so that one option can serve a folder. */
    static Charset of(Path file, ReadOptions options) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(SAMPLE_BYTES);
        }
        String mark = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (mark.equals("fffe0000") || mark.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (mark.startsWith("fffe") || mark.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        if (mark.startsWith("efbbbf")) {
            return StandardCharsets.UTF_8;
        }
        Optional<Charset> chosen = options.get(ReadOption.ENCODING).map(Charset::forName);
        if (chosen.isPresent()) {
            return chosen.get();
        }
        // Digits and delimiters in UTF-16 have a zero in every other byte.
        long zerosAtEven = zeros(start, 0);
        long zerosAtOdd = zeros(start, 1);
        if (Math.abs(zerosAtEven - zerosAtOdd) > start.length / 4) {
            return zerosAtOdd > zerosAtEven ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        if (zerosAtEven + zerosAtOdd > 0) {
            throw new InputException(
                    Place.of(file),
                    "It has bytes that no text has. Check that it is the right file, and that it is whole.");
        }
        return isUtf8(file) ? StandardCharsets.UTF_8 : WINDOWS;
    }

    private static long zeros(byte[] bytes, int parity) {
        return IntStream.range(0, bytes.length)
                .filter(at -> at % 2 == parity && bytes[at] == 0)
                .count();
    }

    private static boolean isUtf8(Path file) throws IOException {
        try (Reader in = Files.newBufferedReader(file)) {
            in.transferTo(Writer.nullWriter());
            return true;
        } catch (CharacterCodingException other) {
            return false;
        }
    }
}
