package org.tieline.io.powsybl;

import com.powsybl.iidm.network.FlowsLimitsHolder;
import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.RatioTapChanger;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.Grids;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Line;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transformer;

/** Converts lines, transformers and DC lines from ohms and amperes, as PowSyBl's own DC load flow does. */
final class Branches {
    /** Stands in for none. Against a usual 0.01 to 0.1 pu it moves flows by a thousandth at most. */
    private static final double LEAST_REACTANCE_PU = 1e-5;

    private static final double NO_LIMIT_MW = 1e6;

    private final Nodes nodes;
    private final Grid grid;
    private final List<String> shorted = new ArrayList<>();
    private final List<String> loops = new ArrayList<>();

    Branches(Nodes nodes, Grid grid) {
        this.nodes = nodes;
        this.grid = grid;
    }

    void convert(Network network, ModelDraft draft) {
        network.getLines().forEach(it -> addLine(it, it.getR(), it.getX()));
        network.getTieLines().forEach(it -> addLine(it, it.getR(), it.getX()));
        network.getTwoWindingsTransformers().forEach(this::addTransformer);
        network.getThreeWindingsTransformers().forEach(this::addStar);
        network.getHvdcLines().forEach(this::addLink);
        long unlimited = Grids.branches(grid).stream()
                .filter(it -> it.getRatingMw() == null)
                .count();
        if (unlimited > 0) {
            draft.note("The file gives no limit for " + Wording.count(unlimited, "branch") + ", so none applies.");
        }
        if (unlimited < Grids.branches(grid).size()) {
            draft.note("A rating is the least permanent limit at either end. MVA are taken as MW, and amperes are"
                    + " converted at nominal voltage.");
        }
        if (network.getThreeWindingsTransformerCount() > 0) {
            draft.note("Each three-winding transformer became three transformers around a star bus.");
        }
        if (network.getHvdcLineCount() > 0) {
            draft.note("DC lines became lossless links, whose flow the market chooses within their maximum.");
        }
        if (!shorted.isEmpty()) {
            draft.note("These branches have no reactance, and were given " + Numbers.exact(LEAST_REACTANCE_PU) + " pu: "
                    + Wording.list(shorted) + ".");
        }
        if (!loops.isEmpty()) {
            draft.note("Dropped, as both ends are at one bus: " + Wording.list(loops) + ".");
        }
    }

    private void addLine(com.powsybl.iidm.network.Branch<?> source, double ohmsR, double ohmsX) {
        Line line = GridFactory.eINSTANCE.createLine();
        if (connect(line, source, source.getTerminal1(), source.getTerminal2())) {
            nodes.add(grid.getLines(), line, source, "");
            setImpedance(line, ohmsR, ohmsX, kv(source.getTerminal1()) * kv(source.getTerminal2()));
            setRating(line, source);
        }
    }

    private void addTransformer(TwoWindingsTransformer source) {
        Transformer transformer = GridFactory.eINSTANCE.createTransformer();
        if (connect(transformer, source, source.getTerminal1(), source.getTerminal2())) {
            nodes.add(grid.getTransformers(), transformer, source, "");
            Taps taps = Taps.of(source.getOptionalRatioTapChanger(), source.getOptionalPhaseTapChanger());
            double toKv = kv(source.getTerminal2());
            setImpedance(transformer, source.getR() * taps.resistance(), source.getX() * taps.reactance(), toKv * toKv);
            taps.apply(transformer, source.getRatedU2() / source.getRatedU1() * kv(source.getTerminal1()) / toKv);
            setRating(transformer, source);
        }
    }

    private void addStar(ThreeWindingsTransformer source) {
        Bus star = nodes.add(grid.getBuses(), GridFactory.eINSTANCE.createBus(), source, " star");
        for (ThreeWindingsTransformer.Leg leg : source.getLegs()) {
            nodes.at(leg.getTerminal()).ifPresent(bus -> {
                Transformer transformer = nodes.add(
                        grid.getTransformers(),
                        GridFactory.eINSTANCE.createTransformer(),
                        source,
                        " winding " + leg.getSide().getNum());
                transformer.setFrom(bus);
                transformer.setTo(star);
                transformer.setInService(Nodes.isLive(leg.getTerminal()));
                star.setZone(bus.getZone());
                Taps taps = Taps.of(leg.getOptionalRatioTapChanger(), leg.getOptionalPhaseTapChanger());
                setImpedance(
                        transformer,
                        leg.getR() * taps.resistance(),
                        leg.getX() * taps.reactance(),
                        source.getRatedU0() * source.getRatedU0());
                taps.apply(transformer, kv(leg.getTerminal()) / leg.getRatedU());
                setRating(transformer, limitMw(leg, kv(leg.getTerminal())));
            });
        }
    }

