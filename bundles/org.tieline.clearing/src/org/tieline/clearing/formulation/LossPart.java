package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.optimization.Linear;

/**
 * The losses of one island in one interval, linearised around given flows (Litvinov et al. 2004). They are drawn at the
 * ends of the circuits where they arise, so nothing depends on the reference bus.
 *
 * @param gate the slope of losses in each flow
 * @param baseMw the losses at the given flows
 * @param shareByBus where they are drawn
 */
record LossPart(Flowgate gate, double baseMw, Map<Integer, Double> shareByBus, Linear mw) {
    /** One for each island that has losses at these flows. */
    static List<LossPart> add(Draft draft, int offset, double[] baseFlowsMw) {
        List<Circuit> circuits = draft.market().network().circuits();
        Map<Integer, List<Integer>> byIsland = IntStream.range(0, circuits.size())
                .filter(index -> Math.abs(circuits.get(index).lossPerMw2() * baseFlowsMw[index]) > 1e-12)
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> draft.market().islands().of(circuits.get(index).from()),
                        TreeMap::new,
                        Collectors.toList()));
        return byIsland.values().stream()
                .map(lossy -> add(draft, offset, baseFlowsMw, lossy))
                .toList();
    }

    private static LossPart add(Draft draft, int offset, double[] baseFlowsMw, List<Integer> lossy) {
        List<Flowgate.Term> slopes = new ArrayList<>();
        Map<Integer, Double> shares = new TreeMap<>();
        double baseMw = 0;
        for (int index : lossy) {
            Circuit circuit = draft.market().network().circuits().get(index);
            double lossMw = circuit.lossPerMw2() * baseFlowsMw[index] * baseFlowsMw[index];
            slopes.add(new Flowgate.Term(index, 2 * circuit.lossPerMw2() * baseFlowsMw[index]));
            // Equivalent networks have negative resistances, which must not make the shares cancel.
            shares.merge(circuit.from(), Math.abs(lossMw), Double::sum);
            shares.merge(circuit.to(), Math.abs(lossMw), Double::sum);
            baseMw += lossMw;
        }
        double total = shares.values().stream().mapToDouble(Double::doubleValue).sum();
        shares.replaceAll((bus, size) -> size / total);
        Linear mw = Linear.of(
                draft.program().addVariable("losses").bounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        shares.forEach((bus, share) -> draft.inject(offset, bus, -share, mw));
        return new LossPart(new Flowgate(Flowgate.Kind.LOSSES, "", "", slopes, baseMw, baseMw, 0), baseMw, shares, mw);
    }
}
