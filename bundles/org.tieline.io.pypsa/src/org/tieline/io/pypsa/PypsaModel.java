package org.tieline.io.pypsa;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.tieline.base.InputException;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.io.ImportAccount.Treatment;
import org.tieline.io.ModelDraft;
import org.tieline.io.Values;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketFactory;
import org.tieline.model.meta.Field;
import org.tieline.series.TimeAxis;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** Makes a model of a network, with the study that PyPSA's optimize would run. */
final class PypsaModel {
    /** That of HiGHS, which PyPSA leaves as it is. */
    private static final double GAP = 1e-4;

    private final Conversion to;
    private final Network network;
    private final ModelDraft draft;

    PypsaModel(Network network, ModelDraft draft, ReadOptions options) {
        this.network = network;
        this.draft = draft;
        this.to = new Conversion(network, draft, options);
    }

    void build(ReadOptions options) {
        String name = network.facts().getOrDefault("name", "");
        draft.model().setName(name.isBlank() || name.equals("Unnamed Network") ? null : name);
        draft.model().setCurrency("EUR");
        Stores stores = new Stores(to);
        addBuses(
                network.all("buses").stream().filter(it -> !stores.isMerged(it)).toList());
        Branches branches = new Branches(to);
        network.all("lines").forEach(branches::addLine);
        network.all("transformers").forEach(branches::addTransformer);
        network.all("links").stream().filter(it -> !stores.isMerged(it)).forEach(branches::addLink);
        Generators generators = new Generators(to);
        network.all("generators").forEach(generators::add);
        network.all("loads")
                .forEach(it -> to.set(
                        to.add(to.grid().getLoads(), Conversion.NEW.createLoad(), it),
                        GridPackage.Literals.LOAD__MW,
                        Values.times(it.values("p_set"), -it.number("sign"))));
        network.all("storage_units").forEach(stores::addUnit);
        network.all("stores").forEach(stores::addStore);
        new EnergySums(to, generators.added()).add();
        if (options.is(ReadOption.CAPACITIES, "optimised") && !to.extendable().isEmpty() && !to.isSolved()) {
            throw new InputException(
                    network.place(),
                    "It has no optimised sizes. Solve it in PyPSA first, or give "
                            + ReadOption.CAPACITIES.offer("stated") + ".");
        }
        addStudy(generators.commits());
        List<String> merged = network.all("buses").stream()
                .filter(stores::isMerged)
                .map(Component::name)
                .toList();
        if (!merged.isEmpty()) {
            draft.note("Each of these buses only joined a store to two links, and is now one storage unit with them: "
                    + Wording.list(merged) + ".");
        }
        noteReadings(options);
        network.report();
        network.account().close(draft, network.place(), options);
    }

    private void addBuses(List<Component> sources) {
        boolean mapped = network.facts().getOrDefault("srid", "4326").equals("4326")
                && sources.stream().allMatch(it -> Math.abs(it.number("x")) <= 180 && Math.abs(it.number("y")) <= 90);
        Map<String, Zone> zones = new HashMap<>();
        for (Component source : sources) {
            Bus bus = to.add(to.grid().getBuses(), Conversion.NEW.createBus(), source);
            bus.setVoltageKv(source.number("v_nom") == 1 ? null : (Double) source.number("v_nom"));
            if (mapped && (source.flag("x") || source.flag("y"))) {
                bus.setLongitudeDeg(source.number("x"));
                bus.setLatitudeDeg(source.number("y"));
            } else {
                source.idle("It is not a longitude or a latitude.", "x", "y");
            }
            if (!source.text("country").isEmpty()) {
                bus.setZone(zones.computeIfAbsent(
                        source.text("country"),
                        it -> draft.add(to.grid().getZones(), Conversion.NEW.createZone(), it, source.place())));
            }
        }
    }

    private void addStudy(boolean commits) {
        MarketDesign design = draft.add(
                draft.model().getMarketDesigns(),
                MarketFactory.eINSTANCE.createMarketDesign(),
                "PyPSA",
                network.place());
        // PyPSA serves all load or fails. A network that is yet to be built could only fail.
        design.setAllowShortage(!to.extendable().isEmpty());
        design.setSimultaneousStorage(!to.grid().getStorage().isEmpty());
        TimeAxis axis = to.snapshots().axis();
        double[] weight = to.snapshots().weight();
        boolean linked = !to.grid().getStorage().isEmpty()
                || to.grid().getGenerators().stream()
                        .anyMatch(it -> it.getRampUpMwPerH() != null || it.getRampDownMwPerH() != null);
        if (commits ? !Values.all(weight, it -> it == 1) : linked && Values.vary(weight)) {
            network.account()
                    .add(
                            Treatment.MISSED,
                            "snapshots.objective",
                            Numbers.brief(Values.most(weight) * axis.stepHours()),
                            commits
                                    ? "In a commitment every interval counts for its length."
                                    : "Unequal weights would count in totals, but not steer storage and ramps.");
        }
        draft.addStudy(commits ? "commitment" : "dispatch").ifPresent(study -> {
            ModelDraft.set(study, "start", axis.label(0));
            ModelDraft.set(study, "intervals", axis.count());
            ModelDraft.set(study, "interval_minutes", axis.stepHours() * 60);
            ModelDraft.set(study, "window_hours", axis.count() * axis.stepHours());
            if (commits) {
                ModelDraft.set(study, "gap", GAP);
            } else {
                to.set(
                        study,
                        (EAttribute) Field.named(study.eClass(), "weight")
                                .orElseThrow()
                                .feature(),
                        weight);
            }
        });
    }

    private void noteReadings(ReadOptions options) {
        if (!to.extendable().isEmpty()) {
            draft.note("PyPSA would choose the size of "
                    + Wording.count(to.extendable().size(), "extendable asset") + ", such as "
                    + Wording.quote(to.extendable().get(0))
                    + ". Tieline has no expansion study, so it dispatches "
                    + (options.is(ReadOption.CAPACITIES, "optimised") ? "their optimised sizes" : "their stated sizes")
                    + ", sheds load that they cannot serve, and counts no capital cost."
                    + (options.is(ReadOption.CAPACITIES, "optimised")
                            ? ""
                            : " For the plan in a solved network, give " + ReadOption.CAPACITIES.offer("optimised")
                                    + "."));
        }
        boolean old = network.version() > 0 && network.version() < 100;
        if (old
                && Stream.of("generators", "links", "storage_units", "stores")
                        .flatMap(it -> network.all(it).stream())
                        .anyMatch(it -> !Values.all(it.values("p_set"), Double::isNaN))) {
            draft.note(
                    "p_set fixes the dispatch of what has one, as in today's PyPSA. The older one that wrote this file"
                            + " may have used it for power flow alone; if so, remove it.");
        }
        if (network.version() < 103
                && to.grid().getTransformers().stream().anyMatch(it -> it.getPhaseShiftDeg() != 0)) {
            draft.note("Phase shifts move flows, as in PyPSA from 1.3. Earlier versions left them out of the"
                    + " optimisation.");
        }
    }
}
