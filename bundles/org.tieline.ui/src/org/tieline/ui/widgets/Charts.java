package org.tieline.ui.widgets;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TimeZone;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.StandardChartTheme;
import org.jfree.chart.axis.CategoryAxis;
import org.jfree.chart.axis.CategoryLabelPositions;
import org.jfree.chart.axis.DateAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CategoryPlot;
import org.jfree.chart.plot.Plot;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.AbstractRenderer;
import org.jfree.chart.renderer.category.AbstractCategoryItemRenderer;
import org.jfree.chart.renderer.category.BarRenderer;
import org.jfree.chart.renderer.category.LineAndShapeRenderer;
import org.jfree.chart.renderer.category.StackedBarRenderer;
import org.jfree.chart.renderer.category.StandardBarPainter;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.ClusteredXYBarRenderer;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.StackedXYAreaRenderer2;
import org.jfree.chart.renderer.xy.StackedXYBarRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYItemRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.category.DefaultCategoryDataset;
import org.jfree.data.xy.DefaultTableXYDataset;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;
import org.tieline.base.Tabulate;
import org.tieline.diagram.paint.Fuel;
import org.tieline.diagram.paint.Ink;
import org.tieline.diagram.paint.Theme;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;

/** Turns the description of a chart into a JFreeChart in the workbench's colours. */
final class Charts {
    private static final int MOST_UPRIGHT_LABELS = 12;
    private static final double BAR_GAP = 0.15;

    private Charts() {}

    static JFreeChart of(Chart chart, String currency, Theme theme) {
        NumberAxis values = new NumberAxis(chart.valueLabel()
                + (chart.unit().isEmpty() ? "" : " (" + chart.unit().replace("¤", currency) + ")"));
        boolean continuous = !(chart.categories() instanceof Column.OfText)
                && chart.rowCount() > 1
                && (chart.kind() == Chart.Kind.LINES
                        || chart.categories() instanceof Column.OfTime
                                && (chart.kind() == Chart.Kind.STACKED_AREAS
                                        || chart.rowCount() > MOST_UPRIGHT_LABELS));
        boolean fan = chart.kind() == Chart.Kind.FAN;
        Plot plot = fan
                ? fan(chart, values, currency)
                : continuous ? curves(chart, values, currency) : categories(chart, values, currency);
        JFreeChart drawing = new JFreeChart(
                chart.title().isEmpty() ? null : chart.title(),
                JFreeChart.DEFAULT_TITLE_FONT,
                plot,
                chart.series().size() > 1);
        style(theme).apply(drawing);
        plot.setOutlineVisible(false);
        drawing.setPadding(new RectangleInsets(6, 4, 0, 10));
        if (drawing.getLegend() != null) {
            drawing.getLegend().setPosition(RectangleEdge.RIGHT);
        }
        if (fan) {
            paintBands(((XYPlot) plot).getRenderer(1));
        }
        paint(
                (AbstractRenderer) (plot instanceof XYPlot xy ? xy.getRenderer() : ((CategoryPlot) plot).getRenderer()),
                chart);
        return drawing;
    }

    private static void paint(AbstractRenderer renderer, Chart chart) {
        // Fuels keep the colours that they have in the diagram.
        List<Fuel> fuels =
                chart.series().stream().map(it -> Fuel.of(it.label())).toList();
        boolean byFuel = fuels.size() > 1 && Set.copyOf(fuels).size() == fuels.size();
        for (int i = 0; i < chart.series().size(); i++) {
            renderer.setSeriesPaint(i, colour(byFuel ? fuels.get(i).ink() : Theme.category(i)));
            renderer.setSeriesStroke(i, new BasicStroke(1.8f));
        }
    }

    /** Stacked areas would part at zero, so each band is drawn between its own two edges. */
    private static Plot fan(Chart chart, NumberAxis values, String currency) {
        List<Column.OfNumber> series = chart.series();
        XYPlot plot = curves(
                new Chart(
                        "",
                        Chart.Kind.LINES,
                        chart.table(),
                        chart.categories(),
                        series.subList(Chart.FAN_AREAS, series.size()),
                        "",
                        chart.rowCount()),
                values,
                currency);
        YIntervalSeriesCollection bands = new YIntervalSeriesCollection();
        double[] edges = Tabulate.doubles(chart.rowCount(), series.get(0)::get);
        for (int index = 1; index < Chart.FAN_AREAS; index++) {
            YIntervalSeries band =
                    new YIntervalSeries(new Name(index, series.get(index).label()));
            for (int row = 0; row < edges.length; row++) {
                double lower = edges[row];
                edges[row] += series.get(index).get(row);
                band.add(position(chart.categories(), row), lower, lower, edges[row]);
            }
            bands.addSeries(band);
        }
        plot.setDataset(1, bands);
        plot.setRenderer(1, new DeviationRenderer(false, false));
        return plot;
    }

    private static void paintBands(XYItemRenderer renderer) {
        Color ink = colour(Theme.category(0));
        for (int band = 0; band < Chart.FAN_AREAS - 1; band++) {
            Color shade = new Color(ink.getRed(), ink.getGreen(), ink.getBlue(), band == 1 ? 200 : 90);
            ((DeviationRenderer) renderer).setSeriesFillPaint(band, shade);
            renderer.setSeriesVisibleInLegend(band, false);
        }
    }

