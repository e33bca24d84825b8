package org.tieline.capacity;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tieline.base.InputException;
import org.tieline.io.ModelFormats;
import org.tieline.study.RunOptions;
import org.tieline.tests.kit.Sketch;
import org.tieline.tests.kit.Solved;

/** Auctions that are solved by hand. The system's curve falls from 300 at 100 MW to 0 at 130 MW. */
class CapacityAuctionTest {
    private static final String SYSTEM = """
        capacity_areas id=All peak_load_mw=100
        capacity_demand_points area=All mw=100 price_per_mw_day=300
        capacity_demand_points area=All mw=130 price_per_mw_day=0
        """;
    private static final String CITY = """
        capacity_areas id=City parent=All import_limit_mw=30 peak_load_mw=50
        capacity_demand_points area=City mw=45 price_per_mw_day=400
        capacity_demand_points area=City mw=55 price_per_mw_day=0
        """;

    private static final String STEPS = """
        capacity_areas id=All
        capacity_demand_points area=All mw=100 price_per_mw_day=300
        capacity_demand_points area=All mw=100 price_per_mw_day=100
        capacity_demand_points area=All mw=130 price_per_mw_day=100
        """;

    static Solved auction(String lines, String... settings) {
        return new Sketch().study("capacity-auction").add(lines).run("capacity-auction", settings);
    }

    private static String offer(String id, String area, double mw, double price, String more) {
        return "capacity_offers id=" + id + " area=" + area + " mw=" + mw + " price_per_mw_day=" + price + " " + more
                + "\n";
    }

    @ParameterizedTest
    @CsvSource({"90,400,300,90", "110,400,200,110", "110,150,150,115", "140,150,0,130"})
    void theCurveOrTheLastOfferSetsThePrice(double freeMw, double dearPerMwDay, double price, double clearedMw) {
        auction(SYSTEM + offer("A", "All", freeMw, 0, "") + offer("B", "All", 50, dearPerMwDay, ""))
                .has("area_prices", "price_per_mw_day", price)
                .has("area_prices", "cleared_mw", clearedMw)
                .hasMetric("load_payment", 365 * price * clearedMw);
    }

    /** The city imports 40 of its 60 MW, so its rights return two thirds of the adder of 100. */
    @Test
    void aDearAreaPaysLessThanItsPrice() {
        auction(SYSTEM + CITY + offer("Far", "All", 200, 100, "") + offer("Near", "City", 40, 200, ""))
                .has("area_prices", "price_per_mw_day", 100, 200)
                .has("area_prices", "cleared_mw", 120, 20)
                .has("load_charges", "obligation_mw", 60, 60)
                .has("load_charges", "net_price_per_mw_day", 100, 200 - 200.0 / 3);
    }

    @Test
    void tiesAreSharedProRataAfterTheBlocksThatFit() {
        auction(SYSTEM + offer("A", "All", 100, 100, "") + offer("B", "All", 60, 100, ""))
                .has("awards", "cleared_mw", 75, 45);
        auction(SYSTEM + offer("A", "All", 100, 100, "") + offer("B", "All", 60, 100, "min_mw=60"))
                .has("awards", "cleared_mw", 60, 60);
    }

    @Test
    void aBlockThatIsTooLargeIsMadeWholeOrRejected() {
        String lines = SYSTEM
                + offer("A", "All", 110, 0, "")
                + offer("Block", "All", 40, 100, "min_mw=30")
                + offer("C", "All", 40, 150, "");
        auction(lines)
                .has("awards", "cleared_mw", 110, 10, 0)
                .has("awards", "make_whole_mw", 0, 20, 0)
                .hasMetric("load_payment", 365 * 100 * 140);
        auction(lines, "blocks=reject")
                .has("awards", "cleared_mw", 110, 0, 5)
                .hasMetric("price_per_mw_day", 150)
                .warns("'Block'", "minimum block");
    }

    /** The city begins Near with 22.5 MW. The system wants 7.5 MW more, which complete that block. */
    @Test
    void aBlockThatAnInnerAreaHasBegunGoesFirstInATie() {
        String lines = SYSTEM + CITY + offer("A", "All", 90, 0, "") + offer("B", "All", 7, 100, "min_mw=7");
        auction(lines + offer("Near", "City", 40, 100, "min_mw=30"))
                .has("awards", "cleared_mw", 90, 0, 30)
                .hasMetric("load_payment", 365 * 100 * 120);
    }

    @Test
    void theSmallestOfTiedBlocksIsCut() {
        String lines = SYSTEM + offer("A", "All", 110, 0, "") + offer("B", "All", 90, 100, "min_mw=90");
        auction(lines + offer("C", "All", 15, 100, "min_mw=15")).has("awards", "make_whole_mw", 0, 0, 5);
    }

