package org.sightline.io.common;

import java.util.Locale;
import org.sightline.scene.ModelNode;

/** The most that one file may hold. Readers check before they allocate. */
public enum Limit {
    TRIANGLES(ModelNode.MAX_TRIANGLES, "distinct triangles, lines and points"),
    VERTICES(60_000_000, "vertices"),
    OBJECTS(ModelNode.MAX_OBJECTS, "objects"),
    DEPTH(ModelNode.MAX_DEPTH, "levels of nesting"),
    SOURCE_NUMBERS(400_000_000, "numbers in further vertex attributes, morph targets and animations"),
    LDRAW_DEPTH(256, "levels of nesting in an LDraw model"),
    PART_LINES(40_000_000, "lines in distinct LDraw parts"),
    TEXTURE_SIDE(16_384, "pixels along a texture's side"),
    BLOCK_BYTES(2_000_000_000, "bytes in one block of data");

    /** A file is sound, perhaps, but too large. */
    public static final class Exceeded extends FormatException {
        private static final long serialVersionUID = 1;

        private Exceeded(String reason) {
            super(reason);
        }
    }

    private final int most;
    private final String what;

    Limit(int most, String what) {
        this.most = most;
        this.what = what;
    }

    public int most() {
        return most;
    }

    public void check(long count) throws Exceeded {
        if (count > most) {
            throw new Exceeded(String.format(Locale.ROOT, "it goes beyond the limit of %,d %s", most, what));
        }
    }
}
