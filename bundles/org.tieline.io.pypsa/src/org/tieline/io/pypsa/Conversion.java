package org.tieline.io.pypsa;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.jdt.annotation.NonNull;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.io.Values;
import org.tieline.model.core.Element;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Equipment;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Participant;
import org.tieline.series.table.ReadOption;
import org.tieline.series.table.ReadOptions;

/** What the parts of one import share. */
final class Conversion {
    static final GridFactory NEW = GridFactory.eINSTANCE;

    private static final double SOLVER_TOLERANCE = 1e-4;

    private final Network network;
    private final ModelDraft draft;
    private final Snapshots snapshots;
    private final boolean optimised;
    private boolean solved;
    private final Map<String, Bus> buses = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final List<String> extendable = new ArrayList<>();

    Conversion(Network network, ModelDraft draft, ReadOptions options) {
        this.network = network;
        this.draft = draft;
        this.snapshots = Snapshots.of(network, draft);
        this.optimised = options.is(ReadOption.CAPACITIES, "optimised");
    }

    Network network() {
        return network;
    }

    ModelDraft draft() {
        return draft;
    }

    Grid grid() {
        return draft.grid();
    }

    Snapshots snapshots() {
        return snapshots;
    }

    /** Whether any extendable asset has an optimised size. */
    boolean isSolved() {
        return solved;
    }

    List<String> extendable() {
        return extendable;
    }

    /** PyPSA's lists each have their own names, where Tieline's branches, and its stores, share theirs. */
    <@NonNull T extends Element> T add(List<? super T> list, T element, Component source) {
        String kind = element instanceof Branch ? "branch" : element.eClass().getName();
        String id = source.name();
        while (id.equals("time") || !ids.add(kind + " " + id)) {
            id = source.list() + " " + id;
        }
        if (element instanceof Bus bus) {
            buses.put(source.name(), bus);
        } else if (element instanceof Participant participant) {
            participant.setBus(bus(source, "bus"));
            participant.setInService(source.flag("active"));
        } else if (element instanceof Branch branch) {
            branch.setFrom(bus(source, "bus0"));
            branch.setTo(bus(source, "bus1"));
            branch.setInService(source.flag("active"));
        }
        return draft.add(list, element, id, source.place());
    }

    /** What is connected to the one bus is then connected to the other. */
    void mergeBus(String name, String into) {
        buses.put(name, Objects.requireNonNull(buses.get(into)));
    }

    private Bus bus(Component source, String attribute) {
        Bus bus = buses.get(source.text(attribute));
        if (bus == null) {
            throw source.fault(
                    "Its " + attribute + " is " + Wording.quote(source.text(attribute)) + ", and there is no such bus. "
                            + Wording.suggest(source.text(attribute), new TreeSet<>(buses.keySet())));
        }
        return bus;
    }

    /** Its p_nom, s_nom or e_nom, or what an earlier optimisation made of that. */
    double size(Component source, String attribute) {
        if (!source.flag(attribute + "_extendable")) {
            return source.number(attribute);
        }
        extendable.add(source.name());
        solved |= !source.peek(attribute + "_opt").matches("0?");
        if (optimised) {
            source.idle("The optimised size takes its place.", attribute);
        }
        return source.number(optimised ? attribute + "_opt" : attribute);
    }

    void set(Element element, EAttribute field, double[] values) {
        draft.set(element, field, values, snapshots.axis());
    }

    /** Bounds that an element's own fields cannot state. */
    void limit(Equipment element, Component source, double[] leastMw, double[] mostMw) {
        if (!source.flag("active")) {
            return;
        }
        draft.bound(
                draft.addLimit(element.getId() + " range", source.place(), List.of(element)),
                leastMw,
                mostMw,
                snapshots.axis());
    }

    /** In PyPSA the range holds beside a set point. An extendable asset would grow to fit it. */
    static void checkSetPoint(Component source, double size, boolean mayBeOff) {
        double[] set = source.values("p_set");
        double[] above = Values.join(set, Values.times(source.values("p_max_pu"), size), (it, most) -> it - most);
        double[] below = Values.join(
                set,
                Values.times(source.values("p_min_pu"), size),
                (it, least) -> mayBeOff && it == 0 ? 0 : least - it);
        if (source.flag("active")
                && !source.flag("p_nom_extendable")
                && DoubleStream.concat(DoubleStream.of(above), DoubleStream.of(below))
                        .anyMatch(it -> it > SOLVER_TOLERANCE)) {
            source.miss("p_set", "It is outside the range, which PyPSA cannot solve. It would take the range's place.");
        }
    }

    /** A bound, with the set point in its place wherever there is one. */
    static double[] fixed(double[] bound, double[] setPoint) {
        return Values.join(bound, setPoint, (own, set) -> Double.isNaN(set) ? own : set);
    }
}
