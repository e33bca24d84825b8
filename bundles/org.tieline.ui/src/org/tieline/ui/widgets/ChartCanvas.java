package org.tieline.ui.widgets;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jfree.chart.JFreeChart;
import org.tieline.diagram.paint.Theme;
import org.tieline.study.result.Chart;

/** Shows a chart, drawn anew for each size, theme and density of screen. */
public final class ChartCanvas extends Canvas {
    private Optional<Chart> chart = Optional.empty();
    private String unit = "";
    private Optional<Image> image = Optional.empty();
    private List<Object> drawnFor = List.of();

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> image.ifPresent(Image::dispose));
    }

    /** @param currency what stands for ¤ in units */
    public void show(Optional<Chart> other, String currency) {
        chart = other;
        unit = currency;
        drawnFor = List.of();
        redraw();
    }

    public Optional<Chart> chart() {
        return chart;
    }

    private void paint(GC gc) {
        Theme theme = Controls.theme(this);
        Rectangle area = getClientArea();
        gc.setBackground(Controls.colour(theme.paper()));
        gc.fillRectangle(area);
        if (chart.isEmpty() || area.isEmpty()) {
            return;
        }
        List<Object> wanted = List.of(area, theme);
        if (!wanted.equals(drawnFor)) {
            drawnFor = wanted;
            image.ifPresent(Image::dispose);
            JFreeChart drawing = Charts.of(chart.get(), unit, theme);
            image = Optional.of(
                    new Image(getDisplay(), (ImageDataProvider) zoom -> render(drawing, area, zoom / 100.0)));
        }
        image.ifPresent(it -> gc.drawImage(it, 0, 0));
    }

    private static ImageData render(JFreeChart drawing, Rectangle area, double density) {
        int width = (int) Math.round(area.width * density);
        int height = (int) Math.round(area.height * density);
        BufferedImage buffer = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = buffer.createGraphics();
        graphics.scale(density, density);
        drawing.draw(graphics, new Rectangle2D.Double(0, 0, area.width, area.height));
        graphics.dispose();
        ImageData data = new ImageData(width, height, 24, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(0, 0, width * height, buffer.getRGB(0, 0, width, height, null, 0, width), 0);
        return data;
    }
}
