package org.tieline.clearing.features.reserves;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.tieline.clearing.formulation.ProgramDraft;
import org.tieline.clearing.market.Reserves;
import org.tieline.grid.OperatingLimits;
import org.tieline.grid.Unit;
import org.tieline.optimization.Linear;

/** The reserve that one unit holds in one interval. Each sum is of what it gives while on. */
public record UnitReserves(Linear upMw, Linear downMw, Linear upInRampMw, Linear downInRampMw) {
    private static final UnitReserves NONE = new UnitReserves(Linear.ZERO, Linear.ZERO, Linear.ZERO, Linear.ZERO);

    /** @param rested whether it is off and free to start */
    public static UnitReserves add(ProgramDraft draft, int index, int offset, Linear on, Linear rested) {
        List<Integer> offers = draft.market().unitOffers().get(index);
        if (offers.isEmpty()) {
            return NONE;
        }
        Unit unit = draft.market().units().get(index);
        OperatingLimits dynamics = unit.dynamics();
        int interval = draft.interval(offset);
        double minMw = unit.minMw().at(interval);
        double maxMw = unit.maxMw().at(interval);
        ToDoubleFunction<Reserves.Product> whileOnMw = product -> Math.min(
                maxMw - minMw,
                Double.isFinite(product.responseH())
                        ? product.responseH() * (product.up() ? dynamics.rampUpMwPerH() : dynamics.rampDownMwPerH())
                        : maxMw - minMw);
        ToDoubleFunction<Reserves.Product> whileOffMw = product -> {
            double spareH = product.responseH() - dynamics.startTimeH();
            return spareH < -OperatingLimits.TIME_TOLERANCE_H
                    ? 0
                    : Math.min(maxMw, minMw + (spareH > 0 ? spareH * dynamics.rampUpMwPerH() : 0));
        };
        Map<Reserves.Product, Linear> whileOn = new LinkedHashMap<>();
        Map<Reserves.Product, Linear> whileOff = new LinkedHashMap<>();

        for (int number : offers) {
            Reserves.Offer offer = draft.market().reserveOffers().get(number);
            Reserves.Product product = offer.product();
            String name = product.id() + " of " + unit.id();
            DoubleFunction<Linear> award = ableMw -> Linear.of(draft.offer(
                    offset,
                    name,
                    Math.min(offer.maxMw().at(interval), ableMw),
                    offer.pricePerMwh().at(interval),
                    0));
            if (!on.isZero()) {
                whileOn.put(product, award.apply(whileOnMw.applyAsDouble(product)));
            }
            if (product.offline() && !rested.isZero() && whileOffMw.applyAsDouble(product) > 0) {
                whileOff.put(product, award.apply(whileOffMw.applyAsDouble(product)));
            }
            draft.publish(
                    ReserveQuantities.AWARD_MW,
                    offset,
                    number,
                    whileOn.getOrDefault(product, Linear.ZERO).plus(whileOff.getOrDefault(product, Linear.ZERO)));
        }
        limitByResponse(
                draft, unit, whileOn, product -> whileOnMw.applyAsDouble(product) < maxMw - minMw, whileOnMw, on);
        limitByResponse(draft, unit, whileOff, product -> true, whileOffMw, rested);
        return new UnitReserves(
                sum(whileOn, Reserves.Product::up),
                sum(whileOn, product -> !product.up()),
                sum(whileOn, product -> product.up() && product.sharesRamp()),
                sum(whileOn, product -> !product.up() && product.sharesRamp()));
    }

    /** What is due within a time, of all products of one direction together, must be deliverable in that time. */
    private static void limitByResponse(
            ProgramDraft draft,
            Unit unit,
            Map<Reserves.Product, Linear> held,
            Predicate<Reserves.Product> limited,
            ToDoubleFunction<Reserves.Product> deliverableMw,
            Linear able) {
        Set<List<Object>> done = new HashSet<>();
        for (Reserves.Product product : held.keySet()) {
            if (limited.test(product) && done.add(List.of(product.up(), product.responseH()))) {
                Linear dueMw =
                        sum(held, other -> other.up() == product.up() && other.responseH() <= product.responseH());
                draft.program()
                        .requireAtMost(
                                "response of " + unit.id(), dueMw, able.times(deliverableMw.applyAsDouble(product)));
            }
        }
    }

    private static Linear sum(Map<Reserves.Product, Linear> held, Predicate<Reserves.Product> chosen) {
        return Linear.sum(
                held.entrySet().stream().filter(it -> chosen.test(it.getKey())).map(Map.Entry::getValue));
    }
}
