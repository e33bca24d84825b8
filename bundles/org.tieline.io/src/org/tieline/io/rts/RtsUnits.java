package org.tieline.io.rts;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.OfferStep;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.StartStep;
import org.tieline.model.grid.Storage;

/** Converts {@code gen.csv} and {@code storage.csv}. */
final class RtsUnits {
    /** A heat rate in BTU/kWh, times this, is in MMBTU/MWh. */
    private static final double PER_THOUSAND = 1e-3;

    private static final Set<String> VARIABLE = Set.of("WIND", "PV", "RTPV", "CSP", "HYDRO", "ROR");
    /** The source gives no time to start. Turbines of these types are taken to need an hour. */
    private static final double TURBINE_START_H = 1;

    /** Prescient writes a fuel as one letter. */
    private static final Map<String, String> FUELS = Map.of(
            "ng", "gas", "g", "gas", "o", "oil", "c", "coal", "n", "nuclear", "s", "solar", "w", "wind", "h", "hydro");

    private final ModelDraft draft;
    private final RtsNetwork network;
    private final RtsFuels fuels = new RtsFuels();
    private final Map<String, Generator> generators = new LinkedHashMap<>();
    private final Map<Participant, String> categories = new LinkedHashMap<>();
    private final Map<String, Reservoir> reservoirs = new HashMap<>();
    private final List<String> condensers = new ArrayList<>();

    RtsUnits(SourceFolder folder, RtsNetwork network) {
        this.draft = folder.draft();
        this.network = network;
        Map<String, String> owners = new HashMap<>();
        folder.each("storage.csv", "GEN UID", row -> {
            owners.put(row.text("Storage"), row.text("GEN UID"));
            if (row.text("position", "head").equalsIgnoreCase("head")) {
                reservoirs.put(
                        row.text("GEN UID"),
                        new Reservoir(1000 * row.number("Max Volume GWh"), 1000 * row.number("Initial Volume GWh", 0)));
            }
        });
        folder.each("gen.csv", "GEN UID", this::add);
        // A pointer may name a unit by its reservoir.
        owners.forEach((reservoir, unit) ->
                Optional.ofNullable(generators.get(unit)).ifPresent(it -> generators.putIfAbsent(reservoir, it)));
        fuels.addTo(draft);
        Optional<Path> initial = SourceFolder.find(folder.path(), "initial_status.csv");
        initial.ifPresent(it -> readInitialStates(it, folder));
        draft.note("Combustion turbines are taken to start within an hour, and other units to need longer; "
                + (initial.isPresent()
                        ? "initial_status.csv gives their initial states."
                        : "no unit has an initial state."));
        draft.note("Hydro and concentrating solar plants follow their series, with no reservoir and no start cost."
                + " Storage loses the same share on charging and discharging.");
        if (!condensers.isEmpty()) {
            draft.note("Dropped, as they give no power: the synchronous condensers " + Wording.list(condensers) + ".");
        }
    }

    /**
     * Prescient has a column for each unit: first its hours on, or minus those off, then its MW, and perhaps its MVAr.
     */
    private void readInitialStates(Path file, SourceFolder folder) {
        int[] rows = {0};
        SourceTable.each(file, folder.reading(), draft, generators.keySet(), row -> {
            rows[0]++;
            for (String id : row.headings().stream()
                    .filter(it -> !it.isEmpty() && !condensers.contains(it))
                    .toList()) {
                Generator unit = row.lookUp(id, id, generators);
                if (rows[0] == 1) {
                    unit.setInitialStatusH(row.number(id));
                } else if (rows[0] == 2) {
                    unit.setInitialMw(row.number(id));
                }
            }
        });
    }

    private void add(SourceTable row) {
        String type = row.text("Unit Type").toUpperCase(Locale.ROOT);
        if (type.equals("SYNC_COND")) {
            condensers.add(row.text("GEN UID"));
            return;
        }
        Participant unit = type.equals("STORAGE") ? storage(row) : generator(row, type);
        unit.setBus(network.bus(row, "Bus ID"));
        categories.put(unit, row.text("Category", ""));
    }

    private Storage storage(SourceTable row) {
        Storage storage = draft.add(
                draft.grid().getStorage(), GridFactory.eINSTANCE.createStorage(), row.text("GEN UID"), row.place());
        Reservoir head = row.lookUp("GEN UID", storage.getId(), reservoirs);
        storage.setPowerMw(row.number("PMax MW"));
        storage.setEnergyMwh(head.mostMwh());
        storage.setInitialMwh(head.initialMwh());
        double oneWay = Math.sqrt(Math.max(0, row.number("Storage Roundtrip Efficiency", 100)) / 100);
        storage.setChargeEfficiency(oneWay);
        storage.setDischargeEfficiency(oneWay);
        if (row.number("Pump Load MW", storage.getPowerMw()) != storage.getPowerMw()) {
            draft.note("The storage unit " + Wording.quote(storage.getId())
                    + " charges at up to its PMax MW, not its Pump Load MW.");
        }
        return storage;
    }

