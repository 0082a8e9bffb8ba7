package org.sightline.mesh;

/**
 * Numbers for each vertex that a file gave and that the editor only carries along, such as tangents, joints, weights and
 * morph targets. A vertex that has none holds NaN. The array must not change.
 */
public final class VertexAttribute {
    private final String name;
    private final int width;
    private final float[] values;

    public VertexAttribute(String name, int width, float[] values) {
        this.name = name;
        this.width = width;
        this.values = values;
    }

    public String name() {
        return name;
    }

    /** How many numbers each vertex has. */
    public int width() {
        return width;
    }

    public float[] values() {
        return values;
    }

    /** Whether a vertex between others may have a mean of their values. A joint's number and its weight go together. */
    public boolean blends() {
        return !name.startsWith("JOINTS_") && !name.startsWith("WEIGHTS_") && !name.startsWith("_");
    }
}
