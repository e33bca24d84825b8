package org.tieline.clearing.setup;

import java.time.Duration;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tieline.base.InputException;
import org.tieline.base.Place;
import org.tieline.clearing.market.CarbonPrices;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.market.Reserves;
import org.tieline.clearing.market.Rules;
import org.tieline.clearing.market.Stage;
import org.tieline.clearing.settings.ProductionRun;
import org.tieline.grid.Network;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Unit;
import org.tieline.grid.flow.NetworkState;
import org.tieline.grid.flow.NetworkStates;
import org.tieline.grid.snapshot.ConstraintSnapshots;
import org.tieline.grid.snapshot.NetworkSnapshots;
import org.tieline.grid.snapshot.Profiles;
import org.tieline.grid.snapshot.Snapshots;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.StudyPeriod;
import org.tieline.model.core.Series;
import org.tieline.model.market.CarbonPrice;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.MarketPackage;
import org.tieline.model.market.ReserveProduct;
import org.tieline.model.meta.Field;
import org.tieline.model.study.MarketStudy;
import org.tieline.series.TimeAxis;

/** Makes the markets of one study. They share its network, and it gathers what was assumed in making them. */
public final class MarketSetup {
    private final ModelData data;
    private final MarketDesign design;
    /** Whether the study honours {@code MarketFields.PRODUCTION}. */
    private final boolean production;

    /** Whether the end of the study is that of the world, so that no window may look past it. */
    private final boolean closed;

    private double weight = 1;
    private Optional<Recipe> first = Optional.empty();

    private record Recipe(Profiles profiles, Snapshots.Linking linking, Predicate<ReserveProduct> bought) {}

    private final Network network;
    private final NetworkState base;
    private final Set<String> notes = new LinkedHashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** @throws SingularNetworkException if the flows are not defined */
    public MarketSetup(MarketStudy study, ModelData data) {
        this.data = data;
        this.design = study.getMarketDesign();
        this.production = study instanceof ProductionRun;
        this.closed = study instanceof ProductionRun run
                && (run.isLongView() || ConstraintSnapshots.reachesOverTime(data.grid()));
        this.network = NetworkSnapshots.of(data, design.getNetwork());
        this.base = NetworkState.of(network, design.isSecurity());
        if (data.series().isEmpty() && study.getStart() == null) {
            notes.add("The model has no series, so the date in the results is only a label.");
        }
        if (design.isLosses() && network.circuits().stream().allMatch(circuit -> circuit.lossPerMw2() == 0)) {
            warnings.add("Losses are switched on, but no branch has a resistance, so there are none.");
        }
    }

    /** A market with the grid's own series, which buys every reserve product. */
    public Market market(TimeAxis axis, int lookAhead, Snapshots.Linking linking) {
        return market(Map.of(), axis, lookAhead, linking, product -> true);
    }

    Market market(
            Map<Series, Series> forecasts,
            TimeAxis axis,
            int lookAhead,
            Snapshots.Linking linking,
            Predicate<ReserveProduct> bought) {
        Recipe recipe = new Recipe(
                new Profiles(data, extended(forecasts, axis, closed ? 0 : lookAhead), forecasts), linking, bought);
        first = first.or(() -> Optional.of(recipe));
        Market market = market(recipe, warnings::add);
        notes.addAll(recipe.profiles().resamplingNotes());
        if (production && recipe.profiles().missesAllPlannedOutages()) {
            warnings.add("None of the planned_outages falls within the study. Check their dates if one should.");
        }
        return market;
    }

    /** Says how many times each interval counts, before any market is made. */
    public void weigh(Profile weights, TimeAxis axis, Place place) {
        weight = weights.at(0);
        if (closed
                && (weight == 0
                        || IntStream.range(0, axis.count()).anyMatch(interval -> weights.at(interval) != weight))) {
            throw new InputException(
                    place,
                    "Caps, limits over periods, reservoirs and the long view need one weight above 0 for all"
                            + " intervals. Make the weight constant.");
        }
    }

