package org.tieline.adequacy.setup;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.adequacy.system.ForcedOutageModel;
import org.tieline.grid.Profile;
import org.tieline.model.Grids;
import org.tieline.model.core.Element;
import org.tieline.series.TimeAxis;

/** Makes the failure models of elements from their outage rates and repair times. */
public final class Failures {
    public static final double ASSUMED_MTTR_H = 24;

    private final TimeAxis axis;
    private final Set<String> withoutRepairTime = new LinkedHashSet<>();

    Failures(TimeAxis axis) {
        this.axis = axis;
    }

    ForcedOutageModel steady(String kind, Element element, double outShare, @Nullable Double mttrH) {
        return of(kind, element, new Rates(Profile.constant(outShare), 0, outShare, outShare), mttrH);
    }

    /**
     * @param usualShare the outage rate at which the repair time holds
     * @param mostShare no outage rate is higher
     */
    record Rates(Profile outShare, double deratedShare, double usualShare, double mostShare) {}

    ForcedOutageModel of(String kind, Element element, Rates rates, @Nullable Double mttrH) {
        double mostShare = rates.mostShare() + rates.deratedShare();
        if (mostShare > 0 && mttrH == null) {
            withoutRepairTime.add(element.getId());
        }
        // A new draw ends an outage unless it is an outage again.
        double renewalChance = axis.stepHours() / Grids.orElse(mttrH, ASSUMED_MTTR_H) / (1 - rates.usualShare());
        return new ForcedOutageModel(
                kind + " " + element.getId(),
                rates.outShare(),
                rates.deratedShare(),
                Math.min(1, renewalChance),
                Math.min(1, mostShare));
    }

    void remark(Remarks remarks) {
        remarks.warnOf(
                withoutRepairTime,
                "A repair time of 24 h is assumed for %s. It affects days, events and storage. Set mttr_h.");
    }
}
