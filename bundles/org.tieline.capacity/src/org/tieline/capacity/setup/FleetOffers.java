package org.tieline.capacity.setup;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.setup.AdequacySetup;
import org.tieline.adequacy.setup.Remarks;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.Resource;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.capacity.settings.Accreditation;
import org.tieline.capacity.settings.AvoidableCost;
import org.tieline.capacity.settings.CapacityArea;
import org.tieline.capacity.settings.CapacityAuctionStudy;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Load;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.model.meta.Metamodel;
import org.tieline.model.study.Study;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Check;
import org.tieline.study.result.Column;
import org.tieline.study.result.StudyResult;
import org.tieline.study.result.Units;

/** Makes an offer of each generator and store: its avoidable cost less its earnings, over its accredited MW. */
public final class FleetOffers {
    private static final double HOURS_PER_DAY = 24;
    private static final String STORAGE = "storage";
    /** A rating whose interval is wider than this is warned of. */
    private static final double WIDE_SHARE = 0.2;
    /** An addition beyond this moves the risk so far that its credit is no longer that of the next MW. */
    private static final double LARGE_SHARE_OF_PEAK = 0.02;

    private static final String LARGE_ADDITION = """
        marginal_mw is %d%% of the peak load, so the ratings are those of a large addition and may be far too low. \
        Lower it to about 1%%.\
        """;

    private final CapacityAuctionStudy study;
    private final ModelData data;
    private final AreaTree tree;
    private final Remarks remarks;
    private final PreparedStudy adequacy;
    private final AdequacySetup adequacySetup;
    private final PreparedStudy market;
    /** Those that the adequacy run knows. */
    private final Map<Participant, Resource> resources = new LinkedHashMap<>();

    FleetOffers(CapacityAuctionStudy study, ModelData data, AreaTree tree, Remarks remarks) {
        this.study = study;
        this.data = data;
        this.tree = tree;
        this.remarks = remarks;
        if (data.grid().getGenerators().isEmpty()) {
            throw data.error(study, "Nothing is offered. Add capacity_offers, or generators to the grid.");
        }
        this.adequacy = prepared(study.getAdequacyStudy(), "adequacy");
        this.adequacySetup = new AdequacySetup((AdequacyStudy) adequacy.study(), adequacy.data());
        this.market = prepared(study.getEarningsStudy(), "dispatch");
        market.check();
        PowerSystem system = adequacySetup.cases().get(0).system();
        Map<String, Resource> byKey = system.resources().stream().collect(Collectors.toMap(Resource::key, it -> it));
        Grids.participants(data.grid())
                .forEach(it -> Optional.ofNullable(byKey.get(Metamodel.describe(it)))
                        .ifPresent(found -> resources.put(it, found)));
        tree.areas().stream().skip(1).forEach(area -> requireZones(area, system));
        study.getAvoidableCosts().forEach(this::requireUse);
    }

    /** Without a study, one of default settings. Another of the model's might be missing from a scenario. */
    private PreparedStudy prepared(@Nullable Study named, String kind) {
        ModelData own = data.copy();
        if (named == null) {
            own.model().getStudies().clear();
        }
        return PreparedStudy.of(own, named == null ? kind : named.getId(), Map.of());
    }

    private void requireZones(CapacityArea area, PowerSystem system) {
        int index = tree.areas().indexOf(area);
        if (data.grid().getZones().stream().noneMatch(it -> tree.contains(index, tree.ofZone(it.getId())))) {
            throw data.error(area, "No zone of the grid lies in it, so none of the fleet would. Set its zones.");
        }
        boolean derived = area.getRequirementMw() == null
                && AuctionSetup.pointsOf(study, area).isEmpty();
        if (derived && system.areas().stream().noneMatch(it -> tree.contains(index, tree.ofZone(it.id())))) {
            throw data.error(
                    area,
                    "The adequacy study sees no zones, and so no requirement for it. Set requirement_mw, or use"
                            + " monte-carlo without copper_plate.");
        }
    }

