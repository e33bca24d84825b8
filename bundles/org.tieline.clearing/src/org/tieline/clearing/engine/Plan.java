package org.tieline.clearing.engine;

import java.util.List;
import org.tieline.clearing.market.Guide;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.market.SystemState;
import org.tieline.clearing.market.Window;
import org.tieline.grid.Duty;
import org.tieline.grid.Snapshot;

/**
 * What one clearing expects, its look-ahead included.
 *
 * @param states the state at the start of each interval, and after the last
 */
record Plan(Window window, List<SystemState> states) {
    SystemState afterKept() {
        return states.get(window.kept());
    }

    /** This plan as the stage that follows sees it. Past its end, things stay as they are then. */
    Guide guideFor(Stage later) {
        int parts = later.intervalsPer(window.stage());
        Snapshot grid = window.market().grid();
        return new Guide() {
            @Override
            public Duty duty(int unit, int interval) {
                if (grid.units().get(unit).dynamics().startTimeH() <= later.recommitWithinH()) {
                    return Duty.FREE;
                }
                int offset = Math.min(window.length() - 1, interval / parts - window.first());
                return states.get(offset + 1).on()[unit] ? Duty.ON : Duty.OFF;
            }

            @Override
            public double levelMwh(int store, int interval) {
                double position = Math.min(window.length(), (double) interval / parts - window.first());
                int offset = Math.min(window.length() - 1, (int) position);
                double beforeMwh = states.get(offset).levelMwh()[store];
                return beforeMwh + (position - offset) * (states.get(offset + 1).levelMwh()[store] - beforeMwh);
            }

            @Override
            public double usedMwh(int unit, int interval) {
                int offset = interval / parts - window.first();
                if (offset >= window.length()) {
                    return Double.NaN;
                }
                SystemState after = states.get(offset + 1);
                double stillToComeH =
                        (parts - 1 - interval % parts) * later.axis().stepHours();
                return after.usedMwh()[unit] - stillToComeH * after.outputMw()[unit];
            }
        };
    }
}
