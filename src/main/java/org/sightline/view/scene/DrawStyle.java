package org.sightline.view.scene;

/** How surfaces are drawn. */
public enum DrawStyle {
    SHADED,
    SHADED_WITH_EDGES,
    WIREFRAME
}
