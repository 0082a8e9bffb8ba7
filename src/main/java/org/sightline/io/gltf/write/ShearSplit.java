package org.sightline.io.gltf.write;

import org.sightline.io.common.FormatException;
import org.sightline.io.geometry.Trees;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.Transform;

/**
 * A transform split into a part that glTF allows and a remainder, which must be baked into the object's mesh and
 * handed down to its children.
 */
record ShearSplit(Transform transform, Mat4 remainder) {
    /** Matrices that were stored as floats carry this much shear from rounding alone. */
    private static final double NOISE = 2e-6;

    static final ShearSplit ROOT = new ShearSplit(Transform.IDENTITY, Mat4.IDENTITY);

    /** The split of a child's transform, taking over this one's remainder. */
    ShearSplit child(Attributes object) throws FormatException {
        Transform whole = remainder.equals(Mat4.IDENTITY)
                ? object.transform()
                : Trees.transform(
                        remainder.times(object.transform().matrix()),
                        "the object " + FormatException.quote(object.name()));
        Vec3 scale = whole.scale();
        Vec3 shear = whole.shear();
        Quat rotation = whole.rotation().normalized();
        if (!whole.isSheared()) {
            return new ShearSplit(new Transform(whole.translation(), rotation, scale), Mat4.IDENTITY);
        }
        // An axis that is flattened, or nearly so beside its shear, cannot be divided out: it is baked as well.
        Vec3 kept = new Vec3(
                Math.abs(scale.x()) > NOISE * Math.hypot(shear.x(), shear.y()) ? scale.x() : 1,
                Math.abs(scale.y()) > NOISE * Math.abs(shear.z()) ? scale.y() : 1,
                scale.z() != 0 ? scale.z() : 1);
        Mat4 rest = Mat4.ofColumns(
                new Vec3(scale.x() / kept.x(), 0, 0),
                new Vec3(shear.x() / kept.x(), scale.y() / kept.y(), 0),
                new Vec3(shear.y() / kept.x(), shear.z() / kept.y(), scale.z() / kept.z()),
                Vec3.ZERO);
        return new ShearSplit(new Transform(whole.translation(), rotation, kept), rest);
    }

    /** What to bake into the mesh: nothing when the remainder is only noise, so that instances stay instances. */
    Mat4 baked() {
        for (int axis = 0; axis < 3; axis++) {
            if (remainder.column(axis).distanceTo(Vec3.axis(axis)) > NOISE) {
                return remainder;
            }
        }
        return Mat4.IDENTITY;
    }
}
