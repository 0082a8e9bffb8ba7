package org.sightline.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.camera.Navigation;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.SceneIndex;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that describe a camera. Whatever they leave out is chosen so as to frame the scene. */
final class CameraOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec spec;

    @Option(names = "--eye", paramLabel = "X,Y,Z", description = "Where the camera is.")
    @Nullable
    Vec3 eye;

    @Option(names = "--target", paramLabel = "X,Y,Z", description = "What it looks at; by default the scene's centre.")
    @Nullable
    Vec3 target;

    @Option(names = "--up", paramLabel = "X,Y,Z", description = "Which way is up; by default 0,1,0.")
    @Nullable
    Vec3 up;

    @Option(names = "--fov", paramLabel = "DEGREES", description = "The vertical field of view; by default 45.")
    @Nullable
    Double fov;

    @Option(
            names = "--ortho",
            paramLabel = "HEIGHT",
            description = "An orthographic view of this height in world units.")
    @Nullable
    Double ortho;

    @Option(names = "--size", paramLabel = "WxH", description = "The viewport in pixels; by default 1280x800.")
    @Nullable
    String size;

    @Option(names = "--near", paramLabel = "D", description = "The least depth that counts.")
    @Nullable
    Double near;

    @Option(names = "--far", paramLabel = "D", description = "The greatest depth that counts.")
    @Nullable
    Double far;

    boolean isGiven() {
        return Stream.of(eye, target, up, fov, ortho, near, far).anyMatch(Objects::nonNull);
    }

    Optional<Vec2> size() {
        return Optional.ofNullable(size).map(Numbers::size);
    }

    /** Refuses an impossible camera before any time is spent on the file. */
    void check() {
        if (fov != null && ortho != null) {
            throw new ParameterException(spec.commandLine(), "Give --fov or --ortho, not both.");
        }
        Vec3 standIn = eye == null ? Vec3.ZERO : eye.minus(Navigation.THREE_QUARTER_VIEW.times(1 + eye.length()));
        place(() -> new Box3(standIn, standIn), Box3.EMPTY);
    }

    Camera place(SceneIndex index) {
        return place(index::shownBounds, index.roughBounds());
    }

    /** As {@link #place}, with planes that a depth buffer can cope with where the options leave them out. */
    Camera placeForDrawing(SceneIndex index) {
        Camera camera = place(index);
        double fittedNear = near == null && camera.isPerspective()
                ? DepthRange.fit(camera, index).near()
                : camera.near();
        return fittedNear < camera.far() ? camera.withDepthRange(fittedNear, camera.far()) : camera;
    }

    boolean hasPlanes() {
        return near != null || far != null;
    }

    private Camera place(Supplier<Box3> tightBounds, Box3 everything) {
        try {
            Camera camera = eye != null && target != null ? aimed(eye, target) : framing(tightBounds.get());
            Box3 seen = everything.transformed(camera.eyeFromWorld());
            double farthest = 2
                    * Math.max(
                            camera.focus(),
                            Math.max(seen.isEmpty() ? 0 : -seen.min().z(), near == null ? 0 : near));
            double nearest = camera.isPerspective()
                    ? 1e-6 * Math.min(camera.focus(), far != null && far > 0 ? far : farthest)
                    : 0;
            return camera.withDepthRange(near == null ? nearest : near, far == null ? farthest : far);
        } catch (IllegalArgumentException | picocli.CommandLine.TypeConversionException impossible) {
            throw new ParameterException(
                    spec.commandLine(), "Impossible camera. " + impossible.getMessage(), impossible);
        }
    }

    private Camera framing(Box3 bounds) {
        Box3 box = bounds.isEmpty() ? new Box3(Vec3.ONE.negated(), Vec3.ONE) : bounds;
        if (eye != null) {
            return aimed(eye, box.center());
        }
        if (target != null) {
            box = box.including(target.times(2).minus(box.min()))
                    .including(target.times(2).minus(box.max()));
        }
        Camera framed = Navigation.frame(aimed(Navigation.THREE_QUARTER_VIEW, Vec3.ZERO), box);
        return ortho == null ? framed : framed.withLens(new Lens.Orthographic(ortho));
    }

    private Camera aimed(Vec3 from, Vec3 to) {
        Camera camera = up == null ? Camera.lookingAt(from, to) : Camera.lookingAt(from, to, up);
        Vec2 pixels = size().orElse(new Vec2(camera.width(), camera.height()));
        return camera.withSize(pixels.x(), pixels.y())
                .withLens(ortho != null ? new Lens.Orthographic(ortho) : new Lens.Perspective(fov == null ? 45 : fov));
    }
}
