package org.sightline.mesh.check;

import java.util.Locale;

/** What can be wrong with a solid, in the order in which it is told. */
public enum FaultKind {
    HOLE("hole", "holes"),
    CRACK("crack", "cracks"),
    FLIPPED("flipped face", "flipped faces"),
    DOUBLED("doubled face", "doubled faces"),
    CROWDED("crowded edge", "crowded edges"),
    SLIVER("sliver", "slivers"),
    INTERSECTION("self-intersecting face", "self-intersecting faces"),
    LOOSE_SHELL("loose shell", "loose shells");

    private final String one;
    private final String many;

    FaultKind(String one, String many) {
        this.one = one;
        this.many = many;
    }

    /** Such as "1 hole" or "1,204 holes". */
    public String counted(long count) {
        return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
    }
}
