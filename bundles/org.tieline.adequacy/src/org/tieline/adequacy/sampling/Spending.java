package org.tieline.adequacy.sampling;

/**
 * How generators spend their energy budgets. No fixed way is always the best: water that charges a battery may save
 * the evening's peak, or be missed in the night. So {@link WaterPlan} improves on them.
 */
enum Spending {
    /** As if they had none. No plan for the water may do better than this. */
    UNLIMITED,

    /** As generators without a budget would, until it runs out. */
    FREE,

    /** Against a shortfall alone, in turn with storage. A plan starts from this, as it wastes no water. */
    SPARING
}
