package org.sightline.app.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExpressionsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1.5|1.5",
                "1,5|1.5",
                "2*3+1|7",
                " (1 + 2) / 4 |0.75",
                "-.5|-0.5",
                "−2×3|-6",
                "1E3|1000",
                "2^-1|0.5",
                "45°|45",
                "sqrt(16)|4",
                "2*PI/pi|2"
            })
    void readsNumbersAndSums(String text, double value) {
        assertEquals(OptionalDouble.of(value), Expressions.evaluate(text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                " ",
                "abc",
                "1+",
                "*",
                "(1",
                "1)",
                "()",
                "1/0",
                "1e999",
                "sqrt(-1)",
                "1.000,5",
                "1 5",
                "NaN",
                ".",
                "1e",
                "sqrt"
            })
    void refusesAnythingElse(String text) {
        assertEquals(OptionalDouble.empty(), Expressions.evaluate(text));
    }

    @Test
    void aCommaInACountPartsTheThousands() {
        assertEquals(OptionalDouble.of(1_020_000), Notation.COUNT.read().apply("1,020,000"));
        assertEquals(OptionalDouble.of(10_000), Notation.COUNT.read().apply("20 000 / 2"));
    }
}
