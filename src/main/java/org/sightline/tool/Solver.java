package org.sightline.tool;

import org.sightline.math.Vec2;

/** Turns the mouse's position into a motion, under one handle's constraint. */
interface Solver {
    Motion at(Vec2 pixel, boolean snapping);

    /** The motion of a typed distance, angle in degrees or factor. */
    Motion typed(double amount);

    /** Draws the guides for the motion last returned. */
    void draw(Sketch sketch);
}
