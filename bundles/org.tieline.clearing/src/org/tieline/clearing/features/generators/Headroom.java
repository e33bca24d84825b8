package org.tieline.clearing.features.generators;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;
import org.tieline.grid.CommitmentStatus;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Unit;
import org.tieline.optimization.Linear;

/**
 * How far above its minimum one unit can be in each interval of a window, and how fast it can move there. Where a limit
 * could not be met whatever the market did, as when an outage begins, it gives way by just what is needed.
 */
final class Headroom {
    private final Window window;
    private final int index;
    private final Unit unit;
    private final UnitState state;
    private final OperatingLimits dynamics;
    private final double hours;

    Headroom(Window window, int index) {
        this.window = window;
        this.index = index;
        this.state = UnitState.of(window.state(), index);
        this.unit = window.market().units().get(index);
        this.dynamics = unit.dynamics();
        this.hours = window.market().stepHours();
    }

    double minMw(int offset) {
        return unit.minMw().at(window.first() + Math.max(0, offset));
    }

    /** The offset -1 stands for the interval before the window, in which the range is where the unit was. */
    double rangeMw(int offset) {
        return offset < 0 ? initialMw() : unit.maxMw().at(window.first() + offset) - minMw(offset);
    }

    /** Above the minimum, just before the window; NaN if not known. */
    double initialMw() {
        return state.isOn() ? Math.max(0, state.outputMw() - minMw(0)) : state.isKnown() ? 0 : Double.NaN;
    }

    double rampUpMw(int offset) {
        boolean atSeam = offset == 0 && window.first() > 0 && state.isOn();
        double beforeMw = atSeam ? Math.min(minMw(0), state.outputMw()) : minMw(offset - 1);
        return Math.max(0, dynamics.rampUpMwPerH() * hours - (minMw(offset) - beforeMw));
    }

    double rampDownMw(int offset) {
        double forcedMw = Math.max(0, rangeMw(offset - 1) - rangeMw(offset));
        return Math.max(forcedMw, dynamics.rampDownMwPerH() * hours + minMw(offset) - minMw(offset - 1));
    }

    /** The most in an interval in which it starts. */
    double startUpMw(int offset) {
        return Math.min(rangeMw(offset), dynamics.startUpLimitMw(minMw(offset), hours) - minMw(offset));
    }

    /** The most in an interval after which it stops. */
    double shutDownMw(int offset) {
        if (window.ownDuty(index, offset + 1) == CommitmentStatus.OFF) {
            return rangeMw(offset);
        }
        boolean imposed = window.duty(index, offset + 1) == CommitmentStatus.OFF;
        return Math.min(rangeMw(offset), Math.max(ownShutDownMw(offset), imposed ? lowestReachableMw(offset) : 0));
    }

    /** The least in an interval in which it starts; above 0 only for a unit that consumes. */
    double leastAfterStartMw(int offset) {
        return Math.max(0, nearestToOffMw(offset) - dynamics.rampDownMwPerH() * hours);
    }

    /** The least in an interval after which the market stops it. A stop that is imposed is taken as it comes. */
    double leastBeforeStopMw(int offset) {
        return window.duty(index, offset + 1) == CommitmentStatus.OFF
                ? 0
                : Math.max(0, nearestToOffMw(Math.max(0, offset)) - dynamics.rampUpMwPerH() * hours);
    }

    private double nearestToOffMw(int offset) {
        return Math.min(rangeMw(offset), -minMw(offset));
    }

    private double ownShutDownMw(int offset) {
        return dynamics.shutDownLimitMw(minMw(offset), hours) - minMw(offset);
    }

    private double lowestReachableMw(int offset) {
        double lowestMw = offset < 0 ? initialMw() : initialMw() - (offset + 1) * hours * dynamics.rampDownMwPerH();
        return lowestMw > 0 ? lowestMw : 0;
    }

    /** The most in the last interval from which it can still ramp down to a stop that the stage before has planned. */
    double finalMw() {
        int last = window.length() - 1;
        double mw = ownShutDownMw(last);
        double stepMw = dynamics.rampDownMwPerH() * hours;
        for (int offset = last + 1;
                mw < rangeMw(last) && window.ownDuty(index, offset) == CommitmentStatus.FREE;
                offset++) {
            CommitmentStatus planned = window.duty(index, offset);
            if (planned == CommitmentStatus.OFF) {
                return Math.max(mw, lowestReachableMw(last));
            }
            mw = planned == CommitmentStatus.ON && stepMw > 0 ? mw + stepMw : rangeMw(last);
        }
        return rangeMw(last);
    }

    /**
     * From a level in the last interval, the least in each one after it, for as long as nothing but the ramp lowers it.
     */
    List<Linear> rampingDownMw(Linear lastMw) {
        int last = window.length() - 1;
        double stepMw = dynamics.rampDownMwPerH() * hours;
        double highestMw = ownShutDownMw(last) > stepMw + Market.VOLUME_TOLERANCE_MW ? 0 : rangeMw(last);
        return IntStream.range(1, window.market().grid().axis().count() - window.first() - last)
                .takeWhile(steps -> steps * stepMw < highestMw
                        && rangeMw(last + steps) >= highestMw
                        && window.duty(index, last + steps) != CommitmentStatus.OFF)
                .mapToObj(steps -> lastMw.minus(Linear.of(steps * stepMw)))
                .toList();
    }

    /**
     * Whether its limits are the same throughout and only the market starts and stops it, as the tightest rows assume.
     */
    boolean isSteady() {
        return IntStream.range(0, window.length())
                .allMatch(offset -> window.duty(index, offset) == CommitmentStatus.FREE
                        && minMw(offset) == minMw(0)
                        && rangeMw(offset) == rangeMw(0));
    }
}
