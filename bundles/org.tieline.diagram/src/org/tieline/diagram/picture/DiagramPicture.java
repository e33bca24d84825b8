package org.tieline.diagram.picture;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.tieline.base.AtomicFiles;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.paint.Legend;
import org.tieline.diagram.paint.Look;
import org.tieline.diagram.paint.Pen;
import org.tieline.diagram.paint.Readings;
import org.tieline.diagram.paint.ScenePainter;
import org.tieline.diagram.paint.Surface;
import org.tieline.diagram.paint.Theme;
import org.tieline.diagram.paint.Viewport;
import org.tieline.diagram.scene.Scene;
import org.tieline.io.ModelFormats;

/** A whole diagram on white paper, with a legend if it shows results. */
public record DiagramPicture(String title, Scene scene, Optional<Readings> readings) {
    private static final double MARGIN = 32;
    /** Image pixels for each pixel of the drawing, so that it stays sharp in print. */
    private static final int DENSITY = 2;

    /** At full size. */
    public String svg() {
        Sheet sheet = sheet(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        SvgSurface surface = new SvgSurface();
        paint(surface, sheet);
        return surface.document(title, sheet.width(), sheet.height());
    }

    /** At full size, or scaled down to fit. The image has twice these pixels each way. */
    public byte[] png(int mostWidth, int mostHeight) {
        Sheet sheet = sheet(mostWidth, mostHeight);
        BufferedImage image =
                new BufferedImage(DENSITY * sheet.width(), DENSITY * sheet.height(), BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(DENSITY, DENSITY);
        paint(new ImageSurface(graphics), sheet);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        // Left to itself, ImageIO goes through a file in the shared temporary folder.
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** As SVG or PNG, by the file's ending. */
    public void write(Path file) {
        byte[] bytes = ModelFormats.hasEnding(file, ".svg") ? svg().getBytes(StandardCharsets.UTF_8) : png(2400, 1800);
        AtomicFiles.write(file, out -> out.write(bytes));
    }

    private Sheet sheet(double mostWidth, double mostHeight) {
        Box content = scene.bounds();
        double foot = readings.isPresent() ? Legend.HEIGHT + 12 : 0;
        double scale = Math.min(
                1,
                Math.min(
                        (mostWidth - 2 * MARGIN) / content.width(),
                        (mostHeight - 2 * MARGIN - foot) / content.height()));
        double width = Math.max(readings.isPresent() ? Legend.WIDTH : 0, content.width() * scale) + 2 * MARGIN;
        double height = content.height() * scale + 2 * MARGIN;
        return new Sheet(
                (int) Math.round(width),
                (int) Math.round(height + foot),
                Viewport.placing(content.centre(), new Position(width / 2, height / 2), scale));
    }

    private void paint(Surface surface, Sheet sheet) {
        ScenePainter.paint(
                scene,
                new Pen(surface, sheet.view()),
                new Look(Theme.LIGHT, readings),
                new Box(0, 0, sheet.width(), sheet.height()));
        readings.ifPresent(it -> Legend.paint(
                Pen.on(surface).at(new Position(MARGIN, sheet.height() - Legend.HEIGHT - 12)), Theme.LIGHT, it));
    }

    private record Sheet(int width, int height, Viewport view) {}
}
