package org.tieline.adequacy.setup;

import java.util.Set;

/**
 * A capacity credit that is sought.
 *
 * @param marginalMw NaN for the average credit
 */
public record CreditQuestion(String id, Set<String> resourceKeys, double marginalMw, boolean eachArea) {}
