package org.tieline.io.matpower;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.tieline.base.AtomicFiles;
import org.tieline.base.Numbers;
import org.tieline.base.Product;
import org.tieline.base.Wording;
import org.tieline.io.Exporter;
import org.tieline.io.ModelFormats;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.HonouredFields;

/** Writes one interval of a valid model as a MATPOWER case of format version 2, for DC studies. */
public final class MatpowerExporter implements Exporter {
    /** What a case holds, or what only names things. */
    private static final String KEPT = """
        model: name description currency time_zone grid series; element: id name
        series: file column reading quantity fill remark; participant: bus in_service
        grid: base_mva reference_bus zones buses lines transformers links generators loads; bus: zone voltage_kv
        branch: from to rating_mw in_service; transformer: tap_ratio phase_shift_deg; link: min_mw max_mw
        ac_branch: reactance_pu resistance_pu emergency_rating_mw min_angle_deg max_angle_deg
        generator: max_mw min_mw* available_mw* self_schedule_mw* curtailable fuel start_cost shut_down_cost
        generator: cost_per_mwh* cost_per_mw2h no_load_cost_per_h offer_steps; offer_step: up_to_mw price_per_mwh
        generator: available_share* heat_rate fuel_per_mw2h no_load_fuel_per_h start_fuel; offer_step: heat_rate
        grid: fuels; fuel: unit price*
        load: mw* scale bids; bid: mw price_per_mwh\
        """;

    @Override
    public String description() {
        return "a MATPOWER case (.m)";
    }

    @Override
    public boolean canWrite(Path output) {
        return ModelFormats.hasEnding(output, ".m") && !Files.isDirectory(output);
    }

    @Override
    public HonouredFields honoured() {
        return HonouredFields.of(KEPT);
    }

    @Override
    public List<String> write(ModelData data, Path output) {
        data.requireValid();
        Grid grid = data.model().getGrid();
        CaseMoment moment = new CaseMoment(data);
        CaseNetwork network = new CaseNetwork(grid);
        CaseUnits units = new CaseUnits(grid, network.numbers(), moment);
        String stem = String.valueOf(output.getFileName()).replaceFirst("..$", "");
        String function = stem.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "case");
        boolean ownNumbers = CaseNetwork.hasOwnNumbers(grid.getBuses());

        StringBuilder text = new StringBuilder("function mpc = " + function + "\n");
        text.append(
                "% Written by Tieline " + Product.VERSION + " for DC studies: it has no reactive power or voltages.\n");
        text.append("mpc.version = '2';\nmpc.baseMVA = " + Numbers.exact(grid.getBaseMva()) + ";\n");
        matrix(text, "bus", "bus_i type Pd Qd Gs Bs area Vm Va baseKV zone Vmax Vmin", network.buses(moment));
        matrix(text, "gen", "bus Pg Qg Qmax Qmin Vg mBase status Pmax Pmin", units.gen());
        matrix(
                text,
                "branch",
                "fbus tbus r x b rateA rateB rateC ratio angle status angmin angmax",
                network.branches());
        matrix(text, "gencost", "model startup shutdown n", units.costs());
        if (!grid.getLinks().isEmpty()) {
            matrix(text, "dcline", "fbus tbus status Pf Pt Qf Qt Vf Vt Pmin Pmax", network.links());
        }
        cells(
                text,
                "bus_name",
                grid.getBuses().stream()
                        .map(it -> ownNumbers ? Objects.requireNonNullElse(it.getName(), "") : it.getId())
                        .toList());
        cells(text, "genfuel", units.fuels());
        AtomicFiles.write(output, out -> out.write(text.toString().getBytes(StandardCharsets.UTF_8)));

        List<String> notes = new ArrayList<>(
                List.of("The loads at a bus are summed, bids become dispatchable loads, and branches and generators"
                        + " lose their ids."));
        if (!ownNumbers) {
            notes.add("Buses are numbered in their order, and their ids are in mpc.bus_name.");
        }
        moment.label()
                .ifPresent(
                        it -> notes.add("A case holds one interval, so the series give their values for " + it + "."));
        if (grid.getGenerators().stream().anyMatch(Grids::burnsFuel)) {
            notes.add("Fuel is part of each generator's costs, at its price. The case has no heat rates.");
        }
        if (!units.approximated().isEmpty()) {
            notes.add("The costs of " + Wording.list(units.approximated())
                    + " have both steps and a quadratic term, and are approximated by points.");
        }
        if (!grid.getLinks().isEmpty()) {
            notes.add("Links are in mpc.dcline, which MATPOWER ignores unless toggle_dcline is on.");
        }
        if (!function.equals(stem)) {
            notes.add("MATLAB cannot call a file of this name. Rename it to " + function + ".m.");
        }
        return notes;
    }

    private static void matrix(StringBuilder text, String name, String headings, List<double[]> rows) {
        text.append("\n%\t" + headings.replace(' ', '\t') + "\nmpc." + name + " = [\n");
        for (double[] row : rows) {
            DoubleStream.of(row)
                    .forEach(it -> text.append('\t')
                            .append(Double.isFinite(it) ? Numbers.exact(it) : it > 0 ? "Inf" : "-Inf"));
            text.append(";\n");
        }
        text.append("];\n");
    }

    /** A case is a program, so a name must not be able to end its quotes or its line. */
    private static void cells(StringBuilder text, String name, List<String> cells) {
        if (cells.stream().anyMatch(it -> !it.isEmpty())) {
            text.append("\nmpc." + name + " = {\n");
            cells.forEach(it ->
                    text.append("\t'" + it.replace("'", "''").replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " ") + "';\n"));
            text.append("};\n");
        }
    }
}
