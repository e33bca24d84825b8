package org.tieline.clearing.market;

import java.util.stream.IntStream;
import org.tieline.grid.Duty;

/**
 * Intervals that are solved together, from a known state.
 *
 * @param length with the look-ahead
 * @param kept how many of them the solution decides
 */
public record Window(Stage stage, int first, int length, int kept, SystemState state, Guide guide, Easing easing) {
    /** The window that starts at an interval. Its look-ahead stops where the series do. */
    public static Window at(Stage stage, int first, SystemState state, Guide guide) {
        int kept = Math.min(stage.horizon(), stage.axis().count() - first);
        return new Window(
                stage,
                first,
                Math.min(kept + stage.lookAhead(), stage.market().grid().axis().count() - first),
                kept,
                state,
                guide,
                Easing.NONE);
    }

    public Market market() {
        return stage.market();
    }

    /**
     * The unit's own duty or, where that is free, what the stage before has decided. The offset may lie past the
     * window.
     */
    public Duty duty(int unit, int offset) {
        Duty own = ownDuty(unit, offset);
        return own == Duty.FREE ? guide.duty(unit, first + offset) : own;
    }

    public Duty ownDuty(int unit, int offset) {
        return market().grid()
                .units()
                .get(unit)
                .duty()
                .apply(Math.min(first + offset, market().grid().axis().count() - 1));
    }

    public boolean hasFreeUnits() {
        return IntStream.range(0, state.on().length)
                .anyMatch(unit -> IntStream.range(0, length).anyMatch(offset -> duty(unit, offset) == Duty.FREE));
    }

    public Window withoutLookAhead() {
        return new Window(stage, first, kept, kept, state, guide, easing);
    }

    public Window with(Easing other) {
        return new Window(stage, first, length, kept, state, guide, other);
    }
}
