package org.tieline.study;

import org.tieline.model.market.NetworkModel;
import org.tieline.model.meta.HonouredFields;

/** Fields that studies honour together. A new field joins a group only if every study that names the group uses it. */
public final class FieldGroups {
    /** What says where things are, and whether they take part. */
    public static final String SITES = "grid: zones buses; bus: zone; participant: bus in_service";

    public static final String LOADS = "grid: loads; load: mw* scale";
    public static final String BIDS = "load: bids; bid: mw price_per_mwh";
    public static final String CAPACITY =
            "grid: generators; generator: max_mw available_mw* available_share* renewable outages;"
                    + " outage: start end remaining_mw";
    public static final String FORCED_OUTPUT = "generator: min_mw* curtailable self_schedule_mw*";
    public static final String OFFERS = """
        generator: cost_per_mwh* cost_per_mw2h offer_steps heat_rate fuel_per_mw2h
        offer_step: up_to_mw price_per_mwh heat_rate; grid: fuels; fuel: price*\
        """;
    public static final String RAMPS = "generator: ramp_up_mw_per_h ramp_down_mw_per_h";
    public static final String INITIAL_STATE = "generator: initial_mw initial_status_h";
    public static final String COMMITMENT = """
        generator: start_cost shut_down_cost start_steps min_up_h min_down_h start_up_limit_mw shut_down_limit_mw
        generator: start_fuel; start_step: after_off_h cost fuel\
        """;
    public static final String ENERGY_BUDGETS = "generator: energy_budget_mwh budget_period_h";
    public static final String STORAGE = """
        grid: storage
        storage: power_mw energy_mwh charge_efficiency discharge_efficiency initial_mwh max_cycles_per_day\
        """;
    public static final String FORCED_OUTAGES = "generator: forced_outage_rate* mttr_h derated_rate derate_mw";
    public static final String TRANSFER_LIMITS = """
        grid: lines transformers links transfers; branch: from to rating_mw in_service; link: min_mw max_mw
        zone: import_limit_mw export_limit_mw; transfer: from to forward_limit_mw reverse_limit_mw\
        """;
    public static final String HURDLE_RATES = "link: hurdle_per_mwh; transfer: hurdle_per_mwh";

    private FieldGroups() {}

    /** The DC network, or as much of it as is left where buses are merged, with the loads on it. */
    public static HonouredFields network(NetworkModel detail) {
        String remedy = "Set network to nodal to use them.";
        return HonouredFields.of(SITES, LOADS, "grid: base_mva; ac_branch: min_angle_deg max_angle_deg")
                .andIf(detail != NetworkModel.COPPER_PLATE, remedy, TRANSFER_LIMITS)
                .andIf(
                        detail == NetworkModel.NODAL,
                        remedy,
                        "ac_branch: reactance_pu; transformer: tap_ratio phase_shift_deg");
    }
}
