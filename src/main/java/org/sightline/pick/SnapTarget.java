package org.sightline.pick;

import org.jspecify.annotations.Nullable;
import org.sightline.math.Vec3;

/** A world point to snap to, with the normal of the side that faces the camera when it is on a surface. */
public record SnapTarget(
        SnapKind kind, Vec3 point, @Nullable Vec3 normal) {}
