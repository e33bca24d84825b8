package org.tieline.clearing.features.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.formulation.ConstraintRelaxations;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.formulation.ProgramPart;
import org.tieline.clearing.market.IntervalResult;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Circuit;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Tie;
import org.tieline.grid.flow.NetworkState;
import org.tieline.optimization.Constraint;
import org.tieline.optimization.Linear;
import org.tieline.optimization.Program;
import org.tieline.optimization.Solution;
import org.tieline.optimization.Variable;

/** The network in each interval of a window, with its hurdle rates and with limits that may give way. */
public final class NetworkPart implements ProgramPart {
    private final ProgramDraft draft;
    private final Market market;
    private final MonitoredFlowgates watchlist;
    private final List<DcNetwork> intervals = new ArrayList<>();

    /** A part that gives the network losses. */
    public interface Lossy {
        DcNetwork.Losses at(int offset);
    }

    NetworkPart(ProgramDraft draft, MonitoredFlowgates watchlist) {
        this.draft = draft;
        this.market = draft.market();
        this.watchlist = watchlist;
    }

    public DcNetwork at(int offset) {
        return intervals.get(offset);
    }

    private NetworkState state(int offset) {
        return market.at(draft.interval(offset));
    }

    private Optional<DcNetwork.Losses> losses(int offset) {
        return draft.find(Lossy.class).map(it -> it.at(offset));
    }

    @Override
    public void addInterval(int offset) {
        DcNetwork.Rows rows = new DcNetwork.Rows() {
            @Override
            public Constraint add(String name, Linear mw, double minMw, double maxMw) {
                return draft.program().addConstraint(name, mw, minMw, maxMw);
            }

            @Override
            public Constraint addLimit(Flowgate gate, Linear flowMw) {
                return limit(offset, gate, flowMw);
            }
        };
        intervals.add(new DcNetwork(
                watchlist, state(offset), rows, List.of(draft.injectionsMw(offset)), addLinks(offset), losses(offset)));
    }

    /** Limits come last, so that a program with one more of them starts like the one before. */
    @Override
    public void finish() {
        watchlist
                .gates()
                .forEach(gate -> intervals.forEach(network -> {
                    if (market.networks().varies()) {
                        network.addRestated(gate);
                    } else {
                        network.addLimit(gate);
                    }
                }));
    }

    /** The sizes by which parallel links share. One without a limit counts as the widest that has one. */
    public static ToDoubleFunction<Tie> routingSizesMw(Network network) {
        ToDoubleFunction<Tie> sizeMw = tie -> Math.max(Market.VOLUME_TOLERANCE_MW, Math.max(-tie.minMw(), tie.maxMw()));
        double widestMw = network.ties().stream()
                .mapToDouble(sizeMw)
                .filter(mw -> mw >= 1 && Double.isFinite(mw))
                .max()
                .orElse(1);
        return tie -> Math.min(widestMw, sizeMw.applyAsDouble(tie));
    }

    /**
     * Where their flows are free to choose, links carry as little as they can, and parallel ones share by their size.
     */
    private List<Linear> addLinks(int offset) {
        Network network = state(offset).network();
        ToDoubleFunction<Tie> sizeMw = routingSizesMw(network);
        List<Linear> flowsMw = new ArrayList<>();
        for (Variable flow : DcNetwork.addLinks(draft.program(), network)) {
            Tie tie = network.ties().get(flowsMw.size());
            draft.routing().set(flow, 0, 1 / sizeMw.applyAsDouble(tie));
            double forcedMw = Math.max(tie.minMw(), Math.min(tie.maxMw(), 0));
            Linear undoneMw = draft.reliefs()
                    .allow(
                            offset,
                            Math.abs(forcedMw),
                            ConstraintRelaxations.ELEMENT,
                            (amount, solution) -> "link " + Wording.quote(tie.id()) + " must carry at least "
                                    + Numbers.brief(Math.abs(forcedMw)) + " MW, of which " + amount
                                    + " MW cannot be moved");
            flowsMw.add(Linear.of(flow).plus(-Math.signum(forcedMw), undoneMw));
        }
        return flowsMw;
    }

