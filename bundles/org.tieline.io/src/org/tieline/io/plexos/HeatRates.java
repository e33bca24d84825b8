package org.tieline.io.plexos;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.OfferStep;

/** A unit's use of fuel, from any of PLEXOS's ways to state it, as a convex curve. */
final class HeatRates {
    private record Point(double mw, double fuelPerH) {
        double slopeTo(Point other) {
            return (other.fuelPerH - fuelPerH) / (other.mw - mw);
        }
    }

    private final Conversion to;
    private final Properties of;
    private final Entry source;

    HeatRates(Conversion to, Entry source) {
        this.to = to;
        this.of = to.properties();
        this.source = source;
    }

    /** Fuel for each MWh: GJ, or MMBtu from Btu/kWh. NaN if that band has none. */
    private double rate(String property, int band) {
        return of.number(source, property, band, Double.NaN) / (to.imperial() ? 1000 : 1);
    }

    /** The unit has its range already. */
    void applyTo(Generator unit) {
        double basePerH = of.number(source, "Heat Rate Base", 0);
        if (Math.max(of.bands(source, "Heat Rate"), of.bands(source, "Heat Rate Incr")) > 1) {
            List<Point> points = points(basePerH);
            if (points.size() > 1) {
                applyCurve(unit, points);
                return;
            }
        }
        double mean = rate("Heat Rate", 1);
        double marginal = rate("Heat Rate Incr", 1);
        double pointMw = of.number(source, "Load Point", 0);
        boolean both = !Double.isNaN(mean + marginal);
        unit.setHeatRate(Double.isNaN(marginal) ? Double.isNaN(mean) ? unstatedRate() : mean : marginal);
        unit.setNoLoadFuelPerH(
                both && basePerH == 0 ? (mean - marginal) * (pointMw > 0 ? pointMw : unit.getMaxMw()) : basePerH);
        unit.setFuelPerMw2h(of.number(
                source,
                "Heat Rate Incr2",
                0,
                it -> it == 0 || it > 0 && !to.imperial(),
                "It is read only in metric units, and above 0."));
    }

    /** In some versions the default is 1, so that the price of a fuel alone is a cost. */
    private double unstatedRate() {
        boolean fuelled = of.has(source, "Fuel Price")
                || source.memberships().stream().anyMatch(it -> it.kind().equals("Generator.Fuels"));
        return fuelled ? of.defaultOf(source, "Heat Rate", 0) / (to.imperial() ? 1000 : 1) : 0;
    }

    /** Heat Rate is the mean up to a Load Point. Heat Rate Incr is marginal, from the point before. */
    private List<Point> points(double basePerH) {
        List<Point> points = new ArrayList<>();
        Point before = new Point(0, basePerH);
        for (int band = 1; band <= of.bands(source, "Load Point"); band++) {
            double mw = of.number(source, "Load Point", band, 0);
            double mean = rate("Heat Rate", band);
            double marginal = rate("Heat Rate Incr", band);
            if (mw > before.mw() && !(Double.isNaN(mean) && Double.isNaN(marginal))) {
                if (points.isEmpty() && Double.isNaN(mean)) {
                    points.add(before);
                }
                before = new Point(
                        mw, Double.isNaN(mean) ? before.fuelPerH() + marginal * (mw - before.mw()) : mean * mw);
                points.add(before);
            }
        }
        return points;
    }

    private void applyCurve(Generator unit, List<Point> stated) {
        double minMw = Math.min(unit.getMinMw(), unit.getMaxMw());
        double lastMw = stated.get(stated.size() - 1).mw();
        if (lastMw < unit.getMaxMw() - 1e-6) {
            to.note(
                    lastMw <= 1
                            ? "Load Points look like shares of capacity, but are read in MW as the file says, so the"
                                    + " last band covers nearly all output of"
                            : "The last band of the heat rate is extended to the capacity of",
                    source);
        }
        // Only the curve between its limits matters, and a bend below the minimum is no fault.
        double fromMw = minMw < unit.getMaxMw() ? minMw : 0;
        List<Point> hull = new ArrayList<>();
        DoubleStream.concat(
                        DoubleStream.of(fromMw, unit.getMaxMw()),
                        stated.stream()
                                .mapToDouble(Point::mw)
                                .filter(it -> it > fromMw + 1e-6 && it < unit.getMaxMw() - 1e-6))
                .sorted()
                .distinct()
                .forEach(it -> extend(hull, at(stated, it)));
        for (int index = 1; index < hull.size(); index++) {
            double slope = hull.get(index - 1).slopeTo(hull.get(index));
            if (slope < -1e-9) {
                throw source.fault("By its heat rates it burns less at "
                        + Numbers.brief(hull.get(index).mw()) + " MW than below. Correct them.");
            }
            if (index == 1) {
                unit.setNoLoadFuelPerH(hull.get(0).fuelPerH() - slope * fromMw);
            }
            OfferStep step = Conversion.NEW.createOfferStep();
            step.setUpToMw(hull.get(index).mw());
            step.setHeatRate(Math.max(0, slope));
            unit.getOfferSteps().add(step);
        }
    }

    private void extend(List<Point> hull, Point next) {
        for (int last = hull.size() - 1; last > 0; last--) {
            double fall =
                    hull.get(last - 1).slopeTo(hull.get(last)) - hull.get(last).slopeTo(next);
            if (fall < 0) {
                break;
            }
            if (fall > 1e-6) {
                to.note("A heat rate that is not convex is replaced by the nearest convex curve below it, for", source);
            }
            hull.remove(last);
        }
        hull.add(next);
    }

    private static Point at(List<Point> points, double mw) {
        int end = IntStream.range(1, points.size())
                .filter(it -> points.get(it).mw() >= mw)
                .findFirst()
                .orElse(points.size() - 1);
        return new Point(
                mw,
                points.get(end).fuelPerH()
                        + points.get(end - 1).slopeTo(points.get(end))
                                * (mw - points.get(end).mw()));
    }
}
