package org.sightline.camera;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.math.Mapping;
import org.sightline.math.Mat4;
import org.sightline.math.Quat;
import org.sightline.math.Ray;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.math.Vec4;

/**
 * A camera and its viewport. The eye looks down its own −Z with Y up; pixels are continuous, from the top left, y
 * down. Depth means distance along the view direction.
 */
public final class Camera {
    private final Vec3 eye;
    private final Quat orientation;
    private final double focus;
    private final Lens lens;
    private final double near;
    private final double far;
    private final double width;
    private final double height;
    private final Mapping view;
    private final Mapping projection;
    private final Mapping viewport;

    private Camera(
            Vec3 eye, Quat orientation, double focus, Lens lens, double near, double far, double width, double height) {
        require(eye.isFinite() && focus > 0 && Double.isFinite(focus), "The camera's position must be finite.");
        require(Double.isFinite(near) && Double.isFinite(far), "The near and far depths must be finite.");
        require(near < far, "The near depth must be less than the far depth.");
        require(near > 0 || lens instanceof Lens.Orthographic, "The near depth must be above 0 in perspective.");
        require(width >= 0 && height >= 0 && Double.isFinite(width + height), "The size cannot be negative.");
        this.eye = eye;
        this.orientation = orientation;
        this.focus = focus;
        this.lens = lens;
        this.near = near;
        this.far = far;
        this.width = width;
        this.height = height;
        view = Mapping.view(eye, orientation);
        projection = lens instanceof Lens.Perspective perspective
                ? Mapping.perspective(perspective.degrees(), aspect(), near, far)
                : Mapping.orthographic(lens.heightAt(0), aspect(), near, far);
        viewport = Mapping.viewport(solid(width), solid(height));
    }

    /**
     * A 45° perspective camera of 1280×800 pixels that sees from a thousandth of the target's distance to a
     * thousand times it.
     *
     * @throws IllegalArgumentException if the eye is at the target or {@code up} lies along the view
     */
    public static Camera lookingAt(Vec3 eye, Vec3 target, Vec3 up) {
        double distance = eye.distanceTo(target);
        require(Double.isFinite(distance) && up.isFinite(), "The camera's position must be finite.");
        require(distance > 0, "The eye is at the target, so there is no view direction.");
        Vec3 back = eye.minus(target).normalized();
        Vec3 side = up.normalized().cross(back);
        require(side.length() > 1e-12, "The up direction is zero or lies along the view direction.");
        Vec3 right = side.normalized();
        return new Camera(
                eye,
                Quat.ofAxes(right, back.cross(right), back),
                distance,
                new Lens.Perspective(45),
                distance / 1000,
                distance * 1000,
                1280,
                800);
    }

    /** As with an up direction of +Y, which also works straight down and straight up. */
    public static Camera lookingAt(Vec3 eye, Vec3 target) {
        Vec3 back = eye.minus(target).normalized();
        boolean vertical = Math.hypot(back.x(), back.z()) < 1e-9;
        return lookingAt(eye, target, vertical ? new Vec3(0, 0, back.y() > 0 ? -1 : 1) : Vec3.Y);
    }

    /** This camera elsewhere; {@code focus} is the depth of what it looks at. */
    public Camera withPose(Vec3 eye, Quat orientation, double focus) {
        return new Camera(eye, orientation.normalized(), focus, lens, near, far, width, height);
    }

    /** This camera with another lens. A near plane behind the eye, which perspective forbids, moves in front. */
    public Camera withLens(Lens lens) {
        if (lens instanceof Lens.Perspective && near <= 0) {
            return new Camera(eye, orientation, focus, lens, focus / 1000, focus * 1000, width, height);
        }
        return new Camera(eye, orientation, focus, lens, near, far, width, height);
    }

    /** This camera with other near and far planes. */
    public Camera withDepthRange(double near, double far) {
        return new Camera(eye, orientation, focus, lens, near, far, width, height);
    }

    /** This camera with a viewport of another size, in pixels. */
    public Camera withSize(double width, double height) {
        return new Camera(eye, orientation, focus, lens, near, far, width, height);
    }

    /** Where it stands in the world. */
    public Vec3 eye() {
        return eye;
    }

    /** The turn from the eye's axes to the world's. */
    public Quat orientation() {
        return orientation;
    }

    /** The depth of the target. */
    public double focus() {
        return focus;
    }

    /** The point that it looks at. */
    public Vec3 target() {
        return eye.plus(forward().times(focus));
    }

    /** Perspective or orthographic, and how much it covers. */
    public Lens lens() {
        return lens;
    }

    /** The depth of the near plane. */
    public double near() {
        return near;
    }

    /** The depth of the far plane. */
    public double far() {
        return far;
    }

    /** The viewport's width in pixels. */
    public double width() {
        return width;
    }

    /** The viewport's height in pixels. */
    public double height() {
        return height;
    }

    /** The width over the height. */
    public double aspect() {
        return solid(width) / solid(height);
    }

    /** Whether the viewport has any pixels. Without them every query finds nothing. */
    public boolean hasArea() {
        return width > 0 && height > 0;
    }

