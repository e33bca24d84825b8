package org.tieline.marketpower.analysis;

import java.util.List;
import org.tieline.base.Numbers;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.setup.MarketSetup;
import org.tieline.marketpower.market.StrategicMarket;
import org.tieline.marketpower.settings.MarketPowerStudy;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.market.NetworkModel;

/** What the reader must know of the settings and the method. */
final class MarketPowerCautions {
    private MarketPowerCautions() {}

    static void tell(MarketPowerStudy settings, ModelData data, Market whole, StrategicMarket base, MarketSetup setup) {
        if (Double.isFinite(whole.rules().priceCapPerMwh())) {
            setup.warn("The price cap limits the owner's offers and the value of lost load, so load is shed rather than"
                    + " served above it. Prices are not cut afterwards.");
        }
        ofGenerators(
                settings,
                data.grid().getGenerators().stream()
                        .filter(Generator::isInService)
                        .toList(),
                setup);
        String owner = base.holdings().in(base.grid()).get(0).owner();
        if (!owner.isEmpty()
                && base.grid().demands().stream().anyMatch(load -> load.owner().equals(owner))) {
            setup.warn("The owner also has loads. What they pay is not set against its profit, so its gain from higher"
                    + " prices is overstated.");
        }
        if (base.holdings().stores().isEmpty() && settings.getMarkupLimit() == 0) {
            setup.warn("The owner has no storage and markup_limit is 0, so it has no offer to choose.");
        }
        if (settings.getConnectionLimitMw() != null
                && base.holdings().hybridUnits().isEmpty()) {
            setup.warn("connection_limit_mw has no effect unless ownership is hybrid.");
        }
        if (!base.holdings().hybridUnits().isEmpty()
                && settings.getMarketDesign().getNetwork() != NetworkModel.NODAL) {
            setup.warn("This market merges buses, so all the owner's stores and renewables that have one price make"
                    + " one hybrid, wherever they stand. Set network to nodal to keep them apart.");
        }
        if (!settings.getActuals().isEmpty() && !settings.isRealTime()) {
            setup.warn("The actuals have no effect unless real_time is true.");
        }
        setup.note(
                settings.isEndEmpty()
                        ? "Stores begin the study at their initial level, and end each window empty."
                        : "Stores begin and end each window at their initial level.");
        setup.note("A store without a limit of its own discharges its energy at most "
                + Numbers.brief(settings.getCyclesPerDay()) + " times a day.");
    }

    private static void ofGenerators(MarketPowerStudy settings, List<Generator> generators, MarketSetup setup) {
        if (settings.isRelaxedCommitment()) {
            setup.note("Generators may be partly on, and pay that share of their start and no-load costs. No uplift is"
                    + " paid. Ramps and minimum times do not reach from one window into the next.");
        } else {
            if (generators.stream()
                    .anyMatch(it -> it.getMinMw() > 0 || it.getNoLoadCostPerH() != 0 || it.getNoLoadFuelPerH() != 0)) {
                setup.warn("Every generator runs throughout, at its minimum output or more. Set relaxed_commitment to"
                        + " let them stop.");
            }
            if (settings.isRamps()) {
                setup.note("Ramps hold within each window, and not from one into the next.");
            }
        }
        if (generators.stream().anyMatch(it -> it.getCostPerMw2h() > 0 || it.getFuelPerMw2h() > 0)) {
            setup.warn(
                    "Quadratic costs are cleared as up to 17 steps each, so prices move in steps, which the owner can"
                            + " use.");
        }
        if (generators.stream().anyMatch(it -> it.getEnergyBudgetMwh() != null)) {
            setup.note("Each window has its share, by time, of an energy budget that runs longer.");
        }
    }
}
