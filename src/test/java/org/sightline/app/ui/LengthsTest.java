package org.sightline.app.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sightline.scene.LengthUnit;
import org.sightline.workspace.Amounts;

class LengthsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "80mm|0.08",
                "2 ft|0.6096",
                "1.2m + 5cm|1.25",
                "1,5 CM|0.015",
                "1600|1.6",
                "1m - 50|0.95",
                "-2ft 6in|-0.762",
                "5' 3 1/2\"|1.6129",
                "3/4in|0.01905",
                "1m/4|0.25",
                "2*(1m+1cm)|2.02",
                "1e3mm|1",
                "1e-4 m|0.0001"
            })
    void lengthsAreReadInAnyUnit(String typed, double metres) {
        assertEquals(
                metres,
                Expressions.evaluateLength(typed, LengthUnit.MILLIMETRES).orElseThrow(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "mm", "3 miles", "1m +", "1m/0", "2 3", "1.2.3m"})
    void whatIsNoLengthIsRefused(String typed) {
        assertTrue(Expressions.evaluateLength(typed, LengthUnit.METRES).isEmpty());
    }

    @ParameterizedTest
    @EnumSource(LengthUnit.class)
    void whatIsShownCanBeTypedBack(LengthUnit unit) {
        for (double metres : new double[] {1.6, -0.0123, 3e-7, 1234.5}) {
            assertEquals(
                    metres,
                    Expressions.evaluateLength(Amounts.length(metres, unit), LengthUnit.FEET)
                            .orElseThrow(),
                    5e-3 * Math.abs(metres));
        }
        assertEquals("0 " + unit.symbol(), Amounts.length(-1e-17, unit));
    }

    @ParameterizedTest
    @CsvSource({
        "-1234.567 mm,-1234.6 mm",
        "0.00123 m,0.00123 m",
        "123456.7 in,123457 in",
        "1.25e-7 m,1.25e-7 m",
        "89.999°,89.999°"
    })
    void aNarrowFieldShowsFiveDigits(String written, String brief) {
        assertEquals(brief, Notation.brief(written));
    }
}
