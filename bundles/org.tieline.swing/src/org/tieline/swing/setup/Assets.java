package org.tieline.swing.setup;

import java.util.Optional;
import org.tieline.grid.Budget;
import org.tieline.grid.Demand;
import org.tieline.grid.Profile;
import org.tieline.grid.Store;
import org.tieline.grid.Unit;
import org.tieline.model.Grids;
import org.tieline.model.grid.Generator;
import org.tieline.model.grid.Grid;
import org.tieline.model.grid.Participant;
import org.tieline.model.grid.Storage;
import org.tieline.swing.offers.Asset;
import org.tieline.swing.offers.Payment;

/** What the grid's elements can do for a seller, under one view of the series. */
public record Assets(Grid model, Outlook outlook) {
    private static final double NONE = Double.POSITIVE_INFINITY;
    private static final Profile ZERO = Profile.constant(0);

    public static String generatorKey(String id) {
        return "generator " + id;
    }

    static String key(Participant resource) {
        return resource instanceof Generator
                ? generatorKey(resource.getId())
                : (resource instanceof Storage ? "storage " : "load ") + resource.getId();
    }

    Asset of(Participant resource) {
        String siteId = resource.getBus().getId();
        if (resource instanceof Generator generator) {
            return of(generator, siteId);
        }
        if (resource instanceof Storage) {
            Store store = outlook.grid().stores().get(model.getStorage().indexOf(resource));
            Profile powerMw = Profile.constant(store.powerMw());
            return new Asset(
                    key(resource),
                    store.id(),
                    store.bus(),
                    siteId,
                    powerMw,
                    powerMw,
                    ZERO,
                    NONE,
                    NONE,
                    new Budget(
                            store.cycling().mwh() * store.dischargeEfficiency(),
                            store.cycling().periodIntervals()),
                    false,
                    Optional.of(store));
        }
        Demand demand = outlook.grid().demands().get(model.getLoads().indexOf(resource));
        return new Asset(
                key(resource),
                demand.id(),
                demand.bus(),
                siteId,
                minute -> Math.max(0, demand.fixedMw().at(minute)),
                Profile.constant(resource.isInService() ? NONE : 0),
                ZERO,
                NONE,
                NONE,
                Budget.NONE,
                false,
                Optional.empty());
    }

    private Asset of(Generator generator, String siteId) {
        int index = model.getGenerators().indexOf(generator);
        Unit unit = outlook.grid().units().get(index);
        // Output that is in net load already can only be cut.
        boolean taken = outlook.taken().get(index);
        Profile cutMw = Grids.isFixed(generator)
                ? ZERO
                : minute -> Math.max(0, unit.availableMw(minute) - unit.minMw().at(minute));
        return new Asset(
                key(generator),
                unit.id(),
                unit.bus(),
                siteId,
                taken ? ZERO : minute -> Math.max(0, unit.availableMw(minute)),
                taken ? cutMw : minute -> Math.max(0, -unit.minMw().at(minute)),
                taken ? ZERO : unit.minMw(),
                unit.dynamics().rampUpMwPerH() / Payment.MINUTES_PER_H,
                unit.dynamics().rampDownMwPerH() / Payment.MINUTES_PER_H,
                unit.budget(),
                taken,
                Optional.empty());
    }
}
