package org.sightline.io.geometry;

import org.sightline.io.common.Job;

/** A texture's scale, turn and offset, applied in that order. Our materials have none, so it is baked into meshes. */
public record UvTransform(double offsetU, double offsetV, double radians, double scaleU, double scaleV) {
    public static final UvTransform NONE = new UvTransform(0, 0, 0, 1, 1);

    /** The same scale and offset for coordinates that run down the image, given for those that run up. */
    public static UvTransform fromBottomLeft(double offsetU, double offsetV, double scaleU, double scaleV) {
        return new UvTransform(offsetU, 1 - scaleV - offsetV, 0, scaleU, scaleV);
    }

    /** Transforms the coordinates of a range of vertices in place. Exporters write NaN for unmapped corners; those become 0. */
    public void applyTo(float[] uvs, int from, int to, Job job) {
        double cos = Math.cos(radians);
        double sin = Math.sin(radians);
        for (int i = 2 * from; i < 2 * to; i += 2) {
            double u = uvs[i] * scaleU;
            double v = uvs[i + 1] * scaleV;
            uvs[i] = (float) (offsetU + cos * u + sin * v);
            uvs[i + 1] = (float) (offsetV - sin * u + cos * v);
            if (!Float.isFinite(uvs[i]) || !Float.isFinite(uvs[i + 1])) {
                job.warn("texture coordinates that are not numbers were set to 0");
                uvs[i] = 0;
                uvs[i + 1] = 0;
            }
        }
    }
}
