package org.tieline.regulation.analysis;

import java.util.ArrayList;
import java.util.List;
import org.tieline.grid.flow.Wires;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.market.MarketDesign;
import org.tieline.regulation.settings.RegulationStudy;

/** Says where the study departs from what the model holds. */
final class Omissions {
    private Omissions() {}

    static List<String> of(RegulationStudy settings, ModelData data, Wires wires) {
        Grid grid = data.model().getGrid();
        List<Generator> running =
                grid.getGenerators().stream().filter(Generator::isInService).toList();
        List<String> warnings = new ArrayList<>();
        tell(
                warnings,
                settings.getRegulationOffers().isEmpty(),
                "The study has no regulation_offers, so no regulation is bought and its prices are 0."
                        + (settings.getUncertainBids().isEmpty()
                                ? ""
                                : " Uncertain output is then rejected, unless its changes cancel wholly."));
        tell(
                warnings,
                settings.getUncertainBids().isEmpty(),
                "The study has no uncertain_bids, so all output counts as firm.");
        tell(
                warnings,
                grid.getStorage().stream().anyMatch(it -> it.isInService()),
                "The grid's storage is left out. A plant's own battery is the battery_mw of its bid.");
        tell(
                warnings,
                grid.getLoads().stream()
                        .anyMatch(it -> it.isInService() && !it.getBids().isEmpty()),
                "The bids of loads are left out. Only their fixed demand is served.");
        tell(
                warnings,
                running.stream()
                        .anyMatch(it -> it.getMinMw() > 0 || it.getStartCost() > 0 || it.getNoLoadCostPerH() != 0),
                "Every generator runs throughout, at its minimum output or more. Start and no-load costs are left"
                        + " out.");
        tell(
                warnings,
                running.stream()
                        .anyMatch(it -> it.getRampUpMwPerH() != null
                                || it.getRampDownMwPerH() != null
                                || it.getEnergyBudgetMwh() != null),
                "Each interval is cleared alone, so ramp rates and energy budgets are left out.");
        tell(
                warnings,
                wires.network().gates().stream().anyMatch(it -> it.hurdlePerMwh() != 0),
                "Hurdle rates are left out.");
        tell(
                warnings,
                data.model().getMarketDesigns().stream().anyMatch(Omissions::hasRules),
                "The model's market designs do not apply here: the network is nodal and lossless, without"
                        + " contingencies, a carbon price, price limits or other reserves.");
        tell(
                warnings,
                wires.islands().count() > 1 && !settings.getUncertainBids().isEmpty(),
                "The network has several islands, but regulation and the ratio are pooled over all of them.");
        return warnings;
    }

    private static boolean hasRules(MarketDesign design) {
        return design.eClass().getEStructuralFeatures().stream().anyMatch(design::eIsSet);
    }

    private static void tell(List<String> warnings, boolean applies, String warning) {
        if (applies) {
            warnings.add(warning);
        }
    }
}
