package org.sightline.tool.gizmo;

/** A part of a gizmo that can be grabbed. */
public sealed interface Handle {
    /** An arrow, a ring or a scale handle of axis 0, 1 or 2. */
    record Axis(int axis) implements Handle {}

    /** The square in the plane that leaves one axis out. */
    record Plane(int without) implements Handle {}

    /** The middle: it moves parallel to the screen, turns as a trackball or scales uniformly. */
    record Free() implements Handle {}

    /** The outer ring, which turns about the line of sight. */
    record ViewRing() implements Handle {}
}
