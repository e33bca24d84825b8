package org.tieline.io.pras;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Storage;
import org.tieline.model.grid.Transfer;
import org.tieline.series.TimeSeries;

/** Builds the model of a PRAS system: a bus and a zone for each region, and a link for each line. */
final class PrasSystem {
    private static final GridFactory FACTORY = GridFactory.eINSTANCE;

    private final PrasFile file;
    private final ModelDraft draft;
    private final Grid grid;
    private final Map<String, Bus> buses = new HashMap<>();

    /** The names to which each note applies. */
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();

    PrasSystem(PrasFile file, ModelDraft draft) {
        this.file = file;
        this.draft = draft;
        this.grid = draft.grid();
    }

    void read() {
        draft.model()
                .setTimeZone(file.axis().start().getZone().normalized().getId().replaceFirst("^Z$", "UTC"));
        addRegions();
        addGenerators();
        addGeneratorStorage();
        addStorage();
        addLines();
        addInterfaces();
        file.texts("demandresponses", "name")
                .forEach(name -> note("Dropped, as load that is paid back later is not modelled: %s.", name));
        notes.forEach((text, names) -> draft.note(text.replace("%s", Wording.list(names))));
    }

    private void note(String text, String name) {
        notes.computeIfAbsent(text, it -> new LinkedHashSet<>()).add(name);
    }

