package org.tieline.adequacy.system;

import java.util.List;
import org.tieline.study.result.Check;

/** A method that is ready to assess one system. */
public interface Assessor {
    PowerSystem system();

    /** @param firmMw capacity that never fails, added by area; negative for added load */
    Risk assess(double[] firmMw);

    default Risk assess() {
        return assess(new double[system().areas().size()]);
    }

    /** The same method, with the same draws, for another system. */
    Assessor on(PowerSystem other);

    /** The standard error of the difference in an index from another system, which met the same draws. */
    double differenceError(double[] firmMw, Assessor other, double[] otherFirmMw, ReliabilityIndex index);

    /** Whether results are free of sampling error, and so cheap and worth seeking finely. */
    boolean isExact();

    /** Tests of the method's own working. */
    List<Check> checks();
}
