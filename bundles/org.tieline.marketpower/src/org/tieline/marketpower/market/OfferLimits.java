package org.tieline.marketpower.market;

/**
 * What the owner may offer, whatever the rule of mitigation.
 *
 * @param markup the share of its cost by which a generator may offer above it
 * @param marginPerMwh by how much offers are moved off a tie
 */
public record OfferLimits(double floorPerMwh, double capPerMwh, double markup, double marginPerMwh) {}
