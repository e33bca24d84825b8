package org.tieline.marketpower.analysis;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.tieline.base.Aggregate;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.MitigationRule;
import org.tieline.optimization.SearchResult;

/** A case under one rule, window by window. */
public record RuleRun(MitigationRule rule, List<Strategy> windows) {
    public double total(ToDoubleFunction<Strategy> amount) {
        return Aggregate.sum(windows, amount);
    }

    public List<ClearedWindow> outcomes(Function<Strategy, ClearedWindow> which) {
        return windows.stream().map(which).toList();
    }

    public double gap() {
        return SearchResult.gap(-total(it -> it.strategic().profit()), -total(Strategy::bound));
    }
}
