package org.tieline.clearing.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.SolverSettings;

/** How a market was cleared, for a reader who has only the report. */
public final class Method {
    private Method() {}

    public static List<String> of(ClearedMarket cleared) {
        List<String> method = new ArrayList<>();
        method.add(
                "The market takes the offers that meet demand at the least cost, and the bids that are worth more than"
                        + " they cost to serve, within the limits of the network. Flows on lines follow the linear"
                        + " (DC) model.");
        if (cleared.commits()) {
            method.add(
                    "It also decides which generators run, weighing their start and no-load costs and keeping to their"
                            + " minimum outputs and times. That search ends once the cost is proven to be within a"
                            + " stated gap of the least possible.");
        }
        if (cleared.outcomes().size() > 1) {
            method.add(
                    "Each stage clears from the true state of the system, on its own forecasts. The first that settles"
                            + " pays for all its volumes at its prices, and each later one for the change from the one"
                            + " before. Costs, emissions and the tables without a stage's name are those of the last"
                            + " stage, which is what really happens.");
        }
        method.add("The price at a bus is the cost of serving one more MWh there. Its energy part is the mean price in"
                + " the bus's island, weighted by the demand served. "
                + (cleared.market().rules().losses()
                        ? "Its loss part is the cost of the further losses that the MWh causes. "
                        : "")
                + "The rest is its congestion part, which comes from limits that bind.");
        if (cleared.hasReserves()) {
            method.add(
                    "Reserves are bought together with energy. A reserve earns the prices of all the requirements that"
                            + " it counts toward, so a better product never earns less than one that it replaces."
                            + " Loads pay for reserves in proportion to their energy.");
        }
        method.add(
                "Generators are paid, and loads pay, the price at their own bus. What loads pay beyond what generators"
                        + " and storage receive is the congestion rent. The shadow price of a limit is what one more"
                        + " MW of it would save in an hour.");
        if (cleared.commits()) {
            method.add("A generator that the market has committed is made whole for each day: it is paid whatever its"
                    + " offered costs of energy, no-load, starts, carbon and reserve exceed its energy and"
                    + " reserve revenue from all stages. Its lost opportunity is what more it could have"
                    + " earned by scheduling itself against the prices of the first stage that settles. Loads"
                    + " pay for uplift in proportion to their energy.");
        }
        method.add("Equal offers share the volume in proportion to their size. Where several prices would clear the"
                + " market, the one with the least congestion is taken, and then the lowest: that of the last"
                + " offer accepted. A volume below 0.000001 MW counts as none.");
        return method;
    }

    public static String solverStatus(ClearedMarket cleared, SolverSettings effort) {
        String by = ", by " + effort.solver().title() + ".";
        boolean choseModes = cleared.physical().log().withFixedModes() > 0;
        if (!cleared.commits() && !choseModes) {
            int count = cleared.physical().axis().count();
            int reused = cleared.physical().log().reused();
            return "Optimal in " + (count == 1 ? "its one interval" : "all " + Wording.count(count, "interval")) + by
                    + (reused == 0
                            ? ""
                            : " It was not needed for " + Wording.count(reused, "interval")
                                    + ", in which the binding limits of an earlier one were optimal.");
        }
        int windows = cleared.outcomes().stream()
                .mapToInt(outcome -> outcome.log().windows())
                .sum();
        String stopped = cleared.timedOut() > 0
                ? "Stopped by the time limit in " + Wording.count(cleared.timedOut(), "window") + ". "
                : "";
        return stopped
                + String.format(Locale.ROOT, "Proven within %.3f%% of the least cost in ", 100 * cleared.worstGap())
                + (windows == 1 ? "its one window" : "each of " + Wording.count(windows, "window"))
                + by
                + (cleared.commits()
                        ? ""
                        : " The search for modes of storage stops at a gap of " + Numbers.brief(100 * effort.gap())
                                + "%, or after " + Numbers.brief(effort.timeLimitS()) + " s in a window.");
    }
}
