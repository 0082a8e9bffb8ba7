package org.sightline.app.panel.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import org.sightline.scene.LengthUnit;
import org.sightline.workspace.Amounts;

/** Lengths, areas and volumes as the panel writes them. */
final class Figures {
    private Figures() {}

    /** A measure in metres to a power of 1, 2 or 3, to so many significant digits. Long numbers are grouped. */
    static String of(double measure, LengthUnit unit, int power, int digits) {
        double exact = measure / Math.pow(unit.metres(), power);
        double value = Double.isFinite(exact)
                ? BigDecimal.valueOf(exact).round(new MathContext(digits)).doubleValue()
                : exact;
        String number =
                value >= 1e5 && value < 1e15 ? String.format(Locale.ROOT, "%,.0f", value) : Amounts.number(value);
        return number + " " + unit.symbol() + List.of("", "²", "³").get(power - 1);
    }
}
