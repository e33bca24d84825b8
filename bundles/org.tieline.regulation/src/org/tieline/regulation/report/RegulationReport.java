package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.base.Aggregate;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.clearing.engine.SolverSettings;
import org.tieline.regulation.analysis.RegulationCase;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.RegulationSupply;
import org.tieline.regulation.search.ProvenClearing;
import org.tieline.series.Times;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Status;
import org.tieline.study.result.StudyResult;

/** Puts the result together, with its words. */
public final class RegulationReport {
    private static final List<String> METHOD = List.of(
            "Each interval is cleared at the least cost of energy and regulation together, on the DC network (Yang et"
                    + " al. 2021, equations 1 to 12). Up regulation is the base reserve plus the ratio times the"
                    + " uncertain output that is accepted. Down regulation is the ratio times what the accepted plants"
                    + " offered beyond that.",
            "The ratio is the movement of the accepted plants' joint forecast, divided by the sum of their own"
                    + " movements. With the accepted plants known the rest is a linear program. All sets of plants are"
                    + " bounded by duality, or, where they are too many, searched by branching on plants and on the"
                    + " ratio.",
            "Energy prices are the duals of that program. The marginal provider's bids are the prices of capacity and"
                    + " mileage. Each plant pays for the capacity that it causes, and for mileage by its share of the"
                    + " uncertain output.",
            "Penalties fall on the peak deviation and the mileage beyond a plant's band, and on its energy deviation."
                    + " Each price is such that the penalty takes the whole revenue when the deviation reaches its"
                    + " tolerance.");

    private RegulationReport() {}

    public static StudyResult of(RegulationResults findings, SolverSettings effort, List<String> warningsSoFar) {
        Exhibits exhibits = new Exhibits();
        MarketExhibits market = new MarketExhibits(findings, exhibits);
        PlantExhibits plants = new PlantExhibits(findings, exhibits);
        PenaltyExhibits penalties = new PenaltyExhibits(findings, exhibits);
        market.addDesigns();
        market.addIntervals();
        plants.addSettlement();
        market.addProviders();
        penalties.addPrices();
        plants.addBatteries();
        plants.addSignals();
        new SweepExhibits(findings, exhibits).add();
        market.addTimeTables();

        List<String> warnings = new ArrayList<>(warningsSoFar);
        warnings.addAll(penalties.warnings());
        warnings.addAll(warnings(findings));
        long unproven =
                findings.allClearings().filter(it -> !it.isWithin(effort.gap())).count();
        String gap = Numbers.brief(100
                        * findings.allClearings()
                                .mapToDouble(ProvenClearing::gap)
                                .max()
                                .orElseThrow()) + "%";
        if (unproven > 0) {
            warnings.add("The time limit stopped the search in " + Wording.count(unproven, "clearing")
                    + ". The cost may be up to " + gap
                    + " above the optimum, whose prices may differ by more. Raise time_limit_s.");
        }
        exhibits.checks().addAll(new RegulationChecks(findings).all());
        return StudyResult.titled("Energy and regulation, cleared together", exhibits)
                .method(METHOD)
                .assumptions(assumptions(findings.question()))
                .warnings(warnings)
                .overlay(Optional.of(new RegulationOverlay(findings)))
                .build(
                        Status.ofSearch(unproven > 0, false),
                        effort.solver().title() + " solved "
                                + Wording.count(
                                        findings.allClearings()
                                                .mapToLong(ProvenClearing::sets)
                                                .sum(),
                                        "accepted set")
                                + " in "
                                + Wording.count(findings.allClearings().count(), "clearing") + ". The largest gap is "
                                + gap
                                + ".");
    }

    private static List<String> warnings(RegulationResults findings) {
        List<String> warnings = new ArrayList<>();
        long infeasible =
                findings.swept().all().filter(it -> it.variant().isEmpty()).count();
        if (infeasible > 0) {
            warnings.add("The market cannot be cleared at " + Wording.count(infeasible, "point")
                    + " of the sweeps, for lack of" + " regulation, output or network. Their rows are empty.");
        }
        double lackingMw = Aggregate.max(findings.fixed(), RegulationResults.Fixed::lackingMw);
        if (lackingMw > 1e-4) {
            warnings.add("The market with a fixed requirement gets up to " + Numbers.brief(lackingMw)
                    + " MW less regulation than its"
                    + " dispatch needs. Its cost is that of a less secure system, so the saving is understated.");
        }
        double mileageMw =
                findings.total(it -> (it.cleared().neededUpMw() > RegulationSupply.NIL_MW ? 0 : it.upMileageMw())
                        + (it.cleared().neededDownMw() > RegulationSupply.NIL_MW ? 0 : it.downMileageMw()));
        if (mileageMw > 1e-4) {
            warnings.add(Numbers.brief(mileageMw)
                    + " MW of mileage fall in a direction in which the design buys no capacity."
                    + " They are charged at the mileage price of the cheapest offer in that direction, or not"
                    + " at all if there is none.");
        }
        return warnings;
    }

    private static List<String> assumptions(RegulationCase question) {
        List<String> notes = new ArrayList<>(List.of(
                "An interval lasts " + Times.describe(question.axis().step()) + " and has "
                        + Wording.count(question.terms().signals(), "signal") + ". The detail interval starts at "
                        + question.axis().label(question.detail()) + ".",
                "A plant is accepted with at least "
                        + Numbers.brief(100 * question.auctions().get(0).minShare())
                        + "% of its uncertain offer, or keeps to its firm output. No uplift is paid to one that then"
                        + " loses money.",
                "Regulation has no place in the network, and its providers sell no energy."));
        List<String> simulated = question.bids().stream()
                .filter(it -> it.course().exists() && it.course().measuredMw().length == 0)
                .map(Bid::id)
                .toList();
        if (!simulated.isEmpty()) {
            notes.add("The actual output of " + Wording.list(simulated)
                    + " is simulated. Penalties, mileage and profits are those of"
                    + " one draw, and change with the seed.");
        }
        if (question.bids().stream().anyMatch(it -> it.batteryMw() > 0)) {
            notes.add(
                    "A battery is split with the prices and its plant's output known, moves no price, and has no limit"
                            + " of energy. Its gain is an upper bound.");
        }
        notes.addAll(question.remarks().notes());
        return notes;
    }
}
