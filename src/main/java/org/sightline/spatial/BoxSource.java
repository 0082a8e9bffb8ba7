package org.sightline.spatial;

/** The boxes of the primitives that a hierarchy holds. It is read from several threads during a build. */
public interface BoxSource {
    /** Writes minX, maxX, minY, maxY, minZ and maxZ. */
    void boxOf(int primitive, float[] box);
}
