package org.tieline.io.matpower;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.meta.Metamodel;

/** Converts {@code mpc.gencost}. Only the NCOST values of a row count; the rest is padding. */
final class CaseCosts {
    private static final int MODEL = 1;
    private static final int STARTUP = 2;
    private static final int SHUTDOWN = 3;
    private static final int NCOST = 4;
    private static final int COST = 5;
    private static final int PIECEWISE_LINEAR = 1;
    private static final int POLYNOMIAL = 2;

    /** A slope that falls by no more than this share, or a point within a cent of the chord, is rounding. */
    private static final double ROUNDED_SLOPE = 1e-3;

    private static final double ROUNDED_COST_PER_H = 0.01;

    private final ModelDraft draft;
    private final Set<String> straightened = new LinkedHashSet<>();
    private final List<String> extended = new ArrayList<>();

    CaseCosts(ModelDraft draft) {
        this.draft = draft;
    }

    void convert(List<CaseRow> rows, List<Generator> generators) {
        if (rows.isEmpty()) {
            draft.note("There is no mpc.gencost, so every generator costs nothing. Prices and costs mean nothing until"
                    + " you add costs.");
            return;
        }
        if (rows.size() != generators.size() && rows.size() != 2 * generators.size()) {
            throw rows.get(0)
                    .fault("mpc.gencost has " + Wording.count(rows.size(), "row") + " for "
                            + Wording.count(generators.size(), "generator") + ". Give each generator one row.");
        }
        for (int index = 0; index < generators.size(); index++) {
            CaseRow row = rows.get(index);
            generators.get(index).setStartCost(row.get(STARTUP));
            generators.get(index).setShutDownCost(row.get(SHUTDOWN));
            switch (row.whole(MODEL)) {
                case POLYNOMIAL -> convertPolynomial(row, generators.get(index));
                case PIECEWISE_LINEAR -> convertPoints(row, generators.get(index));
                default ->
                    throw fault(
                            row,
                            generators.get(index),
                            "Its cost model is " + row.whole(MODEL) + ". Use 1 (points) or 2 (a polynomial).");
            }
        }
        if (rows.size() > generators.size()) {
            draft.note("Dropped: the costs of reactive power.");
        }

        if (!straightened.isEmpty()) {
            draft.note("Cost segments whose slope falls only by rounding were merged for " + Wording.list(straightened)
                    + ".");
        }
        if (!extended.isEmpty()) {
            draft.note("The end segments of the cost curve were extended to PMIN or PMAX for " + Wording.list(extended)
                    + ".");
        }
    }

    private void convertPolynomial(CaseRow row, Generator generator) {
        int count = row.whole(NCOST);
        if (count < 0) {
            throw fault(row, generator, "NCOST is negative. Make it the number of coefficients.");
        }
        // The highest power comes first.
        IntToDoubleFunction coefficient = power -> power < count ? row.get(COST + count - 1 - power) : 0;
        for (int power = 3; power < count; power++) {
            if (coefficient.applyAsDouble(power) != 0) {
                throw fault(
                        row,
                        generator,
                        "Its cost has a term of degree " + power + ". Give it as a quadratic, or as points (model 1).");
            }
        }
        if (coefficient.applyAsDouble(2) < 0) {
            throw fault(
                    row, generator, "Its quadratic cost is negative, so the cost is not convex. Make it 0 or more.");
        }
        generator.setNoLoadCostPerH(coefficient.applyAsDouble(0));
        generator.setCostPerMwh(coefficient.applyAsDouble(1));
        generator.setCostPerMw2h(coefficient.applyAsDouble(2));
    }

    private void convertPoints(CaseRow row, Generator generator) {
        List<Point> points = convexPoints(row, generator);
        Point first = points.get(0);
        Point last = points.get(points.size() - 1);
        if (generator.isInService() && (generator.getMinMw() < first.mw() || generator.getMaxMw() > last.mw())) {
            extended.add(generator.getId());
        }
        double costAtZeroPerH = Double.NEGATIVE_INFINITY;
        for (int index = 1; index < points.size(); index++) {
            Point end = points.get(index);
            double slope = points.get(index - 1).slopeTo(end);
            // A convex curve is the highest of its segments' lines, at 0 as anywhere.
            costAtZeroPerH = Math.max(costAtZeroPerH, end.costPerH() - slope * end.mw());
            OfferStep step = GridFactory.eINSTANCE.createOfferStep();
            step.setUpToMw(index == points.size() - 1 ? Math.max(end.mw(), generator.getMaxMw()) : end.mw());
            step.setPricePerMwh(slope);
            generator.getOfferSteps().add(step);
            draft.locate(step, row.place());
        }
        generator.setNoLoadCostPerH(costAtZeroPerH);
    }

    private List<Point> convexPoints(CaseRow row, Generator generator) {
        if (row.whole(NCOST) < 2) {
            throw fault(row, generator, "Its cost curve has fewer than two points. Add points.");
        }
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < row.whole(NCOST); index++) {
            Point next = new Point(row.get(COST + 2 * index), row.get(COST + 2 * index + 1));
            if (!points.isEmpty() && next.mw() <= points.get(points.size() - 1).mw()) {
                throw fault(
                        row,
                        generator,
                        "Point " + (index + 1) + " of its cost curve is not at a higher output than the one before."
                                + " Put the points in order, and leave padding out of NCOST.");
            }
            while (points.size() >= 2
                    && bendsDown(points.get(points.size() - 2), points.get(points.size() - 1), next, row, generator)) {
                points.remove(points.size() - 1);
                straightened.add(generator.getId());
            }
            points.add(next);
        }
        return points;
    }

    /** Whether the slope falls at the middle point by rounding. A real fall is refused. */
    private static boolean bendsDown(Point before, Point middle, Point after, CaseRow row, Generator generator) {
        double fall = before.slopeTo(middle) - middle.slopeTo(after);
        double aboveChordPerH = (before.slopeTo(middle) - before.slopeTo(after)) * (middle.mw() - before.mw());
        if (fall > ROUNDED_SLOPE * Math.abs(before.slopeTo(middle)) && aboveChordPerH > ROUNDED_COST_PER_H) {
            throw fault(
                    row,
                    generator,
                    "Its cost is not convex: at " + Numbers.brief(middle.mw()) + " MW the slope falls from "
                            + Numbers.brief(before.slopeTo(middle)) + " to " + Numbers.brief(middle.slopeTo(after))
                            + ". Lower that point, or remove it.");
        }
        return fall > 0;
    }

    private static InputException fault(CaseRow row, Generator generator, String problemAndRemedy) {
        return new InputException(row.place().in(Metamodel.describe(generator)), problemAndRemedy);
    }

    private record Point(double mw, double costPerH) {
        double slopeTo(Point other) {
            return (other.costPerH - costPerH) / (other.mw - mw);
        }
    }
}
