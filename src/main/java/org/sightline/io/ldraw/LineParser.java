package org.sightline.io.ldraw;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.BrickColor;
import org.sightline.io.geometry.TupleNumbering;
import org.sightline.io.text.Decimals;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

/** Parses the lines of one file in order, and follows its back-face culling statements. */
final class LineParser {
    private static final Statement.Meta BLANK = new Statement.Meta("", "");

    /** The distinct points of the shapes so far. A primitive names each some five times, and is used by the thousand. */
    final List<Vec3> points = new ArrayList<>();

    private final TupleNumbering numbering = new TupleNumbering(3);
    private final Decimals decimals = new Decimals();
    private char[] text = {};
    private int start;
    private int end;
    private boolean certified;
    private boolean uncertified;
    private boolean clipping = true;
    private boolean clockwise;
    private boolean invertsNext;

    /** How a file's name is compared: in any case, with either slash. */
    static String keyOf(String name) {
        return name.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    /** Null if the line is not LDraw. */
    @Nullable
    Statement parse(String line) {
        text = line.toCharArray();
        end = 0;
        if (!nextWord()) {
            return BLANK;
        }
        int type = text[start] - '0';
        if (type == 0 && (end == start + 1 || !Character.isLetterOrDigit(text[start + 1]))) {
            end = start + 1;
            return meta();
        }
        if (end != start + 1 || type < 1 || type > Statement.Shape.CONDITIONAL_LINE || !nextWord()) {
            return null;
        }
        boolean inverted = invertsNext;
        invertsNext = false;
        boolean culled = certified && !uncertified && clipping;
        String color = color();
        double[] n = numbers(type == 1 ? 12 : 3 * Math.min(type, 4));
        if (n == null) {
            return null;
        }
        if (type > 1) {
            return new Statement.Shape(type, color, corners(type, n), clockwise, culled);
        }
        String name = rest();
        Mat4 matrix = new Mat4(n[3], n[4], n[5], n[0], n[6], n[7], n[8], n[1], n[9], n[10], n[11], n[2], 0, 0, 0, 1);
        return name.isEmpty() ? null : new Statement.Subfile(color, matrix, name, inverted, culled);
    }

    /** A conditional line's control points are not needed. */
    private int[] corners(int type, double[] numbers) {
        int[] corners = new int[type == Statement.Shape.CONDITIONAL_LINE ? 2 : type];
        for (int i = 0; i < corners.length; i++) {
            Vec3 point = new Vec3(numbers[3 * i], numbers[3 * i + 1], numbers[3 * i + 2]);
            corners[i] = numbering.addFloats(point).number();
            if (corners[i] == points.size()) {
                points.add(point);
            }
        }
        return type == Statement.Shape.QUAD ? untangled(corners[0], corners[1], corners[2], corners[3]) : corners;
    }

    /** A concave quad starts at its dent or opposite. A bow tie is untwisted, and faces as its first three corners do. */
    private int[] untangled(int a, int b, int c, int d) {
        if (!separates(a, c, b, d)) {
            if (separates(b, d, a, c)) {
                return new int[] {b, c, d, a};
            } else if (separates(a, d, b, c)) {
                return new int[] {a, b, d, c};
            } else if (separates(a, b, c, d)) {
                return new int[] {a, d, b, c};
            }
        }
        return new int[] {a, b, c, d};
    }

    /** Whether the line from one point to another has two more on different sides. */
    private boolean separates(int from, int to, int one, int other) {
        Vec3 origin = points.get(from);
        Vec3 along = points.get(to).minus(origin);
        return points.get(one)
                        .minus(origin)
                        .cross(along)
                        .dot(along.cross(points.get(other).minus(origin)))
                >= 0;
    }

    private Statement meta() {
        if (!nextWord()) {
            return BLANK;
        }
        Statement.Meta meta = new Statement.Meta(word().toUpperCase(Locale.ROOT), rest());
        if (meta.keyword().equals("BFC")) {
            while (nextWord()) {
                followBfc(word().toUpperCase(Locale.ROOT));
            }
        }
        return meta;
    }

    /** Any statement but NOCERTIFY certifies. CERTIFY leaves the winding alone, since MLCad repeats it with INVERTNEXT. */
    private void followBfc(String option) {
        switch (option) {
            case "NOCERTIFY" -> uncertified = true;
            case "CW", "CCW" -> clockwise = option.equals("CW");
            case "CLIP", "NOCLIP" -> clipping = option.equals("CLIP");
            case "INVERTNEXT" -> invertsNext = true;
            case "CERTIFY" -> {}
            default -> {
                return;
            }
        }
        certified = true;
    }

    private String color() {
        if (end == start + 2 && text[start] == '1' && text[start + 1] == '6') {
            return BrickColor.MAIN;
        }
        return end == start + 2 && text[start] == '2' && text[start + 1] == '4'
                ? BrickColor.EDGE
                : Palette.codeOf(word());
    }

    private double @Nullable [] numbers(int count) {
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            numbers[i] = nextWord() ? decimals.parse(text, start, end) : Double.NaN;
            if (!Float.isFinite((float) numbers[i])) {
                return null;
            }
        }
        return numbers;
    }

    private boolean nextWord() {
        start = end;
        while (start < text.length && isBlank(text[start])) {
            start++;
        }
        end = start;
        while (end < text.length && !isBlank(text[end])) {
            end++;
        }
        return end > start;
    }

    private String word() {
        return new String(text, start, end - start);
    }

    /** All after the present word, which stays the present one. */
    private String rest() {
        int from = end;
        int to = text.length;
        while (from < to && isBlank(text[from])) {
            from++;
        }
        while (from < to && isBlank(text[to - 1])) {
            to--;
        }
        return new String(text, from, to - from);
    }

    /** Files that were joined by hand have byte-order marks in the middle, and text from web pages has no-break spaces. */
    private static boolean isBlank(char c) {
        return c <= ' ' || c == '\u00A0' || c == '\uFEFF';
    }
}
