package org.tieline.regulation.analysis;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.tieline.base.Aggregate;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.market.RegulationSupply;
import org.tieline.regulation.search.ProvenClearing;
import org.tieline.regulation.settlement.Outputs;
import org.tieline.regulation.settlement.SettledInterval;

/**
 * All that the study has worked out.
 *
 * @param clearings by interval, as are {@code settled} and {@code fixed}
 * @param outputs those of the detail interval
 * @param nearestPerH the least cost of the sets that differ by one plant from the best, in the detail interval
 */
public record RegulationResults(
        RegulationCase question,
        List<ProvenClearing> clearings,
        List<SettledInterval> settled,
        List<Fixed> fixed,
        Outputs outputs,
        OptionalDouble nearestPerH,
        Swept swept) {
    /** An interval of the market that dispatches by energy prices alone and buys a fixed amount of regulation. */
    public record Fixed(ClearedInterval cleared, RegulationSupply.Award up, RegulationSupply.Award down) {
        public double regulationCostPerH() {
            return up.costPerH() + down.costPerH();
        }

        /** What its dispatch needs by equations 6 and 7, and does not get. */
        public double lackingMw() {
            return Math.max(0, cleared.neededUpMw() - up.mw()) + Math.max(0, cleared.neededDownMw() - down.mw());
        }
    }

    /** The detail interval, cleared and settled with one thing changed. */
    public record Variant(ProvenClearing proven, SettledInterval settled) {}

    /** One value of a sweep. It has no variant if the market cannot be cleared there. */
    public record Point(double value, Optional<Variant> variant) {
        public double of(ToDoubleFunction<SettledInterval> amount) {
            return variant.isPresent() ? amount.applyAsDouble(variant.get().settled()) : Double.NaN;
        }
    }

    /** The points of each sweep. */
    public record Swept(List<Point> load, List<Point> regulationPrice, List<Point> ratio, List<Point> declared) {
        public Stream<Point> all() {
            return Stream.of(load, regulationPrice, ratio, declared).flatMap(List::stream);
        }
    }

    public ClearedInterval cleared(int interval) {
        return clearings.get(interval).cleared();
    }

    public double hours() {
        return question.terms().hours();
    }

    /** The sum over all intervals. */
    public double total(ToDoubleFunction<SettledInterval> amount) {
        return Aggregate.sum(settled, amount);
    }

    /** Those of the intervals, and then those of the sweeps. */
    public Stream<ProvenClearing> allClearings() {
        return Stream.concat(
                clearings.stream(),
                swept.all().flatMap(it -> it.variant().stream()).map(Variant::proven));
    }
}
