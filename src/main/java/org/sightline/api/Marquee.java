package org.sightline.api;

/** Ways to narrow what a rectangle or a lasso takes. With none, it takes all that it touches, however hidden. */
public enum Marquee {
    /** All of every triangle of an item must lie in the region. */
    CONTAINED,

    /** An item must be the nearest surface at a pixel centre in the region. */
    VISIBLE
}
