package org.tieline.windrules.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.windrules.analysis.Fleet;
import org.tieline.windrules.analysis.Spectrum;
import org.tieline.windrules.analysis.WindRulesResults;

/** The spectra of the fleet and its plants, and their fluctuations. */
final class SpectrumExhibits {
    static final String DENSITY = "MW²h";
    /** Twenty bands to a decade. */
    private static final double BAND_RATIO = 1.122;

    private final WindRulesResults findings;
    private final Fleet fleet;
    private final Exhibits exhibits;
    private final Spectrum chosen;
    private final List<Spectrum> plants;
    private final List<Curve> curves;

    SpectrumExhibits(WindRulesResults findings, Exhibits exhibits) {
        this.findings = findings;
        this.fleet = findings.fleet();
        this.exhibits = exhibits;
        this.chosen = findings.chosen().spectrum();
        this.plants =
                findings.chosen().outputsMw().stream().map(fleet::spectrum).toList();
        this.curves = List.of(
                new Curve("available", "Available wind", fleet.spectrum(fleet.availableMw())),
                new Curve("base", "Without the rule", findings.base().spectrum()),
                new Curve("output", "Output", chosen));
    }

    void fluctuations() {
        List<Column> columns = new ArrayList<>(List.of(PlantExhibits.ids(fleet)));
        for (int minutes : Fleet.PERIODS_MINUTES) {
            String name = "fluctuation_" + minutes + "_min";
            String label = "Fluctuation at " + minutes + " minutes";
            columns.add(
                    Column.number(name, label, DENSITY, row -> plants.get(row).fluctuation(minutes)));
            if (!Double.isNaN(chosen.fluctuation(minutes))) {
                exhibits.metric(name, label, DENSITY, chosen.fluctuation(minutes));
            }
        }
        exhibits.table(
                "fluctuations",
                "Fluctuations of the plants",
                "The power spectral density of each plant's output. Empty where the intervals are too long or the"
                        + " segments too short.",
                plants.size(),
                columns);
        double decrease = findings.chosen()
                .outcome()
                .variabilityDecreasePct(findings.base().outcome());
        if (!Double.isNaN(decrease)) {
            exhibits.metric("variability_decrease_pct", SweepExhibits.variabilityLabel(fleet), "%", decrease);
        }
        double varianceMw2 = IntStream.range(0, chosen.segments())
                .mapToDouble(it -> varianceMw2(it * chosen.length()))
                .average()
                .orElseThrow();
        exhibits.check(
                "parseval",
                "The area under the fleet's spectrum equals the variance of its output within the segments.",
                "MW²",
                new Formula.Constant(chosen.areaMw2()),
                new Formula.Constant(varianceMw2),
                1e-9 * (1 + varianceMw2));
    }

    private double varianceMw2(int first) {
        double[] mw = findings.chosen().totalMw();
        double meanMw = StatUtils.mean(mw, first, chosen.length());
        return IntStream.range(0, chosen.length())
                .mapToDouble(i -> Math.pow(chosen.weights()[i] * (mw[first + i] - meanMw), 2))
                .average()
                .orElseThrow();
    }

    void spectra() {
        int bins = chosen.densities().length - 1;
        int[] edges = IntStream.concat(
                        IntStream.iterate(1, it -> it <= bins, it -> Math.max(it + 1, (int) (it * BAND_RATIO))),
                        IntStream.of(bins + 1))
                .toArray();
        IntToDoubleFunction minutes = row -> 60 / chosen.cyclesPerHour((edges[row] + edges[row + 1] - 1) / 2.0);
        Column period = Column.number("period_min", "Period", "min", minutes);
        List<Column> logs = new ArrayList<>(List.of(
                period,
                Column.number(
                        "log_frequency",
                        "Frequency",
                        "log10 of cycles/h",
                        row -> Math.log10(60 / minutes.applyAsDouble(row)))));
        List<Column> whole = new ArrayList<>(List.of(
                Column.number("cycles_per_h", "Frequency", "cycles/h", row -> chosen.cyclesPerHour(row + 1)),
                Column.number("period_min", "Period", "min", row -> 60 / chosen.cyclesPerHour(row + 1))));
        for (Curve curve : curves) {
            Spectrum spectrum = curve.spectrum();
            logs.add(Column.number(
                    curve.name(),
                    curve.label(),
                    "log10 of " + DENSITY,
                    row -> log(spectrum.mean(edges[row], edges[row + 1] - 1))));
            whole.add(Column.number(curve.name(), curve.label(), DENSITY, row -> spectrum.densities()[row + 1]));
        }
        List<Column> byPlant = new ArrayList<>(List.of(period));
        for (int p = 0; p < plants.size(); p++) {
            Spectrum spectrum = plants.get(p);
            String id = fleet.plants().get(p).id();
            byPlant.add(Column.number(id, id, DENSITY, row -> spectrum.mean(edges[row], edges[row + 1] - 1)));
        }
        Table bands = exhibits.table(
                "spectrum_bands",
                "Spectrum in bands",
                "The logarithm of the fleet's mean density in bands of frequency, about twenty to a decade.",
                edges.length - 1,
                logs);
        exhibits.table(
                "plant_spectra",
                "Spectra of the plants",
                "The mean density of each plant's output in the same bands.",
                edges.length - 1,
                byPlant);
        exhibits.table(
                "spectrum",
                "Spectrum of the fleet",
                "The one-sided power spectral density of the total, in MW² per cycle an hour.",
                bins,
                whole);
        exhibits.chart(
                "Power spectrum of the fleet",
                Chart.Kind.LINES,
                bands,
                "log_frequency",
                curves.stream().map(Curve::name).toList(),
                "Density");
    }

    private static double log(double density) {
        return density > 0 ? Math.log10(density) : Double.NaN;
    }

    private record Curve(String name, String label, Spectrum spectrum) {}
}
