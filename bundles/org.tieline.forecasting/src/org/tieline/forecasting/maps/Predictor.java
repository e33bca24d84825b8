package org.tieline.forecasting.maps;

import java.util.List;
import java.util.function.UnaryOperator;
import org.tieline.clearing.market.Market;
import org.tieline.forecasting.patterns.SystemPattern;

/** Places a net load in a region, and applies that region's map. */
public interface Predictor {
    /** For one thread. */
    Forecaster over(Market market);

    /** For a market of draws, which may be placed more roughly. */
    default Forecaster overDraws(Market market) {
        return over(market);
    }

    int regionCount();

    /** The maps of the most frequent regions. */
    List<RegionMap> maps(int count);

    /**
     * A region's results as a function of net load by bus. A generator that varies has what it leaves unused in place
     * of its output, since that is what net load decides.
     *
     * @param intervals how many of training lie in it
     * @param near a net load in it
     */
    record RegionMap(SystemPattern pattern, int intervals, double[] near, UnaryOperator<double[]> at) {}
}
