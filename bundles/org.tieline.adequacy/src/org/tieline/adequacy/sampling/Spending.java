package org.tieline.adequacy.sampling;

/**
 * How generators spend their energy budgets. Neither way is always the better: water that charges a battery may save
 * the evening's peak, or be missed in the night.
 */
enum Spending {
    /** As generators without a budget would, until it runs out. */
    FREE,

    /** Against a shortfall alone, in turn with storage. Only what would be lost at the period's end is spent freely. */
    SPARING
}
