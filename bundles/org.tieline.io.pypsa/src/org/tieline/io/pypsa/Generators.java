package org.tieline.io.pypsa;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.tieline.io.Values;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.GridPackage;

/** Generators, with their commitment. PyPSA's output p feeds sign times p into its bus, and costs count by p. */
final class Generators {
    private static final Pattern RENEWABLE = Pattern.compile("(?i).*(wind|solar).*|pv|ror|run of river");

    /** Stands for a p_nom without bound. */
    private static final double MOST_MW = 1e9;

    private final Conversion to;
    private final Map<Component, Generator> added = new LinkedHashMap<>();
    private boolean commits;

    Generators(Conversion to) {
        this.to = to;
    }

    Map<Component, Generator> added() {
        return added;
    }

    boolean commits() {
        return commits;
    }

    void add(Component source) {
        Generator unit = to.add(to.grid().getGenerators(), Conversion.NEW.createGenerator(), source);
        added.put(source, unit);
        double sign = source.number("sign", it -> it != 0, 1, "A sign of 0 feeds nothing in.");
        double sizeMw = Math.min(MOST_MW, Math.abs(sign) * to.size(source, "p_nom"));
        String carrier = source.text("carrier");
        unit.setFuel(carrier.isEmpty() ? null : carrier);
        unit.setRenewable(RENEWABLE.matcher(carrier).matches());
        to.set(
                unit,
                GridPackage.Literals.GENERATOR__COST_PER_MWH,
                Values.map(source.values("marginal_cost"), it -> it / sign));
        unit.setCostPerMw2h(source.number("marginal_cost_quadratic") / (sign * sign));
        // One that can only consume has no range to switch off here, so its committable stays unread.
        boolean committable = sign > 0 && Values.least(source.values("p_max_pu")) >= 0 && source.flag("committable");
        commits |= committable && unit.isInService();
        boolean ramped = setRamps(unit, source, sign, sizeMw);
        setRange(unit, source, Math.copySign(sizeMw, sign), committable, ramped);
        Conversion.checkSetPoint(source, sizeMw / Math.abs(sign), committable);
        if (committable) {
            setCommitment(unit, source, sizeMw, ramped);
        } else {
            idleUnlessCommittable(source);
        }
    }

    private void setRange(Generator unit, Component source, double signedMw, boolean committable, boolean ramped) {
        double[] leastMw = Values.times(source.values(signedMw < 0 ? "p_max_pu" : "p_min_pu"), signedMw);
        double[] mostMw = Values.times(source.values(signedMw < 0 ? "p_min_pu" : "p_max_pu"), signedMw);
        double[] setMw = Values.map(source.values("p_set"), it -> it * source.number("sign"));
        double[] floorMw = Conversion.fixed(committable ? Values.of(Double.NEGATIVE_INFINITY) : leastMw, setMw);
        mostMw = Conversion.fixed(mostMw, setMw);
        leastMw = committable ? leastMw : floorMw;
        boolean byLimit = !suitsAvailability(leastMw, mostMw, committable || ramped)
                || committable && !Values.all(setMw, Double::isNaN);
        double highestMw = Math.max(0, Math.max(Values.most(mostMw), Values.most(leastMw)));
        unit.setMaxMw(byLimit || Values.least(leastMw) < 0 ? highestMw : Math.max(signedMw, highestMw));
        to.set(unit, GridPackage.Literals.GENERATOR__MIN_MW, leastMw);
        unit.setMustRun(!committable && !Values.all(leastMw, it -> it == 0));
        if (byLimit) {
            to.limit(unit, source, floorMw, mostMw);
        } else if (Values.least(mostMw) < unit.getMaxMw()) {
            to.set(unit, GridPackage.Literals.GENERATOR__AVAILABLE_MW, mostMw);
        }
    }