    /** Near is rejected first, and then Far. Without Far, the system wants 28 MW of Near, which is above its block. */
    @Test
    void aRejectedBlockReturnsOnceItFits() {
        String lines = SYSTEM + CITY + offer("A", "All", 90, 0, "") + offer("Far", "All", 60, 100, "min_mw=60");
        auction(lines + offer("Near", "City", 40, 120, "min_mw=25"), "blocks=reject")
                .has("awards", "cleared_mw", 90, 0, 28)
                .has("area_prices", "price_per_mw_day", 120, 120);
    }

    /** Without Big, only 50 MW are offered at a price that the curve reaches. */
    @Test
    void anOfferAboveTheCurveIsNoRival() {
        String lines = SYSTEM + offer("Big", "All", 90, 250, "cap_per_mw_day=120") + offer("B", "All", 50, 0, "");
        auction(lines + offer("Dear", "All", 500, 301, ""))
                .hasMetric("price_per_mw_day", 250)
                .hasMetric("capped_price_per_mw_day", 120);
    }

    @ParameterizedTest
    @CsvSource({"100,100,100", "200,10,130"})
    void aStepGivesTheHigherOfItsFootAndTheLastOffer(double offeredMw, double price, double clearedMw) {
        Solved solved = auction(STEPS + offer("A", "All", offeredMw, 10, ""))
                .hasMetric("price_per_mw_day", price)
                .hasMetric("cleared_mw", clearedMw);
        if (price < 100) {
            solved.warns("ends at 100", "price_floor_per_mw_day");
        }
    }

    @Test
    void aFloorBuysAllThatIsOfferedUpToItAndACapHoldsInAShortage() {
        auction(SYSTEM + offer("A", "All", 150, 20, "") + offer("B", "All", 50, 60, ""), "price_floor_per_mw_day=50")
                .hasMetric("price_per_mw_day", 50)
                .hasMetric("cleared_mw", 150);
        auction(SYSTEM + offer("A", "All", 90, 20, "") + offer("B", "All", 50, 260, ""), "price_cap_per_mw_day=250")
                .hasMetric("price_per_mw_day", 250)
                .hasMetric("cleared_mw", 90)
                .warns("Too little clears");
    }

    /** Of 150 MW, 90 are left without Big, and 100 without the fringe, which is just enough. */
    @Test
    void onlyPivotalSellersAreCapped() {
        String lines = SYSTEM
                + offer("A", "All", 60, 250, "owner=Big cap_per_mw_day=120")
                + offer("B", "All", 50, 10, "")
                + offer("C", "All", 40, 130, "cap_per_mw_day=50");
        Solved one = auction(lines)
                .hasMetric("price_per_mw_day", 250)
                .hasMetric("capped_price_per_mw_day", 130)
                .has("pivotal_sellers", "residual_supply_index", 0.9);
        assertEquals(List.of("Big"), one.texts("pivotal_sellers", "seller"));
        auction(lines, "pivotal_together=2")
                .hasMetric("capped_price_per_mw_day", 120)
                .warns("'B'", "no cap_per_mw_day");
    }

    @Test
    void badAreasCurvesAndOffersAreRefusedByName() {
        String free = offer("A", "All", 1, 0, "");
        Solved.assertFails(
                InputException.class,
                () -> auction(SYSTEM + "capacity_demand_points area=All mw=140 price_per_mw_day=5\n" + free),
                "'All' rises");
        Solved.assertFails(
                InputException.class, () -> auction(SYSTEM + "capacity_offers id=Lost mw=5"), "'Lost'", "area");
        Solved.assertFails(
                InputException.class,
                () -> auction(SYSTEM + "capacity_areas id=Bare parent=All import_limit_mw=1\n" + free),
                "'Bare'",
                "no demand curve");
    }

    private static Solved fromTables(Path folder, String parentOfAll) throws IOException {
        Files.writeString(
                folder.resolve("capacity_areas.csv"), "id,parent,import_limit_mw\nCity,All,30\nAll," + parentOfAll);
        Files.writeString(
                folder.resolve("capacity_demand_points.csv"),
                "area,mw,price_per_mw_day\nAll,130,0\nAll,100,300\nCity,45,400\nCity,55,0");
        Files.writeString(
                folder.resolve("capacity_offers.csv"),
                "id,area,mw,price_per_mw_day\nFar,All,200,100\nNear,City,40,200");
        return Solved.of(ModelFormats.read(folder), "capacity-auction", RunOptions.defaults());
    }

    @Test
    void threeTablesAreAWholeModel(@TempDir Path folder) throws IOException {
        fromTables(folder, ",").has("area_prices", "price_per_mw_day", 100, 200);
        Solved.assertFails(InputException.class, () -> fromTables(folder, "City,5"), "'City', 'All' form a cycle");
    }
}
