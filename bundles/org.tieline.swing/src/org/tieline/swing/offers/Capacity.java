package org.tieline.swing.offers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.grid.Store;

/** Whether a seller can fulfil its contracts however the operator uses them, which the paper takes on trust. */
public final class Capacity {
    private static final double ROUNDING = 1e-6;

    private final Asset asset;
    private final List<Contract> contracts;

    private Capacity(List<Contract> contracts) {
        this.asset = contracts.get(0).asset();
        this.contracts = contracts;
    }

    /** The first way in which portfolios, held together, ask too much of an asset, with the remedy. */
    public static Optional<String> fault(List<Portfolio> together, int minutes) {
        return together.stream()
                .flatMap(it -> it.contracts().stream())
                .collect(Collectors.groupingBy(it -> it.asset().key(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(Capacity::new)
                .flatMap(it -> IntStream.range(0, minutes)
                        .mapToObj(minute -> it.powerFault(minute).or(() -> it.rampFault(minute)))
                        .flatMap(Optional::stream)
                        .findFirst()
                        .or(() -> it.energyFault(minutes))
                        .stream())
                .findFirst();
    }

    private double sum(Predicate<Contract> which, ToDoubleFunction<Contract.Power> amount) {
        return contracts.stream()
                .filter(which)
                .map(Contract::power)
                .mapToDouble(amount)
                .sum();
    }

    /** The furthest that the contracts together can take the asset in one direction. */
    private double mostMw(int sign, int minute) {
        return sum(it -> it.sign() == sign && it.mayRun(minute), Contract.Power::maxMw)
                - sum(it -> it.sign() != sign && it.mustRun(minute), Contract.Power::minMw);
    }

    private Optional<String> powerFault(int minute) {
        for (int sign : new int[] {1, -1}) {
            double limitMw = (sign > 0 ? asset.upMw() : asset.downMw()).at(minute);
            if (mostMw(sign, minute) > limitMw + ROUNDING) {
                return fault(
                        minute,
                        Numbers.brief(mostMw(sign, minute)) + (sign > 0 ? " MW up" : " MW down"),
                        "can give " + Numbers.brief(limitMw) + " MW. "
                                + (sign > 0 && asset.inNetLoad()
                                        ? "Its output is in net load already, as it is renewable, uncurtailable or"
                                                + " self-scheduled. Change that, or remove the up contract."
                                        : "Lower max_mw, or keep the contracts apart in time."));
            }
        }
        // The least output at which it is not idle: what must run, or else any one contract that may.
        double leastMw = -mostMw(-1, minute);
        if (contracts.stream().noneMatch(it -> it.sign() > 0 && it.mustRun(minute))) {
            leastMw += contracts.stream()
                    .filter(it -> it.sign() > 0 && it.mayRun(minute))
                    .mapToDouble(it -> it.power().minMw())
                    .min()
                    .orElse(Double.POSITIVE_INFINITY);
        }
        double stableMw = asset.stableMw().at(minute);
        return stableMw > 0 && leastMw < stableMw - ROUNDING
                ? fault(
                        minute,
                        "as little as " + Numbers.brief(leastMw) + " MW",
                        "cannot run below " + Numbers.brief(stableMw) + " MW. Raise min_mw.")
                : Optional.empty();
    }

    private Optional<String> rampFault(int minute) {
        for (int sign : new int[] {1, -1}) {
            // A contract can grow in each of its minutes, and shrink in the minute after each.
            double mwPerMin =
                    sum(it -> it.sign() == sign && it.mayRun(minute), it -> Math.min(it.swingMw(), it.rampUpMwPerMin()))
                            + sum(
                                    it -> it.sign() != sign && it.mayRun(Math.max(0, minute - 1)),
                                    it -> Math.min(it.swingMw(), it.rampDownMwPerMin()));
            double limit = sign > 0 ? asset.rampUpMwPerMin() : asset.rampDownMwPerMin();
            if (mwPerMin > limit + ROUNDING) {
                return fault(
                        minute,
                        "a ramp of " + Numbers.brief(mwPerMin) + " MW/min " + (sign > 0 ? "up" : "down"),
                        "can ramp " + Numbers.brief(limit) + " MW/min. Lower the contracts' ramps.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> energyFault(int minutes) {
        double givenMwh = 0;
        double emptiestMwh = asset.store().map(Store::initialMwh).orElse(0.0);
        double fullestMwh = emptiestMwh;
        for (int minute = 0; minute < minutes; minute++) {
            givenMwh = (asset.budget().startsAt(minute) ? 0 : givenMwh)
                    + Math.max(0, mostMw(1, minute)) / Payment.MINUTES_PER_H;
            if (givenMwh > asset.budget().mwh() + ROUNDING) {
                return fault(
                        minute,
                        "a total of " + Numbers.brief(givenMwh) + " MWh",
                        "has a budget of " + Numbers.brief(asset.budget().mwh()) + " MWh. Lower max_mw.");
            }
            if (asset.store().isPresent()) {
                Store store = asset.store().get();
                emptiestMwh -= drawnMwh(store, mostMw(1, minute));
                fullestMwh -= drawnMwh(store, -mostMw(-1, minute));
                if (emptiestMwh < -ROUNDING || fullestMwh > store.energyMwh() + ROUNDING) {
                    return fault(
                            minute,
                            "more energy",
                            "would be " + (emptiestMwh < -ROUNDING ? "empty" : "full")
                                    + " by then. Lower max_mw, shorten the contracts or change its initial_mwh.");
                }
            }
        }
        return Optional.empty();
    }

    private static double drawnMwh(Store store, double injectedMw) {
        return injectedMw
                * (injectedMw > 0 ? 1 / store.dischargeEfficiency() : store.chargeEfficiency())
                / Payment.MINUTES_PER_H;
    }

    private Optional<String> fault(int minute, String asked, String limitAndRemedy) {
        return Optional.of("In minute " + (minute + 1) + " the operator could ask for " + asked + " from "
                + Wording.quote(asset.id()) + ", which " + limitAndRemedy);
    }
}
