package org.sightline.io.ldraw;

import org.sightline.mesh.IntList;

/** Shapes of a file that are alike but for their corners, so that a use of the file takes them in one short loop. */
record ShapeRun(Statement.Shape first, IntList corners) {
    int triangleCount() {
        int sides = first.corners().length;
        return corners.size() / sides * (sides - 2);
    }

    boolean takes(Statement.Shape shape) {
        return shape.type() == first.type()
                && shape.clockwise() == first.clockwise()
                && shape.culled() == first.culled()
                && shape.color().equals(first.color());
    }
}
