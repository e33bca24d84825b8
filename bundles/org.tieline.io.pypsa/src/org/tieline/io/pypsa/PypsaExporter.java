package org.tieline.io.pypsa;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tieline.base.Wording;
import org.tieline.io.Exporter;
import org.tieline.io.Values;
import org.tieline.io.tables.FolderExporter;
import org.tieline.io.tables.InputTable;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Bid;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.EmissionCap;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Storage;
import org.tieline.model.grid.Transformer;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.Study;
import org.tieline.series.table.TableFile;

/** Writes a model as a PyPSA CSV folder, over the period of its first market study. */
public final class PypsaExporter implements Exporter {
    @Override
    public String description() {
        return "a PyPSA network (a folder)";
    }

    @Override
    public String name() {
        return "pypsa";
    }

    @Override
    public boolean canWrite(Path output) {
        return false;
    }

    @Override
    public HonouredFields honoured() {
        return HonouredFields.of("""
            model: name time_zone grid series market_designs studies; element: id
            grid: base_mva buses zones lines transformers links generators loads storage fuels emission_caps
            bus: zone voltage_kv latitude_deg longitude_deg; participant: bus in_service
            branch: from to rating_mw* in_service; ac_branch: reactance_pu resistance_pu
            transformer: tap_ratio phase_shift_deg; link: min_mw max_mw hurdle_per_mwh efficiency
            generator: max_mw min_mw* available_mw* available_share* self_schedule_mw* curtailable must_run
            generator: cost_per_mwh* cost_per_mw2h no_load_cost_per_h offer_steps fuel co2_t_per_mwh
            generator: heat_rate fuel_per_mw2h no_load_fuel_per_h start_fuel start_cost shut_down_cost
            generator: ramp_up_mw_per_h ramp_down_mw_per_h start_up_limit_mw shut_down_limit_mw
            generator: min_up_h min_down_h initial_status_h initial_mw
            offer_step: up_to_mw price_per_mwh heat_rate; fuel: price* co2_t; emission_cap: max_t zones
            load: mw* scale bids; bid: mw* price_per_mwh*
            storage: power_mw energy_mwh charge_efficiency discharge_efficiency initial_mwh charge_mw
            storage: final_mwh cyclic free_end cost_per_mwh loss_per_h inflow_mw*
            market_design: value_of_lost_load_per_mwh allow_shortage carbon_price_per_t* simultaneous_storage
            """).judging(it -> !(it instanceof Series || it instanceof Study));
    }

    @Override
    public List<String> write(ModelData data, Path folder) {
        Export export = new Export(data);
        Grid grid = export.grid();
        export.add("network", data.title()).with("pypsa_version", "1.4.0").with("srid", 4326);
        for (Bus bus : grid.getBuses()) {
            export.add("buses", bus.getId())
                    .with("v_nom", voltageKv(bus))
                    .with("x", Grids.orElse(bus.getLongitudeDeg(), 0))
                    .with("y", Grids.orElse(bus.getLatitudeDeg(), 0))
                    .with("country", bus.getZone() == null ? "" : bus.getZone().getId());
        }
        Grids.branches(grid).forEach(it -> {
            if (it instanceof Link link) {
                addLink(export, link);
            } else {
                addBranch(export, (AcBranch) it);
            }
        });
        grid.getGenerators().forEach(new ExportedUnits(export)::add);
        grid.getLoads().forEach(it -> addLoad(export, it));
        grid.getStorage().forEach(it -> addStorage(export, it));
        for (EmissionCap cap : grid.getEmissionCaps()) {
            if (cap.getZones().isEmpty()) {
                export.add("global_constraints", cap.getId())
                        .with("type", "primary_energy")
                        .with("carrier_attribute", "co2_emissions")
                        .with("sense", "<=")
                        .with("constant", cap.getMaxT());
            } else {
                export.note("PyPSA has no cap for some zones alone, so these are dropped", cap);
            }
        }
        List<InputTable> tables = export.finish();
        requireNoOtherTables(folder, tables);
        List<String> notes = new ArrayList<>(FolderExporter.write(data, folder, tables));
        notes.add("The network has " + Wording.count(export.axis().count(), "snapshot") + " from "
                + export.axis().label(0)
                + ", with times in UTC. PyPSA solves them all at once, without the study's windows.");
        notes.addAll(export.notes());
        return notes;
    }

    private static void requireNoOtherTables(Path folder, List<InputTable> own) {
        List<Path> found = Files.isDirectory(folder) ? CsvFolder.tablesIn(folder) : List.of();
        FolderExporter.requireNone(
                folder,
                found.stream()
                        .filter(it ->
                                own.stream().noneMatch(table -> table.name().equals(TableFile.stem(it)))));
    }

    private static double voltageKv(Bus bus) {
        return Grids.orElse(bus.getVoltageKv(), 0) > 0 ? bus.getVoltageKv() : 1;
    }

    private static ExportTables.Row connect(Export export, String list, Branch branch, boolean reverse) {
        return export.add(list, branch.getId() + (reverse ? " reverse" : ""))
                .with("bus0", (reverse ? branch.getTo() : branch.getFrom()).getId())
                .with("bus1", (reverse ? branch.getFrom() : branch.getTo()).getId())
                .with("active", branch.isInService());
    }

