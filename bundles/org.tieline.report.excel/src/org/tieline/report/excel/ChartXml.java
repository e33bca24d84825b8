package org.tieline.report.excel;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;

/**
 * A native chart in DrawingML (ECMA-376, part 1, 21.2). POI's own chart classes copy every point in quadratic time and
 * reach few of the settings.
 */
final class ChartXml {
    /** Told apart with the common kinds of colour blindness, in the first seven (Okabe and Ito). */
    private static final List<String> COLORS = List.of(
            "0072B2", "E69F00", "009E73", "D55E00", "56B4E9", "CC79A7", "F0E442", "595959", "7B5EA7", "8C564B",
            "A6CE39", "B0B0B0");

    private static final List<String> FAN_FILLS =
            List.of("<a:noFill/>", fill("D6E6F2"), fill("9FC5E0"), fill("D6E6F2"));

    /** Spreadsheets read the cells. The copy in the chart serves viewers that do not, and is left out if long. */
    private static final int MOST_CACHED_POINTS = 500;

    private static final double RESIDUE = 1e-9;
    private static final int MOST_LABELS = 30;
    private static final int TIME_LABELS = 12;
    private static final String AXES = "<c:axId val=\"1\"/><c:axId val=\"2\"/>";

    private final Chart chart;
    private final TableSheet sheet;
    private final StudyRun run;
    /** Lines over numbers need a scale along the bottom, as the numbers may be unevenly spaced. */
    private final boolean scatter;

    ChartXml(Chart chart, TableSheet sheet, StudyRun run) {
        this.chart = chart;
        this.sheet = sheet;
        this.run = run;
        this.scatter = chart.kind() == Chart.Kind.LINES && chart.categories() instanceof Column.OfNumber;
    }

    @Override
    public String toString() {
        String unlisted = chart.kind() == Chart.Kind.FAN
                ? "<c:legendEntry><c:idx val=\"0\"/><c:delete val=\"1\"/></c:legendEntry>"
                : "";
        String legend = chart.series().size() == 1
                ? ""
                : "<c:legend><c:legendPos val=\"b\"/>" + unlisted + "<c:overlay val=\"0\"/>" + font("") + "</c:legend>";
        String template = """
            <c:chartSpace xmlns:c="http://schemas.openxmlformats.org/drawingml/2006/chart"
             xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main"><c:roundedCorners val="0"/>\
            <c:chart>%s<c:autoTitleDeleted val="0"/><c:plotArea><c:layout/>%s%s%s</c:plotArea>%s\
            <c:plotVisOnly val="0"/><c:dispBlanksAs val="gap"/></c:chart><c:spPr>%s%s</c:spPr></c:chartSpace>\
            """;
        return template.formatted(
                title(chart.title(), 1200, true, ""),
                plot(),
                bottomAxis(),
                valueAxis(),
                legend,
                fill("FFFFFF"),
                line("D9D9D9", 9525));
    }

    private String plot() {
        String series = series(0, chart.series().size());
        return switch (chart.kind()) {
            case LINES ->
                scatter
                        ? "<c:scatterChart><c:scatterStyle val=\"lineMarker\"/>" + series + AXES + "</c:scatterChart>"
                        : lines(series);
            case BARS -> bars("clustered", series, 0);
            case STACKED_BARS -> bars("stacked", series, 100);
            case STACKED_AREAS -> areas(series);
            case FAN ->
                areas(series(0, Chart.FAN_AREAS))
                        + lines(series(Chart.FAN_AREAS, chart.series().size()));
        };
    }

    private static String lines(String series) {
        return "<c:lineChart><c:grouping val=\"standard\"/>" + series + "<c:marker val=\"1\"/>" + AXES
                + "</c:lineChart>";
    }

    private static String areas(String series) {
        return "<c:areaChart><c:grouping val=\"stacked\"/>" + series + AXES + "</c:areaChart>";
    }

    private String series(int first, int end) {
        return "<c:varyColors val=\"0\"/>"
                + IntStream.range(first, end).mapToObj(this::series).collect(Collectors.joining());
    }

