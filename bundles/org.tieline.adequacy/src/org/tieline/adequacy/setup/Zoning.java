package org.tieline.adequacy.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tieline.adequacy.system.Area;
import org.tieline.adequacy.system.Corridor;
import org.tieline.adequacy.system.PowerSystem;
import org.tieline.base.Aggregate;
import org.tieline.grid.Profile;
import org.tieline.grid.outages.ForcedOutageModel;
import org.tieline.model.Grids;
import org.tieline.model.ModelData;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Bus;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Transfer;
import org.tieline.model.grid.Zone;
import org.tieline.study.result.Check;

/** The areas of a study and the corridors between them: the model's zones, or one area for all. */
final class Zoning {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final String ONE_AREA = "All buses count as one, so no limit or failure of the network is seen."
            + " To see them, put the buses in zones and use method=monte-carlo.";
    private static final String FREE_WITHIN =
            "Power moves freely within each zone. Only the branches between zones have limits and failures.";

    private final Grid grid;
    private final List<Zone> zones;

    Zoning(ModelData data, boolean merged) {
        grid = data.grid();
        zones = merged || !isDivided(grid) ? List.of() : List.copyOf(grid.getZones());
        for (Bus bus : grid.getBuses()) {
            if (!zones.isEmpty() && bus.getZone() == null) {
                throw data.error(
                        bus, "It has no zone, though other buses have. Give it one, or set copper_plate=true.");
            }
        }
    }

    static boolean isDivided(Grid grid) {
        return grid.getBuses().stream()
                        .map(bus -> Optional.ofNullable(bus.getZone()))
                        .distinct()
                        .count()
                > 1;
    }

    int count() {
        return Math.max(1, zones.size());
    }

    int areaOf(Bus bus) {
        return zones.isEmpty() ? 0 : zones.indexOf(bus.getZone());
    }

    Area area(int index, Profile loadMw, double tieScale) {
        if (zones.isEmpty()) {
            Zone only = isDivided(grid) ? null : grid.getBuses().get(0).getZone();
            return new Area(only == null ? "system" : only.getId(), loadMw, NONE, NONE);
        }
        Zone zone = zones.get(index);
        return new Area(
                zone.getId(),
                loadMw,
                scaled(Grids.orElse(zone.getImportLimitMw(), NONE), tieScale),
                scaled(Grids.orElse(zone.getExportLimitMw(), NONE), tieScale));
    }

    List<Corridor> corridors(Failures failures, double tieScale) {
        List<Corridor> corridors = new ArrayList<>();
        for (int from = 0; from < zones.size(); from++) {
            for (int to = from + 1; to < zones.size(); to++) {
                Corridor corridor = corridor(from, to, failures, tieScale);
                if (!corridor.paths().isEmpty()) {
                    corridors.add(corridor);
                }
            }
        }
        return corridors;
    }

    private Corridor corridor(int from, int to, Failures failures, double tieScale) {
        List<Corridor.Path> paths = new ArrayList<>();
        for (Branch branch : branchesBetween(from, to)) {
            if (branch.isInService()) {
                double alongMw =
                        scaled(branch instanceof Link link ? Grids.maxFlowMw(link) : Grids.ratingMw(branch), tieScale);
                double againstMw =
                        scaled(branch instanceof Link link ? -Grids.minFlowMw(link) : Grids.ratingMw(branch), tieScale);
                ForcedOutageModel failure =
                        failures.steady("branch", branch, branch.getForcedOutageRate(), branch.getMttrH());
                paths.add(
                        areaOf(branch.getFrom()) == from
                                ? new Corridor.Path(alongMw, againstMw, failure)
                                : new Corridor.Path(againstMw, alongMw, failure));
            }
        }
        double forwardMw = limitMw(from, to, tieScale);
        double reverseMw = limitMw(to, from, tieScale);
        if (branchesBetween(from, to).isEmpty() && stated(forwardMw) + stated(reverseMw) > 0) {
            paths.add(new Corridor.Path(stated(forwardMw), stated(reverseMw), ForcedOutageModel.NEVER));
        }
        return new Corridor(from, to, forwardMw, reverseMw, paths);
    }

