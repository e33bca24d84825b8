package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.clearing.market.EnergyAccount;
import org.tieline.clearing.market.WaterValue;
import org.tieline.clearing.market.Window;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Solution;

/** The rows of a window whose duals are the values of its water and stored energy. */
public final class WaterValues {
    private final Window window;
    private final Map<EnergyAccount, List<Entry>> entries = new LinkedHashMap<>();
    private final Map<Constraint, Double> anchors = new LinkedHashMap<>();

    private record Entry(Constraint row, double sign, Linear spareMwh, Linear spareBelowMwh) {}

    WaterValues(Window window) {
        this.window = window;
    }

    /** For the account's next interval. The value is the sign times the row's dual. */
    public void add(EnergyAccount account, Constraint row, double sign, Linear spareMwh) {
        add(account, row, sign, spareMwh, Linear.of(Double.POSITIVE_INFINITY));
    }

    public void add(EnergyAccount account, Constraint row, double sign, Linear spareMwh, Linear spareBelowMwh) {
        List<Entry> byOffset = entries.computeIfAbsent(account, key -> new ArrayList<>());
        if (!Double.isNaN(window.guide().plannedMwh(account, window.first()))) {
            anchors.put(
                    row,
                    sign
                            * window.guide()
                                    .value(account, window.first() + byOffset.size())
                                    .perMwh());
        }
        byOffset.add(new Entry(row, sign, spareMwh, spareBelowMwh));
    }

    /** The duals that the plan had. Where several would do, these keep its prices. */
    public Map<Constraint, Double> anchors() {
        return anchors;
    }

    public List<Constraint> rows() {
        return entries.values().stream()
                .flatMap(List::stream)
                .map(Entry::row)
                .distinct()
                .toList();
    }

    /** By offset. */
    public Map<EnergyAccount, List<WaterValue>> read(Solution solution) {
        Map<EnergyAccount, List<WaterValue>> values = new HashMap<>();
        entries.forEach((account, byOffset) -> values.put(
                account,
                byOffset.stream()
                        .map(it -> new WaterValue(
                                it.sign() * solution.dual(it.row()),
                                Math.max(0, solution.value(it.spareMwh())),
                                Math.max(0, solution.value(it.spareBelowMwh()))))
                        .toList()));
        return values;
    }
}
