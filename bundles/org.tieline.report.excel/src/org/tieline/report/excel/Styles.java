package org.tieline.report.excel;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** The look of cells. Each style is made once, since a workbook holds a limited number. */
final class Styles {
    static final String GENERAL = "General";
    /** Text stays text even when someone edits the cell. */
    static final String TEXT = "@";

    static final String NAVY = "1F3864";
    private static final String INK = "000000";
    private static final String GREY = "595959";

    /** What a cell is for. */
    enum Look {
        TITLE(16, true, NAVY),
        SECTION(12, true, NAVY),
        HEADING(10, true, "FFFFFF"),
        BODY(10, false, INK),
        PARAGRAPH(10, false, INK),
        NOTE(10, false, GREY),
        WARNING(10, true, "B3261E"),
        LINK(10, false, "0563C1"),
        TOTAL(10, true, INK);

        private final int points;
        private final boolean bold;
        private final String color;

        Look(int points, boolean bold, String color) {
            this.points = points;
            this.bold = bold;
            this.color = color;
        }
    }

    private final XSSFWorkbook workbook;
    private final Map<Look, XSSFFont> fonts = new EnumMap<>(Look.class);
    private final Map<Key, CellStyle> styles = new HashMap<>();

    Styles(XSSFWorkbook workbook) {
        this.workbook = workbook;
    }

    CellStyle left(Look look) {
        return left(look, GENERAL);
    }

    CellStyle left(Look look, String format) {
        return styles.computeIfAbsent(new Key(look, format, false), this::create);
    }

    CellStyle right(Look look, String format) {
        return styles.computeIfAbsent(new Key(look, format, true), this::create);
    }

    private CellStyle create(Key key) {
        Look look = key.look();
        XSSFCellStyle style = workbook.createCellStyle();
        style.setFont(fonts.computeIfAbsent(look, this::font));
        style.setDataFormat(workbook.createDataFormat().getFormat(key.format()));
        style.setAlignment(key.right() ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
        style.setVerticalAlignment(look == Look.HEADING ? VerticalAlignment.CENTER : VerticalAlignment.TOP);
        style.setWrapText(EnumSet.of(Look.HEADING, Look.PARAGRAPH, Look.NOTE, Look.WARNING)
                .contains(look));
        // The indent keeps text off the number before it, and a heading off its filter button.
        style.setIndention((short) 1);
        if (look == Look.HEADING) {
            style.setFillForegroundColor(color(NAVY));
            style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
        } else if (look == Look.TOTAL) {
            style.setBorderTop(BorderStyle.THIN);
        } else if (look == Look.SECTION) {
            style.setBorderBottom(BorderStyle.THIN);
            style.setBottomBorderColor(color(NAVY));
        }
        return style;
    }

    private XSSFFont font(Look look) {
        XSSFFont font = workbook.createFont();
        font.setFontHeightInPoints((short) look.points);
        font.setBold(look.bold);
        font.setColor(color(look.color));
        if (look == Look.LINK) {
            font.setUnderline(Font.U_SINGLE);
        }
        return font;
    }

    static XSSFColor color(String rgb) {
        return new XSSFColor(HexFormat.of().parseHex("FF" + rgb));
    }

    private record Key(Look look, String format, boolean right) {}
}
