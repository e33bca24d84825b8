package org.tieline.clearing.formulation;

import java.util.ArrayList;
import java.util.List;
import org.tieline.grid.Tie;
import org.tieline.optimization.Preference;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Controllable links in one interval. Where their flows are free to choose, they carry as little as they can. */
public final class LinkPart {
    private final List<Variable> flows = new ArrayList<>();

    LinkPart(Market market, Program program, Injections injections, Preference routing) {
        // Parallel links share in proportion to their limits; one without a limit counts as the widest of all.
        double widestMw = market.network().ties().stream()
                .mapToDouble(LinkPart::sizeMw)
                .filter(Double::isFinite)
                .max()
                .orElse(1);
        for (Tie tie : market.network().ties()) {
            Variable flow = program.addVariable("link " + tie.id()).bounds(tie.minMw(), tie.maxMw());
            flows.add(injections.addTransfer(flow, tie.from(), tie.to()));
            routing.set(flow, 0, 1 / Math.min(widestMw, sizeMw(tie)));
        }
    }

    private static double sizeMw(Tie tie) {
        return Math.max(Market.VOLUME_TOLERANCE_MW, Math.max(-tie.minMw(), tie.maxMw()));
    }

    public double[] flowsMw(Solution solution) {
        return flows.stream().mapToDouble(flow -> Volumes.of(solution, flow)).toArray();
    }
}
