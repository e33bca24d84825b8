package org.tieline.retail.battery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tieline.optimization.Solver;
import org.tieline.retail.billing.Adder;
import org.tieline.retail.billing.Bill;
import org.tieline.retail.billing.BillingMeter;
import org.tieline.retail.billing.BillingMonth;
import org.tieline.retail.billing.Rates;
import org.tieline.retail.billing.Span;
import org.tieline.study.Progress;

/** Runs one customer's battery month by month, under variants of one tariff. It belongs to one thread. */
public final class Operator implements AutoCloseable {
    private final CustomerBattery battery;
    private final double[] loadKw;
    private final double[] expectedKw;
    private final Planner planner;
    private final Map<Terms, BatterySchedule> plans = new HashMap<>();

    /** All in which the variants' months can differ. Most months have no critical peak, and are planned once. */
    private record Terms(BillingMonth month, double floorKw, List<Adder> adders) {}

    public Operator(
            CustomerBattery battery,
            double[] loadKw,
            double[] expectedKw,
            Solver solver,
            double timeLimitS,
            Progress progress) {
        this.battery = battery;
        this.loadKw = loadKw;
        this.expectedKw = expectedKw;
        this.planner = new Planner(solver, timeLimitS, progress);
    }

    /** @param rates may differ from those of an earlier call in their adders alone */
    public BatteryOperation run(Rates rates) {
        double[] drawKw = new double[loadKw.length];
        double[] netKw = loadKw.clone();
        double hours = rates.calendar().hours();
        List<Bill> earlier = new ArrayList<>();
        double levelKwh = 0;
        double costError = 0;
        Set<OptimalityDoubt> shortcuts = new HashSet<>();
        for (BillingMonth month : rates.calendar().months()) {
            Span span = month.span();
            double floorKw = rates.floorKw(month, earlier);
            BatterySchedule plan = plans.computeIfAbsent(
                    new Terms(
                            month,
                            floorKw,
                            rates.adders().stream()
                                    .filter(it -> it.touches(span))
                                    .toList()),
                    it -> planner.plan(new Month(rates, month, battery, expectedKw, floorKw)));
            for (int interval = span.first(); interval < span.end(); interval++) {
                // A load below its forecast holds back discharge, which then leaves less room to charge.
                double roomKw = battery.drawn(Math.max(0, battery.usableKwh() - levelKwh)) / hours;
                double plannedKw = plan.drawKw()[interval - span.first()];
                drawKw[interval] = Math.max(-battery.mostDischargeKw(loadKw[interval]), Math.min(roomKw, plannedKw));
                netKw[interval] += drawKw[interval];
                levelKwh += battery.stored(drawKw[interval] * hours);
            }
            earlier.add(new BillingMeter(rates, loadKw, netKw).bill(month, floorKw));
            costError = Math.max(costError, plan.costError());
            shortcuts.addAll(plan.shortcuts());
        }
        return new BatteryOperation(drawKw, netKw, costError, shortcuts);
    }

    @Override
    public void close() {
        planner.close();
    }
}
