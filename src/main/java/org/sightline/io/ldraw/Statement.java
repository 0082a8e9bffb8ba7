package org.sightline.io.ldraw;

import org.sightline.math.Mat4;

/** One line of an LDraw file. Its numbers are in the file's own space. */
sealed interface Statement {
    /** Anything that draws nothing. {@code keyword} is its first word after the 0, in upper case. */
    record Meta(String keyword, String rest) implements Statement {}

    /** A line of type 1. {@code culled} says whether back-face culling is on where it stands. */
    record Subfile(String color, Mat4 parentFromFile, String name, boolean inverted, boolean culled)
            implements Statement {}

    /** A line of type 2 to 5. Its corners are among its file's points, and a quad's first and third span a diagonal inside it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Shape(int type, String color, int[] corners, boolean clockwise, boolean culled) implements Statement {
        static final int LINE = 2;

        static final int QUAD = 4;
        static final int CONDITIONAL_LINE = 5;
    }
}
