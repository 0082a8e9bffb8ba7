package org.sightline.app.ui;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;

/**
 * How a field writes its number and reads what is typed.
 *
 * @param advice what to type, for a tooltip and for text that cannot be read
 */
public record Notation(DoubleFunction<String> write, Function<String, OptionalDouble> read, String advice) {
    public static final Notation NUMBER = new Notation(Amounts::number, Expressions::evaluate, "a number or a sum");
    /** A whole number has no decimals, so a comma in it can only part the thousands. */
    public static final Notation COUNT = new Notation(
            Amounts::number,
            text -> Expressions.evaluate(text.replaceAll("(?<=\\d)[, ](?=\\d{3}\\b)", "")),
            "a whole number or a sum");

    public static final Notation DEGREES =
            new Notation(Amounts::degrees, Expressions::evaluate, "an angle in degrees, or a sum");

    /** Metres, shown in whatever unit the scene has at the time. */
    public static Notation lengths(Editor editor) {
        return new Notation(
                metres -> Amounts.length(metres, editor.unit()),
                text -> Expressions.evaluateLength(text, editor.unit()),
                "a length, such as 80mm, 2 ft or 1.2m + 5cm");
    }

    /** A written number with only as many decimals as make five digits, which a narrow field has room for. */
    static String brief(String written) {
        return Pattern.compile("[1-9]\\d*\\.\\d+(?![\\de])").matcher(written).replaceFirst(number -> {
            BigDecimal value = new BigDecimal(number.group());
            return value.setScale(Math.max(0, 5 - value.precision() + value.scale()), RoundingMode.HALF_EVEN)
                    .stripTrailingZeros()
                    .toPlainString();
        });
    }
}
