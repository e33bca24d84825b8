package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;

/**
 * The clearing program for a window of intervals that storage links; without storage, for one interval. It is built
 * once and loaded with one window after another, so that limits and the solver's basis carry over.
 *
 * <p>Costs are per hour and volumes in MW, so every dual is per MWh whatever the interval's length.
 */
public final class WindowProgram {
    private final Market market;
    private final Program program = new Program();
    private final Preference sharing = new Preference();
    private final Preference routing = new Preference();
    private final List<Interval> intervals = new ArrayList<>();
    private final List<ReliefPart> reliefs = new ArrayList<>();
    private double fixedCostPerH;

    private WindowProgram(Market market) {
        this.market = market;
    }

    /**
     * @param withShortage whether load can be shed. That takes a dense column for every load and is rarely needed, so
     *     callers try without it first
     */
    public static WindowProgram of(Market market, int length, boolean withShortage) {
        WindowProgram window = new WindowProgram(market);
        window.addIntervals(length, withShortage);
        for (Interval interval : window.intervals) {
            interval.network().connect((circuit, limit) -> {});
        }
        return window;
    }

    /** One window, already loaded, in which nothing has a cost but the limits that have to give way. */
    public static WindowProgram relaxed(Market market, int first, int length) {
        WindowProgram window = new WindowProgram(market);
        window.addIntervals(length, true);
        window.loadParticipants(first);
        window.program.variables().forEach(variable -> variable.cost(0));
        for (int offset = 0; offset < length; offset++) {
            Interval interval = window.intervals.get(offset);
            ReliefPart relief = new ReliefPart(window.program);
            relief.addForcedInjections(market, first + offset, interval.injections(), window.sharing);
            window.reliefs.add(relief);
            interval.network().connect(relief::addOverload);
            interval.network().load();
        }
        return window;
    }

    private void addIntervals(int length, boolean withShortage) {
        for (int offset = 0; offset < length; offset++) {
            Injections injections = new Injections(market.network().busCount());
            intervals.add(new Interval(
                    injections,
                    new GeneratorPart(market, program, injections),
                    new DemandPart(market, program, injections, withShortage),
                    new LinkPart(market, program, injections, routing),
                    new StoragePart(
                            market,
                            program,
                            injections,
                            offset == 0 ? null : intervals.get(offset - 1).storage()),
                    new NetworkPart(market, program, injections)));
        }
        intervals.get(length - 1).storage().returnToInitialLevels();
    }

    /** Sets bounds and costs for the window that starts at an interval of the study. */
    public void load(int first) {
        loadParticipants(first);
        intervals.forEach(interval -> interval.network().load());
    }

    private void loadParticipants(int first) {
        fixedCostPerH = 0;
        for (int offset = 0; offset < intervals.size(); offset++) {
            Interval interval = intervals.get(offset);
            interval.injections().clearFixed();
            fixedCostPerH += interval.generators().load(first + offset, sharing);
            interval.demands().load(first + offset, sharing);
            interval.storage().load(sharing);
        }
    }

    public Program program() {
        return program;
    }

    public List<Interval> intervals() {
        return Collections.unmodifiableList(intervals);
    }

    /** One for each interval of a relaxed program. */
    public List<ReliefPart> reliefs() {
        return Collections.unmodifiableList(reliefs);
    }

    /** Ties go pro rata among offers first, and then to the least flow on links. */
    public List<Preference> preferences() {
        return List.of(sharing, routing);
    }

    /** The objective as money: costs less the value of accepted bids, over the window. */
    public double objective(Solution solution) {
        return (fixedCostPerH + program.objective(solution.values()))
                * market.axis().stepHours();
    }

    /** The parts of one interval. */
    public record Interval(
            Injections injections,
            GeneratorPart generators,
            DemandPart demands,
            LinkPart links,
            StoragePart storage,
            NetworkPart network) {}
}