    private void requireUse(AvoidableCost cost) {
        Set<String> fuels = Grids.participants(data.grid()).stream()
                .filter(it -> !(it instanceof Load))
                .map(it -> key(fuelOf(it)))
                .collect(Collectors.toCollection(TreeSet::new));
        if (!key(cost.getFuel()).isEmpty() && !fuels.contains(key(cost.getFuel()))) {
            remarks.warnings()
                    .add("No generator has the fuel " + Wording.quote(cost.getFuel()) + " of an avoidable cost. "
                            + Wording.suggest(cost.getFuel(), fuels));
        }
    }

    /** Fuels match whatever their case. */
    public static String key(@Nullable String fuel) {
        return fuel == null ? "" : fuel.strip().toLowerCase(Locale.ROOT);
    }

    private static String fuelOf(Participant resource) {
        return resource instanceof Generator unit
                ? Objects.toString(unit.getFuel(), "").strip()
                : STORAGE;
    }

    private static String classOf(Participant resource) {
        if (resource instanceof Storage store) {
            return STORAGE + " " + Math.max(1, Math.round(store.getEnergyMwh() / store.getPowerMw())) + " h";
        }
        return fuelOf(resource).isEmpty()
                ? ((Generator) resource).isRenewable() ? "renewable, no fuel" : "no fuel"
                : key(fuelOf(resource));
    }

    private Optional<AvoidableCost> costOf(Participant resource) {
        return Stream.concat(
                        study.getAvoidableCosts().stream()
                                .filter(it -> it.getResources().contains(resource)),
                        study.getAvoidableCosts().stream()
                                .filter(it -> !fuelOf(resource).isEmpty()
                                        && key(it.getFuel()).equals(key(fuelOf(resource)))))
                .findFirst();
    }

    AccreditedFleet run(RunOptions options) {
        List<Check> checks = new ArrayList<>(adequacySetup.checks());
        ToDoubleFunction<Participant> earnings =
                earningsPerYear(options.withProgress(options.progress().part(0, 2)), checks);
        FleetAdequacy risk = new FleetAdequacy(
                adequacy,
                adequacySetup,
                tree,
                options.withProgress(options.progress().part(1, 2)));
        Map<String, List<Resource>> byClass = new TreeMap<>();
        resources.forEach((element, resource) -> byClass.computeIfAbsent(classOf(element), key -> new ArrayList<>())
                .add(resource));
        double marginalMw = study.getAccreditation() == Accreditation.MARGINAL ? study.getMarginalMw() : Double.NaN;
        List<AccreditedFleet.ClassRating> ratings = byClass.entrySet().stream()
                .map(it -> risk.rate(it.getKey(), it.getValue(), marginalMw))
                .toList();
        List<AccreditedFleet.Member> units = new ArrayList<>();
        List<String> keys = new ArrayList<>();
        for (AccreditedFleet.ClassRating rating : ratings) {
            double usual = Aggregate.sum(
                            Objects.requireNonNull(byClass.get(rating.id())),
                            it -> it.ratedMw() * risk.availability(it))
                    / rating.installedMw();
            resources.forEach((element, resource) -> {
                if (classOf(element).equals(rating.id())) {
                    units.add(member(
                            element,
                            resource.ratedMw(),
                            rating,
                            usual > 0 ? risk.availability(resource) / usual : 1,
                            earnings.applyAsDouble(element)));
                    keys.add(resource.key());
                }
            });
        }
        List<AccreditedFleet.Requirement> requirements = Tabulate.list(
                tree.areas().size(),
                area -> risk.requirement(
                        area,
                        Aggregate.sum(
                                units,
                                it -> tree.contains(area, it.offer().area())
                                        ? it.offer().mw()
                                        : 0),
                        study.getLocalTargetShare()));
        checks.addAll(risk.checks());
        remark(ratings);
        warnOfLimits(marginalMw / risk.system().peakMw());
        return new AccreditedFleet(
                ratings,
                units,
                requirements,
                risk.index(),
                risk.target(),
                cleared -> risk.riskOf(cleared, keys),
                checks);
    }

