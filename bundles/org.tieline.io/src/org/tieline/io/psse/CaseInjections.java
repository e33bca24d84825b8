package org.tieline.io.psse;

import java.util.Optional;
import java.util.stream.Stream;
import org.tieline.io.NetworkDraft;
import org.tieline.io.psse.CaseBuses.End;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Load;

/** Converts what draws or gives power at one bus. Power that depends on the voltage is taken at 1 pu. */
record CaseInjections(CaseBuses buses, NetworkDraft network) {

    static final String SHUNTS = "Shunt conductance is counted as load at 1 pu";

    void convert(CaseTables tables) {
        tables.get("load").forEach(this::addLoad);
        // Up to version 30 a bus has its own shunt.
        Stream.of("bus", "fixshunt")
                .flatMap(it -> tables.get(it).stream())
                .filter(it -> it.number("gl", 0) != 0)
                .forEach(it -> add(it, "F", "-SH", it.text("shntid", "1"), it.number("gl", 0))
                        .ifPresent(load -> network.remark(SHUNTS, load.getId(), load.getMw())));
        tables.get("indmach")
                .forEach(it -> add(it, "I", "-M", it.text("imid", "1"), it.number("pset", 0))
                        .ifPresent(load -> network.remark(
                                "Induction machines are loads of their PSET, without their losses",
                                load.getId(),
                                load.getMw())));
        tables.get("generator").forEach(this::addGenerator);
    }

    private void addLoad(CaseRecord record) {
        double varyingMw = record.number("ip", 0) + record.number("yp", 0);
        double ownMw = record.whole("dgenm", 0) == 1 ? record.number("dgenp", 0) : 0;
        add(record, "L", "-L", record.text("loadid", "1"), record.number("pl", 0) + varyingMw - ownMw)
                .ifPresent(load -> {
                    network.remark(
                            "Load of constant current or admittance is counted at 1 pu", load.getId(), varyingMw);
                    network.remark("Distributed generation is taken off its load", load.getId(), ownMw);
                    network.remark(
                            "Interruptible load is served like any other",
                            load.getId(),
                            record.text("intrpt").equals("1") ? load.getMw() : 0);
                });
    }

    /** Returns the load if it is in service. */
    private Optional<Load> add(CaseRecord record, String kind, String tag, String id, double mw) {
        return buses.ends(record, kind, id, mw, "ibus").stream()
                .findFirst()
                .map(end -> {
                    Load load = network.addLoad(
                            "B" + end.number() + tag + id,
                            end.bus(),
                            mw,
                            record.isOn() && end.isLive(),
                            record.place());
                    network.remark(
                            "These loads are disconnected with their bus",
                            load.getId(),
                            record.isOn() && !end.isLive() ? mw : 0);
                    return load;
                })
                .filter(Load::isInService);
    }

    private void addGenerator(CaseRecord record) {
        String id = record.text("machid", "1");
        double mw = record.number("pg", 0);
        for (End end : buses.ends(record, "M", id, mw, "ibus")) {
            Generator unit = network.add(
                    network.grid().getGenerators(),
                    GridFactory.eINSTANCE.createGenerator(),
                    "B" + end.number() + "-G" + id,
                    "",
                    record.place());
            unit.setBus(end.bus());
            unit.setInService(record.isOn() && end.isLive());
            unit.setInitialMw(mw + 0.0);
            network.setRange(unit, record.number("pb", -9999), record.number("pt", 9999));
            double sizeMw = Grids.orElse(unit.getMaxMw(), mw);
            if (!unit.isInService()) {
                network.remark(
                        record.isOn()
                                ? "These generators are disconnected with their bus"
                                : "These generators have the status 0, so no study uses them",
                        unit.getId(),
                        sizeMw);
            } else if (end.type() == 1) {
                network.remark(
                        "These generators are in service, though the type of their bus is 1, for none",
                        unit.getId(),
                        sizeMw);
            }
        }
    }
}
