package org.tieline.report.excel;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.apache.poi.ss.usermodel.CellStyle;
import org.tieline.base.Wording;
import org.tieline.model.ModelData;
import org.tieline.model.meta.Field;
import org.tieline.report.excel.ReportPlan.Entry;
import org.tieline.report.excel.Styles.Look;
import org.tieline.study.Provenance;
import org.tieline.study.Setting;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Check;
import org.tieline.study.result.Metric;

/** The front sheet: what was asked, what came out, how, and where to find the rest. */
final class SummarySheet {
    static final String NAME = "Summary";
    static final String FIXED = "Holds a value for a table that is too large for this workbook.";
    private static final int LAST = 3;

    private final StudyRun run;
    private final Styles styles;
    private final SheetWriter sheet;

    SummarySheet(StudyRun run, Book book) {
        this.run = run;
        this.styles = book.styles();
        this.sheet = book.addSheet(NAME, List.of(30, 20, 10, 48));
        sheet.settings().setDisplayGridlines(false);
    }

    void write(Formulas formulas, List<Entry> contents) {
        ModelData data = run.input().data();
        sheet.title(run.result().title());
        sheet.paragraph(data.title(), Look.PARAGRAPH, LAST);
        String description = data.model().getDescription();
        if (description != null && !description.isBlank()) {
            sheet.paragraph(description, Look.NOTE, LAST);
        }
        writeStatus();
        list("Warnings", run.warnings(), Look.WARNING);
        writeMetrics(formulas);
        list("Method", run.result().method(), Look.PARAGRAPH);
        list("Assumptions", run.result().assumptions(), Look.PARAGRAPH);
        list("Notes on the input", data.origin().notes(), Look.PARAGRAPH);
        writeContents(contents);
        writeSettings();
        writeProvenance();
    }

    private void writeStatus() {
        section("Status");
        fact("Study", run.input().study().getId() + " (" + run.input().kind().name() + ")");
        fact("Outcome", Wording.capitalize(run.result().checkedStatus().word().replace('_', ' ')));
        fact("Solver", run.result().solverStatus());
        List<Check> checks = run.result().checks();
        if (!checks.isEmpty()) {
            String ofAll = " of " + checks.size() + " passed";
            sheet.nextRow().link(0, ChecksSheet.NAME, ChecksSheet.NAME);
            sheet.formula(
                    1,
                    ChecksSheet.countPassed(checks.size()) + "&\"" + ofAll + "\"",
                    checks.stream().filter(Check::passed).count() + ofAll,
                    styles.left(Look.BODY));
        }
        if (!run.result().passedAllChecks()) {
            sheet.paragraph("A check has failed. Do not rely on these results.", Look.WARNING, LAST);
        }
    }

    private void writeMetrics(Formulas formulas) {
        List<Metric> metrics = run.result().metrics();
        if (metrics.isEmpty()) {
            return;
        }
        section("Headline results");
        // Twice, as a metric may rest on a later one.
        for (int at = 0; at < 2 * metrics.size(); at++) {
            int index = at % metrics.size();
            formulas.placeMetric(metrics.get(index), NAME + "!$B$" + (sheet.rowNumber() + 1 + index));
        }
        for (Metric metric : metrics) {
            sheet.nextRow().wrapped(0, 0, metric.label(), Look.PARAGRAPH);
            CellStyle style = styles.right(
                    Look.BODY, NumberFormat.of(metric.unit(), metric.value()).code());
            Formulas.Text formula = formulas.of(metric.formula());
            if (formula.live() && Double.isFinite(metric.value())) {
                sheet.formula(1, formula.text(), metric.value(), style);
            } else {
                sheet.value(1, metric.value(), style);
            }
            sheet.value(2, run.unit(metric.unit()), styles.left(Look.BODY));
            if (Double.isNaN(metric.value()) || formula.fixed()) {
                String why = metric.isUnknown() ? "Not known from this input." : "Not defined for this run.";
                sheet.wrapped(LAST, LAST, Double.isNaN(metric.value()) ? why : FIXED, Look.NOTE);
            }
        }
    }

    private void writeSettings() {
        section("Settings");
        for (Setting setting : Setting.of(run.input().study())) {
            Field field = setting.field();
            Object value = field.value(setting.owner());
            sheet.nextRow().wrapped(0, 0, field.key(), Look.PARAGRAPH);
            sheet.value(
                    1,
                    value == null ? "not set" : value,
                    styles.right(value == null ? Look.NOTE : Look.PARAGRAPH, Styles.GENERAL));
            sheet.value(2, value instanceof Number ? run.unit(field.unit()) : "", styles.left(Look.BODY));
            sheet.wrapped(LAST, LAST, field.documentation(), Look.NOTE);
        }
    }

    private void writeProvenance() {
        Provenance provenance = run.provenance();
        section("Provenance");
        fact("Program", "Tieline " + provenance.version());
        sheet.nextRow().value(0, "Finished (UTC)", styles.left(Look.BODY));
        sheet.value(
                1, provenance.finished().atZone(ZoneOffset.UTC), styles.left(Look.BODY, "yyyy\\-mm\\-dd\\ hh:mm:ss"));
        fact("Time to solve", String.format(Locale.ROOT, "%.2f s", provenance.solveSeconds()));
        fact("Seed", Long.toString(provenance.seed()));
        fact("Time zone", run.input().data().model().getTimeZone());
        fact("Input digest (SHA-256)", provenance.inputDigest());
        provenance.fileDigests().forEach((file, digest) -> fact("File " + file, digest));
    }

    private void writeContents(List<Entry> contents) {
        section("Contents");
        for (Entry entry : contents) {
            sheet.nextRow();
            if (entry.sheet().isEmpty()) {
                sheet.wrapped(0, 0, entry.title(), Look.PARAGRAPH);
                sheet.wrapped(1, LAST, entry.description(), Look.PARAGRAPH);
            } else {
                sheet.link(0, entry.sheet(), entry.sheet());
                boolean shortened = entry.sheet().length() < entry.title().length() - 1;
                sheet.wrapped(1, LAST, (shortened ? entry.title() + ". " : "") + entry.description(), Look.NOTE);
            }
        }
    }

    private void list(String title, List<String> paragraphs, Look look) {
        if (!paragraphs.isEmpty()) {
            section(title);
            paragraphs.forEach(it -> sheet.paragraph(it, look, LAST));
        }
    }

    private void fact(String label, String text) {
        sheet.nextRow().wrapped(0, 0, label, Look.PARAGRAPH);
        sheet.wrapped(1, LAST, text, Look.PARAGRAPH);
    }

    private void section(String title) {
        sheet.nextRow().height(10);
        sheet.nextRow().height(18);
        for (int column = 0; column <= LAST; column++) {
            sheet.value(column, column == 0 ? title : "", styles.left(Look.SECTION));
        }
    }
}
