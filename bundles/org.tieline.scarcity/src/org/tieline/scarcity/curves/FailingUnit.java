package org.tieline.scarcity.curves;

import java.util.Optional;
import org.tieline.adequacy.weather.Curve;
import org.tieline.grid.Profile;
import org.tieline.grid.Unit;

/**
 * A generator that is not renewable, and how it fails.
 *
 * @param outShare its forced outage rate as the weather makes it
 * @param curve that rate by temperature, if it has one
 * @param staticShare its rate in the static design
 */
public record FailingUnit(
        Unit unit, String zoneId, Profile outShare, Optional<Curve> curve, double staticShare, Repairs repairs) {
    /** What does not follow the weather. */
    public record Repairs(double meanH, double deratedShare, double derateMw) {}

    /** A choice of each unit's forced outage rate. */
    @FunctionalInterface
    public interface Rates {
        Rates DYNAMIC = (unit, interval) -> unit.outShare().at(interval);
        Rates STATIC = (unit, interval) -> unit.staticShare();

        double of(FailingUnit unit, int interval);

        /** With one temperature in all zones. */
        static Rates at(double celsius) {
            return (unit, interval) -> unit.curve()
                    .map(it -> it.at(celsius))
                    .orElse(unit.outShare().at(interval));
        }
    }

    /**
     * A unit that is down a share q of the time, and is repaired in r hours on average, fails q / (r × (1 − q)) times
     * in an hour of running. The time to its next failure is exponential.
     */
    Hazard hazard(int interval, double rate, double responseH, double stepMw) {
        double sizeMw = unit.availableMw(interval);
        double downShare = rate + repairs.deratedShare();
        double chance = downShare >= 1 ? 1 : -Math.expm1(-responseH * downShare / (repairs.meanH() * (1 - downShare)));
        return new Hazard(
                (int) Math.round(sizeMw / stepMw),
                chance * rate / downShare,
                (int) Math.round(Math.min(sizeMw, repairs.derateMw()) / stepMw),
                chance * repairs.deratedShare() / downShare);
    }
}
