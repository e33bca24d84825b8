package org.tieline.clearing.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.tieline.clearing.engine.ClearedMarket;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.market.Quantity;
import org.tieline.grid.Network;
import org.tieline.grid.Snapshot;
import org.tieline.study.result.Formula;
import org.tieline.study.result.Table;
import org.tieline.study.result.TableBuilder;
import org.tieline.study.result.Units;

/** The tables and metrics of one stage, while its features add to them. */
public final class ReportDraft {
    private final ClearedMarket cleared;
    private final Ledger ledger;
    private final Settlement settlement;
    private final MarketMetrics metrics = new MarketMetrics();
    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final List<Table> ofEachStage = new ArrayList<>();

    ReportDraft(ClearedMarket cleared) {
        this.cleared = cleared;
        this.ledger = new Ledger(cleared.physical(), cleared.weight());
        this.settlement = new Settlement(cleared);
    }

    public ClearedMarket cleared() {
        return cleared;
    }

    public StageResult outcome() {
        return cleared.physical();
    }

    public Snapshot grid() {
        return cleared.market().grid();
    }

    public Ledger ledger() {
        return ledger;
    }

    public Settlement settlement() {
        return settlement;
    }

    public MarketMetrics metrics() {
        return metrics;
    }

    public void add(Table... added) {
        Stream.of(added).forEach(table -> tables.put(table.name(), table));
    }

    /** A table that is shown of the stages before the last too. */
    public void addForEachStage(Table table) {
        add(table);
        ofEachStage.add(table);
    }

    boolean has(String name) {
        return tables.containsKey(name);
    }

    public Table table(String name) {
        return Objects.requireNonNull(tables.get(name), name);
    }

    List<Table> tables() {
        return List.copyOf(tables.values());
    }

    List<Table> tablesOfEachStage() {
        return ofEachStage;
    }

    /** A rate per hour, summed over the study and over all elements. */
    public Formula total(Quantity quantity) {
        return Formula.of(
                ledger.total(quantity.size(cleared.market()), outcome().get(quantity)));
    }

    /** A column of the totals of generators, and of storage if there is any. */
    public Formula sumOfSellers(String column) {
        Formula generators = table("generator_totals").sum(column);
        return has("storage_totals") ? generators.plus(table("storage_totals").sum(column)) : generators;
    }

    public TableBuilder<Integer> overTime(String name, String title) {
        return Table.named(name, title, outcome().axis());
    }

    public Table bySite(String name, String title, String description, Table.Cells byBus) {
        List<Network.Site> sites = grid().network().sites();
        return Table.named(name, title, outcome().axis())
                .about(description)
                .wide(
                        sites.stream().map(Network.Site::id).toList(),
                        Units.PRICE,
                        (t, site) -> byBus.get(t, sites.get(site).bus()));
    }
}