    private Generator generator(SourceTable row, String type) {
        Generator generator = draft.add(
                draft.grid().getGenerators(),
                GridFactory.eINSTANCE.createGenerator(),
                row.text("GEN UID"),
                row.place());
        generators.put(generator.getId(), generator);
        // Prescient leaves the capacity of a unit that follows a series blank.
        if (!VARIABLE.contains(type) || !Double.isNaN(row.number("PMax MW", Double.NaN))) {
            generator.setMaxMw(row.number("PMax MW"));
        }
        String fuel = row.text("Fuel").toLowerCase(Locale.ROOT);
        generator.setFuel(FUELS.getOrDefault(fuel, fuel));
        generator.setForcedOutageRate(row.number("FOR", 0));
        generator.setMttrH(row.number("MTTR Hr", 0) > 0 ? Double.valueOf(row.number("MTTR Hr")) : null);
        generator.setCostPerMwh(row.number("VOM", 0));
        if (VARIABLE.contains(type)) {
            generator.setRenewable(true);
            return generator;
        }
        generator.setMinMw(row.number("PMin MW"));
        generator.setMinUpH(row.number("Min Up Time Hr", 0));
        generator.setMinDownH(row.number("Min Down Time Hr", 0));
        if (row.number("Ramp Rate MW/Min", 0) > 0) {
            generator.setRampUpMwPerH(60 * row.number("Ramp Rate MW/Min"));
            generator.setRampDownMwPerH(generator.getRampUpMwPerH());
        }
        generator.setStartTimeH(type.equals("CT") ? Double.valueOf(TURBINE_START_H) : null);
        setHeatRates(generator, row);
        setStarts(generator, row);
        fuels.add(generator, row);
        return generator;
    }

    /** The first step reaches down to 0 MW, so the no-load fuel is what makes the heat right at the first point. */
    private void setHeatRates(Generator generator, SourceTable row) {
        double maxMw = generator.getMaxMw();
        for (int point = 1; row.number("Output_pct_" + point, 0) > 0; point++) {
            OfferStep step = GridFactory.eINSTANCE.createOfferStep();
            step.setUpToMw(row.number("Output_pct_" + point) * maxMw);
            step.setHeatRate(row.number("HR_incr_" + point) * PER_THOUSAND);
            generator.getOfferSteps().add(step);
            draft.locate(step, row.place());
        }
        double meanPerMwh = row.number("HR_avg_0") * PER_THOUSAND;
        if (generator.getOfferSteps().isEmpty()) {
            generator.setHeatRate(meanPerMwh);
        } else {
            generator.setNoLoadFuelPerH(row.number("Output_pct_0")
                    * maxMw
                    * (meanPerMwh - generator.getOfferSteps().get(0).getHeatRate()));
        }
    }

    /** A state that the minimum down time always passes is never the one that a unit starts from. */
    private void setStarts(Generator generator, SourceTable row) {
        TreeMap<Double, Double> heatByOffH = new TreeMap<>();
        for (String state : List.of("Hot", "Warm", "Cold")) {
            double heatMmbtu = row.number(
                    "Start Heat " + state + " MBTU", row.number("Start Heat " + state + " MMBTU", Double.NaN));
            String time = "Start Time " + state + " Hr";
            if (Double.isNaN(heatMmbtu) && Double.isNaN(row.number(time, Double.NaN))) {
                continue;
            }
            // The first state that a unit has needs no time. 9999 h marks one that does not apply; the nuclear unit
            // always starts cold.
            double afterOffH = heatByOffH.isEmpty() ? 0 : row.number(time);
            heatByOffH.put(
                    afterOffH <= generator.getMinDownH() || afterOffH >= 9999 ? 0 : afterOffH,
                    Double.isNaN(heatMmbtu) ? row.number("Start Heat " + state + " MBTU") : heatMmbtu);
        }
        generator.setStartFuel(
                heatByOffH.isEmpty() ? 0 : heatByOffH.pollFirstEntry().getValue());
        generator.setStartCost(row.number("Non Fuel Start Cost $", 0));
        generator.setShutDownCost(row.number("Non Fuel Shutdown Cost $", 0));
        heatByOffH.forEach((afterOffH, heatMmbtu) -> {
            StartStep step = GridFactory.eINSTANCE.createStartStep();
            step.setAfterOffH(afterOffH);
            step.setCost(generator.getStartCost());
            step.setFuel(heatMmbtu);
            generator.getStartSteps().add(step);
            draft.locate(step, row.place());
        });
    }

    /** By their ids, and by the names of their reservoirs. */
    Map<String, Generator> generators() {
        return generators;
    }

    /** Where the source has no categories, all units but the renewable ones are in each. */
    List<Participant> inCategories(Collection<String> names) {
        return categories.entrySet().stream()
                .filter(it -> names.isEmpty() || it.getValue().isEmpty()
                        ? !(it.getKey() instanceof Generator unit && unit.isRenewable())
                        : names.contains(it.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private record Reservoir(double mostMwh, double initialMwh) {}
}
