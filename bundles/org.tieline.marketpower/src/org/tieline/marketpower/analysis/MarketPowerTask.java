package org.tieline.marketpower.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.tieline.marketpower.market.Day;
import org.tieline.marketpower.market.Markups;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.marketpower.market.StrategicMarket;

/**
 * A study as solvers need it, free of EMF.
 *
 * @param owner empty text for the storage that has no owner
 * @param rules the first is the study's own
 * @param realTime the same case with actual series
 * @param submitted by window, offers that were really made
 * @param notes assumptions, for the report
 */
public record MarketPowerTask(
        String owner,
        StrategicMarket base,
        List<MitigationRule> rules,
        Optional<StrategicMarket> realTime,
        Optional<Function<Day, Markups>> submitted,
        List<SensitivityCase> variants,
        List<String> notes,
        List<String> warnings) {
    public MitigationRule rule() {
        return rules.get(0);
    }
}
