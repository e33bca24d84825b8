package org.tieline.report.excel;

import java.awt.AWTError;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tieline.base.Services;
import org.tieline.base.Shortage;
import org.tieline.report.excel.ReportPlan.Entry;
import org.tieline.series.table.Poi;
import org.tieline.study.ReportFormat;
import org.tieline.study.ReportPicture;
import org.tieline.study.ReportPicture.Picture;
import org.tieline.study.StudyRun;
import org.tieline.study.result.Chart;

/** Writes any run as {@code report.xlsx}, a workbook that stands on its own. */
public final class ExcelReport implements ReportFormat {
    @Override
    public String name() {
        return "xlsx";
    }

    @Override
    public void write(StudyRun run, Path folder, Set<String> formats) throws IOException {
        write(run, folder, formats, warning -> {});
    }

    @Override
    public void write(StudyRun run, Path folder, Set<String> formats, Consumer<String> warnings) throws IOException {
        List<String> leftOut = new ArrayList<>();
        List<Picture> pictures = draw(run, leftOut);
        Poi.prepare();
        List<ReportPlan> plans = new ArrayList<>();
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(folder.resolve("report.xlsx")))) {
            Book.write(run.input().data().title(), out, book -> plans.add(fill(book, run, pictures, leftOut)));
        }
        plans.get(0).writeFiles(folder, formats.contains("csv"));
        leftOut.forEach(warnings);
    }

    /** A picture never costs a result. A server may lack fonts or the graphics library, which shows as an error. */
    private static List<Picture> draw(StudyRun run, List<String> leftOut) {
        List<Picture> pictures = new ArrayList<>();
        for (ReportPicture painter : Services.load(ReportPicture.class)) {
            try {
                painter.draw(run).ifPresent(pictures::add);
            } catch (RuntimeException | VirtualMachineError | LinkageError | AWTError e) {
                leftOut.add("A picture is left out of the workbook. "
                        + Shortage.describe(e).orElse("It could not be drawn: " + e + "."));
            }
        }
        return pictures;
    }

    private static ReportPlan fill(Book book, StudyRun run, List<Picture> pictures, List<String> leftOut) {
        Stream.of(SummarySheet.NAME, DrawingSheets.CHARTS, ChecksSheet.NAME).forEach(book::reserveName);
        List<String> pictureSheets =
                pictures.stream().map(it -> book.reserveName(it.title())).toList();
        ReportPlan plan = new ReportPlan(run, book);
        List<Entry> contents = new ArrayList<>();
        if (!plan.charts().isEmpty()) {
            String titles = plan.charts().stream().map(Chart::title).collect(Collectors.joining("; "));
            contents.add(new Entry(DrawingSheets.CHARTS, DrawingSheets.CHARTS, titles + "."));
        }
        for (int at = 0; at < pictures.size(); at++) {
            contents.add(new Entry(pictureSheets.get(at), pictures.get(at).title(), "A picture."));
        }
        leftOut.forEach(reason -> contents.add(new Entry("", "Picture", reason)));
        contents.add(new Entry(ChecksSheet.NAME, ChecksSheet.NAME, ChecksSheet.DESCRIPTION));
        contents.addAll(plan.entries());

        Formulas formulas = plan.formulas();
        new SummarySheet(run, book).write(formulas, contents);
        if (!plan.charts().isEmpty()) {
            DrawingSheets.writeCharts(book, plan, run);
        }
        for (int at = 0; at < pictures.size(); at++) {
            DrawingSheets.writePicture(book, pictureSheets.get(at), pictures.get(at));
        }
        ChecksSheet.write(book, run, formulas);
        plan.sheets().forEach(sheet -> sheet.write(book, formulas));
        plan.heatMaps().forEach(sheet -> HeatMaps.shade(book.sheet(sheet.name()), sheet));
        return plan;
    }
}
