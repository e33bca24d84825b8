package org.tieline.regulation.report;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.grid.Connection;
import org.tieline.grid.Network;
import org.tieline.regulation.analysis.RegulationResults;
import org.tieline.regulation.market.Bid;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.market.RegulationSupply;
import org.tieline.regulation.search.ProvenClearing;
import org.tieline.regulation.settlement.Account;
import org.tieline.regulation.settlement.BatteryChoice;
import org.tieline.regulation.settlement.SettledInterval;
import org.tieline.regulation.settlement.SettlementRules;
import org.tieline.regulation.settlement.Tolerances;
import org.tieline.study.result.Check;

/** Tests of every clearing and settlement, those of the sweeps included, that do not rest on the solver. */
record RegulationChecks(RegulationResults findings) {
    private static final double MW = 1e-4;
    private static final double MONEY = 0.01;
    private static final double RELATIVE = 1e-6;
    private static final int SPLITS = 10;

    List<Check> all() {
        ProvenClearing detail = findings.clearings().get(findings.question().detail());
        double nearestPerH = findings.nearestPerH().orElse(Double.POSITIVE_INFINITY);
        return List.of(
                worst(
                        "energy_balance",
                        "At every bus, supply and flows meet the load.",
                        "MW",
                        MW,
                        it -> imbalanceMw(it.cleared())),
                worst("line_limits", "No flow is past its limit.", "MW", MW, it -> overloadMw(it.cleared())),
                worst(
                        "offers_kept",
                        "Schedules keep to the offers, and accepted plants to the least share.",
                        "MW",
                        MW,
                        it -> outsideOffersMw(it.cleared())),
                worst(
                        "regulation_covers",
                        "The awards equal the regulation that the accepted output needs.",
                        "MW",
                        MW,
                        it -> Math.abs(it.cleared().up().mw() - it.cleared().neededUpMw())
                                + Math.abs(
                                        it.cleared().down().mw() - it.cleared().neededDownMw())),
                worst(
                        "prices_support_dispatch",
                        "At its bus's price no generator would rather have another firm output.",
                        "¤",
                        MONEY,
                        it -> regretPerH(it.cleared())),
                worst(
                        "costs_allocated",
                        "The plants' charges and the base reserve pay for all capacity and mileage.",
                        "¤",
                        MONEY,
                        this::unallocated),
                worst(
                        "theorem_1",
                        "A plant that reaches a tolerance pays at least its revenue in penalties.",
                        "¤",
                        MONEY,
                        this::keptRevenue),
                worst(
                        "battery_split",
                        "No split of a battery on a grid of tenths gains more than the chosen one.",
                        "¤",
                        MONEY,
                        it -> Aggregate.max(it.accounts(), RegulationChecks::betterSplit)),
                Check.ofWorst(
                        "bound_holds",
                        "Neither the chosen set nor one that differs by a plant costs less than the proven bound.",
                        "share",
                        Math.max(
                                below(nearestPerH, detail.leastPerH()),
                                findings.allClearings()
                                        .mapToDouble(it -> below(it.cleared().costPerH(), it.leastPerH()))
                                        .max()
                                        .orElseThrow()),
                        RELATIVE));
    }

    private static double below(double costPerH, double boundPerH) {
        return costPerH >= boundPerH ? 0 : (boundPerH - costPerH) / Math.max(1, Math.abs(boundPerH));
    }

    private Check worst(
            String name,
            String description,
            String unit,
            double tolerance,
            ToDoubleFunction<SettledInterval> deviation) {
        Stream<SettledInterval> swept =
                findings.swept().all().flatMap(it -> it.variant().stream()).map(RegulationResults.Variant::settled);
        double worst = Stream.concat(findings.settled().stream(), swept)
                .mapToDouble(deviation)
                .reduce(0, Math::max);
        return Check.ofWorst(name, description, unit, worst, tolerance);
    }

