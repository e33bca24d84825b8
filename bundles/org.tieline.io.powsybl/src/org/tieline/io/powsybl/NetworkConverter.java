package org.tieline.io.powsybl;

import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.EnergySource;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Network;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tieline.base.Numbers;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;

/** Turns PowSyBl's network into a grid, and says what that leaves behind. */
final class NetworkConverter {

    private final Network network;
    private final ModelDraft draft;
    private final Nodes nodes;
    private final List<Generator> unbounded = new ArrayList<>();
    private final List<String> unknownLoads = new ArrayList<>();

    NetworkConverter(Network network, ModelDraft draft, Place place) {
        this.network = network;
        this.draft = draft;
        this.nodes = new Nodes(network, draft, place);
    }

    void convert() {
        draft.note("The format has no costs, so every generator costs nothing and emits nothing. Prices, costs and the"
                + " dispatch mean nothing until you add costs.");
        network.getLoads().forEach(it -> addLoad(it, it.getP0()));
        network.getGenerators().forEach(this::addGenerator);
        convertFixedInjections();
        new Branches(nodes, draft.grid()).convert(network, draft);
        // Enough for any one of them to serve everything.
        double demandMw = Math.ceil(draft.grid().getLoads().stream()
                .mapToDouble(it -> Math.max(0, it.getMw()))
                .sum());
        unbounded.forEach(it ->
                it.setMaxMw(Math.max(demandMw, Math.max(it.getMinMw(), Grids.orElse(it.getInitialMw(), 0)))));
        if (!unbounded.isEmpty()) {
            draft.note("The file gives no capacity for "
                    + Wording.list(unbounded.stream().map(Generator::getId).toList())
                    + ", so each may produce the whole demand of " + Numbers.brief(demandMw) + " MW. Set max_mw.");
        }
        if (!unknownLoads.isEmpty()) {
            draft.note("The file gives no power for " + Wording.list(unknownLoads) + ", so it is 0.");
        }
        if (!nodes.unplaced().isEmpty()) {
            draft.note("Dropped, as they are connected to no bus: " + Wording.list(nodes.unplaced()) + ".");
        }
        draft.note("Switches and taps stay as the file sets them, and buses that closed switches join are one. A"
                + " generator's set point became its initial_mw.");
        draft.note("Dropped, as the DC model has no use for them: reactive power, voltages, line charging, temporary"
                + " limits, "
                + Wording.count(network.getShuntCompensatorCount(), "shunt") + " and "
                + Wording.count(network.getStaticVarCompensatorCount(), "static VAR compensator") + ".");
    }

    private void convertFixedInjections() {
        List<DanglingLine> open =
                network.getDanglingLineStream(DanglingLineFilter.UNPAIRED).toList();
        for (DanglingLine line : open) {
            double generatedMw = line.getGeneration() == null
                    ? Double.NaN
                    : line.getGeneration().getTargetP();
            addLoad(line, line.getP0() - (Double.isNaN(generatedMw) ? 0 : generatedMw));
        }
        if (!open.isEmpty()) {
            draft.note(
                    "The exchange on " + Wording.count(open.size(), "line") + " to the boundary is fixed, as a load.");
        }
        network.getBatteries().forEach(it -> addLoad(it, 0.0 - it.getTargetP()));
        if (network.getBatteryCount() > 0) {
            draft.note(
                    "The format has no energy capacity for batteries, so each is fixed at its set point, as a load.");
        }
    }

    private void addLoad(Injection<?> source, double mw) {
        nodes.at(source.getTerminal()).ifPresent(bus -> {
            Load load = nodes.add(draft.grid().getLoads(), GridFactory.eINSTANCE.createLoad(), source, "");
            load.setBus(bus);
            load.setInService(Nodes.isLive(source.getTerminal()));
            if (Double.isNaN(mw)) {
                unknownLoads.add(load.getId());
            } else {
                load.setMw(mw);
            }
        });
    }

    /** The formats write 9999, 99999 or the largest number there is for a limit that they lack. */
    private static boolean isGiven(double limitMw) {
        return Math.floor(Math.abs(limitMw)) != 9999 && Math.abs(limitMw) < 99_999;
    }

    private void addGenerator(com.powsybl.iidm.network.Generator source) {
        nodes.at(source.getTerminal()).ifPresent(bus -> {
            Generator generator =
                    nodes.add(draft.grid().getGenerators(), GridFactory.eINSTANCE.createGenerator(), source, "");
            generator.setBus(bus);
            generator.setInService(Nodes.isLive(source.getTerminal()));
            if (isGiven(source.getMaxP())) {
                generator.setMaxMw(source.getMaxP());
            } else {
                unbounded.add(generator);
            }
            generator.setMinMw(isGiven(source.getMinP()) ? source.getMinP() + 0.0 : 0);
            generator.setInitialMw(
                    Double.isNaN(source.getTargetP()) ? null : Double.valueOf(source.getTargetP() + 0.0));
            EnergySource fuel = source.getEnergySource();
            generator.setFuel(fuel == EnergySource.OTHER ? null : fuel.name().toLowerCase(Locale.ROOT));
            generator.setRenewable(fuel == EnergySource.WIND || fuel == EnergySource.SOLAR);
        });
    }
}
