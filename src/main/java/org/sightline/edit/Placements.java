package org.sightline.edit;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Transform;

/** Works out what a change in the world means for an object under any parent. */
public final class Placements {
    private Placements() {}

    public static Mat4 parentFromWorld(SceneObject object) {
        return object.parentFromWorld()
                .orElseThrow(() -> EditRefusedException.flattened(
                        "move “" + object.name() + "”", Objects.requireNonNull(object.parent())));
    }

    /** A linear change about a point. */
    public static Mat4 about(Vec3 point, Mat4 linear) {
        return Mat4.translation(point).times(linear).times(Mat4.translation(point.negated()));
    }

    /** Only the translation is touched, so rotation and scale stay the same to the bit. */
    public static Transform shifted(Transform transform, Mat4 parentFromWorld, Vec3 worldOffset) {
        if (worldOffset.length() == 0) {
            return transform;
        }
        return transform.withTranslation(inRange(transform.translation().plus(parentFromWorld.direction(worldOffset))));
    }

    /** An object's attributes after a change of world space. */
    public static Attributes moved(SceneObject object, Mat4 newFromOld) {
        Mat4 local = parentFromWorld(object).times(newFromOld).times(object.worldFromModel());
        IntStream.range(0, 4).forEach(column -> inRange(local.column(column)));
        Transform like = object.transform();
        if (newFromOld.mirrors()) {
            // A mirror is to show as a negative scale on the axis that it reverses, not as a half turn and another's.
            Mat4 before = like.matrix();
            int reversed = Collections.min(
                    List.of(0, 1, 2),
                    Comparator.comparingDouble(axis -> local.column(axis)
                            .normalized()
                            .dot(before.column(axis).normalized())));
            like = like.withScale(like.scale().with(reversed, -like.scale().get(reversed)));
        }
        return object.attributes().withTransform(like.changedTo(local));
    }

    public static Edit move(List<SceneObject> objects, Mat4 newFromOld) {
        return AttributeEdit.of(objects).toEach(i -> moved(objects.get(i), newFromOld));
    }

    public static Vec3 inRange(Vec3 vector) {
        if (!(vector.length() < Float.MAX_VALUE)) {
            throw EditRefusedException.outOfRange();
        }
        return vector;
    }
}
