package org.tieline.adequacy.setup;

import java.util.LinkedHashSet;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tieline.grid.Profile;
import org.tieline.grid.outages.ForcedOutageModel;
import org.tieline.model.core.Element;
import org.tieline.series.TimeAxis;

/** Makes the failure models of elements from their outage rates and repair times. */
final class Failures {

    private final TimeAxis axis;
    private final Set<String> withoutRepairTime = new LinkedHashSet<>();

    Failures(TimeAxis axis) {
        this.axis = axis;
    }

    ForcedOutageModel steady(String kind, Element element, double outShare, @Nullable Double mttrH) {
        return of(kind, element, new ForcedOutageModel.Rates(Profile.constant(outShare), 0, outShare, outShare), mttrH);
    }

    ForcedOutageModel of(String kind, Element element, ForcedOutageModel.Rates rates, @Nullable Double mttrH) {
        if (rates.mostShare() + rates.deratedShare() > 0 && mttrH == null) {
            withoutRepairTime.add(element.getId());
        }
        return ForcedOutageModel.of(kind + " " + element.getId(), rates, mttrH, axis.stepHours());
    }

    void remark(Remarks remarks) {
        remarks.warnOf(
                withoutRepairTime,
                "A repair time of 24 h is assumed for %s. It affects days, events and storage. Set mttr_h.");
    }
}
