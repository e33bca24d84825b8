package org.tieline.grid.snapshot;

import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.grid.Budget;
import org.tieline.grid.Co2Rates;
import org.tieline.grid.Constraints;
import org.tieline.grid.Demand;
import org.tieline.grid.Flowgate;
import org.tieline.grid.Profile;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.grid.SumLimit;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.EmissionCap;
import org.tieline.model.grid.Equipment;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Limit;
import org.tieline.model.grid.LimitPeriod;
import org.tieline.model.grid.LimitTerm;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.model.market.MarketDesign;
import org.tieline.model.market.NetworkModel;
import org.tieline.series.TimeAxis;

/** Adds to a snapshot its constraints, its bids that are series, and what its stores have beyond a battery's fields. */
public final class ConstraintSnapshots {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private final ModelData data;
    private final Grid grid;
    private final Profiles profiles;
    private final MarketDesign design;
    private final boolean nodal;
    private final double weight;
    private final Consumer<String> warnings;
    private final Map<EObject, Integer> indices = new IdentityHashMap<>();

    /** @param weight how many times each interval counts toward a cap or a limit over the study */
    public ConstraintSnapshots(
            ModelData data, Profiles profiles, MarketDesign design, double weight, Consumer<String> warnings) {
        this.data = data;
        this.grid = data.grid();
        this.profiles = profiles;
        this.design = design;
        this.nodal = design.getNetwork() == NetworkModel.NODAL;
        this.weight = weight;
        this.warnings = warnings;
        Stream.<List<? extends EObject>>of(
                        Grids.branches(grid), grid.getGenerators(), grid.getStorage(), grid.getLoads())
                .forEach(list -> IntStream.range(0, list.size()).forEach(index -> indices.put(list.get(index), index)));
    }

    /** Whether a grid has anything that holds over a stated period, or up to the end of the study. */
    public static boolean reachesOverTime(Grid grid) {
        return !grid.getEmissionCaps().isEmpty()
                || grid.getLimits().stream().anyMatch(it -> it.getPer() != LimitPeriod.INTERVAL)
                || grid.getStorage().stream()
                        .anyMatch(it -> it.isInService()
                                && (it.isCyclic()
                                        || it.isFreeEnd()
                                        || it.getFinalMwh() != null
                                        || it.getInflowMw() != 0
                                        || it.getInflowMwSeries() != null));
    }

    public Snapshot addTo(Snapshot plain) {
        List<Store> stores = Tabulate.list(
                plain.stores().size(),
                index -> plain.stores()
                        .get(index)
                        .withReservoir(reservoir(grid.getStorage().get(index))));
        Constraints all = new Constraints(
                grid.getLimits().stream().map(this::limit).toList(),
                grid.getEmissionCaps().stream().map(cap -> cap(cap, plain)).toList(),
                grid.getContingencies().stream()
                        .filter(it -> nodal)
                        .map(it -> new Constraints.Contingency(
                                it.getId(),
                                indicesOf(it.getElements(), Branch.class),
                                indicesOf(it.getElements(), Generator.class)))
                        .toList(),
                grid.getLinks().stream()
                        .filter(it -> nodal && it.isInService() && it.getEfficiency() < 1)
                        .map(it -> new Constraints.LossyLink(indexOf(it), 1 - it.getEfficiency()))
                        .toList());
        List<Demand> demands = Tabulate.list(
                plain.demands().size(),
                index -> withBidSeries(
                        plain.demands().get(index), grid.getLoads().get(index)));
        return plain.withParticipants(plain.units(), demands, stores)
                .withConstraints(all.equals(Constraints.NONE) ? Constraints.NONE : all);
    }

    private Demand withBidSeries(Demand plain, Load load) {
        return plain.withVaryingBids(load.getBids().stream()
                .filter(it -> load.isInService() && Snapshots.varies(it))
                .map(it -> new Demand.VaryingBid(
                        profiles.of(it, GridPackage.Literals.BID__MW, 0),
                        profiles.of(it, GridPackage.Literals.BID__PRICE_PER_MWH, 0)))
                .toList());
    }

    private List<Integer> indicesOf(List<Equipment> elements, Class<?> type) {
        return elements.stream().filter(type::isInstance).map(this::indexOf).toList();
    }

    private int indexOf(EObject element) {
        return Objects.requireNonNull(indices.get(element));
    }

    private Store.Reservoir reservoir(Storage storage) {
        if (storage.isInService() && storage.isCyclic() && storage.getInitialMwh() != 0) {
            warnings.accept(Wording.quote(storage.getId()) + " is cyclic, so its initial_mwh is ignored.");
        }
        return !storage.isInService()
                ? Store.Reservoir.NONE
                : new Store.Reservoir(
                        Grids.orElse(storage.getChargeMw(), Double.NaN),
                        storage.getMinMwh(),
                        Grids.orElse(storage.getFinalMwh(), Double.NaN),
                        storage.isCyclic(),
                        storage.isFreeEnd(),
                        design.isSimultaneousStorage(),
                        storage.getCostPerMwh(),
                        storage.getLossPerH(),
                        profiles.of(storage, GridPackage.Literals.STORAGE__INFLOW_MW, 0),
                        profiles.plannedOutages(storage).orElse(interval -> false));
    }