    private AccreditedFleet.Member member(
            Participant element,
            double installedMw,
            AccreditedFleet.ClassRating rating,
            double adjustment,
            double earningsPerYear) {
        double mw = installedMw * rating.share() * adjustment;
        double costPerYear = installedMw
                * costOf(element).map(AvoidableCost::getCostPerMwYear).orElse(0.0);
        double lackPerYear = Math.max(0, costPerYear - earningsPerYear);
        // With no credit there is nothing to offer, and a price above 0 says that it would close.
        double capPerMwDay = lackPerYear / (mw > 0 ? mw : installedMw) / study.getDeliveryDays();
        double markup = costOf(element).map(AvoidableCost::getMarkupPerMwDay).orElse(0.0);
        NestedAuction.Offer offer = new NestedAuction.Offer(
                element.getId(),
                tree.of(element),
                mw,
                capPerMwDay + markup,
                0,
                capPerMwDay,
                Objects.toString(element.getOwner(), "").strip(),
                rating.id());
        return new AccreditedFleet.Member(offer, installedMw, rating.share(), adjustment, costPerYear, earningsPerYear);
    }

    /** A loss counts as no earnings: dispatch keeps on a unit that its owner would stop. */
    private ToDoubleFunction<Participant> earningsPerYear(RunOptions options, List<Check> checks) {
        StudyResult result = market.run(options).result();
        double hours = result.table("intervals").sum("counted_hours").value();
        double yearH = HOURS_PER_DAY * study.getDeliveryDays();
        if (Math.abs(hours - yearH) > HOURS_PER_DAY) {
            remarks.warnings()
                    .add("Earnings are those of " + Numbers.brief(hours)
                            + " h, scaled to the year. Choose a period that stands for the year.");
        }
        result.warnings().forEach(it -> remarks.warnings().add("In the market run: " + it));
        checks.add(Check.ofWorst(
                "market_run",
                "The market run passes its own checks.",
                Units.COUNT,
                result.checks().stream().filter(it -> !it.passed()).count(),
                0));
        Map<String, Double> generators = profits(result, "generator_totals");
        Map<String, Double> stores = profits(result, "storage_totals");
        return it -> Math.max(0, (it instanceof Generator ? generators : stores).getOrDefault(it.getId(), 0.0))
                * yearH
                / hours;
    }

    private static Map<String, Double> profits(StudyResult result, String name) {
        Map<String, Double> byId = new HashMap<>();
        result.tables().stream()
                .filter(it -> it.name().equals(name))
                .forEach(table -> IntStream.range(0, table.rowCount())
                        .forEach(row -> byId.put(
                                ((Column.OfText) table.columns().get(0)).cells().apply(row),
                                table.numbers("profit").get(row))));
        return byId;
    }

    private void warnOfLimits(double marginalShareOfPeak) {
        if (marginalShareOfPeak > LARGE_SHARE_OF_PEAK) {
            remarks.warnings().add(LARGE_ADDITION.formatted(Math.round(100 * marginalShareOfPeak)));
        }
        remarks.warnOf(
                data.grid().getStorage().stream()
                        .filter(it -> adequacySetup.isExact() && it.isInService())
                        .map(Storage::getId)
                        .toList(),
                "The exact method gives storage no rating, so these make no offer: %s.");
    }

    private void remark(List<AccreditedFleet.ClassRating> ratings) {
        adequacySetup.remarks().warnings().forEach(it -> remarks.warnings().add("In the adequacy run: " + it));
        adequacySetup
                .remarks()
                .assumptions()
                .forEach(it -> remarks.assumptions().add("In the adequacy run: " + it));
        remarks.warnOf(
                resources.keySet().stream()
                        .filter(it -> costOf(it).isEmpty())
                        .map(Participant::getId)
                        .toList(),
                "These have no avoidable cost, and so offer at 0: %s. Add avoidable_costs for them.");
        remarks.warnOf(
                ratings.stream()
                        .filter(it -> it.highShare() - it.lowShare() > WIDE_SHARE)
                        .map(AccreditedFleet.ClassRating::id)
                        .toList(),
                "The ratings of %s are uncertain by more than ten points either way, and so are the prices. Raise"
                        + " samples.");
        if (resources.keySet().stream().anyMatch(it -> fuelOf(it).isEmpty())) {
            remarks.warnings()
                    .add("Generators without a fuel are accredited as one class. Set fuel to tell their kinds apart.");
        }
    }
}
