package org.sightline.app.ui;

import java.util.EmptyStackException;
import java.util.Locale;
import java.util.OptionalDouble;
import net.objecthunter.exp4j.ExpressionBuilder;

/** Reads what people type into a number field: {@code 1.5}, {@code 1,5} or {@code 2*3+1}, the same in every locale. */
final class Expressions {

    private Expressions() {}

    /** Nothing when the text is not a sum, or its result is not finite. */
    static OptionalDouble evaluate(String text) {
        String sum = text.strip()
                .toLowerCase(Locale.ROOT)
                .replace(',', '.')
                .replace('−', '-')
                .replace('×', '*')
                .replace("°", "");
        if (sum.isEmpty()) {
            return OptionalDouble.empty();
        }
        try {
            double value = new ExpressionBuilder(sum)
                    .implicitMultiplication(false)
                    .build()
                    .evaluate();
            return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
        } catch (IllegalArgumentException | ArithmeticException | EmptyStackException malformed) {
            return OptionalDouble.empty();
        }
    }
}
