package org.tieline.diagram.paint;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/** The families of fuel that have a symbol of their own, told from the words that data sets use. */
public enum Fuel {
    WIND("wind", 0x1F9E89),
    SOLAR("solar|\\bpv\\b|\\bcsp\\b|photovolt", 0xD99A00),
    HYDRO("hydro(?!gen)|water|river|\\bror\\b", 0x2F80D0),
    NUCLEAR("nuclear|uranium", 0x9B59C7),
    BIOMASS("bio|wood|waste", 0x5E9E2F),
    COAL("coal|lignite|peat", 0x8A7360),
    OIL("oil|diesel|\\b[dr]fo\\b", 0xB0566B),
    GAS("gas|\\bng\\b|ccgt|ocgt|lng", 0xE2702A),
    OTHER("", 0x6B7C93);

    private final Pattern words;
    private final Ink ink;

    Fuel(String words, int rgb) {
        this.words = Pattern.compile(words, Pattern.CASE_INSENSITIVE);
        this.ink = Ink.of(rgb);
    }

    public static Fuel of(@Nullable String name) {
        return name == null
                ? OTHER
                : Arrays.stream(values())
                        .filter(it -> it.words.matcher(name).find())
                        .findFirst()
                        .orElse(OTHER);
    }

    public Ink ink() {
        return ink;
    }
}
