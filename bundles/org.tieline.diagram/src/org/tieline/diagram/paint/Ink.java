package org.tieline.diagram.paint;

/** A colour, with an opacity from 0 to 1. */
public record Ink(int red, int green, int blue, double opacity) {
    public static Ink of(int rgb) {
        return new Ink(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255, 1);
    }

    public Ink faded(double share) {
        return new Ink(red, green, blue, opacity * share);
    }

    public Ink mixed(Ink other, double share) {
        return new Ink(
                (int) Math.round(red + (other.red - red) * share),
                (int) Math.round(green + (other.green - green) * share),
                (int) Math.round(blue + (other.blue - blue) * share),
                opacity);
    }

    public boolean isDark() {
        return 0.299 * red + 0.587 * green + 0.114 * blue < 140;
    }

    public int rgb() {
        return red << 16 | green << 8 | blue;
    }
}
