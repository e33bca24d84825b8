package org.tieline.report.excel;

import org.apache.poi.ss.usermodel.Color;
import org.apache.poi.ss.usermodel.ColorScaleFormatting;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.ConditionalFormattingThreshold;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;

/** Shades the numbers of a table from white, for none, to red, for the largest. */
final class HeatMaps {
    private HeatMaps() {}

    static void shade(Sheet sheet, TableSheet table) {
        SheetConditionalFormatting formatting = sheet.getSheetConditionalFormatting();
        ConditionalFormattingRule rule = formatting.createConditionalFormattingColorScaleRule();
        ColorScaleFormatting scale = rule.getColorScaleFormatting();
        scale.setNumControlPoints(2);
        scale.getThresholds()[0].setRangeType(ConditionalFormattingThreshold.RangeType.MIN);
        scale.getThresholds()[1].setRangeType(ConditionalFormattingThreshold.RangeType.MAX);
        scale.setColors(new Color[] {Styles.color("FFFFFF"), Styles.color("E8664A")});
        int top = table.firstRow() - 1;
        formatting.addConditionalFormatting(
                new CellRangeAddress[] {
                    new CellRangeAddress(
                            top, top + table.rowCount() - 1, 1, table.columns().size() - 1)
                },
                rule);
    }
}
