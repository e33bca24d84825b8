package org.tieline.clearing.setup;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.Connection;
import org.tieline.grid.Demand;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Network;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.NetworkStates;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.model.grid.Transfer;
import org.tieline.model.grid.Zone;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.market.NetworkModel;
import org.tieline.model.market.ReserveDirection;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.market.ReserveRequirement;
import org.tieline.model.market.ReserveStep;

/** Makes the immutable reserves of a market design, as one stage sees them. */
final class ReserveSetup {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final MarketDesign design;
    private final ModelData data;
    private final Snapshot grid;
    private final Profiles profiles;
    private final NetworkStates networks;
    private final boolean offerSeries;
    private final Map<ReserveProduct, Reserves.Product> products = new LinkedHashMap<>();
    private final Map<Participant, Integer> providerIndex = new IdentityHashMap<>();
    private final List<Offered> offers = new ArrayList<>();

    private ReserveSetup(
            MarketDesign design,
            ModelData data,
            Snapshot grid,
            Profiles profiles,
            NetworkStates networks,
            boolean offerSeries) {
        this.networks = networks;
        this.offerSeries = offerSeries;
        this.design = design;
        this.data = data;
        this.grid = grid;
        this.profiles = profiles;
        Grid model = data.grid();
        IntStream.range(0, model.getGenerators().size())
                .forEach(index -> providerIndex.put(model.getGenerators().get(index), index));
        IntStream.range(0, model.getStorage().size())
                .forEach(index -> providerIndex.put(model.getStorage().get(index), index));
    }

    /** @param offerSeries whether the study reads the series of offers */
    static Reserves of(
            MarketDesign design,
            Predicate<ReserveProduct> bought,
            ModelData data,
            Snapshot grid,
            Profiles profiles,
            NetworkStates networks,
            boolean offerSeries) {
        ReserveSetup setup = new ReserveSetup(design, data, grid, profiles, networks, offerSeries);
        design.getProducts().forEach(product -> setup.add(product, bought.test(product)));
        return new Reserves(
                List.copyOf(setup.products.values()),
                setup.offers.stream().map(Offered::offer).toList(),
                design.getRequirements().stream().map(setup::requirement).toList());
    }

    private void add(ReserveProduct source, boolean bought) {
        Reserves.Product product = new Reserves.Product(
                source.getId(),
                source.getDirection() == ReserveDirection.UP,
                Grids.orElse(source.getResponseMinutes(), NONE) / 60,
                source.isOffline(),
                source.isSharesRamp(),
                source.getSustainMinutes() / 60,
                bought);
        products.put(source, product);
        source.getOffers()
                .forEach(offer -> addOffer(
                        source,
                        product,
                        offer.getProvider(),
                        offerSeries
                                ? profiles.of(offer, MarketPackage.Literals.RESERVE_OFFER__PRICE_PER_MWH, 0)
                                : Profile.constant(offer.getPricePerMwh()),
                        offerSeries
                                ? profiles.of(offer, MarketPackage.Literals.RESERVE_OFFER__MAX_MW, NONE)
                                : Profile.constant(Grids.orElse(offer.getMaxMw(), NONE))));
        if (source.getOffers().isEmpty()) {
            Grid model = data.grid();
            Stream.<Participant>concat(
                            model.getGenerators().stream().filter(it -> !it.isRenewable()), model.getStorage().stream())
                    .forEach(provider ->
                            addOffer(source, product, provider, Profile.constant(0), Profile.constant(NONE)));
        }
    }

    private void addOffer(
            ReserveProduct source, Reserves.Product product, Participant provider, Profile pricePerMwh, Profile maxMw) {
        if (provider.isInService()) {
            int index = Objects.requireNonNull(providerIndex.get(provider));
            offers.add(new Offered(
                    source,
                    provider,
                    new Reserves.Offer(product, provider instanceof Storage, index, pricePerMwh, maxMw)));
        }
    }

    private Reserves.Requirement requirement(ReserveRequirement source) {
        List<ReserveRequirement> all = design.getRequirements();
        boolean unlimitedImports = source.isCountImports() && design.getNetwork() == NetworkModel.COPPER_PLATE;
        return new Reserves.Requirement(
                source.getId(),
                Objects.requireNonNull(products.get(source.getProduct())),
                indices(offers, it -> countsAs(it.product(), source.getProduct()) && covers(source, it.provider())),
                indices(
                        all,
                        other -> countsAs(source.getProduct(), other.getProduct())
                                && (other.getZones().isEmpty()
                                        || !source.getZones().isEmpty()
                                                && other.getZones().containsAll(source.getZones()))),
                unlimitedImports ? Profile.constant(0) : minimumMw(source),
                source.getShortagePricePerMwh(),
                unlimitedImports ? List.of() : steps(source),
                source.isCountImports() && !unlimitedImports ? Optional.of(imports(source)) : Optional.empty());
    }

