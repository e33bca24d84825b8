package org.tieline.clearing.market;

import java.util.function.IntToDoubleFunction;
import org.tieline.grid.Flowgate;

/**
 * A flowgate with a shadow price: positive when it is held back in its forward direction, negative in the other.
 *
 * @param valueMw what is limited, where that is more than the gate's flow; otherwise NaN
 */
public record BindingLimit(Flowgate gate, double shadowPerMwh, double valueMw) {

    public BindingLimit(Flowgate gate, double shadowPerMwh) {
        this(gate, shadowPerMwh, Double.NaN);
    }

    /** What is limited, given the flow of each connection. */
    public double limitedMw(IntToDoubleFunction flowsMw) {
        return Double.isNaN(valueMw) ? gate.flowMw(flowsMw) : valueMw;
    }
}
