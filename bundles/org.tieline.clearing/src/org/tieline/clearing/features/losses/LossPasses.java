package org.tieline.clearing.features.losses;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.engine.WindowDispatch;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Circuit;
import org.tieline.optimization.SolverException;

/**
 * Linearises losses around the flows of the pass before, until they settle. Where losses alone decide between two
 * offers, tangents swing from one to the other and never reach the split between them. The circuits that swing most
 * then get their curvature back, which makes each pass a step of Newton's method.
 */
final class LossPasses {
    private static final int MOST_PASSES = 30;

    /** Passes go on until no flow moves by more than this. */
    private static final double SETTLED_MW = 1e-6;

    /** A pass that does not cut the movement to this share is swinging or creeping. */
    private static final double CONVERGING = 0.5;

    private static final double STIFFER = 3;
    private static final double SOFTER = 0.5;
    /**
     * A flow that is held more stiffly stays still even where its losses are valued wrongly, and would seem settled.
     */
    private static final double STIFFEST_PER_MW = 0.005;

    /** Each curved circuit takes a dense row, so a few stand for all. */
    private static final int MOST_CURVED_PER_PASS = 10;

    private static final int MOST_CURVED = 100;

    /**
     * With less than this share of a swing, the curved circuits are not its cause, and stiffness would only pin them.
     */
    private static final double OWN_SWING = 0.3;

    /** Where energy is free its losses cost nothing, but the flows must settle all the same. */
    private static final double LEAST_PRICE_PER_MWH = 1;

    private final List<Circuit> circuits;
    private final Function<ProgramForm, Optional<WindowDispatch>> solver;

    /** By offset and circuit, the losses per MW² that it stands for. */
    private final Map<Integer, Map<Integer, Double>> curvatures = new TreeMap<>();

    LossPasses(Market market, Function<ProgramForm, Optional<WindowDispatch>> solver) {
        this.circuits = market.network().circuits();
        this.solver = solver;
    }

    /** The pass that misses the least; empty if the window cannot cover its losses. */
    Optional<WindowDispatch> settle(ProgramForm form) {
        // Modes that were chosen without losses are chosen again with them.
        Optional<WindowDispatch> result = form.point().isPresent()
                ? solver.apply(form)
                : solver.apply(form).flatMap(lossless -> solver.apply(form.at(bases(lossless))));
        Optional<WindowDispatch> best = result;
        Optional<WindowDispatch> before = Optional.empty();
        for (int pass = 1; result.isPresent(); pass++) {
            // Later passes hold the modes that earlier ones have chosen, and so inherit what those left unproven.
            WindowDispatch last = result.get().after(before);
            double movedMw = offsets(last)
                    .mapToDouble(offset -> movedMw(last, offset))
                    .max()
                    .orElse(0);
            best = best.filter(it -> missedMw(it) < missedMw(last)).or(() -> Optional.of(last));
            if (movedMw <= SETTLED_MW || pass == MOST_PASSES) {
                return best;
            }
            before.ifPresent(earlier -> offsets(last).forEach(offset -> adapt(earlier, last, offset)));
            before = Optional.of(last);
            try {
                result = solver.apply(form.at(bases(last)).holding(last.heldModes()));
            } catch (SolverException e) {
                // The passes so far are valid, and the report says what they miss.
                return best;
            }
        }
        return best;
    }

    private static IntStream offsets(WindowDispatch pass) {
        return IntStream.range(0, pass.volumes().size());
    }

    private static double moveMw(WindowDispatch pass, int offset, int circuit) {
        return pass.volumes().get(offset).flowsMw()[circuit]
                - LossBase.of(pass.form()).get(offset).flowsMw()[circuit];
    }

    private double missedMw(WindowDispatch pass, int offset, int circuit) {
        return Math.abs(circuits.get(circuit).lossPerMw2()) * Math.pow(moveMw(pass, offset, circuit), 2);
    }

    private double missedMw(WindowDispatch pass) {
        return offsets(pass)
                .mapToDouble(offset -> Aggregate.sum(circuits.size(), circuit -> missedMw(pass, offset, circuit)))
                .sum();
    }

    /** Flows that swing back are held more stiffly, and flows that creep on less so. */
    private void adapt(WindowDispatch before, WindowDispatch last, int offset) {
        if (movedMw(last, offset) <= Math.max(SETTLED_MW, CONVERGING * movedMw(before, offset))) {
            return;
        }
        Map<Integer, Double> curved = curvatures.computeIfAbsent(offset, key -> new TreeMap<>());
        double agreement = Aggregate.sum(
                circuits.size(),
                circuit -> Math.abs(circuits.get(circuit).lossPerMw2())
                        * moveMw(before, offset, circuit)
                        * moveMw(last, offset, circuit));
        double factor = agreement >= 0 ? SOFTER : swingsAt(curved.keySet(), last, offset) ? STIFFER : 1;
        curved.replaceAll((circuit, perMw2) -> Math.min(perMw2 * factor, Math.max(perMw2, STIFFEST_PER_MW)));
        if (agreement < 0 && curved.size() < MOST_CURVED) {
            curve(last, offset, curved);
        }
    }

    private boolean swingsAt(Set<Integer> curved, WindowDispatch pass, int offset) {
        return IntStream.range(0, circuits.size())
                        .mapToDouble(it -> missedMw(pass, offset, it) * ((curved.contains(it) ? 1 : 0) - OWN_SWING))
                        .sum()
                >= 0;
    }

    /** Curves more circuits, so that along the last move all of them together miss nothing. */
    private void curve(WindowDispatch pass, int offset, Map<Integer, Double> curved) {
        IntToDoubleFunction missedMw = circuit -> missedMw(pass, offset, circuit);
        List<Integer> straight = IntStream.range(0, circuits.size())
                .filter(circuit -> !curved.containsKey(circuit) && missedMw.applyAsDouble(circuit) > 1e-15)
                .boxed()
                .sorted(Comparator.comparingDouble(circuit -> -missedMw.applyAsDouble(circuit)))
                .toList();
        List<Integer> chosen = straight.subList(0, Math.min(straight.size(), MOST_CURVED_PER_PASS));
        double scale =
                Aggregate.sum(straight, missedMw::applyAsDouble) / Aggregate.sum(chosen, missedMw::applyAsDouble);
        chosen.forEach(circuit ->
                curved.put(circuit, scale * Math.abs(circuits.get(circuit).lossPerMw2())));
    }

    private ProgramForm.Point bases(WindowDispatch pass) {
        return new LossBase.Bases(
                offsets(pass).mapToObj(offset -> base(pass, offset)).toList());
    }

    private static double movedMw(WindowDispatch pass, int offset) {
        return pass.volumes().get(offset).get(LossPart.MOVED_MW)[0];
    }

    private LossBase base(WindowDispatch pass, int offset) {
        double[] prices = pass.priced().prices().get(offset).pricesPerMwh();
        Map<Integer, Double> stiffness = new TreeMap<>(curvatures.getOrDefault(offset, Map.of()));
        stiffness.replaceAll((circuit, perMw2) -> {
            double price = Math.abs(prices[circuits.get(circuit).from()]
                            + prices[circuits.get(circuit).to()])
                    / 2;
            return perMw2 * (price > LEAST_PRICE_PER_MWH ? price : LEAST_PRICE_PER_MWH);
        });
        return new LossBase(pass.volumes().get(offset).flowsMw(), stiffness, Map.of());
    }
}
