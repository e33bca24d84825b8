package org.tieline.io.matpower;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tieline.base.AtomicFiles;
import org.tieline.base.Numbers;
import org.tieline.base.Product;
import org.tieline.base.Wording;
import org.tieline.io.Exporter;
import org.tieline.io.ModelFormats;
import org.tieline.model.ModelData;
import org.tieline.model.core.Series;
import org.tieline.model.grid.Grid;
import org.tieline.model.meta.Field;
import org.tieline.model.meta.Metamodel;

/** Writes one interval of a valid model as a MATPOWER case of format version 2, for DC studies. */
public final class MatpowerExporter implements Exporter {
    /** The fields and lists that a case holds, or that only name things. */
    private static final Set<String> KEPT = Set.of(
            "id",
            "name",
            "description",
            "currency",
            "time_zone",
            "grid",
            "series",
            "base_mva",
            "reference_bus",
            "zones",
            "buses",
            "lines",
            "transformers",
            "links",
            "generators",
            "loads",
            "zone",
            "voltage_kv",
            "from",
            "to",
            "rating_mw",
            "emergency_rating_mw",
            "in_service",
            "reactance_pu",
            "resistance_pu",
            "min_angle_deg",
            "max_angle_deg",
            "tap_ratio",
            "phase_shift_deg",
            "min_mw",
            "max_mw",
            "bus",
            "available_mw",
            "self_schedule_mw",
            "cost_per_mwh",
            "cost_per_mw2h",
            "no_load_cost_per_h",
            "start_cost",
            "shut_down_cost",
            "fuel",
            "curtailable",
            "offer_steps",
            "up_to_mw",
            "price_per_mwh",
            "mw",
            "scale",
            "bids");

    @Override
    public String description() {
        return "a MATPOWER case (.m)";
    }

    @Override
    public boolean canWrite(Path output) {
        return ModelFormats.hasEnding(output, ".m") && !Files.isDirectory(output);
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
        Set<String> dropped = new LinkedHashSet<>();
        collectDropped(data.model(), dropped);
        if (!dropped.isEmpty()) {
            notes.add("Dropped, as the format has no place for them: " + String.join(", ", dropped) + ".");
        }
        return notes;
    }

    /** Whatever is set and not known to be kept, so that a new field of the metamodel is never lost in silence. */
    private static void collectDropped(EObject object, Set<String> dropped) {
        for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
            if (object.eIsSet(feature) && !KEPT.contains(Metamodel.key(feature).replaceFirst("_series$", ""))) {
                dropped.add(Field.isLayout(feature) ? "diagram positions" : Metamodel.key(feature));
            }
        }
        object.eContents().stream()
                .filter(it -> !(it instanceof Series) && KEPT.contains(Metamodel.key(it.eContainmentFeature())))
                .forEach(it -> collectDropped(it, dropped));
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
