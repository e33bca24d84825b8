package org.tieline.capacity.setup;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tieline.adequacy.AdequacyKind;
import org.tieline.adequacy.planning.AdequacyResults;
import org.tieline.adequacy.planning.CapacityCredits;
import org.tieline.adequacy.planning.CapacityRequirements;
import org.tieline.adequacy.planning.CreditEstimate;
import org.tieline.adequacy.settings.AdequacyStudy;
import org.tieline.adequacy.setup.AdequacyCase;
import org.tieline.adequacy.setup.AdequacySetup;
import org.tieline.adequacy.setup.CreditQuestion;
import org.tieline.adequacy.system.Area;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.Estimate;
import org.tieline.adequacy.system.Plant;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Reservoir;
import org.tieline.adequacy.system.Resource;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.base.Wording;
import org.tieline.capacity.auction.ClearedAuction;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.study.PreparedStudy;
import org.tieline.study.RunOptions;
import org.tieline.study.result.Check;

/** The one adequacy run from which credits, requirements and the risk after the auction all come. */
final class FleetAdequacy {
    private static final double USUAL_TARGET_DAYS = 0.1;
    /** As a share of the peak. */
    private static final double SLOPE_REACH = 0.005;

    private final AdequacyStudy study;
    private final ModelData data;
    private final AreaTree tree;
    private final AdequacyCase own;
    private final PowerSystem system;
    private final Assessor assessor;
    private final double firmMw;
    private final int peakInterval;

    FleetAdequacy(PreparedStudy prepared, AdequacySetup setup, AreaTree tree, RunOptions options) {
        this.study = (AdequacyStudy) prepared.study();
        this.data = prepared.data();
        this.tree = tree;
        this.own = setup.cases().get(0);
        this.system = own.system();
        this.assessor = AdequacyKind.assessor(study, setup, options);
        this.firmMw = firmMw(assessor, target());
        this.peakInterval = IntStream.range(0, system.intervalCount())
                .boxed()
                .max(Comparator.comparingDouble(system::loadMw))
                .orElseThrow();
    }

    ReliabilityIndex index() {
        return study.getTarget() == null ? ReliabilityIndex.DAYS : AdequacyResults.indexOf(study.getTargetIndex());
    }

    double target() {
        return Grids.orElse(study.getTarget(), USUAL_TARGET_DAYS);
    }

    PowerSystem system() {
        return system;
    }

    List<Check> checks() {
        return assessor.checks();
    }

    private double firmMw(Assessor of, double target) {
        double mw = new CapacityRequirements(of, index()).firmMw(target);
        if (Double.isNaN(mw)) {
            throw data.error(
                    study,
                    "No amount of capacity gives the risk of its target. Change target, or lengthen its period.");
        }
        return mw;
    }

    /** By zone of the system, an amount that is shared by peak load among those in an area. */
    private double[] spread(double mw, int area) {
        double[] peaksMw =
                Tabulate.doubles(system.areas(), it -> liesIn(it, area) ? Math.max(0, system.highest(it.loadMw())) : 0);
        double sumMw = DoubleStream.of(peaksMw).sum();
        return sumMw == 0 && area > 0
                ? spread(mw, 0)
                : DoubleStream.of(peaksMw).map(it -> mw * it / sumMw).toArray();
    }

    private boolean liesIn(Area zone, int area) {
        return tree.contains(area, tree.ofZone(zone.id()));
    }

    /** By its equivalent firm capacity: that of an addition of so many MW or, for NaN, that of the whole class. */
    AccreditedFleet.ClassRating rate(String id, List<Resource> members, double marginalMw) {
        CreditQuestion question = new CreditQuestion(
                id, members.stream().map(Resource::key).collect(Collectors.toSet()), marginalMw, false);
        CreditEstimate credit = CapacityCredits.efcOf(
                question,
                own,
                new AtTarget(assessor, spread(firmMw, 0)),
                AdequacyResults.indexOf(study.getCreditIndex()));
        CreditEstimate.Amount firm = credit.efc();
        if (Double.isNaN(firm.mw())
                && system.resources().stream().noneMatch(it -> it.failure().isPossible())) {
            throw data.error(study, "No generator ever fails, so there is no risk to rate. Set forced_outage_rate.");
        }
        if (Double.isNaN(firm.mw())) {
            throw data.error(
                    study,
                    "At its target, no shortfall is seen that " + Wording.quote(id)
                            + " could relieve, so it has no credit. Raise samples or target, or set copper_plate.");
        }
        return new AccreditedFleet.ClassRating(
                id,
                Aggregate.sum(members, Resource::ratedMw),
                firm.mw() / credit.ratedMw(),
                firm.lowMw() / credit.ratedMw(),
                firm.highMw() / credit.ratedMw());
    }

