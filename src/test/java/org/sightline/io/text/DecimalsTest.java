package org.sightline.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DecimalsTest {
    private static double parse(String text) {
        return new Decimals().parse(text.toCharArray(), 0, text.length());
    }

    @Test
    void agreesWithTheJdkToTheBit() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(60) - 30);
            String text = String.format(Locale.ROOT, "%." + random.nextInt(20) + (i % 2 == 0 ? "f" : "E"), value);
            assertEquals(Double.parseDouble(text), parse(text), text);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "e5", "1e", "1e+", "1.2.3", "1,2.3", "0x10", "1f", "-1.#IND", "Infinity"})
    void anythingElseIsNotANumber(String text) {
        assertEquals(Double.NaN, parse(text));
    }
}
