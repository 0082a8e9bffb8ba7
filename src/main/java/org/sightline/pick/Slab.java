package org.sightline.pick;

/**
 * The space between two parallel planes in a model that holds a region's border where it runs through a small box. The
 * rest of the box is in the region above the slab and out of it below.
 */
record Slab(double x, double y, double z, double offset, double thickness) {
    double heightOf(float[] positions, int at) {
        return x * positions[at] + y * positions[at + 1] + z * positions[at + 2] + offset;
    }
}
