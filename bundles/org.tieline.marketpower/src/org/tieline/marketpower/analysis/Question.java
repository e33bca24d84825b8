package org.tieline.marketpower.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.marketpower.market.Case;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Offers;
import org.tieline.marketpower.market.Rule;

/**
 * A study as solvers need it, free of EMF.
 *
 * @param owner empty text for the storage that has no owner
 * @param rules the first is the study's own
 * @param realTime the same case with actual series
 * @param submitted by window, offers that were really made
 * @param notes assumptions, for the report
 */
public record Question(
        String owner,
        Case base,
        List<Rule> rules,
        Optional<Case> realTime,
        Optional<Function<Day, Offers>> submitted,
        List<Variant> variants,
        List<String> notes,
        List<String> warnings) {
    public Rule rule() {
        return rules.get(0);
    }
}
