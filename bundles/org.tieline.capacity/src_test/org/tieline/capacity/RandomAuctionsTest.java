package org.tieline.capacity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tieline.base.Aggregate;
import org.tieline.base.Tabulate;
import org.tieline.tests.kit.Solved;

/** Seeded nested auctions against a bisection on each area's price, which never sorts or hands on an offer. */
class RandomAuctionsTest {
    private static final double HIGHEST_PER_MW_DAY = 1000;

    /** Its curve falls straight from the top price at one volume to 0 at another. */
    private static final class Area {
        private final List<Area> within = new ArrayList<>();
        private final List<double[]> offers = new ArrayList<>();
        private double importMw;
        private double kneeMw;
        private double endMw;
        private double top;
        private double ownPrice;
        private double neededMw;

        double suppliedMw(double price) {
            return Aggregate.sum(offers, it -> it[1] <= price ? it[0] : 0)
                    + Aggregate.sum(within, it -> Math.max(it.neededMw, it.suppliedMw(price)));
        }

        void solve() {
            within.forEach(Area::solve);
            double low = 0;
            double high = HIGHEST_PER_MW_DAY;
            while (high - low > 1e-9) {
                double price = (low + high) / 2;
                boolean enough = top * Math.min(1, (endMw - importMw - suppliedMw(price)) / (endMw - kneeMw)) <= price;
                low = enough ? low : price;
                high = enough ? price : high;
            }
            ownPrice = high;
            neededMw = Math.min(suppliedMw(high), endMw - (endMw - kneeMw) * high / top - importMw);
        }
    }

    @Test
    void pricesAndVolumesAgree() {
        int separated = 0;
        for (int seed = 0; seed < 200; seed++) {
            separated += compare(new Random(seed));
        }
        assertTrue(separated > 100, "Too few areas have a price of their own: " + separated);
    }

    private static int compare(Random random) {
        int count = 1 + random.nextInt(8);
        int[] parents = IntStream.range(0, count)
                .map(area -> area == 0 ? -1 : random.nextInt(area))
                .toArray();
        List<Area> areas = Tabulate.list(count, area -> new Area());
        StringBuilder lines = new StringBuilder();
        for (int index = 0; index < count; index++) {
            Area area = areas.get(index);
            area.importMw = index == 0 ? 0 : random.nextDouble(150);
            lines.append("capacity_areas id=A" + index
                    + (index == 0 ? "" : " parent=A" + parents[index] + " import_limit_mw=" + area.importMw) + "\n");
            if (index > 0) {
                areas.get(parents[index]).within.add(area);
            }
            for (int offer = 1 + random.nextInt(8); offer > 0; offer--) {
                double[] step = {random.nextDouble(5, 60), 10 * random.nextInt(1, 40)};
                area.offers.add(step);
                lines.append("capacity_offers id=O" + index + "_" + offer + " area=A" + index + " mw=" + step[0]
                        + " price_per_mw_day=" + step[1] + "\n");
            }
        }
        for (int index = 0; index < count; index++) {
            Area area = areas.get(index);
            area.kneeMw = random.nextDouble(0.1, 0.9) * (area.importMw + area.suppliedMw(HIGHEST_PER_MW_DAY));
            area.endMw = area.kneeMw * random.nextDouble(1.05, 1.5);
            area.top = random.nextDouble(250, 500);
            lines.append("capacity_demand_points area=A" + index + " mw=" + area.kneeMw + " price_per_mw_day="
                    + area.top + "\ncapacity_demand_points area=A" + index + " mw=" + area.endMw
                    + " price_per_mw_day=0\n");
        }
        areas.get(0).solve();
        Solved solved = CapacityAuctionTest.auction(lines.toString());
        double[] prices = new double[count];
        int separated = 0;
        for (int index = 0; index < count; index++) {
            Area area = areas.get(index);
            double parent = index == 0 ? 0 : prices[parents[index]];
            prices[index] = Math.max(parent, area.ownPrice);
            assertEquals(
                    prices[index], solved.total("area_prices", "A" + index, "price_per_mw_day"), 1e-6, lines::toString);
            // Where offers of several areas tie, the volume of an area without an adder is a matter of the tie rule.
            if (area.ownPrice > parent + 1e-6) {
                assertEquals(
                        area.neededMw, solved.total("area_prices", "A" + index, "cleared_mw"), 1e-5, lines::toString);
                separated += Integer.signum(index);
            }
        }
        return separated;
    }
}
