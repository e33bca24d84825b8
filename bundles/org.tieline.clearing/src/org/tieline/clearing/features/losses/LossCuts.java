package org.tieline.clearing.features.losses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.clearing.engine.WindowDispatch;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Circuit;

/**
 * Adds tangents to the losses that a search for a commitment sees, where the schedule that it found has shown them to
 * be too low (outer approximation). Tangents lie below the losses, so the bound stays valid wherever more losses cost
 * more.
 */
final class LossCuts {
    /** Each cut circuit takes a dense row. */
    private static final int MOST_PER_INTERVAL = 8;

    private static final double NIL_MW = 1e-5;

    private final List<Circuit> circuits;
    private final LossBase base;
    private final Map<Integer, LossBase.Cuts> cuts;

    private LossCuts(Market market, LossBase base) {
        this.circuits = market.network().circuits();
        this.base = base;
        this.cuts = new TreeMap<>(base.cuts());
    }

    static Optional<ProgramForm> refine(
            Market market,
            ProgramForm form,
            List<IntervalResult> searched,
            Optional<WindowDispatch> dispatched,
            double nilPerH) {
        List<LossBase> bases = new ArrayList<>();
        boolean changed = false;
        for (int offset = 0; offset < LossBase.of(form).size(); offset++) {
            LossBase base = LossBase.of(form).get(offset);
            LossCuts more = new LossCuts(market, base);
            more.forbidBurning(
                    searched.get(offset).flowsMw(), searched.get(offset).get(LossPart.CIRCUIT_MW));
            double nilMw = NIL_MW;
            if (dispatched.isPresent()) {
                double[] prices = dispatched.get().priced().prices().get(offset).pricesPerMwh();
                nilMw = Math.max(
                        NIL_MW,
                        nilPerH
                                / Arrays.stream(prices)
                                        .filter(price -> price > 0)
                                        .reduce(1, Math::max));
                more.cutAt(dispatched.get().volumes().get(offset).flowsMw(), nilMw);
            }
            more.cutAt(searched.get(offset).flowsMw(), nilMw);
            changed |= !more.cuts.equals(base.cuts());
            bases.add(new LossBase(base.flowsMw(), Map.of(), more.cuts));
        }
        return changed ? Optional.of(form.at(new LossBase.Bases(bases))) : Optional.empty();
    }

    private void forbidBurning(double[] flowsMw, double[] lossesMw) {
        cuts.replaceAll((circuit, known) -> {
            double trueMw = circuits.get(circuit).lossPerMw2() * flowsMw[circuit] * flowsMw[circuit];
            return lossesMw[circuit] > trueMw + NIL_MW ? new LossBase.Cuts(known.flowsMw(), true) : known;
        });
    }

    /** Cuts the circuits that miss the most, until the rest together miss next to nothing. */
    private void cutAt(double[] flowsMw, double nilMw) {
        double[] missedMw = new double[circuits.size()];
        Arrays.setAll(missedMw, circuit -> missedMw(circuit, flowsMw[circuit]));
        double leftMw = Arrays.stream(missedMw).sum();
        for (int circuit : IntStream.range(0, missedMw.length)
                .boxed()
                .sorted(Comparator.comparingDouble(it -> -missedMw[it]))
                .limit(MOST_PER_INTERVAL)
                .toList()) {
            if (leftMw > nilMw) {
                LossBase.Cuts known = cutsOf(circuit);
                cuts.put(
                        circuit,
                        new LossBase.Cuts(
                                Stream.concat(known.flowsMw().stream(), Stream.of(flowsMw[circuit]))
                                        .toList(),
                                known.exact()));
                leftMw -= missedMw[circuit];
            }
        }
    }

    private LossBase.Cuts cutsOf(int circuit) {
        return cuts.getOrDefault(circuit, new LossBase.Cuts(List.of(), false));
    }

    /** The tangent that is highest at a flow is the nearest one. A negative resistance has no tangent below it. */
    private double missedMw(int circuit, double flowMw) {
        double nearestMw = cutsOf(circuit).flowsMw().stream()
                .mapToDouble(atMw -> Math.abs(flowMw - atMw))
                .reduce(Math.abs(flowMw - base.flowsMw()[circuit]), Math::min);
        return Math.max(0, circuits.get(circuit).lossPerMw2()) * nearestMw * nearestMw;
    }
}
