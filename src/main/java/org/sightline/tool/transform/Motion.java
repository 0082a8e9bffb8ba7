package org.sightline.tool.transform;

import java.util.function.Function;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.scene.LengthUnit;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.workspace.Amounts;

/** What a drag does to the selection, counted from the drag's start. */
sealed interface Motion {
    /** The linear part, in the world, for something in a frame that takes a share of the motion. */
    Mat4 linear(GizmoFrame frame, double weight);

    /** How far a world point moves. */
    default Vec3 displacement(Mat4 linear, Vec3 point, GizmoFrame frame, double weight) {
        Vec3 arm = point.minus(frame.origin());
        return linear.direction(arm).minus(arm);
    }

    /** The amount, as it is shown beside the cursor. */
    String amount(LengthUnit unit);

    /** A move, with a turn about an anchor when the selection is being aligned to a surface. */
    record Shift(Vec3 offset, Quat turn, Vec3 anchor) implements Motion {
        Shift(Vec3 offset) {
            this(offset, Quat.IDENTITY, Vec3.ZERO);
        }

        boolean turns() {
            return !turn.equals(Quat.IDENTITY);
        }

        @Override
        public Mat4 linear(GizmoFrame frame, double weight) {
            return turns() ? Mat4.rotation(turn) : Mat4.IDENTITY;
        }

        @Override
        public Vec3 displacement(Mat4 linear, Vec3 point, GizmoFrame frame, double weight) {
            Vec3 arm = point.minus(anchor);
            return (turns() ? offset.plus(linear.direction(arm).minus(arm)) : offset).times(weight);
        }

        @Override
        public String amount(LengthUnit unit) {
            return Amounts.vector(offset, unit);
        }
    }

    /** A turn about an axis that each frame supplies, so that objects can turn about their own. */
    record Turn(Function<GizmoFrame, Vec3> axis, double radians) implements Motion {
        @Override
        public Mat4 linear(GizmoFrame frame, double weight) {
            return Mat4.rotation(Quat.about(axis.apply(frame), radians * weight));
        }

        @Override
        public String amount(LengthUnit unit) {
            return Amounts.number(Math.rint(10 * Math.toDegrees(radians)) / 10) + "°";
        }
    }

    /** A scale by one factor along those of the frame's axes where {@code along} is 1. */
    record Stretch(Vec3 along, double factor) implements Motion {
        @Override
        public Mat4 linear(GizmoFrame frame, double weight) {
            double share = weight == 1 ? factor : 1 + (factor - 1) * weight;
            Mat4 scale = Mat4.scale(along.times(share).plus(Vec3.ONE.minus(along)));
            return along.equals(Vec3.ONE)
                    ? scale
                    : frame.worldFromAxes().times(scale).times(frame.axesFromWorld());
        }

        @Override
        public String amount(LengthUnit unit) {
            return "× " + Amounts.number(factor);
        }
    }
}
