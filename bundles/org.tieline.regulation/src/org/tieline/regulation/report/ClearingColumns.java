package org.tieline.regulation.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.tieline.regulation.market.ClearedInterval;
import org.tieline.regulation.settlement.SettledInterval;
import org.tieline.study.result.Column;

/** The columns that describe a cleared interval, for the table of intervals and for the sweeps. */
final class ClearingColumns {
    static final String LEGEND =
            "The ratio is 0 where the accepted plants' fluctuations cancel wholly, and 1 where none do."
                    + " Costs are as offered, for one interval. The energy price is the mean over the load.";

    private final Function<ToDoubleFunction<SettledInterval>, IntToDoubleFunction> byRow;
    private final List<Column> columns = new ArrayList<>();

    private ClearingColumns(Function<ToDoubleFunction<SettledInterval>, IntToDoubleFunction> byRow) {
        this.byRow = byRow;
    }

    /** @param totalled whether the rows' costs add up to something */
    static List<Column> of(
            double hours, Function<ToDoubleFunction<SettledInterval>, IntToDoubleFunction> byRow, boolean totalled) {
        ClearingColumns all = new ClearingColumns(byRow);
        all.add("load_mw", "Load", "MW", it -> it.auction().totalLoadMw());
        all.add("firm_mw", "Firm output", "MW", ClearedInterval::totalFirmMw);
        all.add("uncertain_mw", "Uncertain output", "MW", ClearedInterval::totalUncertainMw);
        all.add(
                "accepted_plants",
                "Accepted plants",
                "count",
                it -> it.accepted().cardinality());
        all.add("ratio", "Ratio", "factor", ClearedInterval::ratio);
        all.add("up_mw", "Up regulation", "MW", ClearedInterval::neededUpMw);
        all.add("down_mw", "Down regulation", "MW", ClearedInterval::neededDownMw);
        all.add("price_per_mwh", "Energy price", "¤/MWh", ClearedInterval::meanPricePerMwh);
        all.add(
                "up_capacity_price_per_mwh",
                "Up capacity price",
                "¤/MWh",
                it -> it.up().capacityPerMwh());
        all.add(
                "down_capacity_price_per_mwh",
                "Down capacity price",
                "¤/MWh",
                it -> it.down().capacityPerMwh());
        all.add(
                "up_mileage_price_per_mw",
                "Up mileage price",
                "¤/MW",
                it -> it.up().mileagePerMw());
        all.add(
                "down_mileage_price_per_mw",
                "Down mileage price",
                "¤/MW",
                it -> it.down().mileagePerMw());
        all.columns.add(Column.number("up_mileage_mw", "Up mileage", "MW", byRow.apply(SettledInterval::upMileageMw)));
        all.columns.add(
                Column.number("down_mileage_mw", "Down mileage", "MW", byRow.apply(SettledInterval::downMileageMw)));
        Column.OfNumber energy = all.cost("energy_cost", "Energy cost", it -> hours * it.energyCostPerH(), totalled);
        Column.OfNumber regulation =
                all.cost("regulation_cost", "Regulation cost", it -> hours * it.regulationCostPerH(), totalled);
        Column.OfNumber total = all.column("total_cost", "Total cost", "¤", it -> hours * it.costPerH());
        all.columns.addAll(List.of(
                energy,
                regulation,
                totalled
                        ? Column.derivedTotal(total.name(), total.label(), total.unit(), energy.plus(regulation))
                        : total));
        return all.columns;
    }

    private Column.OfNumber cost(
            String name, String label, ToDoubleFunction<ClearedInterval> amount, boolean totalled) {
        Column.OfNumber column = column(name, label, "¤", amount);
        return totalled ? column.withTotal() : column;
    }

    private void add(String name, String label, String unit, ToDoubleFunction<ClearedInterval> amount) {
        columns.add(column(name, label, unit, amount));
    }

    private Column.OfNumber column(String name, String label, String unit, ToDoubleFunction<ClearedInterval> amount) {
        return Column.number(name, label, unit, byRow.apply(it -> amount.applyAsDouble(it.cleared())));
    }
}