    private void addRegions() {
        List<String> names = file.texts("regions", "name");
        double[][] loadsMw = file.mw("regions", "load");
        Place place = file.placeOf("regions");
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            Bus bus = draft.add(grid.getBuses(), FACTORY.createBus(), name, place);
            bus.setZone(draft.add(grid.getZones(), FACTORY.createZone(), name, place));
            buses.put(name, bus);
            Load load = draft.add(grid.getLoads(), FACTORY.createLoad(), name, place);
            load.setBus(bus);
            load.setMwSeries(series("load of " + name, loadsMw[index], place));
        }
    }

    private void addGenerators() {
        double[][] capacitiesMw = file.mw("generators", "capacity");
        List<Transitions> transitions = Transitions.of(file, "generators");
        for (int index = 0; index < capacitiesMw.length; index++) {
            addGenerator("generators", index, capacitiesMw[index], transitions.get(index));
        }
    }

    private void addGeneratorStorage() {
        String group = "generatorstorages";
        double[][] inflowsMw = file.mw(group, "inflow");
        double[][] limitsMw = file.mw(group, "gridinjectioncapacity");
        List<Transitions> transitions = Transitions.of(file, group);
        for (int index = 0; index < inflowsMw.length; index++) {
            double[] inflowMw = inflowsMw[index];
            double[] limitMw = limitsMw[index];
            Arrays.setAll(inflowMw, step -> Math.min(inflowMw[step], limitMw[step]));
            note(
                    "The store of %s is dropped, and its inflow goes straight to the grid. That overstates the risk.",
                    addGenerator(group, index, inflowMw, transitions.get(index)).getId());
        }
    }

    private Generator addGenerator(String group, int index, double[] capacityMw, Transitions transitions) {
        String name = file.texts(group, "name").get(index);
        Place place = file.placeOf(group);
        Generator generator = draft.add(grid.getGenerators(), FACTORY.createGenerator(), name, place);
        generator.setBus(bus(group, "region", index));
        String category = file.texts(group, "category").get(index);
        generator.setFuel(category);
        generator.setRenewable(category.matches("(?i).*(wind|solar|pv).*"));
        generator.setMaxMw(DoubleStream.of(capacityMw).max().orElseThrow());
        if (varies(capacityMw)) {
            generator.setAvailableMwSeries(series("capacity of " + name, capacityMw, place));
        }
        double[] outShares = transitions.outShares();
        if (varies(outShares)) {
            generator.setForcedOutageRateSeries(series("outage rate of " + name, outShares, place));
        } else {
            generator.setForcedOutageRate(outShares[0]);
        }
        generator.setMttrH(transitions.mttrH());
        return generator;
    }

    private void addStorage() {
        String group = "storages";
        double[][] chargeMw = file.mw(group, "chargecapacity");
        double[][] dischargeMw = file.mw(group, "dischargecapacity");
        double[][] energyMwh = file.mwh(group, "energycapacity");
        double[][] chargeShares = file.shares(group, "chargeefficiency");
        double[][] dischargeShares = file.shares(group, "dischargeefficiency");
        double[][] keptShares = file.shares(group, "carryoverefficiency");
        List<Transitions> transitions = Transitions.of(file, group);
        for (int index = 0; index < chargeMw.length; index++) {
            String name = file.texts(group, "name").get(index);
            double powerMw = Math.min(least(chargeMw[index], name), least(dischargeMw[index], name));
            if (powerMw * least(energyMwh[index], name) == 0) {
                note("Dropped, for having no power or no energy: %s.", name);
                continue;
            }
            Storage storage = draft.add(grid.getStorage(), FACTORY.createStorage(), name, file.placeOf(group));
            storage.setBus(bus(group, "region", index));
            storage.setPowerMw(powerMw);
            storage.setEnergyMwh(least(energyMwh[index], name));
            storage.setChargeEfficiency(least(chargeShares[index], name));
            storage.setDischargeEfficiency(least(dischargeShares[index], name));
            storage.setForcedOutageRate(most(transitions.get(index).outShares(), name));
            storage.setMttrH(transitions.get(index).mttrH());
            if (!Arrays.equals(chargeMw[index], dischargeMw[index])) {
                note("The lower of the rates of charge and discharge holds for both, for %s.", name);
            }
            if (least(keptShares[index], name) < 1) {
                note("The self-discharge of %s is dropped. That understates the risk.", name);
            }
        }
    }

    private void addLines() {
        String group = "lines";
        double[][] forwardMw = file.mw(group, "forwardcapacity");
        double[][] backwardMw = file.mw(group, "backwardcapacity");
        List<Transitions> transitions = Transitions.of(file, group);
        for (int index = 0; index < forwardMw.length; index++) {
            String name = file.texts(group, "name").get(index);
            Link link = draft.add(grid.getLinks(), FACTORY.createLink(), name, file.placeOf(group));
            link.setFrom(bus(group, "region_from", index));
            link.setTo(bus(group, "region_to", index));
            link.setMaxMw(least(forwardMw[index], name));
            link.setMinMw(0 - least(backwardMw[index], name));
            link.setForcedOutageRate(most(transitions.get(index).outShares(), name));
            link.setMttrH(transitions.get(index).mttrH());
        }
    }

    /** In PRAS an interface only ever lowers what its lines carry. */
    private void addInterfaces() {
        String group = "interfaces";
        double[][] forwardMw = file.mw(group, "forwardcapacity");
        double[][] backwardMw = file.mw(group, "backwardcapacity");
        for (int index = 0; index < forwardMw.length; index++) {
            Bus from = bus(group, "region_from", index);
            Bus to = bus(group, "region_to", index);
            String name = from.getId() + " to " + to.getId();
            Transfer transfer = FACTORY.createTransfer();
            if (least(forwardMw[index], name) < linesMw(from, to)) {
                transfer.setForwardLimitMw(least(forwardMw[index], name));
            }
            if (least(backwardMw[index], name) < linesMw(to, from)) {
                transfer.setReverseLimitMw(least(backwardMw[index], name));
            }
            if (transfer.getForwardLimitMw() != null || transfer.getReverseLimitMw() != null) {
                transfer.setFrom(from.getZone());
                transfer.setTo(to.getZone());
                draft.add(grid.getTransfers(), transfer, name, file.placeOf(group));
            }
        }
    }

    private double linesMw(Bus from, Bus to) {
        double sumMw = 0;
        for (Link link : grid.getLinks()) {
            sumMw += link.getFrom() == from && link.getTo() == to ? link.getMaxMw() : 0;
            sumMw -= link.getFrom() == to && link.getTo() == from ? link.getMinMw() : 0;
        }
        return sumMw;
    }

    private Bus bus(String group, String field, int index) {
        String region = file.texts(group, field).get(index);
        Bus bus = buses.get(region);
        if (bus == null) {
            throw new InputException(
                    file.placeOf(group),
                    "There is no region " + Wording.quote(region) + ". "
                            + Wording.suggest(region, new TreeSet<>(buses.keySet())));
        }
        return bus;
    }

    private Series series(String id, double[] values, Place place) {
        return draft.addSeries(id, new TimeSeries(file.axis(), values, place.in(id)));
    }

    private static boolean varies(double[] values) {
        return DoubleStream.of(values).anyMatch(it -> it != values[0]);
    }

    private double least(double[] values, String name) {
        return range(values, name).getMin();
    }

    private double most(double[] values, String name) {
        return range(values, name).getMax();
    }

    private DoubleSummaryStatistics range(double[] values, String name) {
        if (varies(values)) {
            note(
                    "The ratings or rates of %s change over time. The worst holds throughout, which overstates the"
                            + " risk.",
                    name);
        }
        return DoubleStream.of(values).summaryStatistics();
    }
}
