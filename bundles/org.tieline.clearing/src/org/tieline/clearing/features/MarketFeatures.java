package org.tieline.clearing.features;

import java.util.List;
import java.util.Optional;
import org.tieline.clearing.engine.Linearisation;
import org.tieline.clearing.features.contingencies.ContingencyFeature;
import org.tieline.clearing.features.demand.DemandFeature;
import org.tieline.clearing.features.emissions.EmissionCapFeature;
import org.tieline.clearing.features.generators.GeneratorFeature;
import org.tieline.clearing.features.limits.LimitFeature;
import org.tieline.clearing.features.links.LinkLossFeature;
import org.tieline.clearing.features.losses.LossFeature;
import org.tieline.clearing.features.network.NetworkFeature;
import org.tieline.clearing.features.reserves.ReserveFeature;
import org.tieline.clearing.features.storage.StorageFeature;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Window;

/** The one list of a market's features. */
public final class MarketFeatures {
    /** All that injects in an interval comes before the network, which balances it. */
    private static final List<MarketFeature> ALL = List.of(
            new GeneratorFeature(),
            new StorageFeature(),
            new DemandFeature(),
            new LinkLossFeature(),
            new NetworkFeature(),
            new ContingencyFeature(),
            new LossFeature(),
            new ReserveFeature(),
            new LimitFeature(),
            new EmissionCapFeature());

    private MarketFeatures() {}

    public static List<MarketFeature> of(Market market) {
        return ALL.stream().filter(feature -> feature.appliesTo(market)).toList();
    }

    public static Optional<Linearisation> linearisation(Market market) {
        return of(market).stream()
                .flatMap(feature -> feature.linearisation(market).stream())
                .findFirst();
    }

    /** A plan is followed at a price, and needs no easing. */
    public static boolean canBeEased(Window window) {
        return !window.followsStage()
                && of(window.market()).stream().anyMatch(feature -> feature.canBeEased(window.market()));
    }
}
