package org.tieline.clearing.market;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The volumes or the prices of one interval. A quantity that is not there is 0. */
public record IntervalResult(Market market, Map<Quantity, double[]> values, List<BindingLimit> bindings) {

    public IntervalResult(Market market) {
        this(market, new HashMap<>(), new ArrayList<>());
    }

    public IntervalResult put(Quantity quantity, double... byElement) {
        values.put(quantity, byElement);
        return this;
    }

    public double[] get(Quantity quantity) {
        double[] found = values.get(quantity);
        return found == null ? new double[quantity.size(market)] : found;
    }

    public boolean isOn(int unit) {
        return get(Quantity.OFF)[unit] < 0.5;
    }

    public double[] outputMw() {
        return get(Quantity.OUTPUT_MW);
    }

    public double[] servedMw() {
        return get(Quantity.SERVED_MW);
    }

    public double[] flowsMw() {
        return get(Quantity.FLOW_MW);
    }

    public double[] pricesPerMwh() {
        return get(Quantity.PRICE_PER_MWH);
    }
}
