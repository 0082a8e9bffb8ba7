package org.sightline.app.ui;

import java.util.EmptyStackException;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.objecthunter.exp4j.ExpressionBuilder;
import org.sightline.scene.LengthUnit;

/**
 * Reads what people type into a number field, the same in every locale: {@code 1,5} or {@code 2*3+1} and, for a length,
 * {@code 80mm}, {@code 1.2m + 5cm} or {@code 5' 3 1/2"}.
 */
final class Expressions {
    private static final String NUMBER =
            "(?:\\d+\\s+\\d+/\\d+|\\d+/\\d+(?=\\s*(?:in|\"))|(?:\\d+\\.?\\d*|\\.\\d+)(?:e[-+]?\\d+)?)";
    private static final String SYMBOL = "(?:(?:mm|cm|m|in|ft)(?![a-z])|['\"])";
    private static final Pattern TERM = Pattern.compile("(" + NUMBER + ")\\s*(" + SYMBOL + ")");

    /** Terms with nothing between them, as in "2ft 6in", are one length. */
    private static final Pattern LENGTH = Pattern.compile("(?<![\\d.])(?:" + NUMBER + "\\s*" + SYMBOL + "\\s*){1,4}");

    private Expressions() {}

    /** Nothing when the text is not a sum, or its result is not finite. */
    static OptionalDouble evaluate(String text) {
        String sum = plain(text).replace("°", "");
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

    /** In metres. A number without a unit of its own is in the one given. */
    static OptionalDouble evaluateLength(String text, LengthUnit unit) {
        String sum = LENGTH.matcher(plain(text))
                .replaceAll(length -> TERM.matcher(length.group())
                        .results()
                        .map(term -> "(" + term.group(1).replaceAll("\\s+", "+") + ")*"
                                + unitOf(term.group(2)).metres() / unit.metres())
                        .collect(Collectors.joining("+", "(", ")")));
        return evaluate(sum).stream().map(value -> value * unit.metres()).findAny();
    }

    private static LengthUnit unitOf(String symbol) {
        return LengthUnit.ofSymbol(symbol).orElse(symbol.equals("'") ? LengthUnit.FEET : LengthUnit.INCHES);
    }

    private static String plain(String text) {
        return text.strip()
                .toLowerCase(Locale.ROOT)
                .replace(',', '.')
                .replace('−', '-')
                .replace('×', '*')
                .replaceAll("[′’]", "'")
                .replaceAll("[″”]", "\"");
    }
}
