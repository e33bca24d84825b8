package org.tieline.adequacy.system;

import java.util.List;
import org.tieline.base.Aggregate;
import org.tieline.grid.Profile;

/**
 * What is assessed.
 *
 * @param loadUncertainty the standard deviation of the forecast error, as a share of load
 */
public record PowerSystem(
        StudyCalendar almanac,
        List<Area> areas,
        List<Resource> resources,
        List<Corridor> corridors,
        double loadUncertainty) {
    /** A shortfall of a watt or less is taken for rounding. Capacity that equals load is no loss of load. */
    public static final double ROUNDING_MW = 1e-6;

    public int intervalCount() {
        return almanac.axis().count();
    }

    public List<Plant> plants() {
        return resources.stream()
                .filter(Plant.class::isInstance)
                .map(Plant.class::cast)
                .toList();
    }

    public List<Reservoir> reservoirs() {
        return resources.stream()
                .filter(Reservoir.class::isInstance)
                .map(Reservoir.class::cast)
                .toList();
    }

    public PowerSystem with(List<? extends Resource> others) {
        return new PowerSystem(almanac, areas, List.copyOf(others), corridors, loadUncertainty);
    }

    public PowerSystem withoutBudgets() {
        return with(resources.stream()
                .map(it -> it instanceof Reservoir store && store.kind() == Reservoir.Kind.BUDGET ? store.supply() : it)
                .toList());
    }

    public double loadMw(int interval) {
        double sum = 0;
        for (Area area : areas) {
            sum += area.loadMw().at(interval);
        }
        return sum;
    }

    public double peakMw() {
        return highest(this::loadMw);
    }

    public double highest(Profile profile) {
        return Aggregate.max(intervalCount(), profile::at);
    }

    public double mwhPerYear(Profile mw) {
        return Aggregate.sum(intervalCount(), mw::at) * almanac.axis().stepHours() / almanac.years();
    }

    /** The ratings of all resources that are not renewable. */
    public double installedMw() {
        return resources.stream()
                .filter(it -> !(it instanceof Reservoir store ? store.supply() : (Plant) it).renewable())
                .mapToDouble(Resource::ratedMw)
                .sum();
    }
}
