package org.tieline.io.powsybl;

import com.powsybl.iidm.network.DanglingLine;
import com.powsybl.iidm.network.DanglingLineFilter;
import com.powsybl.iidm.network.EnergySource;
import com.powsybl.iidm.network.Injection;
import com.powsybl.iidm.network.Network;
import com.powsybl.iidm.network.ShuntCompensator;
import java.util.List;
import java.util.Locale;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.io.NetworkDraft;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;

/** Turns PowSyBl's network into a grid, and says what that leaves behind. */
final class NetworkConverter {

    private final Network network;
    private final ModelDraft draft;
    private final Nodes nodes;
    private final NetworkDraft built;

    NetworkConverter(Network network, ModelDraft draft, Place place) {
        this.network = network;
        this.draft = draft;
        this.built = new NetworkDraft(draft);
        this.nodes = new Nodes(network, built, place);
    }

    void convert() {

        network.getLoads().forEach(it -> addLoad(it, it.getP0()));
        network.getGenerators().forEach(this::addGenerator);
        convertFixedInjections();
        network.getShuntCompensators().forEach(this::addShunt);
        new Branches(nodes, built).convert(network, draft);
        network.getAreas()
                .forEach(it -> built.remark(
                        "Dropped, as the market decides them: the scheduled exports and imports of areas",
                        it.getNameOrId(),
                        Math.abs(it.getInterchangeTarget().orElse(0))));
        built.finish();
        draft.note("Switches and taps stay as the file sets them, and buses that closed switches join are one. A"
                + " generator's set point became its initial_mw.");
        draft.note("Dropped, as the DC model has no use for them: reactive power, voltages, line charging, the"
                + " susceptance of "
                + Wording.count(network.getShuntCompensatorCount(), "shunt") + ", and "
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

    private void addShunt(ShuntCompensator shunt) {
        double mw =
                shunt.getG() * Math.pow(shunt.getTerminal().getVoltageLevel().getNominalV(), 2);
        if (mw != 0 && !Double.isNaN(mw)) {
            addLoad(shunt, mw);
            built.remark(
                    "Shunt conductance is counted as load at 1 pu",
                    shunt.getId(),
                    Nodes.isLive(shunt.getTerminal()) ? mw : 0);
        }
    }

    private void addLoad(Injection<?> source, double mw) {
        if (nodes.isAdrift(source.getTerminal())) {
            built.remark("Dropped with their power, as they are connected to no bus", source.getId(), Math.abs(mw));
        }
        nodes.at(source.getTerminal()).ifPresent(bus -> {
            Load load = nodes.add(draft.grid().getLoads(), GridFactory.eINSTANCE.createLoad(), source, "");
            load.setBus(bus);
            load.setInService(Nodes.isLive(source.getTerminal()));
            if (Double.isNaN(mw)) {
                built.remark("The file gives no power for these, so it is 0", load.getId());
            } else {
                load.setMw(mw);
            }
        });
    }

    private void addGenerator(com.powsybl.iidm.network.Generator source) {
        if (nodes.isAdrift(source.getTerminal())) {
            built.remark(
                    "Dropped with their power, as they are connected to no bus",
                    source.getId(),
                    Math.abs(source.getTargetP()));
        }
        nodes.at(source.getTerminal()).ifPresent(bus -> {
            Generator generator =
                    nodes.add(draft.grid().getGenerators(), GridFactory.eINSTANCE.createGenerator(), source, "");
            generator.setBus(bus);
            generator.setInService(Nodes.isLive(source.getTerminal()));
            built.setRange(generator, source.getMinP(), source.getMaxP());
            generator.setInitialMw(
                    Double.isNaN(source.getTargetP()) ? null : Double.valueOf(source.getTargetP() + 0.0));
            EnergySource fuel = source.getEnergySource();
            generator.setFuel(fuel == EnergySource.OTHER ? null : fuel.name().toLowerCase(Locale.ROOT));
            generator.setRenewable(fuel == EnergySource.WIND || fuel == EnergySource.SOLAR);
        });
    }
}