    private double limitMw(int from, int to, double tieScale) {
        double limitMw = NONE;
        for (Transfer transfer : grid.getTransfers()) {
            int sense = sense(transfer.getFrom(), transfer.getTo(), from, to);
            if (sense != 0) {
                limitMw = Math.min(
                        limitMw,
                        Grids.orElse(sense > 0 ? transfer.getForwardLimitMw() : transfer.getReverseLimitMw(), NONE));
            }
        }
        return scaled(limitMw, tieScale);
    }

    private static double stated(double limitMw) {
        return limitMw == NONE ? 0 : limitMw;
    }

    /** In service or not. */
    private List<Branch> branchesBetween(int from, int to) {
        return Grids.branches(grid).stream()
                .filter(it -> sense(it.getFrom().getZone(), it.getTo().getZone(), from, to) != 0)
                .toList();
    }

    /** 1 if the ends are the two areas in that order, -1 if in the other, and else 0. */
    private int sense(Zone first, Zone second, int from, int to) {
        if (first == zones.get(from) && second == zones.get(to)) {
            return 1;
        }
        return first == zones.get(to) && second == zones.get(from) ? -1 : 0;
    }

    /** A scale of 0 cuts even what has no limit. */
    private static double scaled(double mw, double tieScale) {
        return tieScale == 0 ? 0 : Math.max(0, mw * tieScale);
    }

    /** Holds the corridors against the model's own ratings. */
    Check check(List<Corridor> corridors, double tieScale) {
        double worstMw = 0;
        for (Corridor corridor : corridors) {
            List<Branch> branches = branchesBetween(corridor.from(), corridor.to());
            double ratedMw = branches.stream()
                    .filter(it -> it.isInService() && it.getForcedOutageRate() == 0)
                    .mapToDouble(it -> 2 * scaled(Grids.ratingMw(it), tieScale))
                    .sum();
            double firmMw = corridor.paths().stream()
                    .filter(it -> !it.failure().isPossible())
                    .mapToDouble(it -> it.forwardMw() + it.reverseMw())
                    .sum();
            if (!branches.isEmpty() && firmMw > ratedMw) {
                worstMw = Math.max(worstMw, firmMw - ratedMw);
            }
        }
        return Check.ofWorst(
                "ties_within_ratings",
                "With all branches out that can fail, two zones exchange no more than the others are rated for.",
                "MW",
                worstMw,
                PowerSystem.ROUNDING_MW);
    }

    void remarkOnTransfers(List<Corridor> corridors, Remarks remarks) {
        List<String> alone = new ArrayList<>();
        List<String> slack = new ArrayList<>();
        for (Corridor corridor : corridors) {
            boolean above = stated(corridor.forwardLimitMw())
                            > Aggregate.sum(corridor.paths(), Corridor.Path::forwardMw)
                    || stated(corridor.reverseLimitMw()) > Aggregate.sum(corridor.paths(), Corridor.Path::reverseMw);
            boolean unbranched = branchesBetween(corridor.from(), corridor.to()).isEmpty();
            if (above || unbranched) {
                grid.getTransfers().stream()
                        .filter(it -> sense(it.getFrom(), it.getTo(), corridor.from(), corridor.to()) != 0)
                        .forEach(it -> (unbranched ? alone : slack).add(it.getId()));
            }
        }
        remarks.warnOf(
                alone,
                "No branch joins the zones of %s. The transfer is taken for a tie that never fails, in each direction"
                        + " that has a limit. Add a link to give it an outage rate.");
        remarks.assumeOf(
                slack,
                "The limit of %s is above the ratings of the branches between its zones. The ratings hold here, though"
                        + " a zonal market would take the limit.");
    }

    void remark(Remarks remarks) {
        if (grid.getBuses().stream().mapToInt(this::areaOf).distinct().count()
                < grid.getBuses().size()) {
            remarks.warnings().add(zones.isEmpty() ? ONE_AREA : FREE_WITHIN);
        }
        if (!zones.isEmpty()) {
            remarks.assumptions()
                    .add("Power takes any route between zones, without losses, up to the limits. Flows do not"
                            + " follow reactances, and no link is made to carry a least flow.");
            remarks.assumeOf(
                    Grids.branches(grid).stream()
                            .filter(it -> it.isInService()
                                    && it.getForcedOutageRate() == 0
                                    && areaOf(it.getFrom()) != areaOf(it.getTo()))
                            .map(Branch::getId)
                            .toList(),
                    "Branches between zones never fail if they have no forced_outage_rate: %s.");
        }
    }
}
