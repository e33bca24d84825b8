package org.tieline.grid;

import java.util.List;
import java.util.function.IntFunction;

/**
 * A network whose ratings, limits or branches in service change over time.
 *
 * @param inputs all that changes; intervals in which these are equal have the same network
 */
public record NetworkChanges(List<Profile> inputs, IntFunction<Network> networks) {}
