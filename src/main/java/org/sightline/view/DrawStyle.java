package org.sightline.view;

/** How surfaces are drawn. */
public enum DrawStyle {
    SHADED,
    SHADED_WITH_EDGES,
    WIREFRAME
}
