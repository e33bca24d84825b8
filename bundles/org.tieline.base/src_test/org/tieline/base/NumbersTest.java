package org.tieline.base;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
    @ParameterizedTest
    @ValueSource(strings = {"", "NaN", "Infinity", "1d", "1f", "0x10", "1,5", "1e999", "1 2", "--1", "."})
    void refusesWhatIsNoFiniteDecimal(String text) {
        assertTrue(Numbers.parse(text).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({"100.0,100", "1e-4,0.0001", "1.25e7,12500000", "-0.0,0", "1e-12,1.0E-12"})
    void writesWithoutNeedlessDigits(double value, String text) {
        assertEquals(text, Numbers.exact(value));
    }

    @Test
    void exactTextReadsBackUnchanged() {
        Random random = new Random(1);
        for (int i = 0; i < 10_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            assertEquals(value, Numbers.parse(Numbers.exact(value)).orElseThrow());
        }
    }
}
