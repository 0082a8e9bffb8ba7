package org.sightline.workspace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.DoubleUnaryOperator;
import org.sightline.math.Vec3;
import org.sightline.scene.LengthUnit;

/** Numbers as they are shown to people, the same in every locale. */
public final class Amounts {
    private Amounts() {}

    /** Three decimals, or three significant digits of a small number, with no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        BigDecimal exact = new BigDecimal(Math.abs(value) < 1e-12 ? 0 : value);
        BigDecimal rounded =
                Math.abs(value) < 0.1 ? exact.round(new MathContext(3)) : exact.setScale(3, RoundingMode.HALF_EVEN);
        // A narrow field would show only the zeros of a very small number.
        return rounded.signum() != 0 && Math.abs(value) < 1e-4
                ? rounded.unscaledValue().longValue() / 100.0 + "e" + (2 - rounded.scale())
                : rounded.stripTrailingZeros().toPlainString();
    }

    public static String length(double metres, LengthUnit unit) {
        return number(metres / unit.metres()) + " " + unit.symbol();
    }

    public static String degrees(double degrees) {
        return number(Math.rint(1000 * degrees) / 1000) + "°";
    }

    /** A point or an offset. */
    public static String vector(Vec3 metres, LengthUnit unit) {
        Vec3 shown = denoised(metres, 0).times(1 / unit.metres());
        return "X " + number(shown.x()) + "  Y " + number(shown.y()) + "  Z " + number(shown.z()) + " " + unit.symbol();
    }

    /** Without the components that are mere rounding of floats, beside the others or beside some size. */
    public static Vec3 denoised(Vec3 vector, double size) {
        double noise = 2e-7 * Math.max(size, Math.min(vector.length(), 1000));
        DoubleUnaryOperator clean = value -> Math.abs(value) < noise ? 0 : value;
        return new Vec3(
                clean.applyAsDouble(vector.x()), clean.applyAsDouble(vector.y()), clean.applyAsDouble(vector.z()));
    }

    public static double roundTo(double value, double step) {
        return step > 0 ? Math.rint(value / step) * step : value;
    }
}
