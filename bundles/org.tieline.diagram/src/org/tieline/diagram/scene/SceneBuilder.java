package org.tieline.diagram.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tieline.diagram.Box;
import org.tieline.diagram.Position;
import org.tieline.diagram.Sizes;
import org.tieline.model.Grids;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;

/** Works out the figures of a grid. Elements that lack a bus are left out; validation reports them. */
final class SceneBuilder {
    /** Bars closer than this in height are joined from below, since there is no room between them. */
    private static final double SAME_ROW = 50;

    private static final double TIE_BREAK = 1e-6;

    private final Placement placement;
    private final Map<Bus, Busbar> bars = new LinkedHashMap<>();
    private final Map<Participant, Busbar.Tap> deviceTaps = new LinkedHashMap<>();
    private final List<Ends> branches = new ArrayList<>();
    private final Map<List<Busbar>, List<Branch>> corridors = new HashMap<>();
    private final ZoneOutlines zones;
    private final Router router = new Router();

    /** Takes from the model all that an edit could pull away under {@link #build}. */
    SceneBuilder(Grid grid, Placement placement) {
        this.placement = placement;
        grid.getBuses()
                .forEach(bus ->
                        bars.put(bus, new Busbar(placement.positionOf(bus).orElse(Position.ORIGIN))));
        Grids.participants(grid).forEach(this::attach);
        Grids.branches(grid).forEach(this::attach);
        zones = new ZoneOutlines(grid);
    }

    Scene build() {
        List<Figure.Bar> barFigures = new ArrayList<>();
        bars.forEach((bus, bar) -> {
            bar.spread();
            barFigures.add(new Figure.Bar(bus, bar.centre, bar.halfWidth()));
        });
        List<Figure.Device> devices = new ArrayList<>();
        deviceTaps.forEach((unit, tap) -> devices.add(device(unit, tap)));
        barFigures.forEach(it -> router.avoid(it.bounds()));
        devices.forEach(it -> router.avoid(it.bounds()));
        // Short branches have the fewest ways to go, so they choose first.
        branches.sort(Comparator.comparingDouble(it -> it.fromBar().centre.distanceTo(it.toBar().centre)));
        List<Figure.Wire> wires = branches.stream().map(this::wire).toList();
        return new Scene(zones.areas(barFigures, devices), wires, barFigures, devices);
    }

    private void attach(Participant unit) {
        Busbar bar = bars.get(unit.getBus());
        if (bar != null) {
            Position own = placement.positionOf(unit).orElse(bar.centre.plus(0, Sizes.standsAbove(unit) ? -1 : 1));
            deviceTaps.put(unit, bar.add(own.y() < bar.centre.y() ? -1 : 1, bar.bearingOf(own), Sizes.slotWidth(unit)));
        }
    }

    private void attach(Branch branch) {
        Busbar from = bars.get(branch.getFrom());
        Busbar to = bars.get(branch.getTo());
        if (from == null || to == null) {
            return;
        }
        List<Branch> corridor = corridors.computeIfAbsent(
                isForward(from, to) ? List.of(from, to) : List.of(to, from), it -> new ArrayList<>());
        corridor.add(branch);
        List<Position> bends = placement.bendsOf(branch);
        Busbar.Tap fromTap = tap(from, bends.isEmpty() ? to.centre : bends.get(0), bends.isEmpty(), corridor.size());
        Busbar.Tap toTap =
                tap(to, bends.isEmpty() ? from.centre : bends.get(bends.size() - 1), bends.isEmpty(), corridor.size());
        branches.add(new Ends(branch, from, to, fromTap, toTap, bends, corridor));
    }

    private static boolean isForward(Busbar from, Busbar to) {
        return from.centre.x() < to.centre.x() || from.centre.x() == to.centre.x() && from.centre.y() <= to.centre.y();
    }

    private static Busbar.Tap tap(Busbar bar, Position towards, boolean toBar, int circuit) {
        double rise = towards.y() - bar.centre.y();
        boolean level = toBar && Math.abs(rise) < SAME_ROW;
        // Parallel circuits keep their order from bar to bar, and nest when both ends leave downwards.
        double tieBreak = TIE_BREAK * circuit * (level ? Math.signum(bar.centre.x() - towards.x()) : 1);
        return bar.add(level || rise > 0 ? 1 : -1, bar.bearingOf(towards) + tieBreak, Sizes.BRANCH_PITCH);
    }

    private Figure.Device device(Participant unit, Busbar.Tap tap) {
        Position centre = placement.positionOf(unit).orElse(tap.position().plus(0, tap.outward * Sizes.SYMBOL_OFFSET));
        tap.slideTo(centre.x());
        Position foot = tap.position();
        double kneeY = (foot.y() + centre.y() - tap.outward * Sizes.SYMBOL_RADIUS) / 2;
        List<Position> lead = foot.x() == centre.x()
                ? List.of(foot, centre)
                : List.of(foot, new Position(foot.x(), kneeY), new Position(centre.x(), kneeY), centre);
        return new Figure.Device(unit, centre, lead, tap.outward);
    }

    private Figure.Wire wire(Ends ends) {
        double lane = ends.corridor().indexOf(ends.branch()) - (ends.corridor().size() - 1) / 2.0;
        List<Position> route = router.route(ends.from(), ends.to(), ends.bends(), lane);
        List<Position> direct = new ArrayList<>(List.of(ends.fromBar().centre));
        direct.addAll(ends.bends());
        direct.add(ends.toBar().centre);
        return new Figure.Wire(
                ends.branch(),
                route,
                direct,
                isForward(ends.fromBar(), ends.toBar()) ? lane : -lane,
                Box.of(route).union(Box.of(direct)));
    }

    private record Ends(
            Branch branch,
            Busbar fromBar,
            Busbar toBar,
            Busbar.Tap from,
            Busbar.Tap to,
            List<Position> bends,
            List<Branch> corridor) {}
}