    private static double position(Column along, int row) {
        return along instanceof Column.OfTime times
                ? times.cells().apply(row).toInstant().toEpochMilli()
                : ((Column.OfNumber) along).get(row);
    }

    private static XYPlot curves(Chart chart, NumberAxis values, String currency) {
        boolean stacked = chart.kind() != Chart.Kind.LINES;
        DefaultTableXYDataset areas = new DefaultTableXYDataset();
        XYSeriesCollection lines = new XYSeriesCollection();
        int index = 0;
        Column along = chart.categories();
        for (Column.OfNumber column : chart.series()) {
            // Lines keep the order of their rows, and may repeat an x, as a supply curve does where it steps.
            XYSeries series = new XYSeries(new Name(index++, column.label()), stacked, !stacked);
            for (int row = 0; row < chart.rowCount(); row++) {
                series.add(position(along, row), column.get(row), false);
            }
            if (stacked) {
                areas.addSeries(series);
            } else {
                lines.addSeries(series);
            }
        }
        ValueAxis axis = along instanceof Column.OfTime times
                ? new DateAxis(null, TimeZone.getTimeZone(times.cells().apply(0).getZone()), Locale.UK)
                : new NumberAxis(along.label() + unitOf(along, currency));
        if (axis instanceof NumberAxis numbers) {
            numbers.setAutoRangeIncludesZero(false);
        }
        axis.setLowerMargin(0);
        axis.setUpperMargin(0);
        AbstractXYItemRenderer renderer = switch (chart.kind()) {
            case LINES -> new XYLineAndShapeRenderer(true, false);
            case STACKED_AREAS -> new StackedXYAreaRenderer2();
            case BARS -> new ClusteredXYBarRenderer(BAR_GAP, true);
            default -> new StackedXYBarRenderer(BAR_GAP);
        };
        return new XYPlot(stacked ? areas : lines, axis, values, renderer);
    }

    private static String unitOf(Column column, String currency) {
        return column instanceof Column.OfNumber numbers && !numbers.unit().isEmpty()
                ? " (" + numbers.unit().replace("¤", currency) + ")"
                : "";
    }

    private static Plot categories(Chart chart, NumberAxis values, String currency) {
        DefaultCategoryDataset data = new DefaultCategoryDataset();
        for (int i = 0; i < chart.series().size(); i++) {
            Column.OfNumber column = chart.series().get(i);
            for (int row = 0; row < chart.rowCount(); row++) {
                double value = column.get(row);
                data.addValue(
                        Double.isNaN(value) ? null : Double.valueOf(value),
                        new Name(i, column.label()),
                        new Name(row, ResultCells.text(chart.categories(), row)));
            }
        }
        CategoryAxis axis = new CategoryAxis(chart.categories().label() + unitOf(chart.categories(), currency));
        if (chart.rowCount() > MOST_UPRIGHT_LABELS) {
            axis.setCategoryLabelPositions(CategoryLabelPositions.UP_45);
        } else {
            axis.setMaximumCategoryLabelLines(3);
        }
        AbstractCategoryItemRenderer renderer = switch (chart.kind()) {
            case LINES -> new LineAndShapeRenderer();
            case BARS -> new BarRenderer();
            default -> new StackedBarRenderer();
        };
        if (renderer instanceof BarRenderer bars) {
            bars.setMaximumBarWidth(0.08);
        }
        return new CategoryPlot(data, axis, values, renderer);
    }

    private static StandardChartTheme style(Theme theme) {
        StandardChartTheme style = new StandardChartTheme("Tieline");
        style.setExtraLargeFont(new Font(Font.SANS_SERIF, Font.BOLD, 13));
        style.setLargeFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        style.setRegularFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        style.setChartBackgroundPaint(colour(theme.paper()));
        style.setPlotBackgroundPaint(colour(theme.paper()));
        style.setLegendBackgroundPaint(colour(theme.paper()));
        style.setTitlePaint(colour(theme.text()));
        style.setLegendItemPaint(colour(theme.text()));
        style.setAxisLabelPaint(colour(theme.quiet()));
        style.setTickLabelPaint(colour(theme.quiet()));
        style.setDomainGridlinePaint(colour(theme.shade(0.2)));
        style.setRangeGridlinePaint(colour(theme.shade(0.2)));
        style.setAxisOffset(RectangleInsets.ZERO_INSETS);
        style.setBarPainter(new StandardBarPainter());
        style.setXYBarPainter(new StandardXYBarPainter());
        return style;
    }

    private static Color colour(Ink ink) {
        return new Color(ink.rgb());
    }

    /** A key that stays distinct where labels repeat, since JFreeChart merges equal keys. */
    private record Name(int index, String label) implements Comparable<Name> {
        @Override
        public int compareTo(Name other) {
            return Integer.compare(index, other.index);
        }

        @Override
        public String toString() {
            return label;
        }
    }
}
