package org.sightline.workspace;

import java.util.Set;
import org.sightline.pick.SnapKind;

/** What a move snaps to. */
public enum SnapMode {
    GRID,
    VERTEX,
    EDGE,
    MIDPOINT,
    SURFACE;

    public Set<SnapKind> kinds() {
        return switch (this) {
            case GRID -> Set.of();
            case VERTEX -> Set.of(SnapKind.VERTEX);
            case EDGE -> Set.of(SnapKind.EDGE);
            case MIDPOINT -> Set.of(SnapKind.MIDPOINT);
            case SURFACE -> Set.of(SnapKind.SURFACE);
        };
    }
}
