package org.tieline.capacity.setup;

import java.util.List;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Risk;
import org.tieline.base.Tabulate;
import org.tieline.study.result.Check;

/** A system with as much firm capacity added, or taken away, as brings it to its target. Credits are found there. */
record AtTarget(Assessor plain, double[] offsetMw) implements Assessor {
    private double[] moved(double[] firmMw) {
        return Tabulate.doubles(firmMw.length, area -> firmMw[area] + offsetMw[area]);
    }

    @Override
    public PowerSystem system() {
        return plain.system();
    }

    @Override
    public Risk assess(double[] firmMw) {
        return plain.assess(moved(firmMw));
    }

    @Override
    public Assessor on(PowerSystem other) {
        return new AtTarget(plain.on(other), offsetMw);
    }

    @Override
    public double differenceError(double[] firmMw, Assessor other, double[] otherFirmMw, ReliabilityIndex index) {
        return plain.differenceError(moved(firmMw), ((AtTarget) other).plain, moved(otherFirmMw), index);
    }

    @Override
    public boolean isExact() {
        return plain.isExact();
    }

    @Override
    public List<Check> checks() {
        return plain.checks();
    }
}
