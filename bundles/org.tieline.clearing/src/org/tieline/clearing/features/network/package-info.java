/** The DC network in a program, for every study that has one: balances, links, limits and nodal prices. */
@NonNullByDefault
package org.tieline.clearing.features.network;

import org.eclipse.jdt.annotation.NonNullByDefault;
