package org.tieline.adequacy.exact;

import java.util.Arrays;
import org.tieline.adequacy.system.Plant;
import org.tieline.adequacy.system.PowerSystem;

/** The probability of each amount of capacity on outage, on a grid of equal steps. */
public final class OutageTable {
    /** Dropping outages less likely than this keeps tables of large systems short. */
    private static final double NEGLIGIBLE = 1e-40;

    private final double stepMw;
    private final double[] chances;

    private OutageTable(double stepMw, double[] chances) {
        this.stepMw = stepMw;
        this.chances = chances;
    }

    /** @param chances of 0, 1, 2 and more steps on outage */
    public static OutageTable of(double stepMw, double[] chances) {
        return new OutageTable(stepMw, chances);
    }

    public double[] chances() {
        return chances.clone();
    }

    public static OutageTable empty(double stepMw) {
        return new OutageTable(stepMw, new double[] {1});
    }

    /** With one more plant, as it is in an interval. */
    OutageTable with(Plant plant, int interval) {
        return with(
                plant.availableMw().at(interval),
                plant.failure().outShare().at(interval),
                plant.derateMwAt(interval),
                plant.failure().deratedShare());
    }

    /** With one more unit, which loses all of its size or only the derate. */
    public OutageTable with(double sizeMw, double outShare, double derateMw, double deratedShare) {
        double[] sum = new double[chances.length + (int) (sizeMw / stepMw) + 2];
        add(sum, 0, 1 - outShare - deratedShare);
        add(sum, sizeMw, outShare);
        add(sum, derateMw, deratedShare);
        int length = sum.length;
        while (length > 1 && sum[length - 1] < NEGLIGIBLE) {
            length--;
        }
        return new OutageTable(stepMw, Arrays.copyOf(sum, length));
    }

    /** An outage between two steps is split between them, which keeps its mean. */
    private void add(double[] sum, double outMw, double chance) {
        int below = (int) ((outMw + PowerSystem.ROUNDING_MW) / stepMw);
        double above = isOnGrid(outMw, stepMw) ? 0 : outMw / stepMw - below;
        addShifted(sum, below, chance * (1 - above));
        addShifted(sum, below + 1, chance * above);
    }

    private void addShifted(double[] sum, int shift, double chance) {
        for (int step = 0; chance > 0 && step < chances.length; step++) {
            sum[step + shift] += chance * chances[step];
        }
    }

    public static boolean isOnGrid(double mw, double stepMw) {
        return Math.abs(mw - Math.rint(mw / stepMw) * stepMw) < PowerSystem.ROUNDING_MW / 2;
    }

    /** Sums run from the rare end, so that small risks keep their digits. */
    public Tail tail() {
        double[] beyond = new double[chances.length];
        double[] excessMw = new double[chances.length];
        for (int step = chances.length - 2; step >= 0; step--) {
            beyond[step] = beyond[step + 1] + chances[step + 1];
            excessMw[step] = excessMw[step + 1] + stepMw * beyond[step];
        }
        return new Tail(stepMw, beyond[0] + chances[0], beyond, excessMw);
    }

    /** For each step, the chance that more is out and the expected excess. */
    public record Tail(double stepMw, double totalChance, double[] beyond, double[] excessMw) {
        public double meanOutMw() {
            return excessMw[0];
        }

        /** @param marginMw capacity less load when nothing has failed */
        public double shortChance(double marginMw) {
            int step = stepOf(marginMw);
            if (step < 0) {
                return 1;
            }
            return step < beyond.length ? beyond[step] : 0;
        }

        public double unservedMw(double marginMw) {
            int step = stepOf(marginMw);
            if (step < 0) {
                return meanOutMw() - marginMw;
            }
            return step < beyond.length ? excessMw[step] - (marginMw - step * stepMw) * beyond[step] : 0;
        }

        private int stepOf(double marginMw) {
            return (int) Math.floor((marginMw + PowerSystem.ROUNDING_MW) / stepMw);
        }
    }
}
