package org.tieline.io.rts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.base.Place;
import org.tieline.base.Wording;
import org.tieline.io.ModelDraft;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridFactory;
import org.tieline.model.grid.OfferStep;

/**
 * Makes one fuel of each kind that units burn. The source states a price and a CO2 rate for each unit, so the fuel gets
 * the least of each, and a unit keeps what it has above that as its own.
 */
final class RtsFuels {
    private static final double TONNES_PER_POUND = 0.45359237e-3;

    private final Map<String, List<Burner>> byFuel = new LinkedHashMap<>();

    /** @param co2TPerMmbtu NaN if it is not known */
    private record Burner(Generator unit, double pricePerMmbtu, double co2TPerMmbtu, Place place) {}

    /** For a unit that has its heat rates. */
    void add(Generator unit, SourceTable row) {
        if (unit.getFuel().isBlank()) {
            unit.setFuel("fuel of " + unit.getId());
        }
        byFuel.computeIfAbsent(unit.getFuel(), it -> new ArrayList<>())
                .add(new Burner(
                        unit,
                        row.number("Fuel Price $/MMBTU"),
                        row.number("Emissions CO2 Lbs/MMBTU", Double.NaN) * TONNES_PER_POUND,
                        row.place()));
    }

    void addTo(ModelDraft draft) {
        List<String> dearer = new ArrayList<>();
        List<String> dirtier = new ArrayList<>();
        byFuel.forEach((id, burners) -> {
            Fuel fuel = draft.add(
                    draft.grid().getFuels(),
                    GridFactory.eINSTANCE.createFuel(),
                    id,
                    burners.get(0).place());
            fuel.setUnit("MMBtu");
            fuel.setPrice(
                    burners.stream().mapToDouble(Burner::pricePerMmbtu).min().orElseThrow());
            // NaN if any unit lacks a rate. The others then keep theirs whole.
            double leastT =
                    burners.stream().mapToDouble(Burner::co2TPerMmbtu).min().orElseThrow();
            fuel.setCo2T(Double.isNaN(leastT) ? null : Double.valueOf(leastT));
            for (Burner burner : burners) {
                Generator unit = burner.unit();
                if (burner.pricePerMmbtu() > fuel.getPrice()) {
                    addCost(unit, burner.pricePerMmbtu() - fuel.getPrice());
                    dearer.add(unit.getId());
                }
                if (!Double.isNaN(burner.co2TPerMmbtu()) && burner.co2TPerMmbtu() != leastT) {
                    unit.setCo2TPerMwh(
                            (burner.co2TPerMmbtu() - (Double.isNaN(leastT) ? 0 : leastT)) * fullLoadHeatRate(unit));
                    dirtier.add(unit.getId());
                }
            }
        });
        if (!dearer.isEmpty()) {
            draft.note("Each fuel has the least price that a unit pays for it. These pay more, and the rest is in their"
                    + " own costs, which do not follow the fuel's price: " + Wording.list(dearer) + ".");
        }
        if (!dirtier.isEmpty()) {
            draft.note("These emit more CO2 than their fuel states, and the rest is in their co2_t_per_mwh, as the mean"
                    + " at full output: " + Wording.list(dirtier) + ".");
        }
    }

    private static void addCost(Generator unit, double perMmbtu) {
        unit.setCostPerMwh(unit.getCostPerMwh() + perMmbtu * unit.getHeatRate());
        unit.setNoLoadCostPerH(perMmbtu * unit.getNoLoadFuelPerH());
        unit.getOfferSteps().forEach(step -> step.setPricePerMwh(perMmbtu * step.getHeatRate()));
        unit.setStartCost(unit.getStartCost() + perMmbtu * unit.getStartFuel());
        unit.getStartSteps().forEach(step -> step.setCost(step.getCost() + perMmbtu * step.getFuel()));
    }

    private static double fullLoadHeatRate(Generator unit) {
        double mmbtuPerH = unit.getNoLoadFuelPerH();
        double mw = 0;
        for (OfferStep step : unit.getOfferSteps()) {
            mmbtuPerH += step.getHeatRate() * (step.getUpToMw() - mw);
            mw = step.getUpToMw();
        }
        return unit.getHeatRate() + (mw > 0 ? mmbtuPerH / mw : 0);
    }
}
