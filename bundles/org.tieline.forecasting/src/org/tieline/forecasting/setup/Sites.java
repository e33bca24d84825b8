package org.tieline.forecasting.setup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.study.result.Table;

/**
 * What net load is made of: loads, less what is available from generators that vary. The sites are those generators
 * and then the loads.
 */
public final class Sites {
    private final int[] units;
    private final boolean[] wind;
    private final boolean[] mustTake;
    private final double[] capacityMw;
    private final int[] buses;
    private final int[] busOfSite;

    Sites(Grid source, Snapshot grid, int trainEnd) {
        List<Generator> generators = source.getGenerators();
        this.units = IntStream.range(0, generators.size())
                .filter(it -> varies(generators.get(it)))
                .toArray();
        boolean named = generators.stream().anyMatch(it -> varies(it) && "wind".equalsIgnoreCase(it.getFuel()));
        this.wind = new boolean[units.length];
        this.mustTake = new boolean[units.length];
        this.capacityMw = new double[units.length];
        for (int site = 0; site < units.length; site++) {
            Generator generator = generators.get(units[site]);
            wind[site] = generator.isInService()
                    && (named
                            ? "wind".equalsIgnoreCase(generator.getFuel())
                            : generator.isRenewable() || generator.getFuel() == null);
            mustTake[site] = Grids.isFixed(generator);
            double highestMw = Aggregate.max(trainEnd, grid.units().get(units[site])::availableMw);
            capacityMw[site] = generator.isInService() ? Grids.orElse(generator.getMaxMw(), highestMw) : 0;
        }
        int[] siteBuses = IntStream.concat(
                        IntStream.of(units).map(it -> grid.units().get(it).bus()),
                        grid.demands().stream().mapToInt(Demand::bus))
                .toArray();
        this.buses = IntStream.of(siteBuses).distinct().sorted().toArray();
        this.busOfSite = IntStream.of(siteBuses)
                .map(bus -> Arrays.binarySearch(buses, bus))
                .toArray();
    }

    static boolean varies(Generator generator) {
        return generator.isRenewable()
                || generator.getAvailableMwSeries() != null
                || generator.getAvailableShareSeries() != null
                || generator.getSelfScheduleMwSeries() != null;
    }

    /** The buses that have a net load, in the order of {@link #netLoadMw}. */
    public int[] buses() {
        return buses.clone();
    }

    public boolean varies(int unit) {
        return Arrays.binarySearch(units, unit) >= 0;
    }

    public boolean isWind(int site) {
        return site < units.length && wind[site];
    }

    public List<String> windIds(Market market) {
        return IntStream.range(0, units.length)
                .filter(this::isWind)
                .mapToObj(it -> market.units().get(units[it]).id())
                .toList();
    }

    /** By site. */
    public double[] mw(Market market, int interval) {
        return Tabulate.doubles(
                busOfSite.length,
                site -> site < units.length
                        ? market.units().get(units[site]).availableMw(interval)
                        : market.demands().get(site - units.length).fixedMw().at(interval));
    }

    public double[] netLoadMw(Market market, int interval) {
        double[] mw = mw(market, interval);
        double[] netMw = new double[buses.length];
        for (int site = 0; site < mw.length; site++) {
            netMw[busOfSite[site]] += site < units.length ? -mw[site] : mw[site];
        }
        return netMw;
    }

    public Market withoutWind(Market market) {
        return with(market, market.grid().axis().count(), it -> it, (interval, site) -> isWind(site) ? 0 : Double.NaN);
    }

    /** A market whose intervals are draws for one interval. Each has the MW by site, and is held to capacity. */
    public Market drawn(Market market, int interval, double[][] mw) {
        return with(market, mw.length, draw -> interval, (draw, site) -> mw[draw][site]);
    }

    /** A unit that is left with nothing available is out, and does not consume either. */
    private static Profile leastMw(Unit unit, Profile maxMw) {
        return interval -> maxMw.at(interval) == 0 && unit.availableMw(interval) > 0
                ? 0
                : Math.min(unit.minMw().at(interval), maxMw.at(interval));
    }

    /** @param mw by new interval and site; NaN keeps the old value */
    private Market with(Market market, int count, IntUnaryOperator old, Table.Cells mw) {
        Market moved = SubstituteMarkets.of(market, count, profile -> interval -> profile.at(old.applyAsInt(interval)));
        List<Unit> newUnits = new ArrayList<>(moved.grid().units());
        List<Demand> demands = new ArrayList<>(moved.grid().demands());
        for (int index = 0; index < busOfSite.length; index++) {
            int site = index;
            if (site < units.length) {
                Unit unit = newUnits.get(units[site]);
                // Where the capacity is not stated, a forecast may be above all that training has seen.
                Profile mostMw = interval -> Math.max(capacityMw[site], unit.availableMw(interval));
                // A draw makes no generator consume, but one that must consume goes on doing so.
                Profile maxMw = interval -> unit.availableMw(interval) < 0
                        ? unit.availableMw(interval)
                        : Math.max(
                                0,
                                Math.min(mostMw.at(interval), either(mw.get(interval, site), unit.maxMw(), interval)));
                Profile minMw = mustTake[site] ? maxMw : leastMw(unit, maxMw);
                newUnits.set(units[site], SubstituteMarkets.of(unit, minMw, maxMw, unit.cost()));
            } else {
                Demand demand = demands.get(site - units.length);
                demands.set(
                        site - units.length,
                        demand.withFixedMw(interval -> either(mw.get(interval, site), demand.fixedMw(), interval)));
            }
        }
        return SubstituteMarkets.of(moved, count, newUnits, demands);
    }

    private static double either(double mw, Profile otherwise, int interval) {
        return Double.isNaN(mw) ? otherwise.at(interval) : mw;
    }
}
