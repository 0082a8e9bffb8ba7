package org.sightline.pick;

/** What a point can snap to, in order of precedence. */
public enum SnapKind {
    VERTEX,
    MIDPOINT,
    EDGE,
    SURFACE
}
