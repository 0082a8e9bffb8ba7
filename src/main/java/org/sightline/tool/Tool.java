package org.sightline.tool;

/** What the primary button does. */
public enum Tool {
    SELECT,
    MOVE,
    ROTATE,
    SCALE,
    MEASURE
}
