package org.tieline.windrules.report;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.tieline.base.Aggregate;
import org.tieline.study.result.Column;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.windrules.analysis.Fleet;
import org.tieline.windrules.analysis.PowerSpectrum;
import org.tieline.windrules.analysis.WindRulesResults;

/** The spectra of the fleet and its plants, and their fluctuations. */
final class SpectrumExhibits {
    static final String DENSITY = "MW²h";
    /** Twenty bands to a decade. */
    private static final double BAND_RATIO = 1.122;

    private final WindRulesResults findings;
    private final Fleet fleet;
    private final Exhibits exhibits;
    private final PowerSpectrum chosen;
    private final List<PowerSpectrum> plants;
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
        TableBuilder<Integer> columns = exhibits.table("fluctuations", "Fluctuations of the plants", plants.size())
                .about("The power spectral density of each plant's output. Empty where the intervals are too long or"
                        + " the segments too short.")
                .add(PlantExhibits.ids(fleet));
        for (int minutes : Fleet.PERIODS_MINUTES) {
            String name = "fluctuation_" + minutes + "_min";
            String label = "Fluctuation at " + minutes + " minutes";
            columns.number(name, label, DENSITY, row -> plants.get(row).fluctuation(minutes));
            if (!Double.isNaN(chosen.fluctuation(minutes))) {
                exhibits.metric(name, label, DENSITY, chosen.fluctuation(minutes));
            }
        }
        columns.build();
        double decrease = findings.chosen()
                .outcome()
                .variabilityDecreasePct(findings.base().outcome());
        if (!Double.isNaN(decrease)) {
            exhibits.metric("variability_decrease_pct", SweepExhibits.variabilityLabel(fleet), "%", decrease);
        }
        double varianceMw2 = Aggregate.mean(chosen.segments(), it -> varianceMw2(it * chosen.length()));
        exhibits.check(
                "parseval",
                "The area under the fleet's spectrum equals the variance of its output within the segments.",
                "MW²",
                Formula.of(chosen.areaMw2()),
                Formula.of(varianceMw2),
                1e-9 * (1 + varianceMw2));
    }

    private double varianceMw2(int first) {
        double[] mw = findings.chosen().totalMw();
        double meanMw = StatUtils.mean(mw, first, chosen.length());
        return Aggregate.mean(chosen.length(), i -> Math.pow(chosen.weights()[i] * (mw[first + i] - meanMw), 2));
    }

    void spectra() {
        int bins = chosen.densities().length - 1;
        int[] edges = IntStream.concat(
                        IntStream.iterate(1, it -> it <= bins, it -> Math.max(it + 1, (int) (it * BAND_RATIO))),
                        IntStream.of(bins + 1))
                .toArray();
        IntToDoubleFunction minutes = row -> 60 / chosen.cyclesPerHour((edges[row] + edges[row + 1] - 1) / 2.0);
        Column period = Column.number("period_min", "Period", "min", minutes);
        TableBuilder<Integer> logs = exhibits.table("spectrum_bands", "Spectrum in bands", edges.length - 1)
                .about("The logarithm of the fleet's mean density in bands of frequency, about twenty to a decade.")
                .add(period)
                .number(
                        "log_frequency",
                        "Frequency",
                        "log10 of cycles/h",
                        row -> Math.log10(60 / minutes.applyAsDouble(row)));
        TableBuilder<Integer> whole = exhibits.table("spectrum", "Spectrum of the fleet", bins)
                .about("The one-sided power spectral density of the total, in MW² per cycle an hour.")
                .number("cycles_per_h", "Frequency", "cycles/h", row -> chosen.cyclesPerHour(row + 1))
                .number("period_min", "Period", "min", row -> 60 / chosen.cyclesPerHour(row + 1));
        for (Curve curve : curves) {
            PowerSpectrum spectrum = curve.spectrum();
            logs.number(
                    curve.name(),
                    curve.label(),
                    "log10 of " + DENSITY,
                    row -> log(spectrum.mean(edges[row], edges[row + 1] - 1)));
            whole.number(curve.name(), curve.label(), DENSITY, row -> spectrum.densities()[row + 1]);
        }
        TableBuilder<Integer> byPlant = exhibits.table("plant_spectra", "Spectra of the plants", edges.length - 1)
                .about("The mean density of each plant's output in the same bands.")
                .add(period);
        for (int p = 0; p < plants.size(); p++) {
            PowerSpectrum spectrum = plants.get(p);
            String id = fleet.plants().get(p).id();
            byPlant.number(id, id, DENSITY, row -> spectrum.mean(edges[row], edges[row + 1] - 1));
        }
        Table bands = logs.build();
        byPlant.build();
        whole.build();
        exhibits.lines(
                "Power spectrum of the fleet",
                bands,
                "log_frequency",
                curves.stream().map(Curve::name).toList(),
                "Density");
    }

    private static double log(double density) {
        return density > 0 ? Math.log10(density) : Double.NaN;
    }

    private record Curve(String name, String label, PowerSpectrum spectrum) {}
}
