package org.sightline.mesh;

/**
 * What a mesh is made of. A line from a to b is stored as the triangle (a, b, b) and a point as (a, a, a), so that
 * indexing, moving and saving are the same for all three.
 */
public enum ElementKind {
    TRIANGLES,
    LINES,
    POINTS
}
