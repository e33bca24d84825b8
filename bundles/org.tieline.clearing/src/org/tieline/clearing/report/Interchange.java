package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tieline.clearing.engine.StageResult;
import org.tieline.grid.Connection;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.study.result.Column;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** The net flows between each two zones that branches join. A copper plate has none. */
final class Interchange {
    private final StageResult outcome;
    private final ReportScope scope;
    private final List<Border> borders = new ArrayList<>();

    private record Border(int from, int to, List<Flowgate.Term> terms) {}

    private enum Amount {
        FORWARD,
        REVERSE
    }

    Interchange(StageResult outcome, ReportScope scope) {
        this.outcome = outcome;
        this.scope = scope;
        Network network = outcome.market().network();
        Map<Integer, Border> found = new TreeMap<>();
        List<Connection> branches = network.connections();
        for (int index = 0; index < branches.size(); index++) {
            int from = scope.zoneIds()
                    .indexOf(network.zoneIds().get(branches.get(index).from()));
            int to = scope.zoneIds()
                    .indexOf(network.zoneIds().get(branches.get(index).to()));
            int first = Math.min(from, to);
            int second = Math.max(from, to);
            if (first != second) {
                found.computeIfAbsent(
                                first * scope.zoneIds().size() + second,
                                key -> new Border(first, second, new ArrayList<>()))
                        .terms()
                        .add(new Flowgate.Term(index, from == first ? 1 : -1));
            }
        }
        borders.addAll(found.values());
    }

    private double flowMw(int interval, int border) {
        Matrix flows = outcome.flowsMw();
        double mw = 0;
        for (Flowgate.Term term : borders.get(border).terms()) {
            mw += term.weight() * flows.get(interval, term.connection());
        }
        return mw;
    }

    /** By zone. */
    double[] netExportsMw(int interval) {
        double[] exportsMw = new double[scope.zoneIds().size()];
        for (int border = 0; border < borders.size(); border++) {
            double mw = flowMw(interval, border);
            exportsMw[borders.get(border).from()] += mw;
            exportsMw[borders.get(border).to()] -= mw;
        }
        return exportsMw;
    }

    void addTo(ReportDraft report, Periods periods) {
        if (borders.isEmpty()) {
            return;
        }
        PeriodSums<Amount> sums = new PeriodSums<>(periods, Amount.class, borders.size(), (interval, sink) -> {
            for (int border = 0; border < borders.size(); border++) {
                double mw = flowMw(interval, border);
                sink.add(mw > 0 ? Amount.FORWARD : Amount.REVERSE, border, Math.abs(mw));
            }
        });
        report.add(sums.tables(
                "interchange_totals",
                "Interchange totals",
                "The flows on all branches between two zones, netted in each interval. Forward is from the first zone"
                        + " to the second.",
                rows -> {
                    Column.OfNumber forward = rows.amount("forward_mwh", "Forward", Units.MWH, Amount.FORWARD);
                    Column.OfNumber reverse = rows.amount("reverse_mwh", "Reverse", Units.MWH, Amount.REVERSE);
                    return List.of(
                            rows.text(
                                    "from",
                                    "From",
                                    i -> scope.zoneName(borders.get(i).from())),
                            rows.text(
                                    "to",
                                    "To",
                                    i -> scope.zoneName(borders.get(i).to())),
                            forward,
                            reverse,
                            Column.derived("net_mwh", "Net", Units.MWH, forward.minus(reverse)));
                }));
        report.add(Table.named("interchange", "Interchange", outcome.axis())
                .about("The net flow on all branches between two zones, positive from the first to the second.")
                .wide(
                        borders.stream()
                                .map(it -> scope.zoneName(it.from()) + " to " + scope.zoneName(it.to()))
                                .toList(),
                        Units.MW,
                        this::flowMw));
    }
}
