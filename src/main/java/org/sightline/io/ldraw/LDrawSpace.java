package org.sightline.io.ldraw;

import org.sightline.brick.StudGrid;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;

/** Between LDraw's space, with Y down and in its own units, and ours. */
final class LDrawSpace {
    private static final Vec3 FLIP = new Vec3(1, -1, -1);

    /** It is a half turn and a scale, so it changes no winding. */
    static final Mat4 OURS_FROM_LDRAW = Mat4.scale(FLIP.times(StudGrid.UNIT));

    static final Mat4 LDRAW_FROM_OURS = Mat4.scale(FLIP.times(1 / StudGrid.UNIT));

    private LDrawSpace() {}

    /** A placement, of something whose own space is converted too. */
    static Mat4 toOurs(Mat4 placement) {
        return converted(placement, StudGrid.UNIT);
    }

    static Mat4 toLDraw(Mat4 placement) {
        return converted(placement, 1 / StudGrid.UNIT);
    }

    /** Written out, so that a rotation's numbers only change their signs. */
    private static Mat4 converted(Mat4 m, double scale) {
        return new Mat4(
                m.m00(),
                -m.m01(),
                -m.m02(),
                scale * m.m03(),
                -m.m10(),
                m.m11(),
                m.m12(),
                -scale * m.m13(),
                -m.m20(),
                m.m21(),
                m.m22(),
                -scale * m.m23(),
                0,
                0,
                0,
                1);
    }
}
