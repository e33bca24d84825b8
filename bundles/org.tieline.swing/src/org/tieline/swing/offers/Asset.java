package org.tieline.swing.offers;

import java.util.Optional;
import org.tieline.grid.Budget;
import org.tieline.grid.Profile;
import org.tieline.grid.Store;

/**
 * What performs contracts: a generator, a store or a load.
 *
 * @param key tells it from an element of another kind with the same id
 * @param bus its index in the market's network
 * @param siteId its bus in the model
 * @param upMw the most that contracts may add to its injection, as {@code downMw} is the most they may take from it
 * @param stableMw the least that it can give, if it gives anything
 * @param budget the most energy that it may give
 * @param inNetLoad whether it is a generator whose output is taken as it comes
 */
public record Asset(
        String key,
        String id,
        int bus,
        String siteId,
        Profile upMw,
        Profile downMw,
        Profile stableMw,
        double rampUpMwPerMin,
        double rampDownMwPerMin,
        Budget budget,
        boolean inNetLoad,
        Optional<Store> store) {}
