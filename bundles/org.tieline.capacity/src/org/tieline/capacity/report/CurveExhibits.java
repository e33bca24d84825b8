package org.tieline.capacity.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tieline.capacity.auction.CapacityDemand;
import org.tieline.capacity.auction.ClearedAuction;
import org.tieline.capacity.auction.NestedAuction;
import org.tieline.study.result.Chart;
import org.tieline.study.result.Exhibits;
import org.tieline.study.result.Table;
import org.tieline.study.result.Units;

/** Draws supply against demand, for the top area and for those with the largest adders. */
final class CurveExhibits {
    private static final int MOST_AREAS = 6;
    /** The chart reaches this share of the curve's MW to either side, and this many times its top price. */
    private static final double MARGIN = 0.15;

    private static final double HEADROOM = 1.25;

    private record Row(double mw, double demandPerMwDay, double supplyPerMwDay) {}

    private CurveExhibits() {}

    static void add(ClearedAuction cleared, Exhibits out) {
        List<NestedAuction.Area> areas = cleared.auction().areas();
        List<Integer> drawn = Stream.concat(
                        Stream.of(0),
                        IntStream.range(1, areas.size())
                                .filter(area -> cleared.adderPerMwDay(area) > 0)
                                .boxed()
                                .sorted(Comparator.comparingDouble(area -> -cleared.adderPerMwDay(area))))
                .limit(MOST_AREAS)
                .toList();
        for (int area : drawn) {
            Table table = out.table(
                            area == 0 ? "curves" : "curves_" + (drawn.indexOf(area) + 1),
                            "Supply and demand in " + areas.get(area).id(),
                            rows(cleared, area))
                    .about("Supply begins at 0 with the import limit and with what the areas within have bought. It"
                            + " is drawn near the demand curve only.")
                    .number("mw", "Accredited capacity", Units.MW, Row::mw)
                    .number("demand_per_mw_day", "Demand", AuctionReport.PRICE, Row::demandPerMwDay)
                    .number("supply_per_mw_day", "Supply", AuctionReport.PRICE, Row::supplyPerMwDay)
                    .build();
            out.chart(Chart.ofAll(table, Chart.Kind.LINES, "Price"));
        }
        List<Map.Entry<String, CapacityDemand.Point>> points = areas.stream()
                .flatMap(area -> area.demand().points().stream().map(it -> Map.entry(area.id(), it)))
                .toList();
        out.table("demand_curves", "Demand curves", points)
                .about("The points of each curve as it was cleared, after the cap and the floor.")
                .text("area", "Area", Map.Entry::getKey)
                .number(
                        "mw",
                        "Accredited capacity",
                        Units.MW,
                        it -> it.getValue().mw())
                .number(
                        "price_per_mw_day",
                        "Price",
                        AuctionReport.PRICE,
                        it -> it.getValue().pricePerMwDay())
                .build();
    }

    /** Two rows at each corner of either curve, so that steps are upright. */
    private static List<Row> rows(ClearedAuction cleared, int index) {
        NestedAuction.Area area = cleared.auction().areas().get(index);
        CapacityDemand demand = area.demand();
        double heldMw = area.importLimitMw() + cleared.clearedMw()[index];
        double fromMw = (1 - MARGIN) * Math.min(heldMw, demand.points().get(0).mw());
        double toMw = (1 + MARGIN / 3) * Math.max(heldMw, demand.last().mw());
        double ceiling = HEADROOM * demand.top();
        NavigableMap<Double, Double> supply = new TreeMap<>();
        cleared.supplies()
                .get(index)
                .forEach(end -> supply.putIfAbsent(end.mw(), Math.min(ceiling, end.pricePerMwDay())));
        NavigableSet<Double> corners = new TreeSet<>(List.of(fromMw, toMw));
        Stream.concat(supply.keySet().stream(), demand.points().stream().map(CapacityDemand.Point::mw))
                .filter(mw -> mw > fromMw && mw < toMw)
                .forEach(corners::add);
        List<Row> rows = new ArrayList<>();
        for (double mw : corners) {
            for (double side : new double[] {Math.nextDown(mw), Math.nextUp(mw)}) {
                Map.Entry<Double, Double> step = supply.ceilingEntry(side);
                rows.add(new Row(
                        mw,
                        demand.pricePerMwDay(side),
                        step != null ? step.getValue() : side == Math.nextUp(supply.lastKey()) ? ceiling : Double.NaN));
            }
        }
        return rows;
    }
}