    private static String bars(String grouping, String series, int overlapPercent) {
        return "<c:barChart><c:barDir val=\"col\"/><c:grouping val=\"" + grouping + "\"/>" + series
                + "<c:gapWidth val=\"60\"/><c:overlap val=\"" + overlapPercent + "\"/>" + AXES + "</c:barChart>";
    }

    private String series(int index) {
        Column.OfNumber column = chart.series().get(index);
        boolean fan = chart.kind() == Chart.Kind.FAN;
        boolean band = fan && index < Chart.FAN_AREAS;
        String color = COLORS.get(Math.floorMod(fan ? index - Chart.FAN_AREAS : index, COLORS.size()));
        String look = band
                ? "<c:spPr>" + FAN_FILLS.get(index) + "</c:spPr>"
                : switch (chart.kind()) {
                    case LINES, FAN ->
                        "<c:spPr>" + line(color, chart.rowCount() > MOST_CACHED_POINTS ? 6350 : 22225)
                                + "</c:spPr><c:marker><c:symbol val=\"" + (chart.rowCount() == 1 ? "circle" : "none")
                                + "\"/></c:marker>";
                    case BARS, STACKED_BARS -> "<c:spPr>" + fill(color) + "</c:spPr><c:invertIfNegative val=\"0\"/>";
                    case STACKED_AREAS -> "<c:spPr>" + fill(color) + "</c:spPr>";
                };
        return "<c:ser><c:idx val=\"" + index + "\"/><c:order val=\"" + index + "\"/><c:tx><c:v>"
                + Wording.xml(column.label())
                + "</c:v></c:tx>" + look + data(scatter ? "xVal" : "cat", chart.categories())
                + data(scatter ? "yVal" : "val", column)
                + (chart.kind() == Chart.Kind.LINES || fan && !band ? "<c:smooth val=\"0\"/>" : "")
                + "</c:ser>";
    }

    private String data(String tag, Column column) {
        int at = sheet.indexOf(column).orElseThrow();
        String kind = column instanceof Column.OfText ? "str" : "num";
        StringBuilder xml = new StringBuilder("<c:" + tag + "><c:" + kind + "Ref><c:f>");
        xml.append(Wording.xml(sheet.range(at, at, chart.rowCount()))).append("</c:f>");
        if (chart.rowCount() <= MOST_CACHED_POINTS) {
            xml.append("<c:" + kind + "Cache>");
            if (!(column instanceof Column.OfText)) {
                xml.append(
                        "<c:formatCode>" + Wording.xml(sheet.columns().get(at).format()) + "</c:formatCode>");
            }
            xml.append("<c:ptCount val=\"" + chart.rowCount() + "\"/>");
            for (int row = 0; row < chart.rowCount(); row++) {
                String point = point(sheet.columns().get(at).cells().get(row));
                xml.append(point.isEmpty() ? "" : "<c:pt idx=\"" + row + "\"><c:v>" + point + "</c:v></c:pt>");
            }
            xml.append("</c:" + kind + "Cache>");
        }
        return xml.append("</c:" + kind + "Ref></c:" + tag + ">").toString();
    }