    /** False for an orthographic lens. */
    public boolean isPerspective() {
        return lens instanceof Lens.Perspective;
    }

    /** The unit world direction of the picture's right. */
    public Vec3 right() {
        return worldFromEye().column(0);
    }

    /** The unit world direction of the picture's up. */
    public Vec3 up() {
        return worldFromEye().column(1);
    }

    /** The unit world direction in which it looks. */
    public Vec3 forward() {
        return worldFromEye().column(2).negated();
    }

    /** The view matrix. */
    public Mat4 eyeFromWorld() {
        return view.forward();
    }

    /** The inverse of {@link #eyeFromWorld}. */
    public Mat4 worldFromEye() {
        return view.inverse();
    }

    /** The projection matrix, as OpenGL's. */
    public Mat4 clipFromEye() {
        return projection.forward();
    }

    /** The inverse of {@link #clipFromEye}. */
    public Mat4 eyeFromClip() {
        return projection.inverse();
    }

    /** To pixels, with a window depth from 0 at the near plane to 1 at the far plane. */
    public Mat4 pixelFromNormalized() {
        return viewport.forward();
    }

    /** The inverse of {@link #pixelFromNormalized}. */
    public Mat4 normalizedFromPixel() {
        return viewport.inverse();
    }

    /** Negative for a point behind the eye. */
    public double depthOf(Vec3 worldPoint) {
        return worldPoint.minus(eye).dot(forward());
    }

    /** The world length of one pixel at a depth. */
    public double unitsPerPixel(double depth) {
        return lens.heightAt(depth) / solid(height);
    }

    /** A world point's pixel and window depth, or nothing when a perspective eye has it behind or beside itself. */
    public Optional<Vec3> project(Vec3 worldPoint) {
        Vec4 clipPoint = clipFromEye().times(Vec4.point(eyeFromWorld().direction(worldPoint.minus(eye))));
        return clipPoint.w() > 0 ? Optional.of(pixelFromNormalized().point(clipPoint.divided())) : Optional.empty();
    }

    /** As {@link #project}, without the depth. */
    public Optional<Vec2> pixelOf(Vec3 worldPoint) {
        return project(worldPoint).map(p -> new Vec2(p.x(), p.y()));
    }

    /** The world point at a pixel and a window depth. */
    public Vec3 unproject(double x, double y, double windowDepth) {
        return worldFromEye().point(eyePoint(x, y, windowDepth));
    }

    /**
     * The ray through a pixel, from the near plane to the far plane. Its direction has length 1 and its origin is
     * the eye or, in an orthographic view, the pixel's own point in the eye's plane.
     */
    public Ray ray(double x, double y) {
        if (!isPerspective()) {
            return new Ray(worldFromEye().point(eyePoint(x, y, 0).with(2, 0)), forward(), near, far);
        }
        // Before its division by w, the unprojected point lies at depth 1; only these entries bear on it.
        Mat4 fromPixel = normalizedFromPixel();
        Mat4 fromClip = eyeFromClip();
        double right = fromClip.m00() * (fromPixel.m00() * x + fromPixel.m03());
        double up = fromClip.m11() * (fromPixel.m11() * y + fromPixel.m13());
        double slant = Math.sqrt(right * right + up * up + 1);
        return new Ray(
                eye, worldFromEye().direction(new Vec3(right, up, -1)).times(1 / slant), near * slant, far * slant);
    }

    /** As {@link #ray(double, double)}. */
    public Ray ray(Vec2 pixel) {
        return ray(pixel.x(), pixel.y());
    }

    /** The direction of {@link #ray}, from the field of view and the pose alone, with no matrix. */
    public Vec3 mouseDirection(double x, double y) {
        double perPixel = isPerspective() ? unitsPerPixel(1) : 0;
        return orientation
                .rotate(new Vec3((x - solid(width) / 2) * perPixel, (solid(height) / 2 - y) * perPixel, -1))
                .normalized();
    }

    /** The direction in which the camera sees a point. */
    public Vec3 directionTo(Vec3 worldPoint) {
        return isPerspective() ? worldPoint.minus(eye).normalized() : forward();
    }

    /** The point of a pixel's ray that lies at a depth. */
    public Vec3 pointAtDepth(Vec2 pixel, double depth) {
        Ray ray = ray(pixel);
        return ray.at(depth / ray.direction().dot(forward()));
    }

    private Vec3 eyePoint(double x, double y, double windowDepth) {
        return eyeFromClip()
                .times(Vec4.point(normalizedFromPixel().point(new Vec3(x, y, windowDepth))))
                .divided();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Camera camera && state().equals(camera.state());
    }

    @Override
    public int hashCode() {
        return state().hashCode();
    }

    @Override
    public String toString() {
        return "Camera" + state();
    }

    private List<Object> state() {
        return List.of(eye, orientation, focus, lens, near, far, width, height);
    }

    /** Stands in for a size of zero, so that no matrix holds NaN. */
    private static double solid(double pixels) {
        return pixels > 0 ? pixels : 1;
    }

    private static void require(boolean condition, String reason) {
        if (!condition) {
            throw new IllegalArgumentException(reason);
        }
    }
}
