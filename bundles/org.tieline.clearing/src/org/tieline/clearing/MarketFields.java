package org.tieline.clearing;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.clearing.settings.ProductionRun;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.NetworkModel;
import org.tieline.model.meta.HonouredFields;
import org.tieline.model.study.MarketStudy;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;
import org.tieline.study.FieldGroups;

/** The fields that the clearing formulation honours, for the studies that use it. */
public final class MarketFields {
    public static final String LOSSES = "market_design: losses; ac_branch: resistance_pu";
    public static final String CARBON_PRICE =
            "market_design: carbon_price_per_t; generator: co2_t_per_mwh; fuel: co2_t";
    public static final String PRICING =
            "market_design: pricing fast_start_h pay_lost_opportunity; generator: start_time_h";
    public static final String RESERVES = """
        market_design: products requirements; reserve_offer: provider price_per_mwh max_mw
        reserve_product: direction response_minutes offline shares_ramp sustain_minutes replaces offers
        reserve_requirement: product zones mw* load_share largest_unit_share count_imports shortage_price_per_mwh
        reserve_requirement: steps; reserve_step: mw* price_per_mwh*\
        """;
    public static final String FORECASTS =
            "market_design: stages; market_stage: forecasts; forecast: series replacement";
    public static final String STAGES = FORECASTS + """
        ; market_stage: interval_minutes horizon_minutes look_ahead_minutes recommit fast_unit_h settles pricing
        market_stage: reserves products storage_target_per_mwh\
        """;

    /** What only {@code dispatch}, {@code commitment} and {@code market} have. */
    private static final String PRODUCTION = """
        grid: hubs; hub: buses; fuel: unit; market_design: peak_from_hour peak_to_hour
        grid: planned_outages; planned_outage: element start end; bid: mw* price_per_mwh*
        reserve_offer: price_per_mwh* max_mw*
        grid: limits emission_caps; limit: min* max* per penalty limit_terms; limit_term: element factor
        emission_cap: max_t zones; storage: charge_mw min_mwh final_mwh cyclic cost_per_mwh loss_per_h inflow_mw*
        storage: free_end; market_design: simultaneous_storage
        market_design: carbon_price_per_t* carbon_prices; carbon_price: zone price_per_t*\
        """;

    private MarketFields() {}

    static HonouredFields production(HonouredFields fields, Study study) {
        MarketDesign design = ((MarketStudy) study).getMarketDesign();
        String remedy = "Set network to nodal to use them.";
        return fields.and(PRODUCTION)
                .andIf(
                        ((ProductionRun) study).getOutageDraws() > 0,
                        "Set outage_draws to use them.",
                        FieldGroups.FORCED_OUTAGES)
                .andIf(
                        design.getNetwork() != NetworkModel.COPPER_PLATE,
                        remedy,
                        "branch: rating_mw*; transfer: forward_limit_mw* reverse_limit_mw*")
                .andIf(
                        design.getNetwork() == NetworkModel.NODAL,
                        remedy,
                        "link: efficiency; grid: contingencies; contingency: elements")
                .and(
                        design.getNetwork() == NetworkModel.NODAL
                                        && EcoreUtil.getRootContainer(design) instanceof Model model
                                        && !model.getGrid().getContingencies().isEmpty()
                                ? "ac_branch: emergency_rating_mw"
                                : "");
    }

    /** A lossless market for energy in one interval. */
    public static HonouredFields energy(MarketDesign design) {
        return FieldGroups.network(design.getNetwork())
                .and(
                        FieldGroups.BIDS,
                        FieldGroups.CAPACITY,
                        FieldGroups.FORCED_OUTPUT,
                        FieldGroups.OFFERS,
                        CARBON_PRICE,
                        "generator: must_run")
                .and("market_design: network security value_of_lost_load_per_mwh allow_shortage")
                .and("market_design: price_cap_per_mwh price_floor_per_mwh")
                .andIf(
                        design.isSecurity() && design.getNetwork() == NetworkModel.NODAL,
                        design.getNetwork() == NetworkModel.NODAL
                                ? "Set security to use them."
                                : "Security needs a nodal network.",
                        "ac_branch: emergency_rating_mw contingency");
    }

    /** With what links the intervals of a market in which every generator runs, apart from ramps. */
    public static HonouredFields energyOverTime(MarketDesign design) {
        return energy(design)
                .and(
                        FieldGroups.STORAGE,
                        FieldGroups.ENERGY_BUDGETS,
                        FieldGroups.HURDLE_RATES,
                        "generator: no_load_cost_per_h no_load_fuel_per_h");
    }

    static HonouredFields dispatch(MarketDesign design) {
        return energyOverTime(design).and(RESERVES).andIf(design.isLosses(), "Set losses to use them.", LOSSES);
    }

    public static HonouredFields commitment(MarketDesign design) {
        return dispatch(design).and(FieldGroups.RAMPS, FieldGroups.INITIAL_STATE, FieldGroups.COMMITMENT, PRICING);
    }
}
