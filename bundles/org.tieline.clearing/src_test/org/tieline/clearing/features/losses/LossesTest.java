package org.tieline.clearing.features.losses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tieline.clearing.RandomMarket;
import org.tieline.tests.kit.Sketch;

/** Losses where limits bind and units are committed. */
class LossesTest {

    @ParameterizedTest
    @CsvSource({"highs,A", "highs,C", "ojalgo,B"})
    void aShortageBeyondAFullLineDoesNotPriceTheLossesBeforeIt(String solver, String reference) {
        // B sends 100 MW and half of that line's 2 MW of losses. So f - 0.0001 f² = 60 + 101 on AB.
        double flowMw = (1 - Math.sqrt(1 - 4e-4 * 161)) / 2e-4;
        Sketch.of("""
            lines id=AB from=A to=B reactance_pu=0.1 resistance_pu=0.02
            lines id=BC from=B to=C reactance_pu=0.1 resistance_pu=0.02 rating_mw=100
            generators id=Far bus=A max_mw=500 cost_per_mwh=20
            generators id=Near bus=B max_mw=500 cost_per_mwh=25
            loads id=LB bus=B mw=60
            loads id=LC bus=C mw=120
            grid reference_bus=\
            """ + reference)
                .runWith(solver, "dispatch", "losses=true")
                .hasOutput("Near", 0)
                .hasOutput("Far", flowMw + 1e-4 * flowMw * flowMw)
                .hasMetric("unserved_mwh", 21)
                .hasPrices("B", 20 * (1 + 2e-4 * flowMw) / (1 - 2e-4 * flowMw));
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 30));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aCommitmentReachesItsGap(long seed) {
        RandomMarket market = new RandomMarket(seed);
        market.run("commitment", "losses=true")
                .ifPresent(solved -> assertEquals(
                        "optimal", solved.result().status().word(), () -> solved.metric("gap") + "\n" + market));
    }
}