    private static void addBranch(Export export, AcBranch branch) {
        double[] ratingMw = Values.orElse(export.values(branch, "rating_mw"), Double.POSITIVE_INFINITY);
        double baseMva = export.grid().getBaseMva();
        // A transformer's reactance is on its own size, which therefore has to be a number above 0.
        double sizeMw =
                Values.most(ratingMw) > 0 && Double.isFinite(Values.most(ratingMw)) ? Values.most(ratingMw) : baseMva;
        double perPu = (branch instanceof Transformer ? sizeMw : Math.pow(voltageKv(branch.getFrom()), 2)) / baseMva;
        ExportTables.Row row = connect(export, branch instanceof Transformer ? "transformers" : "lines", branch, false)
                .with("x", Grids.orElse(branch.getReactancePu(), 0) * perPu)
                .with("r", branch.getResistancePu() * perPu)
                .with("s_nom", sizeMw)
                .over("s_max_pu", Values.map(ratingMw, it -> it / sizeMw));
        if (branch instanceof Transformer transformer) {
            row.with("tap_ratio", transformer.getTapRatio()).with("phase_shift", transformer.getPhaseShiftDeg());
        }
    }

    /** In PyPSA losses and charges change sign with the flow, so a link that has any becomes one for each way. */
    private static void addLink(Export export, Link link) {
        double[] ratingMw = Values.orElse(export.values(link, "rating_mw"), Double.POSITIVE_INFINITY);
        double[] leastMw = Values.map(ratingMw, it -> Math.max(-it, Grids.orElse(link.getMinMw(), -it)));
        double[] mostMw = Values.map(ratingMw, it -> Math.min(it, Grids.orElse(link.getMaxMw(), it)));
        double sizeMw = Double.isFinite(Values.most(ratingMw)) ? Values.most(ratingMw) : 1;
        if (link.getEfficiency() == 1 && link.getHurdlePerMwh() == 0) {
            Export.range(connect(export, "links", link, false), sizeMw, leastMw, mostMw);
            return;
        }
        for (int side : Values.least(leastMw) < 0 ? new int[] {1, -1} : new int[] {1}) {
            Export.range(
                            connect(export, "links", link, side < 0),
                            sizeMw,
                            Values.map(side > 0 ? leastMw : mostMw, it -> Math.max(0, side * it)),
                            Values.map(side > 0 ? mostMw : leastMw, it -> Math.max(0, side * it)))
                    .with("efficiency", link.getEfficiency())
                    .with("marginal_cost", link.getHurdlePerMwh());
        }
        if (Values.least(leastMw) < 0) {
            export.note("Links with losses or a hurdle rate became one for each direction", link);
        }
    }

    private static void addLoad(Export export, Load load) {
        double[] mw = Values.times(export.values(load, "mw"), load.getScale());
        export.add("loads", load.getId(), load).over("p_set", mw);
        if (export.design().isAllowShortage() && Values.most(mw) > 0) {
            Export.range(
                            export.add("generators", load.getId() + " unserved", load),
                            Values.most(mw),
                            Values.of(0),
                            Values.map(mw, it -> Math.max(0, it)))
                    .with("marginal_cost", export.design().getValueOfLostLoadPerMwh());
            export.note("A generator at the value of lost load stands for what is not served of", load);
        }
        for (Bid bid : load.getBids()) {
            double[] bidMw = export.values(bid, "mw");
            Export.range(
                            export.add("generators", load.getId() + " bid", load),
                            Values.most(bidMw),
                            Values.times(bidMw, -1),
                            Values.of(0))
                    .over("marginal_cost", export.values(bid, "price_per_mwh"));
        }
        if (!load.getBids().isEmpty()) {
            export.note(
                    "Bids became generators that consume, so PyPSA's objective is the cost less the value of those of",
                    load);
        }
    }

    private static void addStorage(Export export, Storage unit) {
        double chargeMw = Grids.orElse(unit.getChargeMw(), unit.getPowerMw());
        double sizeMw = unit.getPowerMw() > 0 ? unit.getPowerMw() : 1;
        ExportTables.Row row = Export.range(
                        export.add("storage_units", unit.getId(), unit),
                        sizeMw,
                        Values.of(-chargeMw),
                        Values.of(unit.getPowerMw()))
                .with("max_hours", unit.getEnergyMwh() / sizeMw)
                .with("efficiency_store", unit.getChargeEfficiency())
                .with("efficiency_dispatch", unit.getDischargeEfficiency())
                .with("marginal_cost", unit.getCostPerMwh())
                .with("standing_loss", unit.getLossPerH())
                .over("inflow", export.values(unit, "inflow_mw"))
                .with("cyclic_state_of_charge", unit.isCyclic())
                // PyPSA spares the initial level the first interval's loss.
                .with(
                        "state_of_charge_initial",
                        unit.isCyclic()
                                ? 0
                                : unit.getInitialMwh()
                                        * Math.pow(
                                                1 - unit.getLossPerH(),
                                                export.axis().stepHours()));
        if (!unit.isCyclic() && !unit.isFreeEnd()) {
            int last = export.axis().count() - 1;
            row.over(
                    "state_of_charge_set",
                    IntStream.rangeClosed(0, last)
                            .mapToDouble(
                                    t -> t < last ? Double.NaN : Grids.orElse(unit.getFinalMwh(), unit.getInitialMwh()))
                            .toArray());
        }
        if (!export.design().isSimultaneousStorage()) {
            export.note("Where prices are negative, PyPSA may charge and discharge these at once", unit);
        }
    }
}
