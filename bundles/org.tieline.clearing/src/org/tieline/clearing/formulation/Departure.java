package org.tieline.clearing.formulation;

import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Variable;

/**
 * The amount by which a window uses more of an account than was planned. Its price steers the solution and is no cost
 * of the market, so it belongs to no interval.
 *
 * <p>Near the plan it is priced at the plan's value. That of the long view is only roughly right, so there the price
 * moves away from it in steps, which pulls each window back toward the plan.
 */
public final class Departure {
    /** How far the price of each step is from the value, as a share of it. */
    private static final double[] GRADES = {0.005, 0.02, 0.06, 0.15, 0.4};

    private static final double[] WIDTHS = {0.03, 0.03, 0.06, 0.1, 0.2};
    /** The widths are of this share of what is left to use, so they narrow as the time to make up for them runs out. */
    private static final double SHARE_OF_REST = 0.1;

    private final ProgramDraft draft;
    private final Window window;
    private final String name;
    private final WaterValue value;
    private final double scaleMwh;
    private double dearestPerMwh;
    private boolean heldInTies;
    private double leftMwh;

    /**
     * @param typicalMw a usual rate of use
     * @param end the interval by which the account must be settled
     */
    public Departure(ProgramDraft draft, String name, WaterValue value, double typicalMw, int end) {
        this.draft = draft;
        this.window = draft.window();
        this.name = "plan of " + name;
        this.value = value;
        double hours = draft.stepHours();
        this.scaleMwh = Math.abs(typicalMw) * hours * (end - window.first() - window.length()) * SHARE_OF_REST;
        // It is never a reason to shed load.
        this.dearestPerMwh = Math.min(
                draft.market().rules().valueOfLostLoadPerMwh() / 2,
                window.followsStage() ? window.stage().storageTargetPerMwh() : Double.POSITIVE_INFINITY);
    }

    /** For a limit that may be missed at a price. */
    public Departure atMost(double perMwh) {
        dearestPerMwh = Math.min(dearestPerMwh, perMwh);
        return this;
    }

    /** It keeps to the plan in a tie even where the plan gives it no value. */
    public Departure heldInTies() {
        heldInTies = true;
        return this;
    }

    /** Negative for what it saves. */
    public Linear mwh(double mostSavedMwh, double mostUsedMwh) {
        return side(value.perMwh(), value.spareMwh(), mostUsedMwh)
                .minus(side(-value.perMwh(), value.spareBelowMwh(), mostSavedMwh));
    }

    private Linear side(double basePerMwh, double spareMwh, double mostMwh) {
        leftMwh = mostMwh;
        Linear.Sum sum = new Linear.Sum();
        boolean earns = basePerMwh < -OptimalityCheck.TOLERANCE;
        double gradePerMwh = Math.max(Math.abs(basePerMwh), window.guide().typicalPerMwh() / 2);
        int steps = window.followsStage() ? 0 : GRADES.length;
        for (int step = 0; step < steps && earns; step++) {
            addPiece(sum, WIDTHS[step] * scaleMwh, Math.min(0, basePerMwh + GRADES[step] * gradePerMwh));
        }
        // The value holds at the margin alone, so it must not pay for a start that saves more than can be used later.
        boolean unpaid = earns && (steps > 0 || draft.form().has(ProgramForm.Option.SEARCH));
        addPiece(sum, spareMwh, unpaid ? 0 : basePerMwh);
        double dearest = Math.max(basePerMwh, dearestPerMwh);
        for (int step = 0; step < steps && !earns; step++) {
            addPiece(sum, WIDTHS[step] * scaleMwh, Math.min(dearest, basePerMwh + GRADES[step] * gradePerMwh));
        }
        addPiece(sum, Double.POSITIVE_INFINITY, dearest);
        return sum.toLinear();
    }

    private void addPiece(Linear.Sum sum, double widthMwh, double pricePerMwh) {
        double mwh = Math.min(widthMwh, leftMwh);
        if (mwh > 0) {
            double hours = draft.stepHours();
            Variable mw = draft.program()
                    .addVariable(name)
                    .bounds(0, mwh / hours)
                    .cost(draft.reliefs().isEnabled() ? 0 : pricePerMwh);
            if (heldInTies || Math.abs(pricePerMwh) > OptimalityCheck.TOLERANCE) {
                draft.following().set(mw, 0, 1);
            }
            sum.add(hours, Linear.of(mw));
            leftMwh = Double.isInfinite(mwh) ? 0 : leftMwh - mwh;
        }
    }
}
