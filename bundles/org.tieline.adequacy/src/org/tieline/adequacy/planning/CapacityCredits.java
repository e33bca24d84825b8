package org.tieline.adequacy.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tieline.adequacy.setup.AdequacyCase;
import org.tieline.adequacy.setup.CreditQuestion;
import org.tieline.adequacy.system.Assessor;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.adequacy.system.ReliabilityIndex;
import org.tieline.adequacy.system.Reservoir;
import org.tieline.adequacy.system.Resource;
import org.tieline.adequacy.system.Risk;
import org.tieline.adequacy.system.SamplingStatistics;
import org.tieline.base.Aggregate;

/** Finds capacity credits. The systems with and without the resources meet the same draws. */
public final class CapacityCredits {
    private static final double Z_95 = 1.96;
    private static final double SLOPE_REACH = 0.05;
    private static final double ONE_PERCENT = 0.01;

    private final ReliabilityIndex index;
    private final Assessor without;
    private final Assessor with;
    private final Risk before;
    private final double[] weightsMw;
    private final double ratedMw;
    private final double toleranceMw;

    private CapacityCredits(Assessor without, Risk before, List<Resource> added, ReliabilityIndex index) {
        PowerSystem system = without.system();
        this.index = index;
        this.without = without;
        this.before = before;
        this.with = without.on(system.with(
                Stream.concat(system.resources().stream(), added.stream()).toList()));
        this.weightsMw = new double[system.areas().size()];
        added.forEach(it -> weightsMw[it.area()] += it.ratedMw());
        this.ratedMw = DoubleStream.of(weightsMw).sum();
        this.toleranceMw = ratedMw * (without.isExact() ? 1e-6 : 2e-3);
    }

    /** One credit, or one for each area; none if the method leaves out any of the resources. */
    public static List<CreditEstimate> of(
            CreditQuestion question, AdequacyCase own, Assessor method, ReliabilityIndex index) {
        return of(question, own, method, index, true);
    }

    /** In half the time, as it leaves the ELCC undefined. */
    public static CreditEstimate efcOf(
            CreditQuestion question, AdequacyCase own, Assessor method, ReliabilityIndex index) {
        return of(question, own, method, index, false).get(0);
    }

    private static List<CreditEstimate> of(
            CreditQuestion question, AdequacyCase own, Assessor method, ReliabilityIndex index, boolean withElcc) {
        PowerSystem system = own.system();
        List<Resource> named = Stream.concat(system.resources().stream(), own.candidates().stream())
                .filter(it -> question.resourceKeys().contains(it.key()))
                .toList();
        if (named.size() < question.resourceKeys().size()) {
            return List.of();
        }
        boolean marginal = !Double.isNaN(question.marginalMw());
        double factor = marginal ? question.marginalMw() / Aggregate.sum(named, Resource::ratedMw) : 1;
        Assessor without = method.on(system.with(system.resources().stream()
                .filter(it -> marginal || !question.resourceKeys().contains(it.key()))
                .toList()));
        Risk before = without.assess();
        List<CreditEstimate> credits = new ArrayList<>();
        for (int place = 0; place < (question.eachArea() ? system.areas().size() : 1); place++) {
            List<Resource> added = new ArrayList<>();
            for (Resource it : named) {
                added.add(it.copy(
                        it.key(),
                        question.eachArea() ? place : it.area(),
                        factor,
                        marginal ? it.failure().twin() : it.failure()));
            }
            credits.add(new CapacityCredits(without, before, added, index)
                    .credit(question.id(), marginal, added, withElcc));
        }
        return credits;
    }

    private CreditEstimate credit(String id, boolean marginal, List<Resource> added, boolean withElcc) {
        boolean defined = !Bisection.meets(before.total().mean(index), risk(without, ratedMw));
        CreditEstimate.Amount elcc = defined && withElcc ? amount(with, without, -1) : CreditEstimate.Amount.UNDEFINED;
        CreditEstimate.Amount efc = defined ? amount(without, with, 1) : CreditEstimate.Amount.UNDEFINED;
        int area = added.get(0).area();
        if (added.stream().anyMatch(it -> it.area() != area)) {
            return new CreditEstimate(id, "", marginal, ratedMw, elcc, efc, Double.NaN, Double.NaN);
        }
        double lastsH =
                Aggregate.sum(added, it -> it instanceof Reservoir store ? store.energyMwh() : Double.NaN) / ratedMw;
        double stepHours = without.system().almanac().axis().stepHours();
        return new CreditEstimate(
                id,
                without.system().areas().get(area).id(),
                marginal,
                ratedMw,
                elcc,
                efc,
                before.areas().get(area).mean(ReliabilityIndex.ENERGY) / before.worstAreaMwh(),
                before.sampled()
                        .filter(it -> !Double.isNaN(lastsH))
                        .map(it -> it.shareOfEventsWithin(area, lastsH / stepHours))
                        .orElse(Double.NaN));
    }

    /** @param sign -1 to add load to the varied system until it has the other's risk, and 1 to add firm capacity */
    private CreditEstimate.Amount amount(Assessor varied, Assessor fixed, int sign) {
        double limit = risk(fixed, 0);
        double lowestMw = Math.min(0, sign * ratedMw);
        double firmMw = Bisection.meets(risk(varied, lowestMw), limit)
                ? lowestMw
                : Bisection.leastMw(mw -> risk(varied, mw), limit, lowestMw, lowestMw + ratedMw, toleranceMw);
        double mw = Math.abs(firmMw);
        if (before.sampled().isEmpty()) {
            return new CreditEstimate.Amount(mw, mw, mw, Double.NaN);
        }
        SamplingStatistics sampled = before.sampled().orElseThrow();
        // The delta method: the error of the difference in risk, over the slope of risk along capacity.
        double reachMw = SLOPE_REACH * ratedMw;
        double slope = (risk(varied, firmMw - reachMw) - risk(varied, firmMw + reachMw)) / (2 * reachMw);
        double errorMw = Z_95
                * varied.differenceError(
                        Bisection.spread(firmMw, weightsMw), fixed, new double[weightsMw.length], index)
                / slope;
        double enoughSamples =
                sampled.samples() * (double) SamplingStatistics.LEAST_SHORT_SAMPLES / sampled.shortSamples();
        if (!(slope > 0) || limit == 0 || enoughSamples > sampled.samples()) {
            return new CreditEstimate.Amount(
                    mw,
                    0,
                    ratedMw,
                    Math.ceil(Math.max(
                            enoughSamples, sampled.samples() * (double) SamplingStatistics.LEAST_SHORT_SAMPLES)));
        }
        return new CreditEstimate.Amount(
                mw,
                Math.max(0, mw - errorMw - toleranceMw),
                Math.min(ratedMw, mw + errorMw + toleranceMw),
                Math.ceil(Math.max(
                        enoughSamples,
                        sampled.samples() * Math.pow(errorMw / (ONE_PERCENT * ratedMw - toleranceMw), 2))));
    }

    private double risk(Assessor assessor, double firmMw) {
        return assessor.assess(Bisection.spread(firmMw, weightsMw)).total().mean(index);
    }
}
