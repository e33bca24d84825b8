package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.study.result.Column;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** The participants' tables, summed by fuel and by owner. */
public final class GroupTables {
    public static final String NO_FUEL = "(no fuel)";

    private GroupTables() {}

    /** The fuel with the most energy comes first. */
    static Table fuels(Table generators) {
        List<String> fuels = new ArrayList<>(keys(generators, "fuel").toList());
        ToDoubleFunction<String> energyMwh = sums(generators, "fuel", generators.numbers("energy_mwh"));
        fuels.sort(Comparator.comparingDouble(energyMwh).reversed());
        TableBuilder<Integer> columns = Table.named("fuel_totals", "Fuel totals", fuels.size())
                .about("The generator totals, summed by fuel.")
                .text("fuel", "Fuel", row -> fuels.get(row).isEmpty() ? NO_FUEL : fuels.get(row));
        generators
                .numberColumns()
                .forEach(column ->
                        columns.add(summed(generators, "fuel", column, column.name(), column.label(), fuels)));
        return columns.build();
    }

    static Table owners(Table generators, Table storage, Table loads) {
        List<String> owners = Stream.of(generators, storage, loads)
                .flatMap(table -> keys(table, "owner"))
                .distinct()
                .sorted()
                .toList();
        List<Column> columns = new ArrayList<>(List.of(
                Column.text("owner", "Owner", row -> owners.get(row).isEmpty() ? "(no owner)" : owners.get(row))));
        Column.OfNumber storageProfit =
                summed(storage, "owner", storage.numbers("profit"), "storage_profit", "Storage profit", owners);
        Column.OfNumber bill = summed(loads, "owner", loads.numbers("bill"), "load_bill", "Bill of loads", owners);
        Formula net = storageProfit.minus(bill);
        for (Column.OfNumber column : generators.numberColumns()) {
            Column.OfNumber sum = summed(generators, "owner", column, column.name(), column.label(), owners);
            columns.add(sum);
            net = column.name().equals("profit") ? sum.plus(net) : net;
        }
        columns.addAll(List.of(storageProfit, bill, Column.derivedTotal("net", "Net position", Units.MONEY, net)));
        return Table.named("owner_totals", "Owner totals", owners.size())
                .about("Each owner's generators, and then its storage and its loads.")
                .build(columns);
    }

    private static Stream<String> keys(Table table, String by) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(((Column.OfText) table.column(by)).cells())
                .distinct()
                .sorted();
    }

    private static Column.OfNumber summed(
            Table table, String by, Column.OfNumber column, String name, String label, List<String> keys) {
        ToDoubleFunction<String> sums = sums(table, by, column);
        Column.OfNumber summed = Column.number(name, label, column.unit(), row -> sums.applyAsDouble(keys.get(row)));
        // A group has no sum if a member's value is not known, and the other groups make no total.
        return keys.stream().mapToDouble(sums).anyMatch(Double::isNaN) ? summed : summed.withTotal();
    }

    private static ToDoubleFunction<String> sums(Table table, String by, Column.OfNumber column) {
        IntFunction<String> key = ((Column.OfText) table.column(by)).cells();
        Map<String, Double> sums = new HashMap<>();
        IntStream.range(0, table.rowCount()).forEach(row -> sums.merge(key.apply(row), column.get(row), Double::sum));
        return group -> sums.getOrDefault(group, 0.0);
    }
}
