package org.tieline.report.excel;

import java.util.List;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.ComparisonOperator;
import org.apache.poi.ss.usermodel.ConditionalFormattingRule;
import org.apache.poi.ss.usermodel.IndexedColors;
import org.apache.poi.ss.usermodel.SheetConditionalFormatting;
import org.apache.poi.ss.util.CellRangeAddress;
import org.tieline.base.Wording;
import org.tieline.report.excel.Styles.Look;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Check;

/** The study's checks, each with a verdict that the spreadsheet works out again. */
final class ChecksSheet {
    static final String NAME = "Checks";
    static final String DESCRIPTION =
            "Tests of the results that do not rest on the solver. In each, two amounts must agree within a tolerance.";
    private static final String PASSED = "Passed";
    private static final String FAILED = "FAILED";
    private static final int FIRST_ROW = 5;
    private static final List<String> HEADINGS = List.of(
            "Check", "Verdict", "What must hold", "Found", "Expected", "Difference", "Tolerance", "Unit", "Basis");
    private static final String SMALL = "0.0E+00;\\-0.0E+00;0";

    private ChecksSheet() {}

    static String countPassed(int checks) {
        return "COUNTIF(" + NAME + "!$B$" + FIRST_ROW + ":$B$" + (FIRST_ROW + checks - 1) + ",\"" + PASSED + "\")";
    }

    static void write(Book book, StudyRun run, Formulas formulas) {
        Styles styles = book.styles();
        SheetWriter sheet = book.addSheet(NAME, List.of(22, 10, 52, 19, 19, 12, 12, 14, 26));
        sheet.title(NAME);
        sheet.nextRow().wrapped(0, 4, DESCRIPTION, Look.NOTE);
        sheet.nextRow().link(0, SummarySheet.NAME, SummarySheet.NAME);
        sheet.height(20);
        sheet.nextRow().height(21);
        for (int at = 0; at < HEADINGS.size(); at++) {
            sheet.value(
                    at,
                    HEADINGS.get(at),
                    at >= 3 && at <= 6 ? styles.right(Look.HEADING, Styles.GENERAL) : styles.left(Look.HEADING));
        }
        sheet.settings().createFreezePane(1, FIRST_ROW - 1);
        run.result().checks().forEach(check -> writeRow(sheet, styles, check, run, formulas));
        if (sheet.rowNumber() >= FIRST_ROW) {
            SheetConditionalFormatting formatting = sheet.settings().getSheetConditionalFormatting();
            formatting.addConditionalFormatting(
                    new CellRangeAddress[] {new CellRangeAddress(FIRST_ROW - 1, sheet.rowNumber() - 1, 1, 1)},
                    rule(formatting, PASSED, IndexedColors.GREEN),
                    rule(formatting, FAILED, IndexedColors.RED));
        }
    }

    private static ConditionalFormattingRule rule(
            SheetConditionalFormatting formatting, String verdict, IndexedColors color) {
        ConditionalFormattingRule rule =
                formatting.createConditionalFormattingRule(ComparisonOperator.EQUAL, '"' + verdict + '"');
        rule.createFontFormatting().setFontColorIndex(color.getIndex());
        return rule;
    }

    private static void writeRow(SheetWriter sheet, Styles styles, Check check, StudyRun run, Formulas formulas) {
        sheet.nextRow().wrapped(0, 0, Wording.capitalize(check.name().replace('_', ' ')), Look.PARAGRAPH);
        int row = sheet.rowNumber();
        double[] values = {check.found().value(), check.expected().value()};
        List<Formulas.Text> sides = List.of(formulas.of(check.found()), formulas.of(check.expected()));
        double difference = values[0] - values[1];
        String verdict = Math.abs(difference) <= check.tolerance() ? PASSED : FAILED;
        if (Double.isFinite(difference) && Double.isFinite(check.tolerance())) {
            sheet.formula(
                    1,
                    "IF(ABS(F" + row + ")<=G" + row + ",\"" + PASSED + "\",\"" + FAILED + "\")",
                    verdict,
                    styles.left(Look.BODY));
            sheet.formula(5, "D" + row + "-E" + row, difference, styles.right(Look.BODY, SMALL));
        } else {
            sheet.value(1, verdict, styles.left(Look.BODY));
        }
        sheet.wrapped(2, 2, check.description(), Look.PARAGRAPH);
        CellStyle amount =
                styles.right(Look.BODY, Math.abs(values[0]) < 0.01 && Math.abs(values[1]) < 0.01 ? SMALL : "#,##0.000");
        for (int side = 0; side < 2; side++) {
            if (sides.get(side).live() && Double.isFinite(values[side])) {
                sheet.formula(3 + side, sides.get(side).text(), values[side], amount);
            } else {
                sheet.value(3 + side, values[side], amount);
            }
        }
        sheet.value(6, check.tolerance(), styles.right(Look.BODY, SMALL));
        sheet.value(7, run.unit(check.unit()), styles.left(Look.BODY));
        String basis =
                sides.stream().anyMatch(Formulas.Text::live) ? "Formulas over the sheets." : "Worked out by Tieline.";
        sheet.wrapped(8, 8, sides.stream().anyMatch(Formulas.Text::fixed) ? SummarySheet.FIXED : basis, Look.NOTE);
    }
}
