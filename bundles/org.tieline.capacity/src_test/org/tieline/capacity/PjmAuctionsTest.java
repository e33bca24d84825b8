package org.tieline.capacity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tieline.base.Aggregate;
import org.tieline.testing.TestFiles;
import org.tieline.tests.kit.Solved;

/** PJM's published curves and prices. The offers are made up, as the real ones are secret. */
class PjmAuctionsTest {
    private static List<String[]> rows(String file, String year) throws IOException {
        return Files.readAllLines(TestFiles.sharedData("pjm-rpm/" + file)).stream()
                .filter(it -> it.startsWith(year))
                .map(it -> it.replace(' ', '_').split(",", -1))
                .toList();
    }

    private static List<String[]> curve(List<String[]> points, String area, String kind) {
        return points.stream()
                .filter(it -> it[1].equals(area) && it[2].equals(kind))
                .toList();
    }

    private static String area(String[] row) {
        return "capacity_areas id=" + row[1]
                + (row[2].isEmpty() ? "" : " parent=" + row[2] + " import_limit_mw=" + row[3]);
    }

    private static double byCurves(List<String[]> areas, String id) {
        return Aggregate.max(areas, it -> it[1].equals(id) ? Math.max(number(it[10]), byCurves(areas, it[2])) : 0);
    }

    private static double number(String cell) {
        return cell.isEmpty() ? 0 : Double.parseDouble(cell);
    }

    /**
     * With a step at the published price, supply passes through the published point. With none within a dollar of it,
     * only the curves can give the price, which is then held against the data's own reading of them, in whole cents.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void allPublishedPricesComeBack(double gapPerMwDay) throws IOException {
        int compared = 0;
        for (int year = 2021; year <= 2027; year++) {
            List<String[]> areas = rows("areas.csv", year + "/");
            List<String[]> points = rows("vrr_points.csv", year + "/");
            List<String> lines = new ArrayList<>();
            for (String[] row : areas) {
                lines.add(area(row));
                curve(points, row[1], curve(points, row[1], "prd").isEmpty() ? "base" : "prd")
                        .forEach(it -> lines.add("capacity_demand_points area=" + row[1] + " mw=" + it[4]
                                + " price_per_mw_day=" + it[5]));
                double ownMw = number(row[8]) - Aggregate.sum(areas, it -> it[2].equals(row[1]) ? number(it[8]) : 0);
                double price = number(row[9]);
                for (double offered :
                        new double[] {0, price / 2, price - gapPerMwDay, price + gapPerMwDay, 2 * price}) {
                    lines.add("capacity_offers id=O" + lines.size() + " area=" + row[1] + " mw="
                            + Math.max(0, ownMw) / 3 + " price_per_mw_day=" + offered);
                }
            }
            Solved solved = CapacityAuctionTest.auction(String.join("\n", lines));
            for (String[] row : areas) {
                double found = solved.total("area_prices", row[1], "price_per_mw_day");
                assertEquals(
                        gapPerMwDay == 0 ? number(row[9]) : byCurves(areas, row[1]),
                        found,
                        gapPerMwDay == 0 ? 0.02 : 0.005,
                        row[0] + row[1]);
                compared++;
            }
        }
        assertEquals(110, compared);
    }

    /**
     * The cap and floor of 2026/27 are 256.75 and 138.25 per installed MW, over the reference plant's rating of 0.78.
     */
    @ParameterizedTest
    @CsvSource({"2025/,pjm-2025,'',''", "2026/,pjm-2026,329.17,177.24"})
    void curvesFollowFromPlanningParameters(String year, String shape, String cap, String floor) throws IOException {
        List<String[]> areas = rows("areas.csv", year);
        String lines = areas.stream()
                .map(it -> area(it) + " requirement_mw=" + it[4] + " cone_per_mw_day=" + it[5] + " net_cone_per_mw_day="
                        + it[6] + " shift_mw=" + number(it[7]) + "\n")
                .collect(Collectors.joining());
        Solved solved = CapacityAuctionTest.auction(
                lines + "capacity_offers id=One area=RTO mw=1",
                "curve_shape=" + shape,
                "price_cap_per_mw_day=" + cap,
                "price_floor_per_mw_day=" + floor);
        List<String> owners = solved.texts("demand_curves", "area");
        for (String[] row : areas) {
            List<String[]> published = curve(rows("vrr_points.csv", year), row[1], "base");
            assertEquals(published.size(), Collections.frequency(owners, row[1]), row[1]);
            for (int at = 0; at < published.size(); at++) {
                // The book rounds MW to 0.1 and prices to 0.01, in the parameters and again in the points.
                assertEquals(
                        number(published.get(at)[4]),
                        solved.column("demand_curves", "mw")[owners.indexOf(row[1]) + at],
                        0.25,
                        row[1]);
                assertEquals(
                        number(published.get(at)[5]),
                        solved.column("demand_curves", "price_per_mw_day")[owners.indexOf(row[1]) + at],
                        0.015,
                        row[1]);
            }
        }
    }
}
