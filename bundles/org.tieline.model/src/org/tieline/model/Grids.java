package org.tieline.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.model.grid.Branch;
import org.tieline.model.grid.Fuel;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Link;
import org.tieline.model.grid.Participant;

/** Questions about a grid that its generated classes do not answer. */
public final class Grids {
    private Grids() {}

    /** Lines, then transformers, then links. */
    public static List<Branch> branches(Grid grid) {
        List<Branch> branches = new ArrayList<>(grid.getLines());
        branches.addAll(grid.getTransformers());
        branches.addAll(grid.getLinks());
        return branches;
    }

    /** Generators, then storage, then loads. */
    public static List<Participant> participants(Grid grid) {
        List<Participant> all = new ArrayList<>(grid.getGenerators());
        all.addAll(grid.getStorage());
        all.addAll(grid.getLoads());
        return all;
    }

    /** Infinite where there is no limit. */
    public static double ratingMw(Branch branch) {
        return orElse(branch.getRatingMw(), Double.POSITIVE_INFINITY);
    }

    public static double minFlowMw(Link link) {
        return Math.max(-ratingMw(link), orElse(link.getMinMw(), Double.NEGATIVE_INFINITY));
    }

    public static double maxFlowMw(Link link) {
        return Math.min(ratingMw(link), orElse(link.getMaxMw(), Double.POSITIVE_INFINITY));
    }

    /** The fuel that a generator names, unless its fuel is just a word. */
    public static Optional<Fuel> fuelOf(Grid grid, Generator generator) {
        return grid.getFuels().stream()
                .filter(it -> it.getId() != null && it.getId().equals(generator.getFuel()))
                .findFirst();
    }

    /** Whether it states any amount of fuel. */
    public static boolean burnsFuel(Generator generator) {
        return generator.getHeatRate() + generator.getFuelPerMw2h() + generator.getStartFuel() > 0
                || generator.getNoLoadFuelPerH() != 0
                || generator.getOfferSteps().stream().anyMatch(it -> orElse(it.getHeatRate(), 0) > 0)
                || generator.getStartSteps().stream().anyMatch(it -> orElse(it.getFuel(), 0) > 0);
    }

    /** The value of an attribute that may be empty. */
    public static boolean isScheduled(Generator generator) {
        return generator.getSelfScheduleMw() != null || generator.getSelfScheduleMwSeries() != null;
    }

    /** Whether a market cannot choose its output. */
    public static boolean isFixed(Generator generator) {
        return !generator.isCurtailable() || isScheduled(generator);
    }

    public static double orElse(@Nullable Double value, double otherwise) {
        return value == null ? otherwise : value.doubleValue();
    }
}
