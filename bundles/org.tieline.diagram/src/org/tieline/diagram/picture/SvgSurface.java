package org.tieline.diagram.picture;

import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Surface;

/** Collects shapes as SVG elements. Labels stay text, so that they can be searched and edited. */
final class SvgSurface implements Surface {
    private final StringBuilder body = new StringBuilder();

    String document(String title, int width, int height) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"" + width
                + "\" height=\"" + height
                + "\" viewBox=\"0 0 " + width + " " + height + "\" font-family=\"Helvetica, Arial, sans-serif\""
                + " stroke-linejoin=\"round\" stroke-linecap=\"round\">\n<title>" + Wording.xml(title) + "</title>\n"
                + body
                + "</svg>\n";
    }

    @Override
    public void stroke(List<Position> points, Ink ink, double width, boolean dashed) {
        body.append("<polyline points=\"" + join(points) + "\" fill=\"none\"" + paint("stroke", ink)
                + number("stroke-width", width) + (dashed ? " stroke-dasharray=\"5 5\"" : "") + "/>\n");
    }

    @Override
    public void fill(List<Position> outline, Ink ink) {
        body.append("<polygon points=\"" + join(outline) + "\"" + paint("fill", ink) + "/>\n");
    }

    @Override
    public void disc(Position centre, double radius, Ink ink) {
        body.append("<circle" + number("cx", centre.x()) + number("cy", centre.y()) + number("r", radius)
                + paint("fill", ink) + "/>\n");
    }

    @Override
    public void text(String text, Position anchor, Lettering lettering) {
        // Office programs ignore dominant-baseline, so the baseline is worked out here.
        body.append("<text" + number("x", anchor.x()) + number("y", anchor.y() + 0.35 * lettering.size())
                + number("font-size", lettering.size())
                + " text-anchor=\"" + lettering.align().name().toLowerCase(Locale.ROOT) + "\""
                + (lettering.bold() ? " font-weight=\"bold\"" : "")
                + paint("fill", lettering.ink()) + ">" + Wording.xml(text) + "</text>\n");
    }

    private static String paint(String property, Ink ink) {
        return " " + property + "=\"#" + HexFormat.of().toHexDigits(ink.rgb()).substring(2) + "\""
                + (ink.opacity() < 1 ? number(property + "-opacity", ink.opacity()) : "");
    }

    private static String number(String name, double value) {
        return " " + name + "=\"" + rounded(value) + "\"";
    }

    private static String rounded(double value) {
        return Numbers.exact(Math.round(value * 100) / 100.0);
    }

    private static String join(List<Position> points) {
        return points.stream()
                .map(it -> rounded(it.x()) + "," + rounded(it.y()))
                .collect(Collectors.joining(" "));
    }
}
