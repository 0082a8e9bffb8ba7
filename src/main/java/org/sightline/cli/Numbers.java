package org.sightline.cli;

import java.util.stream.IntStream;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.screen.Region;
import picocli.CommandLine.TypeConversionException;

/** Reads the comma-separated numbers of options, the same way in every locale. */
final class Numbers {
    /** Beyond this, products of coordinates would overflow. */
    static final double LARGEST = 1e30;

    private Numbers() {}

    static double one(String text) {
        String trimmed = text.strip();
        char last = trimmed.isEmpty() ? ' ' : trimmed.charAt(trimmed.length() - 1);
        try {
            double value = Double.parseDouble(trimmed);
            // Java also reads NaN, Infinity and a trailing d or f.
            if (!Character.isLetter(last) && Math.abs(value) <= LARGEST) {
                return value;
            }
        } catch (NumberFormatException notANumber) {
            throw new TypeConversionException("'" + trimmed + "' is not a number.");
        }
        throw new TypeConversionException("'" + trimmed + "' is not a number between -1e30 and 1e30.");
    }

    static Vec2 pixel(String text) {
        int comma = text.indexOf(',');
        if (comma < 0 || text.indexOf(',', comma + 1) >= 0) {
            throw new TypeConversionException("'" + text + "' is not X,Y, two numbers with a point for decimals.");
        }
        return new Vec2(one(text.substring(0, comma)), one(text.substring(comma + 1)));
    }

    static Vec3 point(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 3) {
            throw new TypeConversionException("'" + text + "' is not X,Y,Z, three numbers with a point for decimals.");
        }
        return new Vec3(one(parts[0]), one(parts[1]), one(parts[2]));
    }

    static Vec2 size(String text) {
        if (!text.matches("\\d{1,6}[xX]\\d{1,6}")) {
            throw new TypeConversionException("'" + text + "' is not WxH in whole pixels, such as 1280x800.");
        }
        return pixel(text.replaceAll("[xX]", ","));
    }

    static Region region(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length < 4 || parts.length % 2 != 0) {
            throw new TypeConversionException("'" + text + "' is not two or more X,Y pairs.");
        }
        return Region.of(IntStream.range(0, parts.length / 2)
                .mapToObj(i -> new Vec2(one(parts[2 * i]), one(parts[2 * i + 1])))
                .toList());
    }
}
