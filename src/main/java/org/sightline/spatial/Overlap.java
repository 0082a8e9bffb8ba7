package org.sightline.spatial;

/** Where a box lies with respect to a region. */
public enum Overlap {
    OUTSIDE,
    CROSSING,
    INSIDE
}
