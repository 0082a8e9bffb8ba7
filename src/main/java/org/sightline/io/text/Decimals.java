package org.sightline.io.text;

/** Parses decimal numbers straight from characters, whatever the locale. */
public final class Decimals {
    private static final double[] POWERS = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final long EXACT = 1L << 53;

    private boolean sawPoint;
    private boolean sawCommaLikeThousands;

    /** Whether the numbers so far mix decimal points with the likes of 1,234, which may then mean thousands. */
    boolean isAmbiguous() {
        return sawPoint && sawCommaLikeThousands;
    }

    /** The number, with a point or a comma before its fraction; NaN if the characters are not one. */
    public double parse(char[] text, int start, int end) {
        int at = start < end && (text[start] == '-' || text[start] == '+') ? start + 1 : start;
        int first = at;
        int separator = -1;
        long digits = 0;
        for (; at < end; at++) {
            char c = text[at];
            if (c >= '0' && c <= '9') {
                digits = digits < EXACT ? digits * 10 + (c - '0') : digits;
            } else if ((c == '.' || c == ',') && separator < 0) {
                separator = at;
            } else {
                break;
            }
        }
        int exponent = at == end ? 0 : exponent(text, at, end);
        if (at - first == (separator < 0 ? 0 : 1) || exponent == Integer.MIN_VALUE) {
            return Double.NaN;
        }
        if (separator >= 0) {
            exponent -= at - separator - 1;
            sawPoint |= text[separator] == '.';
            sawCommaLikeThousands |=
                    text[separator] == ',' && end - separator == 4 && separator > first && text[first] != '0';
        }
        if (digits >= EXACT || Math.abs(exponent) >= POWERS.length) {
            return Double.parseDouble(new String(text, start, end - start).replace(',', '.'));
        }
        // Both operands are exact, so the one rounding gives the nearest double.
        double value = exponent < 0 ? digits / POWERS[-exponent] : digits * POWERS[exponent];
        return text[start] == '-' ? -value : value;
    }

    private static int exponent(char[] text, int start, int end) {
        int at = start + 1 < end && (text[start + 1] == '-' || text[start + 1] == '+') ? start + 2 : start + 1;
        if ((text[start] != 'e' && text[start] != 'E') || at == end) {
            return Integer.MIN_VALUE;
        }
        int value = 0;
        for (; at < end; at++) {
            if (text[at] < '0' || text[at] > '9') {
                return Integer.MIN_VALUE;
            }
            value = Math.min(value * 10 + (text[at] - '0'), 100_000_000);
        }
        return text[start + 1] == '-' ? -value : value;
    }
}
