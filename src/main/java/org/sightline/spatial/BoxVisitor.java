package org.sightline.spatial;

/** Steers a walk down a hierarchy. */
public interface BoxVisitor {
    /** An outside box is skipped; an inside one has all its primitives visited with no more questions. */
    Overlap classify(double minX, double minY, double minZ, double maxX, double maxY, double maxZ);

    /** Returns whether the walk goes on. {@code inside} says that a box around the primitive was inside. */
    boolean visit(int primitive, boolean inside);
}