    private static <T> List<Integer> indices(List<T> list, Predicate<T> chosen) {
        return IntStream.range(0, list.size())
                .filter(index -> chosen.test(list.get(index)))
                .boxed()
                .toList();
    }

    private static boolean countsAs(@Nullable ReserveProduct product, ReserveProduct wanted) {
        return product != null && (product == wanted || countsAs(product.getReplaces(), wanted));
    }

    private static boolean covers(ReserveRequirement requirement, Participant participant) {
        return requirement.getZones().isEmpty()
                || requirement.getZones().contains(participant.getBus().getZone());
    }

    private Profile minimumMw(ReserveRequirement source) {
        Grid model = data.grid();
        Profile fixedMw = profiles.of(source, MarketPackage.Literals.RESERVE_REQUIREMENT__MW, 0);
        double loadShare = source.getLoadShare();
        double unitShare = source.getLargestUnitShare();
        List<Demand> demands = indices(model.getLoads(), it -> loadShare > 0 && covers(source, it)).stream()
                .map(grid.demands()::get)
                .toList();
        List<Unit> units = indices(model.getGenerators(), it -> unitShare > 0 && covers(source, it)).stream()
                .map(grid.units()::get)
                .toList();
        return interval -> fixedMw.at(interval)
                + loadShare
                        * Aggregate.sum(
                                demands, demand -> Math.max(0, demand.fixedMw().at(interval)))
                + unitShare * Math.max(0, Aggregate.max(units, unit -> unit.availableMw(interval)));
    }

    /** Prices that come from series can only be checked here. */
    private List<Reserves.Step> steps(ReserveRequirement source) {
        List<Reserves.Step> steps = new ArrayList<>();
        Profile before = Profile.constant(source.getShortagePricePerMwh());
        for (ReserveStep step : source.getSteps()) {
            Profile price = profiles.of(step, MarketPackage.Literals.RESERVE_STEP__PRICE_PER_MWH, 0);
            for (int interval = 0; interval < grid.axis().count(); interval++) {
                if (price.at(interval) > before.at(interval)) {
                    throw data.error(
                            step,
                            "At " + grid.axis().label(interval)
                                    + " its price is above that of the step before it, or the shortage price. Make the"
                                    + " curve fall.");
                }
            }
            steps.add(new Reserves.Step(profiles.of(step, MarketPackage.Literals.RESERVE_STEP__MW, 0), price));
            before = price;
        }
        return steps;
    }

    private IntFunction<Flowgate> imports(ReserveRequirement source) {
        List<Flowgate> gates = Tabulate.list(
                networks.varies() ? grid.axis().count() : 1,
                interval -> imports(source, networks.at(interval).network()));
        return interval -> gates.get(Math.min(interval, gates.size() - 1));
    }

    /** The capacity to import is the least that is known: the zone's own limit, or the sum over its borders. */
    private Flowgate imports(ReserveRequirement source, Network network) {
        Set<String> inside = source.getZones().stream().map(Zone::getId).collect(Collectors.toSet());
        List<Connection> connections = network.connections();
        double capacityMw = 0;
        for (String zone : inside) {
            for (String other : network.zoneIds().stream()
                    .distinct()
                    .filter(Predicate.not(inside::contains))
                    .toList()) {
                double branchesMw = network.crossing(other::equals, zone::equals).stream()
                        .mapToDouble(term -> term.weight() > 0
                                ? connections.get(term.connection()).maxMw()
                                : -connections.get(term.connection()).minMw())
                        .sum();
                capacityMw += Math.min(branchesMw, transferLimitMw(network, other, zone));
            }
        }
        if (inside.size() == 1) {
            capacityMw =
                    Math.min(capacityMw, Grids.orElse(source.getZones().get(0).getImportLimitMw(), NONE));
        }
        if (!Double.isFinite(capacityMw)) {
            throw data.error(
                    source,
                    "It counts imports, but they have no limit."
                            + " Give the zone an import limit, or its border branches ratings, or switch count_imports"
                            + " off.");
        }
        return new Flowgate(
                Flowgate.Kind.RESERVE,
                source.getId(),
                "",
                network.crossing(Predicate.not(inside::contains), inside::contains),
                -NONE,
                capacityMw,
                0);
    }

    private double transferLimitMw(Network network, String from, String to) {
        for (Transfer transfer : data.grid().getTransfers()) {
            if (Set.of(transfer.getFrom().getId(), transfer.getTo().getId()).equals(Set.of(from, to))) {
                Flowgate gate = network.gates().stream()
                        .filter(it ->
                                it.kind() == Flowgate.Kind.TRANSFER && it.id().equals(transfer.getId()))
                        .findFirst()
                        .orElseThrow();
                return transfer.getTo().getId().equals(to) ? gate.maxMw() : -gate.minMw();
            }
        }
        return NONE;
    }

    private record Offered(ReserveProduct product, Participant provider, Reserves.Offer offer) {}
}