    private static double imbalanceMw(ClearedInterval cleared) {
        double[] lackingMw = cleared.auction().loadMw().clone();
        for (int plant = 0; plant < cleared.firmMw().length; plant++) {
            lackingMw[cleared.auction().bids().get(plant).bus()] -= cleared.scheduleMw(plant);
        }
        Network network = cleared.auction().powerFlow().network();
        List<Connection> branches = network.connections();
        for (int branch = 0; branch < branches.size(); branch++) {
            lackingMw[branches.get(branch).from()] += cleared.flowsMw()[branch];
            lackingMw[branches.get(branch).to()] -= cleared.flowsMw()[branch];
        }
        return Arrays.stream(lackingMw).map(Math::abs).reduce(0, Math::max);
    }

    private static double overloadMw(ClearedInterval cleared) {
        return cleared.auction().powerFlow().network().worstOverloadMw(cleared.flowsMw());
    }

    private static double outsideOffersMw(ClearedInterval cleared) {
        double worstMw = 0;
        for (int plant = 0; plant < cleared.firmMw().length; plant++) {
            Bid bid = cleared.auction().bids().get(plant);
            double offeredMw = cleared.accepted().get(plant) ? bid.uncertainMw() : 0;
            double firmMw = cleared.firmMw()[plant];
            double uncertainMw = cleared.uncertainMw()[plant];
            worstMw = Math.max(worstMw, Math.max(bid.minMw() - firmMw, firmMw - bid.firmMw()));
            worstMw = Math.max(
                    worstMw, Math.max(cleared.auction().minShare() * offeredMw - uncertainMw, uncertainMw - offeredMw));
        }
        return worstMw;
    }

    /** Offers are convex, so it is enough to try one MW more and one less. */
    private static double regretPerH(ClearedInterval cleared) {
        double worst = 0;
        for (int plant = 0; plant < cleared.firmMw().length; plant++) {
            Bid bid = cleared.auction().bids().get(plant);
            double mw = cleared.firmMw()[plant];
            for (double otherMw : new double[] {Math.max(bid.minMw(), mw - 1), Math.min(bid.firmMw(), mw + 1)}) {
                worst = Math.max(
                        worst,
                        cleared.paidPerMwh(bid.bus()) * (otherMw - mw)
                                - bid.costPerH(otherMw, 0)
                                + bid.costPerH(mw, 0));
            }
        }
        return worst;
    }

    private double unallocated(SettledInterval settled) {
        RegulationSupply.Award up = settled.cleared().up();
        RegulationSupply.Award down = settled.cleared().down();
        double capacityPerH = (up.mw() - settled.cleared().auction().baseReserveMw()) * up.capacityPerMwh()
                + down.mw() * down.capacityPerMwh();
        return Math.abs(capacityPerH * findings.hours() + settled.mileageCost() - settled.sum(Account::charges));
    }

    /** The revenue is taken at the price that the penalties follow. */
    private double keptRevenue(SettledInterval settled) {
        SettlementRules terms = findings.question().terms();
        Tolerances limits = terms.tolerances();
        ClearedInterval cleared = settled.cleared();
        return IntStream.range(0, settled.accounts().size())
                .filter(plant -> cleared.scheduleMw(plant) > 0)
                .mapToDouble(plant -> {
                    Account account = settled.accounts().get(plant);
                    double mw = cleared.scheduleMw(plant);
                    boolean reached = account.left().peakMw() >= limits.peak() * mw
                            || account.left().mileageMw() >= 2 * terms.signals() * limits.mileage() * mw
                            || account.left().energyMwh() >= limits.energy() * mw * terms.hours();
                    double pricePerMwh = terms.clearingPerMwh()
                            .orElse(cleared.paidPerMwh(
                                    cleared.auction().bids().get(plant).bus()));
                    return reached ? pricePerMwh * mw * terms.hours() - account.penalties() : 0;
                })
                .reduce(0, Math::max);
    }

    private static double betterSplit(Account account) {
        BatteryChoice choice = account.choice();
        double stepMw = choice.batteryMw() / SPLITS;
        double best = 0;
        for (int replacing = 0; replacing <= SPLITS && stepMw > 0; replacing++) {
            for (int widening = 0; replacing + widening <= SPLITS; widening++) {
                best = Math.max(best, choice.gain(choice.covering(replacing * stepMw, widening * stepMw)));
            }
        }
        return best - choice.gain(account.split());
    }
}
