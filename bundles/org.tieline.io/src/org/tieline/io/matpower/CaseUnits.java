package org.tieline.io.matpower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.model.Grids;
import org.tieline.model.grid.Bid;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.OfferStep;

/** The rows of {@code mpc.gen} and {@code mpc.gencost}: the generators, and then bids as dispatchable loads. */
final class CaseUnits {
    private static final int GEN_COLUMNS = 21;
    /** A cost that has both steps and a quadratic term is drawn through this many more points. */
    private static final int EXTRA_POINTS = 20;

    private final List<double[]> gen = new ArrayList<>();
    private final List<double[]> costs = new ArrayList<>();
    private final List<String> fuels = new ArrayList<>();
    private final List<String> approximated = new ArrayList<>();
    private final double baseMva;

    CaseUnits(Grid grid, Map<Bus, Integer> numbers, CaseMoment moment) {
        this.baseMva = grid.getBaseMva();
        GridPackage meta = GridPackage.eINSTANCE;
        for (Generator unit : grid.getGenerators()) {
            double capacityMw = Grids.orElse(unit.getMaxMw(), Double.POSITIVE_INFINITY);
            double share = capacityMw > 0 ? moment.value(unit, meta.getGenerator_AvailableShare(), 1) : 1;
            double maxMw =
                    Math.min(share * capacityMw, moment.value(unit, meta.getGenerator_AvailableMw(), capacityMw));
            double minMw =
                    unit.isCurtailable() ? Math.min(maxMw, moment.value(unit, meta.getGenerator_MinMw(), 0)) : maxMw;
            double scheduledMw = moment.value(unit, meta.getGenerator_SelfScheduleMw(), Double.NaN);
            boolean free = Double.isNaN(scheduledMw);
            add(
                    numbers.getOrDefault(unit.getBus(), 0),
                    unit.isInService(),
                    free ? minMw : scheduledMw,
                    free ? maxMw : scheduledMw,
                    unit.getFuel());
            double perFuel = Grids.fuelOf(grid, unit)
                    .map(it -> moment.value(it, meta.getFuel_Price(), 0))
                    .orElse(0.0);
            double perMwh = moment.value(unit, meta.getGenerator_CostPerMwh(), 0) + perFuel * unit.getHeatRate();
            costs.add(cost(unit, perMwh, perFuel, Math.min(0, minMw)));
        }
        for (Load load : grid.getLoads()) {
            for (Bid bid : load.getBids()) {
                double mw = moment.value(bid, meta.getBid_Mw(), 0);
                add(numbers.getOrDefault(load.getBus(), 0), load.isInService(), -mw, 0, "dl");
                costs.add(new double[] {2, 0, 0, 2, moment.value(bid, meta.getBid_PricePerMwh(), 0), 0});
            }
        }
    }

    private void add(int bus, boolean inService, double minMw, double maxMw, @Nullable String fuel) {
        gen.add(Arrays.copyOf(
                new double[] {bus, 0, 0, 0, 0, 1, baseMva, inService ? 1 : 0, maxMw, minMw}, GEN_COLUMNS));
        fuels.add(fuel == null ? "" : fuel);
    }

    private double[] cost(Generator unit, double linearPerMwh, double perFuel, double fromMw) {
        double startCost = unit.getStartCost() + perFuel * unit.getStartFuel();
        double perMw2h = unit.getCostPerMw2h() + perFuel * unit.getFuelPerMw2h();
        double noLoadPerH = unit.getNoLoadCostPerH() + perFuel * unit.getNoLoadFuelPerH();
        List<OfferStep> steps = unit.getOfferSteps();
        if (steps.isEmpty()) {
            return new double[] {2, startCost, unit.getShutDownCost(), 3, perMw2h, linearPerMwh, noLoadPerH};
        }
        TreeSet<Double> outputsMw = new TreeSet<>();
        steps.forEach(it -> outputsMw.add(it.getUpToMw()));
        double firstMw = fromMw < outputsMw.first() ? fromMw : outputsMw.first() - 1;
        double lastMw = outputsMw.last();
        outputsMw.add(firstMw);
        if (perMw2h != 0) {
            approximated.add(unit.getId());
            IntStream.range(1, EXTRA_POINTS)
                    .mapToDouble(it -> firstMw + (lastMw - firstMw) * it / EXTRA_POINTS)
                    .filter(mw -> outputsMw.subSet(mw - 1e-3, mw + 1e-3).isEmpty())
                    .forEach(outputsMw::add);
        }
        DoubleStream points = outputsMw.stream()
                .flatMapToDouble(mw -> DoubleStream.of(
                        mw,
                        noLoadPerH
                                + (linearPerMwh + perMw2h * mw) * mw
                                + area(steps, perFuel, mw)
                                - area(steps, perFuel, 0)));
        return DoubleStream.concat(DoubleStream.of(1, startCost, unit.getShutDownCost(), outputsMw.size()), points)
                .toArray();
    }

    /** The area under the steps up to an output, plus a constant. */
    private static double area(List<OfferStep> steps, double perFuel, double mw) {
        double[] prices = steps.stream()
                .mapToDouble(it -> Grids.orElse(it.getPricePerMwh(), 0) + perFuel * Grids.orElse(it.getHeatRate(), 0))
                .toArray();
        double area = prices[0] * mw;
        for (int at = 1; at < steps.size(); at++) {
            area += (prices[at] - prices[at - 1])
                    * Math.max(0, mw - steps.get(at - 1).getUpToMw());
        }
        return area;
    }

    List<double[]> gen() {
        return gen;
    }

    /** Padded with zeros to one width. */
    List<double[]> costs() {
        int width = costs.stream().mapToInt(it -> it.length).max().orElse(0);
        return costs.stream().map(it -> Arrays.copyOf(it, width)).toList();
    }

    List<String> fuels() {
        return fuels;
    }

    /** The generators whose cost curve is not exact. */
    List<String> approximated() {
        return approximated;
    }
}
