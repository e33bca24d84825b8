package org.tieline.scarcity.report;

import java.util.ArrayList;
import java.util.List;
import org.tieline.base.Numbers;
import org.tieline.base.Wording;
import org.tieline.scarcity.settings.ErrorSource;
import org.tieline.scarcity.settings.ScarcityStudy;

/** What a scarcity study says about its method. */
final class ScarcityWords {
    private ScarcityWords() {}

    static List<String> method(ScarcityStudy study) {
        List<String> method = new ArrayList<>(List.of(
                "The curves follow Lavin (2021), section 4.2.1. In each interval the units expected online are"
                        + " those that must run, and then the cheapest until net load is met. Each may fail"
                        + " within the response time of the reserve. That chance follows from its outage rate"
                        + " and its repair time, and is far below the rate itself.",
                "Beyond its minimum, a curve has " + Wording.count(study.getSteps(), "equal step")
                        + ", out to where the chance of losing more is " + Numbers.exact(study.getCutOff())
                        + " or less. A step is priced at the penalty of "
                        + Numbers.brief(study.getPenaltyPerMwh())
                        + " per MWh times the chance of losing more than its midpoint. The dynamic design"
                        + " takes outage rates at the temperature of the interval, and the static design rates"
                        + " that never change."));
        if (study.isClear()) {
            method.add(
                    "Each design clears through all stages of the market. Its expected cost is its operating cost plus"
                            + " the penalty times the expected shortfall of each requirement, under the dynamic rates"
                            + " and the series of the last stage. The tables of single buses, generators and stages"
                            + " are those of the design "
                            + study.getDesign().getLiteral() + ".");
        }
        return method;
    }

    static List<String> assumptions(ScarcityStudy study) {
        List<String> all = new ArrayList<>(List.of(
                "The merit order goes by offers at full output, and sees no network, start costs, energy budgets,"
                        + " storage or bids. Repair times do not follow the weather. Lines do not fail.",
                "Outages and errors are rounded to multiples of " + Numbers.brief(study.getResolutionMw()) + " MW.",
                study.getForecastErrors().stream().allMatch(it -> it.getSource() == ErrorSource.OUTAGES)
                        ? "The static and dynamic curves cover outages alone, and no forecast error."
                        : "Forecast errors are independent of outages. Normal ones are also independent of each other"
                                + " and of the histories.",
                study.isUpdateCurves()
                        ? "Each stage builds its steps from the series that it sees."
                        : "The steps come from the series that the first stage sees, and hold in all stages."));
        if (study.isClear()) {
            all.add("The chance of a shortage and welfare count the reserve that is bought, and not headroom that"
                    + " happens to be idle, which favours designs that buy more. The table of welfare also"
                    + " gives both with that headroom. Energy left in storage at the end has no value. A"
                    + " design without reserves is short by definition, and gets neither figure.");
        }
        return all;
    }
}
