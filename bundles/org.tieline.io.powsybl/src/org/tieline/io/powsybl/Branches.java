package org.tieline.io.powsybl;

import com.powsybl.iidm.network.HvdcLine;
import com.powsybl.iidm.network.Identifiable;
import com.powsybl.iidm.network.LoadingLimits;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.PhaseTapChanger;
import com.powsybl.iidm.network.RatioTapChanger;
import com.powsybl.iidm.network.Terminal;
import com.powsybl.iidm.network.ThreeWindingsTransformer;
import com.powsybl.iidm.network.TieLine;
import com.powsybl.iidm.network.TwoSides;
import com.powsybl.iidm.network.TwoWindingsTransformer;
import com.powsybl.iidm.network.extensions.HvdcOperatorActivePowerRange;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.io.ModelDraft;
import org.tieline.io.NetworkDraft;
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
    /** The least that a limit must last to count after an outage: the time to redispatch. */
    private static final int EMERGENCY_S = 900;

    private final Nodes nodes;
    private final Grid grid;
    private final NetworkDraft built;

    Branches(Nodes nodes, NetworkDraft built) {
        this.nodes = nodes;
        this.built = built;
        this.grid = built.grid();
    }

    void convert(Network network, ModelDraft draft) {
        network.getLines().forEach(it -> addLine(it, it.getR(), it.getX()));
        network.getTieLines().forEach(it -> addLine(it, it.getR(), it.getX()));
        network.getTwoWindingsTransformers().forEach(this::addTransformer);
        network.getThreeWindingsTransformers().forEach(this::addStar);
        network.getHvdcLines().forEach(this::addLink);
        if (Grids.branches(grid).stream().anyMatch(it -> it.getRatingMw() != null)) {
            draft.note("A rating is the least permanent limit at either end. After an outage the highest temporary"
                    + " limit that lasts 15 minutes applies. MVA are taken as MW, and amperes are converted at"
                    + " nominal voltage.");
        }
        if (network.getThreeWindingsTransformerCount() > 0) {
            draft.note("Each three-winding transformer became three transformers around a star bus.");
        }
        if (network.getHvdcLineCount() > 0) {
            draft.note("DC lines became lossless links, whose flow the market chooses within their maximum.");
        }
    }

    private void addLine(com.powsybl.iidm.network.Branch<?> source, double ohmsR, double ohmsX) {
        Line line = GridFactory.eINSTANCE.createLine();
        if (connect(line, source, source.getTerminal1(), source.getTerminal2())) {
            nodes.add(grid.getLines(), line, source, "");
            setImpedance(line, ohmsR, ohmsX, kv(source.getTerminal1()) * kv(source.getTerminal2()));
            setRatings(line, sides(source));
            remarkOnConductance(
                    line,
                    source instanceof com.powsybl.iidm.network.Line own
                            ? own.getG1() + own.getG2()
                            : ((TieLine) source).getG1() + ((TieLine) source).getG2(),
                    kv(source.getTerminal1()));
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
            setRatings(transformer, sides(source));
            remarkOnConductance(transformer, source.getG(), toKv);
            remarkOnControl(transformer, source.getOptionalPhaseTapChanger());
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
                setRatings(
                        transformer,
                        limits(
                                leg.getActivePowerLimits(),
                                leg.getApparentPowerLimits(),
                                leg.getCurrentLimits(),
                                leg.getTerminal()));
                remarkOnConductance(transformer, leg.getG(), source.getRatedU0());
                remarkOnControl(transformer, leg.getOptionalPhaseTapChanger());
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
            // A maximum of 0 is that of an idle line, and does not mean that it has none.
            link.setRatingMw(source.getMaxP() == 0 ? Double.valueOf(0) : NetworkDraft.limit(source.getMaxP()));
            HvdcOperatorActivePowerRange range = source.getExtension(HvdcOperatorActivePowerRange.class);
            if (range != null) {
                link.setMaxMw(Math.min(source.getMaxP(), range.getOprFromCS1toCS2()));
                link.setMinMw(0.0 - Math.min(source.getMaxP(), range.getOprFromCS2toCS1()));
            }
        }
    }

    private boolean connect(Branch branch, Identifiable<?> source, Terminal from, Terminal to) {
        nodes.at(from).ifPresent(branch::setFrom);
        nodes.at(to).ifPresent(branch::setTo);
        branch.setInService(Nodes.isLive(from) && Nodes.isLive(to));
        if (branch.getFrom() != null && branch.getFrom() == branch.getTo()) {
            built.remark("Dropped, as both ends are at one bus", source.getId());
            return false;
        }
        return branch.getFrom() != null && branch.getTo() != null;
    }

    private void setImpedance(AcBranch branch, double ohmsR, double ohmsX, double baseKvSquared) {
        built.setImpedance(
                branch, ohmsR * grid.getBaseMva() / baseKvSquared, ohmsX * grid.getBaseMva() / baseKvSquared);
    }

    private void remarkOnConductance(Branch branch, double siemens, double kv) {
        built.remark(
                "Dropped, like all losses: the no-load losses of branches",
                branch.getId(),
                branch.isInService() ? siemens * kv * kv : 0);
    }

    private void remarkOnControl(Branch branch, Optional<PhaseTapChanger> changer) {
        if (changer.filter(PhaseTapChanger::isRegulating).isPresent()) {
            built.remark(
                    "These phase shifters hold a flow in the file, and keep their present angle here", branch.getId());
        }
    }

    /** One kind of limit at one end, and the MW that each of its units stands for. */
    private record Limit(LoadingLimits values, double toMw) {

        double permanentMw() {
            return values.getPermanentLimit() * toMw;
        }

        /** A temporary limit without a value only says how long the one below it may be passed. */
        double emergencyMw() {
            return values.getTemporaryLimits().stream()
                    .filter(it -> it.getAcceptableDuration() >= EMERGENCY_S
                            && NetworkDraft.limit(it.getValue() * toMw) != null)
                    .mapToDouble(it -> it.getValue() * toMw)
                    .reduce(permanentMw(), Math::max);
        }
    }

    private static List<Limit> sides(com.powsybl.iidm.network.Branch<?> source) {
        return Stream.of(TwoSides.values())
                .flatMap(side -> limits(
                        source.getActivePowerLimits(side),
                        source.getApparentPowerLimits(side),
                        source.getCurrentLimits(side),
                        source.getTerminal(side))
                        .stream())
                .toList();
    }

    /** Formats write 0 for no limit. */
    private static List<Limit> limits(
            Optional<? extends LoadingLimits> mw,
            Optional<? extends LoadingLimits> mva,
            Optional<? extends LoadingLimits> amperes,
            Terminal end) {
        return Stream.of(
                        mw.map(it -> new Limit(it, 1)),
                        mva.map(it -> new Limit(it, 1)),
                        amperes.map(it -> new Limit(it, Math.sqrt(3) * kv(end) / 1000)))
                .flatMap(Optional::stream)
                .filter(it -> it.permanentMw() > 0)
                .toList();
    }

    private static void setRatings(AcBranch branch, List<Limit> limits) {
        double ratingMw = limits.stream().mapToDouble(Limit::permanentMw).min().orElse(0);
        double emergencyMw =
                limits.stream().mapToDouble(Limit::emergencyMw).min().orElse(0);
        branch.setRatingMw(NetworkDraft.limit(ratingMw));
        branch.setEmergencyRatingMw(emergencyMw > ratingMw ? NetworkDraft.limit(emergencyMw) : null);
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
