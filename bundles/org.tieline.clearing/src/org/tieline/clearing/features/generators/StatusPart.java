package org.tieline.clearing.features.generators;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Unit;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Variable;

/**
 * Whether one unit is on, starts and stops in each interval, and what that costs. Each is a constant where it is known
 * and a binary variable where not. Minimum times follow Rajan and Takriti (2005), and start costs the matching
 * formulation of Knueven, Ostrowski and Watson (2020). A duty that is imposed overrides the minimum times.
 */
final class StatusPart {
    private final ProgramDraft draft;
    private final Window window;
    private final int index;
    private final Unit unit;
    private final UnitState state;
    private final OperatingLimits dynamics;
    private final double hours;
    private final boolean partlyOn;
    private final Linear[] on;
    private final Linear[] starts;
    private final Linear[] stops;
    private final Linear[] rested;
    private final Linear[] startFuel;
    private final List<Variable> decisions = new ArrayList<>();

    StatusPart(ProgramDraft draft, int index) {
        this.draft = draft;
        this.window = draft.window();
        this.index = index;
        this.state = UnitState.of(window.state(), index);
        this.unit = draft.market().units().get(index);
        this.dynamics = unit.dynamics();
        this.hours = draft.stepHours();
        this.partlyOn = draft.form().has(ProgramForm.Option.FAST_START) && isFast(draft.market(), unit);
        this.on = new Linear[window.length()];
        this.starts = new Linear[window.length()];
        this.stops = new Linear[window.length()];
        this.rested = new Linear[window.length()];
        this.startFuel = Collections.nCopies(window.length(), Linear.ZERO).toArray(Linear[]::new);
        addStatuses();
        addMinimumTimes();
        if (partlyOn) {
            relax();
        } else {
            addChangeCosts();
        }
    }

    private static boolean isFast(Market market, Unit unit) {
        return !unit.selfCommitted()
                && Math.max(unit.dynamics().startTimeH(), unit.dynamics().minUpH())
                        <= market.rules().fastStartH();
    }

    private void addStatuses() {
        boolean wasOn = state.isOn();
        int held = heldIntervals();
        for (int offset = 0; offset < on.length; offset++) {
            CommitmentStatus duty = window.duty(index, offset);
            held = duty == (wasOn ? CommitmentStatus.OFF : CommitmentStatus.ON) ? 0 : held;
            if (duty != CommitmentStatus.FREE || offset < held) {
                on[offset] = constant(duty == CommitmentStatus.FREE ? wasOn : duty == CommitmentStatus.ON);
            } else if (draft.form().decisions().isPresent()) {
                on[offset] = constant(draft.form().decisions().get()[offset][index]);
            } else {
                decisions.add(choice("status of "));
                on[offset] = Linear.of(decisions.get(decisions.size() - 1));
            }
            if (offset == 0 && !state.isKnown()) {
                starts[0] = Linear.ZERO;
                stops[0] = Linear.ZERO;
            } else {
                addChange(offset, offset == 0 ? constant(wasOn) : on[offset - 1], on[offset]);
            }
        }
    }

    private Variable choice(String what) {
        Variable variable = draft.program().addVariable(what + unit.id());
        return draft.form().has(ProgramForm.Option.RELAXED_COMMITMENT) ? variable.bounds(0, 1) : variable.binary();
    }

    /** For how many intervals its minimum time keeps it as it began. */
    private int heldIntervals() {
        double minimumH = state.isOn() ? dynamics.minUpH() : dynamics.minDownH();
        return state.isKnown() ? OperatingLimits.intervalsFor(minimumH - state.inStatusH(), hours) : 0;
    }

    private static Linear constant(boolean isOn) {
        return isOn ? Linear.ONE : Linear.ZERO;
    }

    private void addChange(int offset, Linear before, Linear now) {
        if (before.isConstant() || now.isConstant()) {
            boolean mayStart = before.isConstant() ? before.isZero() : !now.isZero();
            starts[offset] = mayStart ? now.minus(before) : Linear.ZERO;
            stops[offset] = mayStart ? Linear.ZERO : before.minus(now);
        } else {
            starts[offset] = Linear.of(choice("start of "));
            stops[offset] = Linear.of(choice("stop of "));
            draft.program()
                    .addConstraint(
                            "status of " + unit.id(),
                            now.minus(before).minus(starts[offset]).plus(stops[offset]),
                            0,
                            0);
        }
    }

    private void addMinimumTimes() {
        int afterForcedOff = 0;
        int afterForcedOn = 0;
        int resting = state.isOn() ? 0 : heldIntervals();
        for (int offset = 0; offset < on.length; offset++) {
            CommitmentStatus duty = window.duty(index, offset);
            afterForcedOff = duty == CommitmentStatus.OFF ? offset + 1 : afterForcedOff;
            afterForcedOn = duty == CommitmentStatus.ON ? offset + 1 : afterForcedOn;
            Linear off = Linear.ONE.minus(on[offset]);
            Linear recentStops = sum(
                    stops,
                    Math.max(
                            afterForcedOn,
                            offset + 1 - Math.max(1, OperatingLimits.intervalsFor(dynamics.minDownH(), hours))),
                    offset);
            if (duty == CommitmentStatus.FREE) {
                Linear recentStarts = sum(starts, Math.max(afterForcedOff, offset + 1 - upIntervals()), offset);
                draft.program().requireAtMost("minimum up time of " + unit.id(), recentStarts, on[offset]);
                draft.program().requireAtMost("minimum down time of " + unit.id(), recentStops, off);
            }
            boolean unavailable = offset < resting || window.ownDuty(index, offset) != CommitmentStatus.FREE;
            rested[offset] = unavailable ? Linear.ZERO : dynamics.minDownH() == 0 ? off : off.minus(recentStops);
        }
    }

