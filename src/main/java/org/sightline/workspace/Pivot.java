package org.sightline.workspace;

/** The point that things turn and grow about. */
public enum Pivot {
    SELECTION_CENTER,
    ACTIVE_ORIGIN,
    OWN_ORIGINS
}
