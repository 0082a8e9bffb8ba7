package org.sightline.tool.transform;

import org.sightline.math.Vec2;
import org.sightline.tool.overlay.OverlayCanvas;

/** Turns the mouse's position into a motion, under one handle's constraint. */
interface Solver {
    Motion at(Vec2 pixel, boolean snapping);

    /** The motion of a typed distance, angle in degrees or factor. */
    Motion typed(double amount);

    /** Draws the guides for the motion last returned. */
    void draw(OverlayCanvas canvas);
}