    private Constraints.Cap cap(EmissionCap cap, Snapshot plain) {
        Set<Integer> units = grid.getGenerators().stream()
                .filter(it -> cap.getZones().isEmpty()
                        || cap.getZones().contains(it.getBus().getZone()))
                .map(this::indexOf)
                .collect(Collectors.toCollection(TreeSet::new));
        Co2Rates rates = new Co2Rates(plain);
        List<String> unrated = units.stream()
                .filter(rates::lacks)
                .map(it -> plain.units().get(it).id())
                .toList();
        if (!unrated.isEmpty()) {
            warnings.accept(
                    "The emission cap " + Wording.quote(cap.getId()) + " does not hold back " + Wording.list(unrated)
                            + ", as no rate of CO2 is stated. Set co2_t_per_mwh, or co2_t of the fuel.");
        }
        return new Constraints.Cap(
                cap.getId(), new Budget(cap.getMaxT() / weight, profiles.axis().count(), List.of(0)), units);
    }

    private SumLimit limit(Limit limit) {
        Profile min = profiles.of(limit, GridPackage.Literals.LIMIT__MIN, -NONE);
        Profile max = profiles.of(limit, GridPackage.Literals.LIMIT__MAX, NONE);
        TimeAxis axis = profiles.axis();
        IntStream.range(0, axis.count())
                .filter(interval -> min.at(interval) > max.at(interval))
                .findFirst()
                .ifPresent(interval -> {
                    throw data.error(
                            limit, "At " + axis.label(interval) + " its min is above its max. Correct the series.");
                });
        List<Flowgate.Term> flows = factors(limit, Branch.class).entrySet().stream()
                .map(it -> new Flowgate.Term(it.getKey(), it.getValue()))
                .toList();
        if (!nodal && !flows.isEmpty()) {
            throw data.error(
                    limit,
                    "It limits the flows of branches, which only a nodal market sees. Set network to nodal, or use a"
                            + " transfer between zones.");
        }
        if (limit.getLimitTerms().stream().map(LimitTerm::getElement).distinct().count()
                < limit.getLimitTerms().size()) {
            warnings.accept(
                    "The limit " + Wording.quote(limit.getId()) + " names an element twice. Its factors are added.");
        }
        if (limit.getLimitTerms().stream()
                .noneMatch(it -> it.getElement() instanceof Branch branch
                        ? branch.isInService()
                        : ((Participant) it.getElement()).isInService())) {
            warnings.accept(
                    "No element of the limit " + Wording.quote(limit.getId()) + " is in service, so its sum is 0.");
        }
        Budget periods = limit.getPer() == LimitPeriod.INTERVAL
                ? Budget.NONE
                : periods(limit, Double.isFinite(max.at(0)) ? max.at(0) : min.at(0));
        return new SumLimit(
                limit.getId(),
                byPeriod(min, periods, weightIn(limit)),
                byPeriod(max, periods, weightIn(limit)),
                periods,
                Grids.orElse(limit.getPenalty(), NONE),
                flows,
                factors(limit, Generator.class),
                factors(limit, Storage.class),
                factors(limit, Load.class));
    }

    private Map<Integer, Double> factors(Limit limit, Class<?> type) {
        return limit.getLimitTerms().stream()
                .filter(it -> type.isInstance(it.getElement()))
                .collect(Collectors.toMap(
                        it -> indexOf(it.getElement()), LimitTerm::getFactor, Double::sum, TreeMap::new));
    }

    private Budget periods(Limit limit, double boundMwh) {
        TimeAxis axis = profiles.axis();
        ToLongFunction<ZonedDateTime> period = time -> switch (limit.getPer()) {
            case DAY -> time.toLocalDate().toEpochDay();
            case WEEK ->
                Math.floorDiv(
                        time.toLocalDate().toEpochDay()
                                - axis.start().toLocalDate().toEpochDay(),
                        7);
            case MONTH -> 12L * time.getYear() + time.getMonthValue();
            case INTERVAL, STUDY -> 0;
        };
        Predicate<ZonedDateTime> isWithin =
                time -> period.applyAsLong(time.minusSeconds(1)) == period.applyAsLong(time);
        if (limit.getPer() != LimitPeriod.STUDY && (isWithin.test(axis.start()) || isWithin.test(axis.end()))) {
            warnings.accept("The study covers only part of the first or the last " + limit.getPer() + " of the limit "
                    + Wording.quote(limit.getId()) + ". Its whole min and max hold for that part.");
        }
        List<Integer> starts = IntStream.range(0, axis.count())
                .filter(at -> at == 0 || period.applyAsLong(axis.time(at)) != period.applyAsLong(axis.time(at - 1)))
                .boxed()
                .toList();
        return new Budget(Double.isFinite(boundMwh) ? boundMwh / weightIn(limit) : 0, axis.count(), starts);
    }

    /** A day that stands for several is still one day, while the study is all of them. */
    private double weightIn(Limit limit) {
        return limit.getPer() == LimitPeriod.STUDY ? weight : 1;
    }

    private static Profile byPeriod(Profile bound, Budget periods, double weight) {
        if (!periods.limits()) {
            return bound;
        }
        double[] means = new double[periods.periodIntervals()];
        for (int start : periods.starts()) {
            int end = periods.endOf(start);
            Arrays.fill(
                    means,
                    start,
                    end,
                    (bound.isConstant()
                                    ? bound.at(0)
                                    : IntStream.range(start, end)
                                            .mapToDouble(bound::at)
                                            .average()
                                            .orElse(0))
                            / weight);
        }
        return interval -> means[interval];
    }
}
