package org.sightline.spatial;

/** A part of space that boxes can be tested against. */
@FunctionalInterface
public interface Volume {
    /** Crossing is always a safe answer; the other two must be certain. */
    Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ);
}
