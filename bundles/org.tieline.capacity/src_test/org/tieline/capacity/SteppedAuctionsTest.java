package org.tieline.capacity;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.tieline.tests.kit.Solved;

/** Round numbers make steps, flat parts, ties, blocks, caps and floors meet. Some areas have no offer. */
class SteppedAuctionsTest {
    private static final String AREA = "capacity_areas id=A%d peak_load_mw=%d %s\n";
    private static final String POINT = "capacity_demand_points area=A%d mw=%d price_per_mw_day=%d\n";
    private static final String OFFER = "capacity_offers id=O%d area=A%d mw=%d min_mw=%d price_per_mw_day=%d\n";

    private static String lines(Random random) {
        StringBuilder lines = new StringBuilder();
        int count = random.nextInt(1, 5);
        for (int area = 0; area < count; area++) {
            String within = area == 0 ? "" : "parent=A" + random.nextInt(area) + " import_limit_mw=10";
            lines.append(AREA.formatted(area, 256 >> 2 * area, within));
            int mw = 10 * random.nextInt(12 / (1 + area));
            for (int point = random.nextInt(4), price = 400; point >= 0; point--) {
                price -= 50 * random.nextInt(3);
                mw += 10 * random.nextInt(3);
                lines.append(POINT.formatted(area, mw, price));
            }
        }
        for (int offer = random.nextInt(12); offer >= 0; offer--) {
            int tens = random.nextInt(5);
            int area = random.nextInt(count);
            lines.append(
                    OFFER.formatted(offer, area, 10 * tens, 10 * random.nextInt(tens + 1), 50 * random.nextInt(9)));
        }
        return lines.toString();
    }

    /** Each run must also pass its own checks of the price rule and the merit order. */
    @Test
    void pricesKeepToTheirBoundsAndLoadPaysTheSellers() {
        for (int seed = 0; seed < 120; seed++) {
            String lines = lines(new Random(seed));
            boolean rejects = seed % 2 == 0;
            int floor = seed % 3 * 100;
            int cap = 200 + seed % 5 * 50;
            Solved solved = CapacityAuctionTest.auction(
                    lines,
                    "blocks=" + (rejects ? "reject" : "make-whole"),
                    "price_floor_per_mw_day=" + floor,
                    "price_cap_per_mw_day=" + cap);
            assertTrue(solved.metric("price_per_mw_day") >= floor, lines);
            assertTrue(solved.metric("highest_price_per_mw_day") <= cap, lines);
            assertEquals(sum(solved, "awards", "revenue"), sum(solved, "load_charges", "payment"), 0.01, lines);
            assertTrue(!rejects || sum(solved, "awards", "make_whole_mw") == 0, lines);
        }
    }

    private static double sum(Solved solved, String table, String column) {
        return DoubleStream.of(solved.column(table, column)).sum();
    }
}
