package org.tieline.clearing.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;

/**
 * What one clearing expects, its look-ahead included.
 *
 * @param states the state at the start of each interval, and after the last
 * @param values by offset
 * @param pricingRun the volumes and values behind the prices, where those come from a run of their own
 */
record WindowSchedule(
        Window window,
        List<IntervalResult> volumes,
        List<SystemState> states,
        Map<EnergyAccount, List<WaterValue>> values,
        Optional<WindowSchedule> pricingRun) {

    SystemState afterKept() {
        return states.get(window.kept());
    }
}
