package org.tieline.marketpower.analysis;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tieline.base.Aggregate;
import org.tieline.clearing.market.Market;
import org.tieline.grid.Demand;
import org.tieline.marketpower.bilevel.Strategy;
import org.tieline.marketpower.bilevel.StrategySearch;
import org.tieline.marketpower.market.ClearedWindow;
import org.tieline.marketpower.market.StrategicMarket;

/** The means by which the owner gains in an interval. */
public enum Tactic {
    NONE("none"),
    RAISING_DISCHARGE_PRICE("raising the discharge price"),
    LOWERING_CHARGE_PRICE("lowering the charge price"),
    CROSS_PRODUCT("cross-product"),
    DECONGESTION("decongestion"),
    MARK_UP("mark-up");

    /** A price that has moved by less has not moved. */
    static final double LEAST_CHANGE_PER_MWH = 1e-4;

    private final String label;

    Tactic(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** What the change in prices from the competitive ones is worth on the strategic volumes. */
    public static double priceGain(Strategy strategy, int offset) {
        return Aggregate.sum(strategy.strategic().values().size(), asset -> gain(strategy, offset, asset));
    }

    private static double gain(Strategy strategy, int offset, int asset) {
        ClearedWindow strategic = strategy.strategic();
        double risePerMwh =
                strategic.pricePerMwh(offset, asset) - strategy.competitive().pricePerMwh(offset, asset);
        return Math.abs(risePerMwh) < LEAST_CHANGE_PER_MWH
                ? 0
                : risePerMwh
                        * strategic.outputMw(offset, asset)
                        * strategic.day().stepHours();
    }

    /** The means that brings the most, if the owner gains by the change in prices at all. */
    public static Tactic of(Strategy strategy, int offset) {
        if (priceGain(strategy, offset) <= StrategySearch.tolerance(0)) {
            return NONE;
        }
        Map<Tactic, Double> gains = new EnumMap<>(Tactic.class);
        for (int asset = 0; asset < strategy.strategic().values().size(); asset++) {
            gains.merge(of(strategy, offset, asset), gain(strategy, offset, asset), Double::sum);
        }
        return Collections.max(gains.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    private static Tactic of(Strategy strategy, int offset, int asset) {
        ClearedWindow strategic = strategy.strategic();
        StrategicMarket study = strategic.day().study();
        if (asset < study.holdings().stores().size()) {
            return strategic.outputMw(offset, asset) < 0 ? LOWERING_CHARGE_PRICE : RAISING_DISCHARGE_PRICE;
        }
        int bus = study.holdings().bus(asset, study.grid());
        if (discountPerMwh(strategy.competitive(), offset, bus) > LEAST_CHANGE_PER_MWH
                && discountPerMwh(strategic, offset, bus) <= LEAST_CHANGE_PER_MWH) {
            return DECONGESTION;
        }
        boolean storageMoved = IntStream.range(0, study.holdings().stores().size())
                .anyMatch(store -> Math.abs(strategic.outputMw(offset, store)
                                - strategy.competitive().outputMw(offset, store))
                        > Market.VOLUME_TOLERANCE_MW);
        boolean mayMarkUp =
                study.limits().markup() > 0 || !study.holdings().hybridUnits().isEmpty();
        return mayMarkUp && !storageMoved ? MARK_UP : CROSS_PRODUCT;
    }

    /** By how much a bus's price lies below the mean that loads pay, which only congestion can bring about. */
    public static double discountPerMwh(ClearedWindow outcome, int offset, int bus) {
        List<Demand> demands = outcome.day().study().grid().demands();
        double paidPerH = 0;
        double servedMw = 0;
        for (int load = 0; load < demands.size(); load++) {
            double mw = Math.max(0, outcome.volumes().get(offset).servedMw()[load]);
            paidPerH += mw * outcome.settlementPerMwh(offset, demands.get(load).bus());
            servedMw += mw;
        }
        return servedMw > 0 ? paidPerH / servedMw - outcome.settlementPerMwh(offset, bus) : 0;
    }
}
