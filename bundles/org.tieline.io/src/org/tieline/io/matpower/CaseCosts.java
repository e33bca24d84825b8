package org.tieline.io.matpower;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.tieline.base.InputException;
import org.tieline.base.Wording;
import org.tieline.io.CostPoints;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.Generator;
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
        if (row.whole(NCOST) < 2) {
            throw fault(row, generator, "Its cost curve has fewer than two points. Add points.");
        }
        CostPoints points = new CostPoints(row.place().in(Metamodel.describe(generator)));
        for (int index = 0; index < row.whole(NCOST); index++) {
            points.add(row.get(COST + 2 * index), row.get(COST + 2 * index + 1));
        }
        points.applyTo(generator);
        generator.getOfferSteps().forEach(step -> draft.locate(step, row.place()));
        if (points.wasStraightened()) {
            straightened.add(generator.getId());
        }
        if (generator.isInService() && !points.cover(generator)) {
            extended.add(generator.getId());
        }
    }

    private static InputException fault(CaseRow row, Generator generator, String problemAndRemedy) {
        return new InputException(row.place().in(Metamodel.describe(generator)), problemAndRemedy);
    }
}
