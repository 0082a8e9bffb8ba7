package org.sightline.workspace;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.sightline.math.Vec3;

/** Numbers as they are shown to people, the same in every locale. */
public final class Amounts {
    private Amounts() {}

    /** Three decimals, or three significant digits of a small number, with no trailing zeros. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        BigDecimal exact = new BigDecimal(Math.abs(value) < 1e-9 ? 0 : value);
        BigDecimal rounded =
                Math.abs(value) < 0.1 ? exact.round(new MathContext(3)) : exact.setScale(3, RoundingMode.HALF_EVEN);
        return rounded.stripTrailingZeros().toPlainString();
    }

    public static String vector(Vec3 vector) {
        return "X " + number(vector.x()) + "  Y " + number(vector.y()) + "  Z " + number(vector.z());
    }

    public static double roundTo(double value, double step) {
        return step > 0 ? Math.rint(value / step) * step : value;
    }
}