    /** The first market again, with an interval for each block of its own. */
    Market coarse(List<int[]> blocks, int intervalsPerBlock) {
        Recipe fine = first.orElseThrow();
        boolean exact = intervalsPerBlock == 1;
        Market market = market(
                new Recipe(
                        fine.profiles().coarsened(blocks, intervalsPerBlock),
                        fine.linking(),
                        exact ? fine.bought() : product -> false),
                warning -> {});
        Snapshot grid = market.grid();
        List<Unit> units = grid.units().stream()
                .map(unit -> exact ? unit : unit.withoutRampsOrStarts(unit.budget()))
                .toList();
        return market.withGrid(grid.withParticipants(units, grid.demands(), grid.stores()));
    }

    private Market market(Recipe recipe, Consumer<String> warner) {
        Profiles profiles = recipe.profiles();
        Snapshot grid = Snapshots.of(data, network, profiles, recipe.linking(), warner);
        if (production) {
            grid = new ConstraintSnapshots(data, profiles, design, weight, warner).addTo(grid);
        }
        NetworkStates networks = new NetworkStates(
                base, production ? NetworkSnapshots.changes(data, design.getNetwork(), profiles) : Optional.empty());
        Reserves reserves = ReserveSetup.of(design, recipe.bought(), data, grid, profiles, networks, production);
        Rules rules = new Rules(
                design.getValueOfLostLoadPerMwh(),
                design.isAllowShortage(),
                carbonPrices(profiles),
                design.isLosses(),
                Grids.orElse(design.getPriceFloorPerMwh(), Double.NEGATIVE_INFINITY),
                Grids.orElse(design.getPriceCapPerMwh(), Double.POSITIVE_INFINITY),
                design.getFastStartH(),
                design.isPayLostOpportunity());
        return Market.of(grid, networks, rules, reserves);
    }

    private CarbonPrices carbonPrices(Profiles profiles) {
        if (!production) {
            return new CarbonPrices(Profile.constant(design.getCarbonPricePerT()), Map.of());
        }
        Map<String, Profile> byZone = new HashMap<>();
        for (CarbonPrice price : design.getCarbonPrices()) {
            if (byZone.put(
                            price.getZone().getId(),
                            profiles.of(price, MarketPackage.Literals.CARBON_PRICE__PRICE_PER_T, 0))
                    != null) {
                throw data.error(price, "Its zone has another carbon price. Remove one.");
            }
        }
        return new CarbonPrices(
                profiles.of(design, MarketPackage.Literals.MARKET_DESIGN__CARBON_PRICE_PER_T, 0), byZone);
    }

    /** The last window looks past the end of the study, as far as all series in use go. */
    private TimeAxis extended(Map<Series, Series> forecasts, TimeAxis axis, int lookAhead) {
        long extra = lookAhead;
        Iterator<EObject> contents = EcoreUtil.getAllContents(List.of(data.grid(), design));
        while (extra > 0 && contents.hasNext()) {
            EObject object = contents.next();
            for (Series series : Field.of(object.eClass()).stream()
                    .flatMap(field -> field.series(object).stream())
                    .toList()) {
                extra = Math.min(
                        extra,
                        Duration.between(
                                        axis.end(),
                                        data.values(forecasts.getOrDefault(series, series))
                                                .axis()
                                                .end())
                                .dividedBy(axis.step()));
            }
        }
        if (extra > StudyPeriod.MOST_INTERVALS) {
            throw new InputException(
                    Place.of(data.origin().input()),
                    "The look-ahead is more than ten million intervals, and no series ends it. Shorten"
                            + " look_ahead_hours, or a stage's look_ahead_minutes.");
        }
        return new TimeAxis(axis.start(), axis.step(), axis.count() + (int) Math.max(0, extra));
    }

    /** Empty unless the study honours {@code MarketFields.PRODUCTION}. */
    public Optional<MarketDesign> productionDesign() {
        return production ? Optional.of(design) : Optional.empty();
    }

    public Stage.Pricing pricing() {
        return Stage.Pricing.valueOf(design.getPricing().getName());
    }

    public void note(String sentence) {
        notes.add(sentence);
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** Assumptions, for the report. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }
}
