package org.tieline.marketpower.market;

import org.tieline.clearing.features.Portfolio;
import org.tieline.clearing.features.generators.GeneratorPart;
import org.tieline.clearing.features.generators.UnitState;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.EarlierSchedule;
import org.tieline.clearing.market.Easing;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Budget;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.series.TimeAxis;

/** One window of a case. It takes nothing from the window before, so that each is a problem of its own. */
public record Day(StrategicMarket study, int first, int length) {
    /** The operator's problem is linear, as its optimality conditions require. */
    public static final ProgramForm FORM = ProgramForm.OPEN
            .with(ProgramForm.Option.SHORTAGE)
            .with(ProgramForm.Option.TANGENTS)
            .with(ProgramForm.Option.RELAXED_COMMITMENT);

    /** In the last window a store may use all that is left of its daily cycle. */
    private static final Easing LAST_WINDOW =
            limit -> limit.account().kind() == StoragePart.CYCLES ? Double.POSITIVE_INFINITY : 0;

    public Market market() {
        return study.market();
    }

    public double stepHours() {
        return market().stepHours();
    }

    public Window window() {
        return windowOf(market());
    }

    /** This window in a market that has the same intervals. */
    public Window windowOf(Market market) {
        TimeAxis axis = market.grid().axis();
        Stage stage = Stage.only(market, axis, length, 0, Stage.Pricing.FIXED);
        return Window.at(stage, first, state(market.grid()), EarlierSchedule.NONE)
                .with(first + length == axis.count() ? LAST_WINDOW : Easing.NONE);
    }

    private SystemState state(Snapshot grid) {
        SystemState state = SystemState.initial(grid);
        for (int index = 0; index < grid.units().size() && first > 0; index++) {
            state.get(UnitState.STATUS_H)[index] = Double.NaN;
            state.get(UnitState.OUTPUT_MW)[index] = Double.NaN;
            state.get(GeneratorPart.BUDGET.mwh())[index] =
                    usedByTimeMwh(grid.units().get(index).budget());
        }
        for (int index = 0; index < grid.stores().size(); index++) {
            Store store = grid.stores().get(index);
            state.get(StoragePart.CYCLES.mwh())[index] = usedByTimeMwh(store.cycling());
            if (first == 0) {
                state.get(StoragePart.LEVEL.mwh())[index] =
                        study.firstLevelsMwh().getOrDefault(store.id(), store.initialMwh());
            }
        }
        return state;
    }

    private double usedByTimeMwh(Budget budget) {
        return budget.limits() ? budget.mwh() * (first % budget.periodIntervals()) / budget.periodIntervals() : 0;
    }

    /** The owner's assets alone, with the limits of their connections. */
    public Portfolio portfolio(Holdings holdings) {
        Portfolio portfolio = Portfolio.of(window(), FORM, holdings.stores(), holdings.units());
        holdings.limitConnections(portfolio.program(), portfolio.assets(), length);
        return portfolio;
    }

    public String label() {
        return market().grid().axis().label(first);
    }
}
