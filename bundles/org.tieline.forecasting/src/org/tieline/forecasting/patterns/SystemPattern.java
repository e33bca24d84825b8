package org.tieline.forecasting.patterns;

import java.util.List;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.setup.Inputs;
import org.tieline.grid.Unit;

/**
 * The flags of an interval (Heo 2015, table 3.1): a character for each generator and then each branch. It is + at the
 * upper limit, - at the lower, 0 between them, and ? for one that was not observed.
 */
public record SystemPattern(String flags) {
    public static final char HIGH = '+';
    public static final char LOW = '-';
    public static final char BETWEEN = '0';
    public static final char UNKNOWN = '?';

    /** @param values the interval's quantities */
    public static SystemPattern of(Inputs inputs, Market market, int interval, double[] values) {
        List<Unit> units = market.units();
        int firstOutput = inputs.quantities().firstOutput();
        char[] flags = new char[inputs.quantities().co2() - firstOutput];
        for (int at = 0; at < flags.length; at++) {
            double mw = values[firstOutput + at];
            int branch = at - units.size();
            if (Double.isNaN(mw)) {
                flags[at] = UNKNOWN;
            } else if (branch < 0) {
                flags[at] = ofUnit(inputs, units.get(at), at, interval, mw);
            } else {
                double minMw = inputs.quantities().minFlowMw(branch);
                double maxMw = inputs.quantities().maxFlowMw(branch);
                flags[at] = minMw == maxMw ? BETWEEN : flag(mw, minMw, maxMw, inputs.toleranceMw());
            }
        }
        return new SystemPattern(String.valueOf(flags));
    }

    /** This pattern with the flags of some generators read afresh. */
    public SystemPattern withUnits(int[] units, Inputs inputs, Market market, int interval, double[] values) {
        String changed = flags;
        for (int unit : units) {
            char flag = ofUnit(
                    inputs,
                    market.units().get(unit),
                    unit,
                    interval,
                    values[inputs.quantities().firstOutput() + unit]);
            changed = flag == flags.charAt(unit)
                    ? changed
                    : changed.substring(0, unit) + flag + changed.substring(unit + 1);
        }
        return changed.equals(flags) ? this : new SystemPattern(changed);
    }

    private static char ofUnit(Inputs inputs, Unit unit, int index, int interval, double mw) {
        double maxMw = unit.availableMw(interval);
        double minMw = Math.min(maxMw, unit.minMw().at(interval));
        // Wind that has nothing gives all it has, so that calm and night make no patterns of their own.
        if (maxMw - minMw <= inputs.toleranceMw() && mw >= maxMw - inputs.toleranceMw()) {
            return maxMw != 0 || inputs.sites().varies(index) ? HIGH : LOW;
        }
        return flag(mw, minMw, maxMw, inputs.toleranceMw());
    }

    private static char flag(double mw, double minMw, double maxMw, double toleranceMw) {
        if (Math.min(maxMw - mw, mw - minMw) > toleranceMw) {
            return BETWEEN;
        }
        return maxMw - mw <= mw - minMw ? HIGH : LOW;
    }

    /** This pattern without the flags that another lacks. */
    SystemPattern seenAs(SystemPattern other) {
        if (other.flags.indexOf(UNKNOWN) < 0) {
            return this;
        }
        char[] seen = flags.toCharArray();
        for (int at = 0; at < seen.length; at++) {
            seen[at] = other.flags.charAt(at) == UNKNOWN ? UNKNOWN : seen[at];
        }
        return new SystemPattern(String.valueOf(seen));
    }

    /** 1, 0 or -1, and NaN if it is not known. */
    public double number(int element) {
        return switch (flags.charAt(element)) {
            case HIGH -> 1;
            case LOW -> -1;
            case BETWEEN -> 0;
            default -> Double.NaN;
        };
    }
}
