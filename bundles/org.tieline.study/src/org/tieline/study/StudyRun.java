package org.tieline.study;

import java.util.List;
import org.tieline.study.result.StudyResult;

/** A finished run: what was asked, what came out, and how to repeat it. Reports are made from this alone. */
public record StudyRun(PreparedStudy input, StudyResult result, Provenance provenance) {
    /** What validation and the study have to warn of. */
    public List<String> warnings() {
        return result.warningsWith(input.warnings());
    }

    /** A unit as it is shown, with the model's currency for ¤. */
    public String unit(String unit) {
        String currency = input.data().model().getCurrency();
        return currency == null || currency.isBlank() ? unit : unit.replace("¤", currency);
    }

    /** "Price ($/MWh)". */
    public String heading(String label, String unit) {
        return unit.isEmpty() ? label : label + " (" + unit(unit) + ")";
    }
}