    /** The mean share of its rating that is there. */
    double availability(Resource resource) {
        Plant plant = resource instanceof Reservoir store ? store.supply() : (Plant) resource;
        return Aggregate.mean(
                        system.intervalCount(),
                        t -> plant.availableMw().at(t)
                                        * (1 - plant.failure().outShare().at(t))
                                - plant.derateMwAt(t) * plant.failure().deratedShare())
                / plant.ratedMw();
    }

    /**
     * An area within another is taken alone, as one zone. The firm capacity that it lacks is the import that it needs.
     */
    AccreditedFleet.Requirement requirement(int area, double accreditedMw, double targetShare) {
        List<Area> zones =
                system.areas().stream().filter(it -> liesIn(it, area)).toList();
        if (area == 0) {
            return new AccreditedFleet.Requirement(
                    system.peakMw(), accreditedMw, firmMw, errorMw(assessor, mw -> spread(firmMw + mw, 0)));
        }
        if (zones.isEmpty()) {
            return new AccreditedFleet.Requirement(Double.NaN, accreditedMw, Double.NaN, Double.NaN);
        }
        double[] loadMw = Tabulate.doubles(
                system.intervalCount(),
                t -> Aggregate.sum(zones, it -> it.loadMw().at(t)));
        Area whole = new Area(
                tree.areas().get(area).getId(), t -> loadMw[t], Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
        List<Resource> inside = system.resources().stream()
                .filter(it -> liesIn(system.areas().get(it.area()), area))
                .map(it -> it.copy(it.key(), 0, 1, it.failure()))
                .toList();
        PowerSystem alone =
                new PowerSystem(system.almanac(), List.of(whole), inside, List.of(), system.loadUncertainty());
        if (alone.peakMw() <= 0) {
            return new AccreditedFleet.Requirement(0, accreditedMw, -accreditedMw, 0);
        }
        Assessor local = assessor.on(alone);
        double importMw = firmMw(local, targetShare * target());
        return new AccreditedFleet.Requirement(
                loadMw[peakInterval], accreditedMw, importMw, errorMw(local, mw -> new double[] {importMw + mw}));
    }

    /** The error of the risk at the target, over its slope along firm capacity. */
    private double errorMw(Assessor of, DoubleFunction<double[]> pastTargetMw) {
        if (of.isExact()) {
            return 0;
        }
        double reachMw = SLOPE_REACH * of.system().peakMw();
        DoubleFunction<Estimate> risk = mw -> of.assess(pastTargetMw.apply(mw)).total();
        return risk.apply(0).error(index())
                * 2
                * reachMw
                / (risk.apply(-reachMw).mean(index()) - risk.apply(reachMw).mean(index()));
    }

    /**
     * A unit that clears in part counts with that part of its size, and an offer that is given as firm capacity.
     *
     * @param keys those of the resources behind the first offers
     */
    Estimate riskOf(ClearedAuction cleared, List<String> keys) {
        Map<String, Double> shares = new HashMap<>();
        double[] givenMw = new double[system.areas().size()];
        for (int index = 0; index < cleared.awardsMw().length; index++) {
            NestedAuction.Offer offer = cleared.auction().offers().get(index);
            if (index < keys.size()) {
                shares.put(
                        keys.get(index),
                        offer.mw() > 0 ? cleared.paidMw(index) / offer.mw() : offer.pricePerMwDay() == 0 ? 1.0 : 0.0);
            } else if (cleared.paidMw(index) > 0) {
                double[] moreMw = spread(cleared.paidMw(index), offer.area());
                Arrays.setAll(givenMw, zone -> givenMw[zone] + moreMw[zone]);
            }
        }
        List<Resource> staying = system.resources().stream()
                .filter(it -> shares.getOrDefault(it.key(), 1.0) > 0)
                .map(it -> it.copy(it.key(), it.area(), shares.getOrDefault(it.key(), 1.0), it.failure()))
                .toList();
        return assessor.on(system.with(staying)).assess(givenMw).total();
    }
}
