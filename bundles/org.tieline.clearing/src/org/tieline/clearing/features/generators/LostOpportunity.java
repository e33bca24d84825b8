package org.tieline.clearing.features.generators;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.tieline.base.Tabulate;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.reserves.ReserveQuantities;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Unit;
import org.tieline.optimization.IntegerSearch;
import org.tieline.optimization.Optimizer;
import org.tieline.optimization.Program;
import org.tieline.optimization.SearchLimits;
import org.tieline.optimization.Solution;

/** What each unit forgoes by following the market in place of scheduling itself against the market's prices. */
public final class LostOpportunity {
    /** By unit, for each window in the row of its first interval. */
    public static final Quantity MONEY = Quantity.byUnit();

    /** Less than half a cent is the solver's rounding. */
    private static final double NIL = 0.005;

    private LostOpportunity() {}

    /** Over the intervals that the window decides, which the outcome already holds. */
    static void record(Window whole, StageResult outcome, SolverSettings effort) {
        Window window = whole.withoutLookAhead();
        Market market = window.market();
        List<double[]> reservePrices = Tabulate.list(
                window.length(),
                offset -> market.reserves()
                        .offerPrices(
                                outcome.get(ReserveQuantities.PRICE_PER_MWH).row(window.first() + offset)));
        double[] lost = new double[market.units().size()];
        try (Optimizer optimizer = new Optimizer(effort.solver())) {
            for (int unit = 0; unit < lost.length; unit++) {
                int bus = market.units().get(unit).bus();
                double[] prices = Tabulate.doubles(
                        window.length(), offset -> outcome.settlementPerMwh(window.first() + offset, bus));
                double earned = earned(window, outcome, unit, prices, reservePrices);
                Program program = SelfSchedule.of(window, unit, prices, reservePrices);
                double gain = gain(program, optimizer, earned, market.stepHours(), effort);
                lost[unit] = gain > NIL ? gain : 0;
            }
        }
        IntStream.range(0, window.length())
                .forEach(offset -> outcome.get(MONEY)
                        .setRow(window.first() + offset, offset == 0 ? lost : new double[lost.length]));
    }

    /** The relaxation mostly settles it: it is either whole or no better than what was earned. */
    private static double gain(
            Program program, Optimizer optimizer, double earned, double hours, SolverSettings effort) {
        Optional<Solution> relaxed = optimizer.solve(program);
        if (relaxed.isEmpty()) {
            return 0;
        }
        double atMost = -hours * program.objective(relaxed.get().values()) - earned;
        if (atMost <= NIL || program.isWhole(relaxed.get().values())) {
            return atMost;
        }
        return -hours
                        * IntegerSearch.solve(
                                        effort.solver(), program, SearchLimits.exact(effort.progress()::isCancelled))
                                .cost()
                - earned;
    }

    private static double earned(
            Window window, StageResult outcome, int index, double[] prices, List<double[]> reservePrices) {
        Market market = window.market();
        Unit unit = market.units().get(index);
        double earned = 0;
        for (int offset = 0; offset < window.length(); offset++) {
            int interval = window.first() + offset;
            double mw = outcome.outputMw().get(interval, index);
            double perH =
                    prices[offset] * mw - (outcome.isOn(interval, index) ? market.costPerH(unit, interval, mw) : 0);
            for (int offer : market.unitOffers().get(index)) {
                perH += (reservePrices.get(offset)[offer]
                                - market.reserveOffers()
                                        .get(offer)
                                        .pricePerMwh()
                                        .at(interval))
                        * outcome.get(ReserveQuantities.AWARD_MW).get(interval, offer);
            }
            earned += perH * market.stepHours()
                    - outcome.get(UnitState.CHANGE_COST).get(interval, index);
        }
        return earned;
    }
}
