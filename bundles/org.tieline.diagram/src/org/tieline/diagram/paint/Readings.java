package org.tieline.diagram.paint;

import java.time.format.DateTimeFormatter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.model.Grids;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Limit;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.meta.Metamodel;
import org.tieline.study.StudyRun;
import org.tieline.study.result.GridOverlay;

/**
 * What a run says of one interval. NaN means that it has no value for an element.
 *
 * @param outdated whether the model has changed since the run
 */
public record Readings(GridOverlay overlay, int interval, PriceScale scale, String priceUnit, boolean outdated) {
    private static final double LEAST_SHADOW_PRICE_PER_MWH = 1e-6;
    private static final DateTimeFormatter TIME =
            DateTimeFormatter.ofPattern("EEE d MMM uuuu, HH:mm zzz", Locale.ENGLISH);

    /** The interval in which prices differ most between buses, or else the dearest; empty if the run has no prices. */
    public static Optional<Readings> of(StudyRun run) {
        Grid grid = run.input().data().grid();
        return run.result()
                .overlay()
                .map(it -> new Readings(it, mostTelling(it, grid), PriceScale.of(it, grid), run.unit("¤/MWh"), false));
    }

    private static int mostTelling(GridOverlay overlay, Grid grid) {
        int stride = 1 + grid.getBuses().size() / 50;
        List<String> ids = IntStream.range(0, grid.getBuses().size())
                .filter(i -> i % stride == 0)
                .mapToObj(i -> Metamodel.idOf(grid.getBuses().get(i)))
                .toList();
        int best = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int interval = 0; interval < overlay.axis().count(); interval++) {
            int at = interval;
            DoubleSummaryStatistics prices = ids.stream()
                    .mapToDouble(id -> overlay.pricePerMwh(at, id))
                    .filter(Double::isFinite)
                    .summaryStatistics();
            double level =
                    overlay.difference(at).isPresent() ? Math.max(prices.getMax(), -prices.getMin()) : prices.getMax();
            double score = prices.getMax() - prices.getMin() + 1e-4 * level;
            if (score > most + 1e-9) {
                most = score;
                best = interval;
            }
        }
        return best;
    }

    public Readings at(int otherInterval, boolean nowOutdated) {
        return new Readings(
                overlay,
                Math.max(0, Math.min(overlay.axis().count() - 1, otherInterval)),
                scale,
                priceUnit,
                nowOutdated);
    }

    public double pricePerMwh(Bus bus) {
        return overlay.pricePerMwh(interval, Metamodel.idOf(bus));
    }

    public double flowMw(Branch branch) {
        return overlay.flowMw(interval, Metamodel.idOf(branch));
    }

    /** The flow as a share of the rating; NaN without a rating, or if the rating may have changed since the run. */
    public double loading(Branch branch) {
        double ratingMw = Grids.ratingMw(branch);
        return !outdated && !isDifference() && ratingMw > 0 && Double.isFinite(ratingMw)
                ? Math.abs(flowMw(branch)) / ratingMw
                : Double.NaN;
    }

    public boolean isCongested(Branch branch) {
        return overlay.shadowPricePerMwh(interval, Metamodel.idOf(branch)) > LEAST_SHADOW_PRICE_PER_MWH;
    }

    /** The binding limits that have the element in their terms. None if it is out of service. */
    public List<Limit> limitsOn(Element element) {
        if (!(element.eContainer() instanceof Grid grid)
                || grid.getLimits().isEmpty()
                || element instanceof Branch branch && !branch.isInService()
                || element instanceof Participant unit && !unit.isInService()) {
            return List.of();
        }
        Map<String, Double> binding = overlay.bindingLimits(interval);
        return grid.getLimits().stream()
                .filter(limit -> binding.containsKey(Metamodel.idOf(limit))
                        && limit.getLimitTerms().stream()
                                .anyMatch(it -> it.getElement() == element && it.getFactor() != 0))
                .toList();
    }

    /** A line for each of {@link #limitsOn}. */
    public List<String> describeLimitsOn(Element element) {
        return limitsOn(element).stream()
                .map(Metamodel::idOf)
                .map(id -> "Limit '" + id + (outdated ? "' binds, outdated: " : "' binds: ")
                        + number(overlay.bindingLimits(interval).getOrDefault(id, 0.0), 2) + " " + priceUnit)
                .toList();
    }

    /** Output, served demand, or discharge. */
    public double mw(Participant unit) {
        String id = Metamodel.idOf(unit);
        if (unit instanceof Generator) {
            return overlay.outputMw(interval, id);
        }
        return unit instanceof Load ? overlay.demandMw(interval, id) : overlay.storageMw(interval, id);
    }

    public boolean isDifference() {
        return overlay.difference(interval).isPresent();
    }

    /** The interval's time, or what a difference is between. */
    public String time() {
        return overlay.difference(interval)
                .orElseGet(() -> TIME.format(overlay.axis().time(interval)));
    }

    /** With thousands apart, and without the sign of a rounded zero. */
    public static String number(double value, int decimals) {
        return String.format(
                Locale.ROOT, "%,." + decimals + "f", Math.abs(value) < 0.5 * Math.pow(10, -decimals) ? 0.0 : value);
    }

    public static String power(double mw) {
        return number(mw, Math.abs(mw) < 9.95 && Math.abs(mw - Math.rint(mw)) >= 0.05 ? 1 : 0) + " MW";
    }
}
