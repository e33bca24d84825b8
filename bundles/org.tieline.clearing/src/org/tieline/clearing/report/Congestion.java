package org.tieline.clearing.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.grid.Flowgate;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** For how long each limit binds, and what it is worth. The most valuable comes first. */
final class Congestion {
    private static final String DESCRIPTION = "Each limit or hurdle rate that ever has a shadow price. Its rent is"
            + " that price times what it limits, which is negative where a limit forces flow. The mean shadow price is"
            + " over the hours in which it binds.";

    private static final int MOST_CHARTED = 15;

    private final StageResult outcome;
    private final List<Key> limits;
    private final Map<Key, Integer> places = new HashMap<>();

    /** What tells a limit from others, whatever its bounds are in an interval. */
    private record Key(Flowgate.Kind kind, String id, String outage) {
        Key(Flowgate gate) {
            this(gate.kind(), gate.id(), gate.outage());
        }
    }

    private enum Amount {
        BINDING_H,
        SHADOW,
        RENT
    }

    Congestion(Ledger ledger) {
        this.outcome = ledger.outcome();
        Map<Key, Double> rents = new HashMap<>();
        for (int interval = 0; interval < outcome.axis().count(); interval++) {
            for (BindingLimit binding : outcome.bindings(interval)) {
                rents.merge(
                        new Key(binding.gate()),
                        ledger.countedHours(interval) * rentPerH(interval, binding),
                        Double::sum);
            }
        }
        this.limits = rents.keySet().stream()
                .sorted(Comparator.<Key>comparingDouble(it -> -Math.rint(100 * Math.abs(rents.getOrDefault(it, 0.0))))
                        .thenComparing(Key::id)
                        .thenComparing(Key::outage)
                        .thenComparing(Key::kind))
                .toList();
        limits.forEach(it -> places.put(it, places.size()));
    }

    private double rentPerH(int interval, BindingLimit binding) {
        Matrix flows = outcome.flowsMw();
        return binding.shadowPerMwh() * binding.limitedMw(branch -> flows.get(interval, branch));
    }

    private void addRates(int interval, PeriodSums.Sink<Amount> sink) {
        Set<Integer> seen = new HashSet<>();
        for (BindingLimit binding : outcome.bindings(interval)) {
            int limit = places.getOrDefault(new Key(binding.gate()), -1);
            sink.add(Amount.BINDING_H, limit, seen.add(limit) ? 1 : 0);
            sink.add(Amount.SHADOW, limit, Math.abs(binding.shadowPerMwh()));
            sink.add(Amount.RENT, limit, rentPerH(interval, binding));
        }
    }

    Optional<Chart> addTo(ReportDraft report, Periods periods) {
        if (limits.isEmpty()) {
            return Optional.empty();
        }
        Table[] tables = new PeriodSums<>(periods, Amount.class, limits.size(), this::addRates)
                .tables(
                        "congestion",
                        "Congestion",
                        DESCRIPTION,
                        rows -> List.of(
                                rows.text(
                                        "limit", "Limit of", i -> limits.get(i).id()),
                                rows.text(
                                        "kind",
                                        "Kind",
                                        i -> limits.get(i).kind().name().toLowerCase(Locale.ROOT)),
                                rows.text(
                                        "outage",
                                        "After the loss of",
                                        i -> limits.get(i).outage()),
                                rows.amount("binding_h", "Binding", Units.HOURS, Amount.BINDING_H),
                                rows.ratio(
                                        "shadow_price_per_mwh",
                                        "Mean shadow price",
                                        Units.PRICE,
                                        Amount.SHADOW,
                                        Amount.BINDING_H),
                                rows.amount("value_per_mw", "Value of 1 MW more", "¤/MW", Amount.SHADOW),
                                rows.total("rent", "Rent", Units.MONEY, Amount.RENT)));
        Stream.of(tables).forEach(report::addForEachStage);
        return limits.size() < 2
                ? Optional.empty()
                : Optional.of(Chart.of(
                                "Congestion rent by limit",
                                Chart.Kind.BARS,
                                tables[0],
                                "limit",
                                List.of("rent"),
                                "Rent")
                        .top(MOST_CHARTED));
    }
}
