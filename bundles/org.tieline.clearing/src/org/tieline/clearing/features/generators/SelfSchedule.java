package org.tieline.clearing.features.generators;

import java.util.List;
import org.tieline.clearing.features.reserves.ReserveQuantities;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Program;

/** What one unit would do if it could schedule itself against given prices, within all its own limits. */
public final class SelfSchedule {
    private SelfSchedule() {}

    /**
     * A program whose least cost, times the interval's hours, is minus the unit's greatest profit.
     *
     * @param energyPerMwh by offset, the price at its bus
     * @param reservePerMwh by offset and reserve offer
     */
    public static Program of(Window window, int unit, double[] energyPerMwh, List<double[]> reservePerMwh) {
        ProgramDraft draft = new ProgramDraft(window, ProgramForm.OPEN);
        GeneratorPart part = new GeneratorPart(draft, unit);
        for (int offset = 0; offset < window.length(); offset++) {
            double[] prices = reservePerMwh.get(offset);
            draft.program().addCost(-energyPerMwh[offset], part.outputMw(offset));
            for (int offer : window.market().unitOffers().get(unit)) {
                draft.program().addCost(-prices[offer], draft.amounts(ReserveQuantities.AWARD_MW, offset)[offer]);
            }
        }
        return draft.program();
    }
}
