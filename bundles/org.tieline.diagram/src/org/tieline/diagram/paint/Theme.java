package org.tieline.diagram.paint;

/** The colours of diagrams, tables and charts. */
public record Theme(Ink paper, Ink text, Ink quiet, Ink wire, Ink accent, Ink error, Ink warning, Ink good) {
    public static final Theme LIGHT = new Theme(
            Ink.of(0xFFFFFF),
            Ink.of(0x1F2933),
            Ink.of(0x616E7C),
            Ink.of(0x7B8794),
            Ink.of(0x1F6FEB),
            Ink.of(0xCF1F45),
            Ink.of(0xB36200),
            Ink.of(0x1A7F4B));
    public static final Theme DARK = new Theme(
            Ink.of(0x1E1F22),
            Ink.of(0xE4E7EB),
            Ink.of(0x9AA5B1),
            Ink.of(0x7F8B99),
            Ink.of(0x58A6FF),
            Ink.of(0xFF6B81),
            Ink.of(0xF0B03F),
            Ink.of(0x4CC38A));

    private static final int[] CATEGORIES = {
        0x3B82C4, 0xE8892B, 0x2FA37C, 0xB666C9, 0xD4556A, 0x2BB3C9, 0xB8A12E, 0x8A6F56, 0x7C83E0, 0x7FB241
    };

    /** The paper with a share of the text's colour in it, for rules and panels. */
    public Ink shade(double share) {
        return paper.mixed(text, share);
    }

    /** Colours that tell zones or the series of a chart apart, on either paper. */
    public static Ink category(int number) {
        return Ink.of(CATEGORIES[number % CATEGORIES.length]);
    }
}