    private static String point(@Nullable Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Numbers.exact(number) : "";
        }
        return value instanceof ZonedDateTime time
                ? Numbers.exact(SheetWriter.days(time))
                : Wording.xml(String.valueOf(value));
    }

    private String bottomAxis() {
        Column categories = chart.categories();
        String heading =
                sheet.columns().get(sheet.indexOf(categories).orElseThrow()).heading();
        boolean time = categories instanceof Column.OfTime;
        // LibreOffice breaks level labels into pieces where it should thin them out.
        String common = axis(
                1,
                "b",
                title(heading, 900, false, ""),
                time ? timeFormat() : Styles.GENERAL,
                "none",
                font(time || !scatter && chart.rowCount() > MOST_LABELS ? " rot=\"-2700000\" vert=\"horz\"" : ""));
        if (scatter) {
            return "<c:valAx>" + common + "<c:crossBetween val=\"midCat\"/></c:valAx>";
        }
        int labels = time ? TIME_LABELS : MOST_LABELS;
        int skip = Math.min(31_999, (chart.rowCount() + labels - 1) / labels);
        // Left to itself, Excel would make a date axis and merge the hours of each day.
        return "<c:catAx>" + common + "<c:auto val=\"0\"/><c:tickLblSkip val=\"" + skip
                + "\"/><c:noMultiLvlLbl val=\"1\"/></c:catAx>";
    }

    private String timeFormat() {
        IntFunction<ZonedDateTime> times = ((Column.OfTime) chart.categories()).cells();
        long hours = Duration.between(times.apply(0), times.apply(chart.rowCount() - 1))
                .abs()
                .toHours();
        return hours < 24 ? "hh:mm" : hours < 24 * 10 ? "d\\ mmm\\ hh:mm" : "d\\ mmm\\ yyyy";
    }

    private String valueAxis() {
        String grid = "<c:majorGridlines><c:spPr>" + line("E5E5E5", 6350) + "</c:spPr></c:majorGridlines>";
        String title =
                title(run.heading(chart.valueLabel(), chart.unit()), 900, false, " rot=\"-5400000\" vert=\"horz\"");
        // Whole numbers would mislabel the ticks of a narrow range.
        DoubleSummaryStatistics values = chart.series().stream()
                .flatMapToDouble(it -> SheetColumn.sample(chart.rowCount()).mapToDouble(it::get))
                .filter(Double::isFinite)
                .summaryStatistics();
        String format = values.getMax() - values.getMin() >= 100 ? "#,##0" : Styles.GENERAL;
        boolean edgeToEdge = scatter || chart.kind() == Chart.Kind.STACKED_AREAS || chart.kind() == Chart.Kind.FAN;
        String axis = axis(2, "l", grid + title, format, "out", font(""));
        // A bar that does not start at 0 overstates differences.
        boolean fromZero = chart.kind() != Chart.Kind.LINES
                && chart.series().stream()
                        .allMatch(it -> IntStream.range(0, chart.rowCount()).noneMatch(row -> it.get(row) < -RESIDUE));
        return "<c:valAx>" + (fromZero ? axis.replace("</c:scaling>", "<c:min val=\"0\"/></c:scaling>") : axis)
                + "<c:crossBetween val=\"" + (edgeToEdge ? "midCat" : "between") + "\"/></c:valAx>";
    }

    private static String axis(int id, String side, String title, String format, String ticks, String font) {
        String template = """
            <c:axId val="%s"/><c:scaling><c:orientation val="minMax"/></c:scaling><c:delete val="0"/>\
            <c:axPos val="%s"/>%s<c:numFmt formatCode="%s" sourceLinked="0"/><c:majorTickMark val="%s"/>\
            <c:minorTickMark val="none"/><c:tickLblPos val="low"/><c:spPr>%s</c:spPr>%s<c:crossAx val="%s"/>\
            <c:crosses val="autoZero"/>\
            """;
        return template.formatted(id, side, title, format, ticks, line("A6A6A6", 9525), font, 3 - id);
    }

    private static String title(String text, int centipoints, boolean bold, String turn) {
        String template = """
            <c:title><c:tx><c:rich><a:bodyPr%s/><a:p><a:r><a:rPr lang="en-GB" sz="%s" b="%s">%s</a:rPr>\
            <a:t>%s</a:t></a:r></a:p></c:rich></c:tx><c:overlay val="0"/></c:title>\
            """;
        return template.formatted(
                turn, centipoints, bold ? 1 : 0, fill(bold ? Styles.NAVY : "404040"), Wording.xml(text));
    }

    private static String font(String turn) {
        return "<c:txPr><a:bodyPr" + turn + "/><a:p><a:pPr><a:defRPr sz=\"900\">" + fill("404040")
                + "</a:defRPr></a:pPr><a:endParaRPr lang=\"en-GB\"/></a:p></c:txPr>";
    }

    /** A point is 12,700 EMU. */
    private static String line(String color, int widthEmu) {
        return "<a:ln w=\"" + widthEmu + "\">" + fill(color) + "</a:ln>";
    }

    private static String fill(String color) {
        return "<a:solidFill><a:srgbClr val=\"" + color + "\"/></a:solidFill>";
    }
}