    private void addLink(HvdcLine source) {
        Link link = GridFactory.eINSTANCE.createLink();
        if (connect(
                link,
                source,
                source.getConverterStation1().getTerminal(),
                source.getConverterStation2().getTerminal())) {
            nodes.add(grid.getLinks(), link, source, "");
            setRating(link, source.getMaxP());
        }
    }

    private boolean connect(Branch branch, Identifiable<?> source, Terminal from, Terminal to) {
        nodes.at(from).ifPresent(branch::setFrom);
        nodes.at(to).ifPresent(branch::setTo);
        branch.setInService(Nodes.isLive(from) && Nodes.isLive(to));
        if (branch.getFrom() != null && branch.getFrom() == branch.getTo()) {
            loops.add(source.getId());
            return false;
        }
        return branch.getFrom() != null && branch.getTo() != null;
    }

    private void setImpedance(AcBranch branch, double ohmsR, double ohmsX, double baseKvSquared) {
        double reactancePu = ohmsX * grid.getBaseMva() / baseKvSquared;
        if (Math.abs(reactancePu) < LEAST_REACTANCE_PU / 1000) {
            shorted.add(branch.getId());
            reactancePu = LEAST_REACTANCE_PU;
        }
        branch.setReactancePu(reactancePu);
        branch.setResistancePu(ohmsR * grid.getBaseMva() / baseKvSquared);
    }

    private static void setRating(Branch branch, com.powsybl.iidm.network.Branch<?> source) {
        setRating(
                branch,
                Stream.of(TwoSides.values())
                        .mapToDouble(side -> limitMw(
                                source.getActivePowerLimits(side),
                                source.getApparentPowerLimits(side),
                                source.getCurrentLimits(side),
                                kv(source.getTerminal(side))))
                        .min()
                        .orElseThrow());
    }

    private static void setRating(Branch branch, double mw) {
        branch.setRatingMw(mw > 0 && mw < NO_LIMIT_MW ? Double.valueOf(mw) : null);
    }

    private static double limitMw(FlowsLimitsHolder side, double kv) {
        return limitMw(side.getActivePowerLimits(), side.getApparentPowerLimits(), side.getCurrentLimits(), kv);
    }

    private static double limitMw(
            Optional<? extends LoadingLimits> mw,
            Optional<? extends LoadingLimits> mva,
            Optional<? extends LoadingLimits> amperes,
            double kv) {
        return Math.min(Math.min(permanent(mw), permanent(mva)), permanent(amperes) * Math.sqrt(3) * kv / 1000);
    }

    /** Formats write 0 for no limit. */
    private static double permanent(Optional<? extends LoadingLimits> limits) {
        return limits.map(LoadingLimits::getPermanentLimit).filter(it -> it > 0).orElse(Double.POSITIVE_INFINITY);
    }

    private static double kv(Terminal terminal) {
        return terminal.getVoltageLevel().getNominalV();
    }

    /** What the present steps of the tap changers multiply by, and their angle. */
    private record Taps(double ratio, double resistance, double reactance, double alphaDeg) {
        static Taps of(Optional<RatioTapChanger> ratioChanger, Optional<PhaseTapChanger> phaseChanger) {
            Taps none = new Taps(1, 1, 1, 0);
            Taps first = ratioChanger
                    .map(RatioTapChanger::getCurrentStep)
                    .map(it -> new Taps(it.getRho(), 1 + it.getR() / 100, 1 + it.getX() / 100, 0))
                    .orElse(none);
            return phaseChanger
                    .map(PhaseTapChanger::getCurrentStep)
                    .map(it -> new Taps(
                            first.ratio * it.getRho(),
                            first.resistance * (1 + it.getR() / 100),
                            first.reactance * (1 + it.getX() / 100),
                            it.getAlpha()))
                    .orElse(first);
        }

        /** PowSyBl's ratio multiplies the flow and its angle raises it; Tieline's do the reverse. */
        void apply(Transformer transformer, double ratedRatioPu) {
            transformer.setTapRatio(1 / (ratio * ratedRatioPu));
            transformer.setPhaseShiftDeg(0.0 - alphaDeg);
        }
    }
}
