package org.tieline.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Ten thousand seeded offers of 200 owners in 30 nested areas. */
final class CapacitySuite {
    private static final int AREAS = 30;
    private static final int OFFERS = 10_000;

    private CapacitySuite() {}

    static void run(Bench bench) throws IOException, InterruptedException {
        Random random = new Random(1);
        double[] offeredMw = new double[AREAS];
        List<String> offers = new ArrayList<>(List.of("id,area,mw,price_per_mw_day,cap_per_mw_day,owner"));
        for (int offer = 0; offer < OFFERS; offer++) {
            int area = random.nextInt(AREAS);
            double mw = random.nextDouble(1, 40);
            double price = random.nextDouble(400);
            offers.add("O" + offer + ",A" + area + "," + mw + "," + price + "," + 0.8 * price + ",S" + offer % 200);
            IntStream.iterate(area, it -> it >= 0, CapacitySuite::parent).forEach(it -> offeredMw[it] += mw);
        }
        List<String> areas = new ArrayList<>(List.of("id,parent,import_limit_mw,requirement_mw,net_cone_per_mw_day"));
        for (int area = 0; area < AREAS; area++) {
            areas.add("A" + area + (area == 0 ? ",,," : ",A" + parent(area) + "," + 0.2 * offeredMw[area] + ",")
                    + random.nextDouble(0.7, 1.1) * offeredMw[area] + ",250");
        }
        Path folder = Files.createDirectories(bench.scratch().resolve("capacity"));
        Files.write(folder.resolve("capacity_areas.csv"), areas);
        Files.write(folder.resolve("capacity_offers.csv"), offers);
        Bench.heading("Offers", "Areas", "Seconds for both auctions, the screen and the checks");
        Bench.row(
                "| %,d | %d | %.2f |",
                OFFERS,
                AREAS,
                bench.run(Bench.HEAP_MB, List.of(folder.toString(), "--formats", "csv"))
                        .seconds("solve"));
    }

    private static int parent(int area) {
        return Math.floorDiv(area - 1, 3);
    }
}
