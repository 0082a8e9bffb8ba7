package org.sightline.pick.region;

import org.sightline.spatial.Overlap;

/**
 * What a region takes.
 *
 * @param contained all of a thing must lie in the region, not just some of it
 * @param visible what is behind a surface is left out
 */
public record RegionRule(boolean contained, boolean visible) {
    public static final RegionRule CROSSING_THROUGH = new RegionRule(false, false);

    boolean accepts(Overlap overlap) {
        return contained ? overlap == Overlap.INSIDE : overlap != Overlap.OUTSIDE;
    }
}
