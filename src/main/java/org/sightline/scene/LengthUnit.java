package org.sightline.scene;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** A unit to show and type lengths in. The scene's own numbers are always metres. */
public enum LengthUnit {
    MILLIMETRES("mm", 0.001),
    CENTIMETRES("cm", 0.01),
    METRES("m", 1),
    INCHES("in", 0.0254),
    FEET("ft", 0.3048);

    private final String symbol;
    private final double metres;

    LengthUnit(String symbol, double metres) {
        this.symbol = symbol;
        this.metres = metres;
    }

    public static Optional<LengthUnit> ofSymbol(String symbol) {
        return Stream.of(values()).filter(unit -> unit.symbol.equals(symbol)).findFirst();
    }

    /** The unit of that many metres or, for one that we lack, the nearest in size. */
    public static LengthUnit nearest(double metres) {
        return Collections.min(
                List.of(values()), Comparator.comparingDouble(unit -> Math.abs(Math.log(unit.metres / metres))));
    }

    public String symbol() {
        return symbol;
    }

    public double metres() {
        return metres;
    }

    public String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** The length, in metres, that is a power of ten in this unit and nearest to another. */
    public double powerOfTenNear(double length) {
        return metres * Math.pow(10, Math.rint(Math.log10(length / metres)));
    }
}
