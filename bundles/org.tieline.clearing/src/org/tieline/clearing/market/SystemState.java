package org.tieline.clearing.market;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.tieline.base.Tabulate;
import org.tieline.grid.Snapshot;

/** All that one interval hands to the next. Any thread may read it. */
public final class SystemState {
    private final Snapshot grid;
    private final boolean known;
    private final Map<Carried, double[]> values = new ConcurrentHashMap<>();

    /**
     * Numbers, by element, that one interval hands to the next.
     *
     * @param unknown what stands for them in a window that may begin as suits
     */
    public record Carried(Function<Snapshot, double[]> initial, double unknown, Transition next) {

        /** The last value of a quantity. */
        public static Carried of(Quantity quantity, Function<Snapshot, double[]> initial) {
            return new Carried(
                    initial, Double.NaN, (before, interval, volumes, element) -> volumes.get(quantity)[element]);
        }
    }

    /** Gives one element's value at the end of an interval. */
    @FunctionalInterface
    public interface Transition {
        double after(double before, int interval, IntervalResult volumes, int element);
    }

    private SystemState(Snapshot grid, boolean known) {
        this.grid = grid;
        this.known = known;
    }

    public static SystemState initial(Snapshot grid) {
        return new SystemState(grid, true);
    }

    /** Units and stores may begin as suits, and budgets are whole. */
    public static SystemState unknown(Snapshot grid) {
        return new SystemState(grid, false);
    }

    /** The array is its own, to be changed only before the state is used. */
    public double[] get(Carried variable) {
        return values.computeIfAbsent(
                variable,
                key -> Arrays.stream(key.initial().apply(grid))
                        .map(value -> known ? value : key.unknown())
                        .toArray());
    }

    public SystemState copy() {
        SystemState copy = new SystemState(grid, known);
        values.forEach((variable, numbers) -> copy.values.put(variable, numbers.clone()));
        return copy;
    }

    /** The state at the end of an interval. */
    public SystemState after(List<Carried> variables, int interval, IntervalResult volumes) {
        SystemState next = initial(grid);
        for (Carried variable : variables) {
            next.values.put(
                    variable,
                    Tabulate.doubles(
                            get(variable).length,
                            element -> variable.next().after(get(variable)[element], interval, volumes, element)));
        }
        return next;
    }
}
