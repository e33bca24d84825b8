package org.tieline.clearing.report;

import java.util.Arrays;
import java.util.List;
import org.tieline.clearing.engine.StageResult;
import org.tieline.clearing.features.storage.StoragePart;
import org.tieline.clearing.market.Market;
import org.tieline.clearing.regions.DenseAlgebra;
import org.tieline.grid.Attached;
import org.tieline.grid.Snapshot;
import org.tieline.grid.Store;
import org.tieline.study.result.Column;
import org.tieline.study.result.Matrix;
import org.tieline.study.result.Units;

/** Each zone's adjusted production cost: what it costs to serve the zone, once its trade with others is priced. */
final class AdjustedCosts {
    private static final String DESCRIPTION =
            "A zone's production cost, with starts, carbon and cycling, plus its net purchases at its load-weighted"
                    + " price, less its net sales at its generation-weighted price. Trade is netted in each interval."
                    + " Storage counts as load while it charges and as generation while it discharges. The costs of"
                    + " unserved energy, spill, reserve, hurdle rates and penalties are left out.";

    static final String TABLE = "adjusted_production_cost";

    private final StageResult outcome;
    private final ReportScope scope;
    private final AreaPrices prices;
    private final Interchange interchange;
    private final List<Traders> traders;

    private enum Amount {
        BOUGHT,
        PURCHASES,
        SOLD,
        SALES,
        SUPPLY,
        CYCLING,
        UNSERVED
    }

    /** Generators, stores or loads. Their volumes, times the sign, are injections. */
    private record Traders(Matrix mw, int sign, int[] buses, int[] zones) {
        Traders(Matrix mw, int sign, List<? extends Attached> elements, List<Integer> zones) {
            this(
                    mw,
                    sign,
                    elements.stream().mapToInt(Attached::bus).toArray(),
                    zones.stream().mapToInt(Integer::intValue).toArray());
        }
    }

    /** One side of the market in an interval, by zone. */
    private record Side(double[] mw, double[] perH) {
        Side(int zoneCount) {
            this(new double[zoneCount], new double[zoneCount]);
        }
    }

    AdjustedCosts(StageResult outcome, ReportScope scope, AreaPrices prices, Interchange interchange) {
        this.outcome = outcome;
        this.scope = scope;
        this.prices = prices;
        this.interchange = interchange;
        Snapshot grid = outcome.grid();
        this.traders = List.of(
                new Traders(outcome.outputMw(), 1, grid.units(), scope.unitZones()),
                new Traders(outcome.get(StoragePart.NET_MW), 1, grid.stores(), scope.storeZones()),
                new Traders(outcome.servedMw(), -1, grid.demands(), scope.loadZones()));
    }

    private void addRates(int interval, PeriodSums.Sink<Amount> sink) {
        Side supply = new Side(scope.zoneIds().size());
        Side demand = new Side(scope.zoneIds().size());
        for (Traders group : traders) {
            double[] mw = group.mw().row(interval);
            double[] perMwh = outcome.settlementPerMwh(interval, group.buses());
            for (int index = 0; index < mw.length; index++) {
                Side side = group.sign() * mw[index] > 0 ? supply : demand;
                side.mw()[group.zones()[index]] += Math.abs(mw[index]);
                side.perH()[group.zones()[index]] += Math.abs(mw[index]) * perMwh[index];
            }
        }
        double[] exportsMw = outcome.market().network().busCount() == 1
                ? onOneBus(supply, demand)
                : interchange.netExportsMw(interval);
        for (int zone = 0; zone < exportsMw.length; zone++) {
            boolean sells = exportsMw[zone] > 0;
            double mw = Math.abs(exportsMw[zone]);
            sink.add(sells ? Amount.SOLD : Amount.BOUGHT, zone, mw);
            sink.add(
                    sells ? Amount.SALES : Amount.PURCHASES,
                    zone,
                    mw == 0 ? 0 : mw * pricePerMwh(interval, zone, sells ? supply : demand));
            sink.add(Amount.SUPPLY, zone, supply.mw()[zone] - demand.mw()[zone]);
        }
        List<Store> stores = outcome.market().stores();
        for (int store = 0; store < stores.size(); store++) {
            double mw = StoragePart.dischargeMw(outcome, interval, store);
            sink.add(
                    Amount.CYCLING,
                    scope.storeZones().get(store),
                    mw * stores.get(store).reservoir().costPerMwh());
        }
        double[] unservedMw = outcome.unservedMw().isZero()
                ? new double[0]
                : outcome.unservedMw().row(interval);
        for (int load = 0; load < unservedMw.length; load++) {
            sink.add(Amount.UNSERVED, scope.loadZones().get(load), unservedMw[load]);
        }
    }

    /** A spill has no place there, so all zones spill the same share of their supply. */
    private static double[] onOneBus(Side supply, Side demand) {
        double supplyMw = DenseAlgebra.sum(supply.mw());
        double used = supplyMw > 0 ? DenseAlgebra.sum(demand.mw()) / supplyMw : 0;
        double[] exportsMw = new double[supply.mw().length];
        Arrays.setAll(exportsMw, zone -> exportsMw.length == 1 ? 0 : used * supply.mw()[zone] - demand.mw()[zone]);
        return exportsMw;
    }

    private double pricePerMwh(int interval, int zone, Side side) {
        double price = side.mw()[zone] > Market.VOLUME_TOLERANCE_MW
                ? side.perH()[zone] / side.mw()[zone]
                : prices.zoneMeanPerMwh(interval, zone);
        return Double.isNaN(price) ? 0 : price;
    }

    void addTo(ReportDraft report, Periods periods, UnitPerformance units) {
        PeriodSums<Amount> sums =
                new PeriodSums<>(periods, Amount.class, scope.zoneIds().size(), this::addRates);
        report.add(sums.tables(TABLE, "Adjusted production cost", DESCRIPTION, rows -> {
            Column.OfNumber cost = rows.totalled(Column.number(
                    "production_cost",
                    "Production cost",
                    Units.MONEY,
                    row -> rows.get(Amount.CYCLING, row)
                            + units.sum(
                                    rows.period(row),
                                    UnitPerformance.Amount.COST,
                                    unit -> scope.unitZones().get(unit) == rows.element(row))));
            Column.OfNumber purchases = rows.total("purchase_cost", "Cost of purchases", Units.MONEY, Amount.PURCHASES);
            Column.OfNumber sales = rows.total("sales_revenue", "Revenue of sales", Units.MONEY, Amount.SALES);
            return List.of(
                    rows.text("zone", "Zone", scope::zoneName),
                    cost,
                    purchases,
                    sales,
                    rows.totalled(Column.derived(
                            TABLE,
                            "Adjusted production cost",
                            Units.MONEY,
                            cost.plus(purchases).minus(sales))),
                    rows.total("purchases_mwh", "Net purchases", Units.MWH, Amount.BOUGHT),
                    rows.total("sales_mwh", "Net sales", Units.MWH, Amount.SOLD),
                    rows.total("surplus_mwh", "Generation less load", Units.MWH, Amount.SUPPLY),
                    rows.total("unserved_mwh", "Unserved", Units.MWH, Amount.UNSERVED));
        }));
    }
}
