package org.tieline.forecasting.report;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.tieline.base.Wording;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.forecasting.backtest.Training;
import org.tieline.forecasting.maps.Predictor;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.forecasting.setup.Quantities;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** The affine maps of the most frequent regions, as one table. */
final class MapTable {
    /** A map of a large grid has millions of slopes, which nobody reads. */
    private static final long MOST_CELLS = 500_000;

    /** A map is affine, so any step gives its slope; a long one loses fewer digits. */
    private static final double STEP_MW = 100;

    private MapTable() {}

    static void add(Training training, int wanted, Exhibits out) {
        Inputs inputs = training.inputs();
        Quantities at = inputs.quantities();
        int[] buses = inputs.sites().buses();
        int size = at.co2() + 1;
        int most = (int) Math.min(wanted, MOST_CELLS / size / (buses.length + 1));
        if (most < Math.min(wanted, training.predictor().regionCount())) {
            inputs.notes()
                    .add("The grid is large, so the table of maps has only " + Wording.count(most, "region") + ".");
        }
        List<Predictor.RegionMap> maps = training.predictor().maps(most);
        List<double[][]> terms = maps.stream().map(MapTable::terms).toList();
        List<String> ids = at.ids();
        TableBuilder<Integer> columns = out.table("maps", "Maps from net load", maps.size() * size)
                .about("Within a region, each quantity is its intercept plus, for each bus, the slope times the net"
                        + " load there. A generator that varies has what it leaves unused. An exact map is for the"
                        + " offers of the region's first interval, before any cap on prices. A fitted one has no"
                        + " slope in directions that its history does not span.")
                .number("region", "Region", "rank", row -> 1 + Math.floorDiv(row, size))
                .text(
                        "pattern",
                        "Pattern",
                        row -> training.catalogue().nameOf(maps.get(row / size).pattern()))
                .number(
                        "intervals",
                        "Intervals",
                        Units.COUNT,
                        row -> maps.get(row / size).intervals())
                .text("quantity", "Quantity", row -> quantity(inputs, row % size))
                .text("id", "Id", row -> row % size < ids.size() ? ids.get(row % size) : "")
                .number("intercept", "Intercept", "", row -> terms.get(row / size)[buses.length][row % size]);
        IntStream.range(0, buses.length)
                .forEach(bus -> columns.number(
                        "bus " + ids.get(buses[bus]),
                        ids.get(buses[bus]),
                        "per MW",
                        row -> terms.get(row / size)[bus][row % size]));
        columns.build();
    }

    /** The slopes by bus, and then the intercepts; by quantity. */
    private static double[][] terms(Predictor.RegionMap map) {
        double[] near = map.near();
        double[] base = map.at().apply(near);
        double[][] terms = new double[near.length + 1][];
        terms[near.length] = base.clone();
        for (int bus = 0; bus < near.length; bus++) {
            double[] moved = near.clone();
            moved[bus] += STEP_MW;
            terms[bus] = MathArrays.scale(
                    1 / STEP_MW, MathArrays.ebeSubtract(map.at().apply(moved), base));
            DenseAlgebra.addTo(terms[near.length], -near[bus], terms[bus]);
        }
        return terms;
    }

    private static String quantity(Inputs inputs, int index) {
        Quantities at = inputs.quantities();
        if (index < at.firstOutput()) {
            return "price_per_mwh";
        }
        if (index < at.firstFlow()) {
            return inputs.sites().varies(index - at.firstOutput()) ? "unused_mw" : "output_mw";
        }
        return index < at.co2() ? "flow_mw" : "co2_t_per_h";
    }
}