    private static Linear sum(Linear[] terms, int first, int last) {
        return Linear.sum(IntStream.rangeClosed(first, last).mapToObj(offset -> terms[offset]));
    }

    /** Each start pays the coldest cost, less a saving if it is matched to a recent stop. */
    private void addChangeCosts() {

        // The last entry is the stop before the window.
        List<Linear.Sum> matchedByStop = Stream.generate(Linear.Sum::new)
                .limit(dynamics.starts().size() > 1 ? on.length + 1 : 0)
                .toList();
        for (int start = 0; start < on.length; start++) {
            addStart(start, 1, Double.POSITIVE_INFINITY, starts[start]);
            draft.addCost(start, dynamics.shutDownCost() / hours, stops[start]);
            if (!matchedByStop.isEmpty() && !starts[start].isZero()) {
                match(start, matchedByStop);
            }
        }
        for (int stop = 0; stop < matchedByStop.size(); stop++) {
            draft.program()
                    .requireAtMost(
                            "stop of " + unit.id(),
                            matchedByStop.get(stop).toLinear(),
                            stop < on.length ? stops[stop] : Linear.ONE);
        }
    }

    /** Adds (sign 1) or takes back (sign -1) the cost and the fuel of starts after so long off. */
    private void addStart(int offset, int sign, double offH, Linear count) {
        draft.addCost(offset, sign * draft.market().startCost(unit, window.first() + offset, offH) / hours, count);
        startFuel[offset] = startFuel[offset].plus(sign * dynamics.start(offH).fuel(), count);
    }

    private void match(int start, List<Linear.Sum> matchedByStop) {
        Linear.Sum matched = new Linear.Sum();
        for (int stop = state.isKnown() && !state.isOn() ? -1 : 0; stop < start; stop++) {
            double offH = stop < 0 ? state.inStatusH() + start * hours : (start - stop) * hours;
            OperatingLimits.Start coldest = dynamics.start(Double.POSITIVE_INFINITY);
            boolean saves = dynamics.start(offH).cost() < coldest.cost()
                    || dynamics.start(offH).fuel() < coldest.fuel();
            boolean tooSoon = offH < dynamics.minDownH() - OperatingLimits.TIME_TOLERANCE_H
                    && window.duty(index, start) == CommitmentStatus.FREE;
            if (saves && !tooSoon && (stop < 0 || !stops[stop].isZero())) {
                Linear pair = Linear.of(draft.program()
                        .addVariable("warm start of " + unit.id())
                        .bounds(0, 1));
                addStart(start, -1, Double.POSITIVE_INFINITY, pair);
                addStart(start, 1, offH, pair);
                matched.add(1, pair);
                matchedByStop.get(stop < 0 ? on.length : stop).add(1, pair);
            }
        }
        draft.program().requireAtMost("start of " + unit.id(), matched.toLinear(), starts[start]);
    }

    /** Where it is on it may be partly on, and pays its start cost spread over its minimum up time. */
    private void relax() {
        double spreadH = upIntervals() * hours;
        double onForH = state.isOn() ? state.inStatusH() : Double.POSITIVE_INFINITY;
        for (int offset = 0; offset < on.length; offset++) {
            onForH = starts[offset].isZero() ? onForH : 0;
            starts[offset] = Linear.ZERO;
            stops[offset] = Linear.ZERO;
            if (!on[offset].isZero()) {
                on[offset] = Linear.of(
                        draft.program().addVariable("status of " + unit.id()).bounds(0, 1));
                draft.addCost(
                        offset,
                        onForH < spreadH - OperatingLimits.TIME_TOLERANCE_H
                                ? draft.market().startCost(unit, window.first() + offset, 0) / spreadH
                                : 0,
                        on[offset]);
            }
            onForH += hours;
        }
    }

    int upIntervals() {
        return Math.max(1, OperatingLimits.intervalsFor(dynamics.minUpH(), hours));
    }

    /** Whether fast-start pricing has cut it loose from the intervals around. */
    boolean isPartlyOn() {
        return partlyOn;
    }

    /** Its binary status variables, in order of time. */
    List<Variable> decisions() {
        return decisions;
    }

    Linear on(int offset) {
        return on[offset];
    }

    /** 0 outside the window, as is {@link #stop}. */
    Linear start(int offset) {
        return offset < 0 ? Linear.ZERO : starts[offset];
    }

    Linear stop(int offset) {
        return offset >= stops.length ? Linear.ZERO : stops[offset];
    }

    Linear startFuel(int offset) {
        return startFuel[offset];
    }

    /** Whether it is off and free to start. */
    Linear rested(int offset) {
        return rested[offset];
    }
}
