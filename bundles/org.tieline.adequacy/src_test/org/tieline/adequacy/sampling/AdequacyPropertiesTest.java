package org.tieline.adequacy.sampling;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.tieline.adequacy.sampling.RandomSystem.Change;
import org.tieline.adequacy.sampling.RandomSystem.Limit;
import org.tieline.adequacy.sampling.RandomSystem.Mix;
import org.tieline.tests.kit.Solved;

/** What the manual promises of limits, on random systems that meet the same draws. */
class AdequacyPropertiesTest {
    private static final int SEEDS = 12;
    private static final List<String> INDICES = List.of("eue_mwh", "lolh_hours", "lole_days");

    @ParameterizedTest
    @EnumSource(names = {"RATING", "TRANSFER", "ZONE", "BUDGET"})
    void aSlackLimitChangesNothing(Limit limit) {
        Mix mix = new Mix(3, 2, 2, 1, limit == Limit.BUDGET);
        double seenMwh = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Solved without = RandomSystem.assess(seed, mix, Change.times(limit, Double.POSITIVE_INFINITY));
            Solved with = RandomSystem.assess(seed, mix, Change.slack(limit));
            for (String index : INDICES) {
                assertArrayEquals(
                        without.column("zones", index), with.column("zones", index), Solved.EXACT, "Seed " + seed);
            }
            seenMwh += with.metric("eue_mwh");
        }
        assertTrue(seenMwh > 0, "No system was ever short");
    }

    @ParameterizedTest
    @EnumSource(names = {"RATING", "TRANSFER", "ZONE"})
    void withoutLimitsOnEnergyAWiderNetworkRaisesNoIndex(Limit limit) {
        assertRelaxingHelps(new Mix(4, 0, 0, 0, false), limit, INDICES);
    }

    @ParameterizedTest
    @CsvSource({
        "3, 1, 0, 0, RATING TRANSFER ZONE STORAGE_ENERGY STORAGE_POWER",
        "3, 0, 1, 0, RATING TRANSFER ZONE BUDGET",
        "1, 1, 1, 0, STORAGE_ENERGY STORAGE_POWER BUDGET",
        "3, 1, 2, 0, RATING TRANSFER ZONE STORAGE_ENERGY STORAGE_POWER BUDGET",
        "3, 0, 3, 0, RATING TRANSFER ZONE BUDGET",
        "1, 2, 2, 1, BUDGET",
        "3, 2, 2, 1, BUDGET"
    })
    void relaxingALimitLeavesNoMoreEnergyUnserved(int zones, int stores, int budgets, int responses, String limits) {
        for (String limit : limits.split(" ")) {
            assertRelaxingHelps(
                    new Mix(zones, stores, budgets, responses, false), Limit.valueOf(limit), List.of("eue_mwh"));
        }
    }

    private static void assertRelaxingHelps(Mix mix, Limit limit, List<String> indices) {
        double savedMwh = 0;
        for (long seed = 0; seed < SEEDS; seed++) {
            Solved tight = RandomSystem.assess(seed, mix, Change.NONE);
            Solved relaxed = RandomSystem.assess(seed, mix, Change.times(limit, seed % 2 == 0 ? 1.1 : 2));
            for (String index : indices) {
                assertTrue(
                        relaxed.metric(index) <= tight.metric(index) + Solved.EXACT,
                        "Seed " + seed + ", " + limit + ": " + index + " rises from " + tight.metric(index) + " to "
                                + relaxed.metric(index));
            }
            savedMwh += tight.metric("eue_mwh") - relaxed.metric("eue_mwh");
        }
        assertTrue(savedMwh > 0, limit + " never binds");
    }
}
