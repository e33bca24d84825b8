package org.tieline.clearing.features;

import java.util.List;
import java.util.Optional;
import org.tieline.clearing.checks.Checks;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.Linearisation;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.network.MonitoredFlowgates;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.clearing.report.ReportDraft;

/** One feature of a market, from its variables to its tables. The engine and the report call it through this alone. */
public interface MarketFeature {

    default boolean appliesTo(Market market) {
        return true;
    }

    /** Adds what runs through the whole window. The part adds the rest. */
    ProgramPart addTo(ProgramDraft draft, MonitoredFlowgates watchlist);

    /** What it hands from one window to the next. */
    default List<SystemState.Carried> state() {
        return List.of();
    }

    /** Whether it has limits that only stand in for the future, and so may give way. */
    default boolean canBeEased(Market market) {
        return false;
    }

    default Optional<Linearisation> linearisation(Market market) {
        return Optional.empty();
    }

    /** Adds the volumes that follow from the others and the state before. */
    default void derive(SystemState before, int interval, IntervalResult volumes) {}

    /** Records what it needs for settlement, once the first stage that settles has recorded a window. */
    default void settle(Window window, StageResult outcome, SolverSettings effort) {}

    /** Adds what it has put into each bus, from the results alone. */
    default void inject(StageResult outcome, int interval, double[] netMw) {}

    /** Checks each interval of any stage. */
    default void check(StageResult outcome, Checks checks) {}

    /** Checks what links the intervals of the last stage, across the seams between windows too. */
    default void checkOverTime(ClearedMarket cleared, Checks checks) {}

    /** Adds its metrics of cost and value, and any table that they sum. The participants' totals are there by then. */
    default void addCosts(ReportDraft report) {}

    /** Adds what the operator keeps of the payments for energy because of it. */
    default void addSurplus(ReportDraft report) {}

    /** Adds its tables over time, and its other metrics. */
    default void addTables(ReportDraft report) {}

    default List<String> assumptions(ClearedMarket cleared, String currency) {
        return List.of();
    }

    default List<String> warnings(ClearedMarket cleared) {
        return List.of();
    }
}
