package org.tieline.clearing;

import org.tieline.model.meta.HonouredFields;
import org.tieline.model.meta.IgnoredFields;
import org.tieline.model.study.Model;
import org.tieline.model.study.Study;

/**
 * The fields that the shortcuts of a dispatch study are known to suit: they hold with the field, or test its value, or
 * the study does not use it. No shared group is named, so that a field which joins one does not come here unexamined.
 */
final class Shortcuts {
    /** {@code OfferLayout.suits} tests the values. */
    static final HonouredFields REUSED_OPTIMA = HonouredFields.of("""
        grid: base_mva zones buses lines transformers links transfers generators loads storage
        zone: import_limit_mw export_limit_mw; bus: zone; participant: bus in_service
        branch: from to rating_mw in_service forced_outage_rate mttr_h; transformer: tap_ratio phase_shift_deg
        ac_branch: reactance_pu resistance_pu min_angle_deg max_angle_deg emergency_rating_mw contingency
        link: min_mw max_mw hurdle_per_mwh; transfer: from to forward_limit_mw reverse_limit_mw hurdle_per_mwh
        load: mw* scale bids; bid: mw price_per_mwh; offer_step: up_to_mw price_per_mwh
        generator: max_mw min_mw* available_mw* self_schedule_mw* renewable curtailable must_run outages
        generator: cost_per_mwh* cost_per_mw2h no_load_cost_per_h offer_steps co2_t_per_mwh
        generator: ramp_up_mw_per_h ramp_down_mw_per_h initial_mw initial_status_h energy_budget_mwh budget_period_h
        generator: start_cost shut_down_cost start_steps start_time_h start_up_limit_mw shut_down_limit_mw
        generator: min_up_h min_down_h forced_outage_rate* mttr_h derated_rate derate_mw
        generator: heat_rate fuel_per_mw2h no_load_fuel_per_h start_fuel available_share*
            grid: fuels hubs; fuel: price* co2_t; hub: buses; offer_step: heat_rate
            market_design: peak_from_hour peak_to_hour; market_stage: lead_minutes
            start_step: after_off_h cost fuel; outage: start end remaining_mw
        market_design: value_of_lost_load_per_mwh allow_shortage carbon_price_per_t network security products stages
        market_design: price_cap_per_mwh price_floor_per_mwh pricing fast_start_h pay_lost_opportunity
        reserve_product: direction response_minutes offline shares_ramp sustain_minutes replaces offers
        reserve_offer: provider price_per_mwh max_mw; forecast: series replacement
        market_stage: interval_minutes horizon_minutes look_ahead_minutes recommit fast_unit_h settles pricing
        market_stage: reserves products storage_target_per_mwh forecasts\
        """);

    /** {@link DispatchKind} tests the values. */
    static final HonouredFields INDEPENDENT_WINDOWS = REUSED_OPTIMA.and("""
        storage: power_mw energy_mwh charge_efficiency discharge_efficiency initial_mwh max_cycles_per_day
        grid: limits; limit: min* max* per penalty limit_terms; limit_term: element factor
            grid: planned_outages contingencies; planned_outage: element start end; contingency: elements
        branch: rating_mw*; transfer: forward_limit_mw* reverse_limit_mw*; link: efficiency
        bid: mw* price_per_mwh*; reserve_offer: price_per_mwh* max_mw*
        storage: charge_mw min_mwh cost_per_mwh loss_per_h
            market_design: carbon_price_per_t* carbon_prices; carbon_price: zone price_per_t*
            storage: forced_outage_rate mttr_h; market_design: losses requirements; reserve_step: mw* price_per_mwh*
        reserve_requirement: product zones mw* load_share largest_unit_share count_imports shortage_price_per_mwh
        reserve_requirement: steps\
        """);

    private Shortcuts() {}

    static boolean suits(HonouredFields shortcut, Study study, Model model) {
        return IgnoredFields.ofStudy(shortcut, study, model).isEmpty();
    }
}
