package org.tieline.clearing.features.links;

import java.util.List;
import java.util.stream.IntStream;
import org.tieline.clearing.features.network.NetworkPart;
import org.tieline.clearing.formulation.ExclusiveModes;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramForm;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.BindingLimit;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Connection;
import org.tieline.grid.Constraints;
import org.tieline.grid.Flowgate;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.OptimalityCheck;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** Splits the flow of each lossy link into its two directions, each of which has its own loss. */
final class LinkLossPart implements ProgramPart {
    private final ProgramDraft draft;
    private final List<Directions> links;

    /** Forward, as the first mode, and backward. */
    private final class Directions extends ExclusiveModes {
        private final Constraints.LossyLink link;

        Directions(Constraints.LossyLink link) {
            super("direction of a link");
            this.link = link;
        }

        Connection at(int offset) {
            return draft.market().at(draft.interval(offset)).network().connection(link.connection());
        }

        void addInterval(int offset, int index) {
            Connection tie = at(offset);
            Variable forward = draft.program().addVariable("link " + tie.id()).bounds(0, Math.max(0, tie.maxMw()));
            Variable backward = draft.program().addVariable("link " + tie.id()).bounds(0, Math.max(0, -tie.minMw()));
            add(forward, backward);
            draw(offset, 2 * index, tie.from(), backward);
            draw(offset, 2 * index + 1, tie.to(), forward);
        }

        private void draw(int offset, int end, int bus, Variable sent) {
            Linear mw = Linear.of(sent).times(link.lostShare());
            draft.routing().set(sent, 1, 0);
            draft.inject(offset, bus, -1, mw);
            draft.publish(LinkLossFeature.DRAWN_MW, offset, end, mw);
        }

        Linear flowMw(int offset) {
            return Linear.of(variable(offset, true)).minus(Linear.of(variable(offset, false)));
        }

        @Override
        public List<Constraint> addValidRows() {
            return offsets()
                    .boxed()
                    .flatMap(offset -> addHullRow(draft.program(), offset).stream())
                    .toList();
        }

        @Override
        public void alternate(Solution solution) {
            offsets()
                    .filter(offset -> isSimultaneous(offset, solution))
                    .forEach(offset -> hold(offset, solution.value(flowMw(offset)) >= 0));
        }
    }

    LinkLossPart(ProgramDraft draft) {
        this.draft = draft;
        this.links = LinkLossFeature.links(draft.market()).stream()
                .map(Directions::new)
                .toList();
    }

    private IntStream offsets() {
        return IntStream.range(0, draft.window().length());
    }

    @Override
    public void addInterval(int offset) {
        IntStream.range(0, links.size()).forEach(index -> links.get(index).addInterval(offset, index));
    }

    @Override
    public void finish() {
        NetworkPart network = draft.find(NetworkPart.class).orElseThrow();
        int firstLink = draft.market().network().circuits().size();
        for (Directions each : links) {
            offsets().forEach(offset -> {
                Linear flowMw = network.at(offset).linksMw().get(each.link.connection() - firstLink);
                draft.program().addConstraint("directions of a link", flowMw.minus(each.flowMw(offset)), 0, 0);
                if (draft.form().has(ProgramForm.Option.BINARY_MODES)
                        && each.at(offset).minMw() < 0
                        && each.at(offset).maxMw() > 0) {
                    each.addChoice(draft.program(), offset);
                }
            });
        }
    }

    @Override
    public List<? extends ExclusiveModes> modes() {
        return links;
    }

    /** The shadow price of a link at its limit: what one more MW sent earns, less what flowgates charge for it. */
    @Override
    public void completePrices(int offset, Solution solution, IntervalResult prices) {
        double[] charged = new double[Quantity.FLOW_MW.size(draft.market())];
        prices.bindings().forEach(it -> it.gate().addTo(charged, it.shadowPerMwh()));
        for (Directions each : links) {
            Connection tie = each.at(offset);
            double flowMw = solution.value(each.flowMw(offset));
            double fromPerMwh = prices.pricesPerMwh()[tie.from()];
            double toPerMwh = prices.pricesPerMwh()[tie.to()];
            double risePerMwh = toPerMwh - fromPerMwh - charged[each.link.connection()];
            double forward = risePerMwh - each.link.lostShare() * toPerMwh;
            double backward = risePerMwh + each.link.lostShare() * fromPerMwh;
            double up = flowMw < -Market.VOLUME_TOLERANCE_MW ? backward : forward;
            double down = flowMw > Market.VOLUME_TOLERANCE_MW ? forward : backward;
            double shadowPerMwh = up > 0 && flowMw >= tie.maxMw() - Market.VOLUME_TOLERANCE_MW
                    ? up
                    : down < 0 && flowMw <= tie.minMw() + Market.VOLUME_TOLERANCE_MW ? down : 0;
            if (tie.maxMw() > tie.minMw() && Math.abs(shadowPerMwh) > 2 * OptimalityCheck.TOLERANCE) {
                prices.bindings().add(new BindingLimit(Flowgate.of(tie, each.link.connection(), 0), shadowPerMwh));
            }
        }
    }
}