    /** Availability excuses a unit from its ramps and its minimum, and at 0 switches off one that can consume. */
    private static boolean suitsAvailability(double[] leastMw, double[] mostMw, boolean linked) {
        return !(linked && Values.vary(mostMw))
                && (Values.least(leastMw) >= 0 || Values.least(mostMw) > 0 || Values.all(mostMw, it -> it == 0))
                && Values.least(Values.join(mostMw, leastMw, (most, least) -> most - least)) >= 0;
    }

    /** Ramps are shares of p_nom for each snapshot, whatever its weight. Returns whether it has any. */
    private boolean setRamps(Generator unit, Component source, double sign, double sizeMw) {
        double up = source.number(sign > 0 ? "ramp_limit_up" : "ramp_limit_down");
        double down = source.number(sign > 0 ? "ramp_limit_down" : "ramp_limit_up");
        unit.setRampUpMwPerH(
                Double.isNaN(up) ? null : (Double) (up * sizeMw / to.snapshots().hours()));
        unit.setRampDownMwPerH(
                Double.isNaN(down)
                        ? null
                        : (Double) (down * sizeMw / to.snapshots().hours()));
        double initialMw = sign * source.number("p_init");
        unit.setInitialMw(Double.isNaN(initialMw) ? null : (Double) initialMw);
        return !Double.isNaN(up) || !Double.isNaN(down);
    }

    private void setCommitment(Generator unit, Component source, double sizeMw, boolean ramped) {
        double hours = to.snapshots().hours();
        unit.setStartCost(source.number("start_up_cost"));
        unit.setShutDownCost(source.number("shut_down_cost"));
        unit.setNoLoadCostPerH(source.number("stand_by_cost"));
        unit.setMinUpH(hours * source.number("min_up_time"));
        unit.setMinDownH(hours * source.number("min_down_time"));
        double down = source.number("down_time_before");
        // PyPSA lets a time off prevail over up_time_before, whose default is 1.
        double up = down > 0 ? 0 : source.number("up_time_before");
        if (down > 0) {
            source.idle("down_time_before takes its place.", "up_time_before");
        }
        unit.setInitialStatusH(up > 0 ? hours * up : down > 0 ? -hours * down : -Math.max(hours, unit.getMinDownH()));
        if (up <= 0) {
            unit.setInitialMw(null);
        }
        source.number("p_nom_mod", it -> it == 0, 0, "It would be committed as one unit, and not by modules.");
        setEdge(unit, source, sizeMw, ramped, true);
        setEdge(unit, source, sizeMw, ramped, false);
    }

    private static void setEdge(Generator unit, Component source, double sizeMw, boolean ramped, boolean start) {
        double share = source.number(start ? "ramp_limit_start_up" : "ramp_limit_shut_down");
        double limitMw = (Double.isNaN(share) ? 1 : share) * sizeMw;
        if (ramped || !Double.isNaN(share)) {
            unit.eSet(
                    start
                            ? GridPackage.Literals.GENERATOR__START_UP_LIMIT_MW
                            : GridPackage.Literals.GENERATOR__SHUT_DOWN_LIMIT_MW,
                    limitMw);
        }
        // PyPSA's row for ramping up also binds at a stop, and that for ramping down at a start.
        String ramp = start ? "ramp_limit_up" : "ramp_limit_down";
        if (limitMw - source.number(ramp) * sizeMw > Values.least(source.values("p_min_pu")) * sizeMw + 1e-6) {
            source.miss(
                    ramp,
                    "The ramp is read, but PyPSA also holds output "
                            + (start
                                    ? "before a stop to at least ramp_limit_start_up"
                                    : "at a start to at least ramp_limit_shut_down")
                            + " less it, and Tieline only to p_min_pu.");
        }
    }

    static void idleUnlessCommittable(Component source) {
        source.idle(
                "It is not committed.",
                "start_up_cost",
                "shut_down_cost",
                "stand_by_cost",
                "min_up_time",
                "min_down_time",
                "up_time_before",
                "down_time_before",
                "ramp_limit_start_up",
                "ramp_limit_shut_down");
    }
}
