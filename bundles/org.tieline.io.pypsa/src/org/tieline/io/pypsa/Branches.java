package org.tieline.io.pypsa;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.io.Values;
import org.tieline.model.grid.AcBranch;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.GridPackage;
import org.tieline.model.grid.Line;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transformer;

/** Lines, transformers and links. */
final class Branches {
    /** PyPSA takes a reactance of 0, which has no shift factors. */
    private static final double LEAST_REACTANCE_PU = 1e-7;

    private final Conversion to;

    /** For each bus, the attribute by which flows split there. */
    private final Map<String, String> impedances = new HashMap<>();

    Branches(Conversion to) {
        this.to = to;
        Map<String, List<String>> neighbours = new HashMap<>();
        Stream.of("lines", "transformers")
                .flatMap(it -> to.network().all(it).stream())
                .filter(it -> it.flag("active"))
                .forEach(it -> {
                    neighbours
                            .computeIfAbsent(it.peek("bus0"), bus -> new ArrayList<>())
                            .add(it.peek("bus1"));
                    neighbours
                            .computeIfAbsent(it.peek("bus1"), bus -> new ArrayList<>())
                            .add(it.peek("bus0"));
                });
        // Off AC, flows split by resistance. The first bus of an island gives the carrier of all of it.
        for (Component first : to.network().all("buses")) {
            Deque<String> open = new ArrayDeque<>(List.of(first.name()));
            while (!open.isEmpty()) {
                String bus = open.pop();
                if (!impedances.containsKey(bus)) {
                    impedances.put(bus, first.text("carrier").matches("AC|") ? "x" : "r");
                    open.addAll(neighbours.getOrDefault(bus, List.of()));
                }
            }
        }
    }

    private String impedanceOf(Component branch) {
        return impedances.getOrDefault(branch.text("bus0"), "x");
    }

    void addLine(Component source) {
        Line line = to.add(to.grid().getLines(), Conversion.NEW.createLine(), source);
        Component bus = to.network().find("buses", source.text("bus0")).orElseThrow();
        String impedance = impedanceOf(source);
        double ohms = source.number(impedance);
        if (!source.text("type").isEmpty()) {
            source.idle("The type takes its place.", "x", "r");
            ohms = StandardTypes.of(source, to.network()).number(impedance + "_per_length")
                    * source.number("length")
                    / source.number("num_parallel");
        }
        finish(line, source, ohms / Math.pow(bus.number("v_nom"), 2), to.size(source, "s_nom"));
    }

    void addTransformer(Component source) {
        Transformer transformer = to.add(to.grid().getTransformers(), Conversion.NEW.createTransformer(), source);
        double ratingMw = to.size(source, "s_nom");
        if (source.text("type").isEmpty()) {
            transformer.setTapRatio(source.number("tap_ratio"));
            transformer.setPhaseShiftDeg(source.number("phase_shift"));
            finish(transformer, source, source.number(impedanceOf(source)) / source.number("s_nom"), ratingMw);
            return;
        }
        source.idle("The type takes its place.", "x", "s_nom", "tap_ratio", "phase_shift");
        Component type = StandardTypes.of(source, to.network());
        double ownPu = (impedanceOf(source).equals("r")
                        ? type.number("vscr")
                        : Math.sqrt(Math.pow(type.number("vsc"), 2) - Math.pow(type.number("vscr"), 2)))
                / 100;
        transformer.setTapRatio(
                1 + (source.number("tap_position") - type.number("tap_neutral")) * type.number("tap_step") / 100);
        transformer.setPhaseShiftDeg(type.number("phase_shift"));
        finish(transformer, source, ownPu / source.number("num_parallel") / type.number("s_nom"), type.number("s_nom"));
    }

    /** @param reactancePu on PyPSA's base of 1 MVA */
    private void finish(AcBranch branch, Component source, double reactancePu, double ratingMw) {
        double ownPu = reactancePu * to.grid().getBaseMva();
        if (!Double.isFinite(ownPu)) {
            // No circuits, or a transformer of no size: an infinite reactance carries nothing.
            branch.setInService(false);
            ownPu = 1;
        }
        branch.setReactancePu(Math.abs(ownPu) < LEAST_REACTANCE_PU ? LEAST_REACTANCE_PU : ownPu);
        rate(branch, Values.times(source.values("s_max_pu"), ratingMw));
        double angleDeg = source.number("v_ang_max");
        if (Double.isFinite(angleDeg)) {
            branch.setMinAngleDeg(-angleDeg);
            branch.setMaxAngleDeg(angleDeg);
        }
    }

    private void rate(Branch branch, double[] ratingMw) {
        if (Values.all(ratingMw, Double::isFinite)) {
            to.set(branch, GridPackage.Literals.BRANCH__RATING_MW, ratingMw);
        }
    }

    void addLink(Component source) {
        Link link = to.add(to.grid().getLinks(), Conversion.NEW.createLink(), source);
        double sizeMw = to.size(source, "p_nom");
        double[] leastMw = Conversion.fixed(Values.times(source.values("p_min_pu"), sizeMw), source.values("p_set"));
        double[] mostMw = Conversion.fixed(Values.times(source.values("p_max_pu"), sizeMw), source.values("p_set"));
        Conversion.checkSetPoint(source, sizeMw, false);
        boolean oneWay = Values.least(leastMw) >= 0;
        link.setEfficiency(source.number(
                "efficiency",
                it -> it == 1 || oneWay && it > 0 && it < 1,
                1,
                "Above 1, or on a link that can reverse, it makes energy. The link would be lossless."));
        link.setHurdlePerMwh(source.number(
                "marginal_cost",
                it -> it == 0 || oneWay && it > 0,
                0,
                "Below 0, or on a link that can reverse, it pays for flow. The link would be free."));
        double[] ratingMw = Values.join(leastMw, mostMw, (least, most) -> Math.max(-least, most));
        rate(link, ratingMw);
        if (Values.least(leastMw) > -Values.most(ratingMw)) {
            link.setMinMw(Values.least(leastMw) + 0.0);
        }
        if (Values.most(mostMw) < Values.most(ratingMw)) {
            link.setMaxMw(Values.most(mostMw));
        }
        if (isTighter(mostMw, ratingMw) || isTighter(Values.times(leastMw, -1), ratingMw)) {
            to.limit(link, source, leastMw, mostMw);
        }
        idleUnlessUsed(source);
    }

    /** Whether a bound ever lies below both its own highest value and the rating. */
    private static boolean isTighter(double[] boundMw, double[] ratingMw) {
        double highestMw = Values.most(boundMw);
        return Values.most(
                        Values.join(boundMw, ratingMw, (bound, rating) -> bound < Math.min(rating, highestMw) ? 1 : 0))
                > 0;
    }

    static void idleUnlessUsed(Component link) {
        Generators.idleUnlessCommittable(link);
        IntStream.range(2, 10)
                .filter(port -> link.peek("bus" + port).isEmpty())
                .forEach(port -> link.idle("No bus is at that port.", "efficiency" + port, "delay" + port));
    }
}