    private Constraint limit(int offset, Flowgate gate, Linear flowMw) {
        Program program = draft.program();
        Linear overMw = overload(offset, gate, gate.maxMw()).minus(overload(offset, gate, gate.minMw()));
        if (gate.hurdlePerMwh() == 0) {
            return program.addConstraint(gate.describe(), flowMw.minus(overMw), gate.minMw(), gate.maxMw());
        }
        Linear forward =
                Linear.of(program.addVariable(gate.id()).bounds(Math.max(0, gate.minMw()), Math.max(0, gate.maxMw())));
        Linear backward = Linear.of(
                program.addVariable(gate.id()).bounds(Math.max(0, -gate.maxMw()), Math.max(0, -gate.minMw())));
        draft.addCost(offset, gate.hurdlePerMwh(), forward.plus(backward));
        return program.addConstraint(
                gate.describe(), backward.minus(forward).minus(overMw).plus(flowMw), 0, 0);
    }

    private Linear overload(int offset, Flowgate gate, double limitMw) {
        return draft.reliefs()
                .allow(
                        offset,
                        Double.isFinite(limitMw) ? Double.POSITIVE_INFINITY : 0,
                        ConstraintRelaxations.NETWORK,
                        (amount, solution) -> gate.describe() + " would have to go " + amount + " MW past its "
                                + describeLimit(offset, gate, limitMw));
    }

    /** An angle limit is named, since its MW are nowhere in the input and a higher rating would not help. */
    private String describeLimit(int offset, Flowgate gate, double limitMw) {
        String size = Numbers.brief(Math.abs(limitMw)) + " MW";
        return state(offset).network().circuits().stream()
                .filter(it -> gate.kind() == Flowgate.Kind.LINE && it.id().equals(gate.id()))
                .filter(it -> Math.abs(limitMw) < it.ratingMw())
                .map(it -> "angle limit of " + Numbers.brief(it.angleDeg(limitMw)) + " degrees, which is " + size)
                .findFirst()
                .orElse("limit of " + size);
    }

    @Override
    public boolean addReachedLimits(Solution solution) {
        return intervals.stream()
                .map(network -> network.addReachedLimits(solution))
                .reduce(false, Boolean::logicalOr);
    }

    @Override
    public void readVolumes(int offset, Solution solution, IntervalResult volumes) {
        double[] flowsMw = at(offset).flowsMw(solution);
        List<Linear> linksMw = at(offset).linksMw();
        for (int link = 0; link < linksMw.size(); link++) {
            flowsMw[flowsMw.length - linksMw.size() + link] = draft.volume(solution, linksMw.get(link));
        }
        volumes.put(Quantity.FLOW_MW, flowsMw);
    }

    @Override
    public void listDuals(int offset, List<Constraint> limits, List<Constraint> prices) {
        limits.addAll(at(offset).limits());
        prices.addAll(at(offset).balances());
    }

    @Override
    public void readPrices(int offset, Solution solution, Predicate<Constraint> isOpen, IntervalResult prices) {
        double[] perMwh = at(offset).pricesPerMwh(solution, isOpen);
        double[] lossesPerMwh =
                losses(offset).map(DcNetwork.Losses::marginalLosses).orElse(new double[0]);
        for (int index = 0; index < lossesPerMwh.length; index++) {
            Circuit circuit = market.network().circuits().get(index);
            double meanPerMwh = (perMwh[circuit.from()] + perMwh[circuit.to()]) / 2;
            lossesPerMwh[index] *= Double.isNaN(meanPerMwh) ? 0 : meanPerMwh;
        }
        NodalPrices.put(prices, state(offset).network(), perMwh, at(offset).shadowPrices(solution), lossesPerMwh);
    }
}
