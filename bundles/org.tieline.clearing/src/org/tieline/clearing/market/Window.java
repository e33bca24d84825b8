package org.tieline.clearing.market;

import java.util.stream.IntStream;
import org.tieline.grid.CommitmentStatus;

/**
 * Intervals that are solved together, from a known state.
 *
 * @param length with the look-ahead
 * @param kept how many of them the solution decides
 */
public record Window(
        Stage stage,
        int first,
        int length,
        int kept,
        SystemState state,
        EarlierSchedule guide,
        Easing easing,
        FinalLevel finalLevel) {

    private static final int SMALL_SIZE = 2000;

    /** How far stores may end from their initial levels, where the window is eased. */
    public enum FinalLevel {
        /** They may stay where they began if the window cannot clear otherwise. Its end is the study's own. */
        FIRM,
        /** They may do that to serve load, too. It is a later stage that has moved them. */
        RETURNING,
        /** Anywhere, as a later window will bring them back. */
        OPEN
    }
    /** The window that starts at an interval. Its look-ahead stops where the series do. */
    public static Window at(Stage stage, int first, SystemState state, EarlierSchedule guide) {
        int kept = Math.min(stage.horizon(), stage.axis().count() - first);
        return new Window(
                stage,
                first,
                Math.min(kept + stage.lookAhead(), stage.market().grid().axis().count() - first),
                kept,
                state,
                guide,
                Easing.NONE,
                FinalLevel.FIRM);
    }

    public Market market() {
        return stage.market();
    }

    /**
     * The unit's own duty or, where that is free, what the stage before has decided. The offset may lie past the
     * window.
     */
    public CommitmentStatus duty(int unit, int offset) {
        CommitmentStatus own = ownDuty(unit, offset);
        return own == CommitmentStatus.FREE ? guide.duty(unit, first + offset) : own;
    }

    public CommitmentStatus ownDuty(int unit, int offset) {
        return market().units()
                .get(unit)
                .duty()
                .apply(Math.min(first + offset, market().grid().axis().count() - 1));
    }

    public boolean hasFreeUnits() {
        return IntStream.range(0, market().units().size())
                .anyMatch(unit ->
                        IntStream.range(0, length).anyMatch(offset -> duty(unit, offset) == CommitmentStatus.FREE));
    }

    /** Whether the tie rules are quick even where nearly all is tied, by its intervals times participants. */
    public boolean isSmall() {
        return (long) length * market().grid().participantCount() <= SMALL_SIZE;
    }

    public boolean followsStage() {
        return guide.isStage();
    }

    /** Whether its last interval, with the look-ahead, is that of the study or lies past it. */
    public boolean endsStudy() {
        return first + length >= stage.axis().count();
    }

    public Window from(SystemState other, EarlierSchedule otherGuide) {
        return new Window(stage, first, length, kept, other, otherGuide, easing, finalLevel);
    }

    public Window withoutLookAhead() {
        return spanning(kept, kept);
    }

    /** The look-ahead stops where the series do. */
    public Window spanning(int otherKept, int otherLength) {
        return new Window(
                stage,
                first,
                Math.min(otherLength, market().grid().axis().count() - first),
                otherKept,
                state,
                guide,
                easing,
                finalLevel);
    }

    public Window with(Easing other) {
        return new Window(stage, first, length, kept, state, guide, other, finalLevel);
    }

    public Window with(FinalLevel other) {
        return new Window(stage, first, length, kept, state, guide, easing, other);
    }

    /** Free of all that other windows hand to it or ask of it. */
    public Window withoutSeams() {
        return new Window(
                stage,
                first,
                length,
                kept,
                first == 0 ? state : SystemState.unknown(market().grid()),
                guide,
                Easing.FULL,
                finalLevel);
    }
}
