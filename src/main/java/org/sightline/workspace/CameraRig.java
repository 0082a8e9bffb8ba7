package org.sightline.workspace;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.camera.Navigation;
import org.sightline.event.Listeners;
import org.sightline.event.Registration;
import org.sightline.math.Box3;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.frustum.DepthRange;
import org.sightline.pick.index.SceneIndex;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.pick.screen.Rectangle;

/** One viewport's camera, with near and far planes that follow the scene, and the commands that move it. */
public final class CameraRig {
    /** It names the pose that it is of, since a flight may move the camera while a job is fitting it. */
    private record Fitted(Camera pose, long revision, Camera camera) {}

    private final Editor editor;
    private final Listeners<CameraRig> listeners = new Listeners<>();
    private Camera posed = Camera.lookingAt(Navigation.THREE_QUARTER_VIEW.times(10), Vec3.ZERO);
    private @Nullable Fitted fitted;
    private boolean keepsPlanes;
    private boolean directionLocked;

    public CameraRig(Editor editor) {
        this.editor = editor;
    }

    /** The camera without fitted planes, which is all that moving it needs, and costs no query. */
    public Camera pose() {
        return posed;
    }

    public Camera camera() {
        SceneIndex index = editor.queries().index();
        Camera pose = posed;
        Fitted known = fitted;
        if (known == null || known.revision != index.revision() || !known.pose.equals(pose)) {
            known = new Fitted(pose, index.revision(), keepsPlanes ? pose : DepthRange.fit(pose, index));
            fitted = known;
        }
        return known.camera;
    }

    /** Takes a camera's pose and lens. The size stays the viewport's, and the planes follow the scene. */
    public void set(Camera camera) {
        change(camera.withSize(posed.width(), posed.height()), false);
    }

    /** As {@link #set}, but the camera's own near and far planes hold until it is next moved. */
    public void setWithPlanes(Camera camera) {
        change(camera.withSize(posed.width(), posed.height()), true);
    }

    public void resize(double width, double height) {
        change(posed.withSize(width, height), keepsPlanes);
    }

    /** The listener runs whenever the camera is moved or resized. */
    public Registration addListener(Runnable listener) {
        return listeners.add(listener);
    }

    /** A locked view, such as the top view of four, pans where another would orbit or look about. */
    public void setDirectionLocked(boolean locked) {
        directionLocked = locked;
    }

    public boolean isDirectionLocked() {
        return directionLocked;
    }

    /** Frames the selection or, without one, everything. */
    public void frameSelection() {
        Box3 box = editor.selection().isEmpty() ? editor.boundsOf(editor.selectedTops()) : editor.selectionBounds();
        set(Navigation.frame(posed, box.isEmpty() ? editor.sceneBounds() : box));
    }

    /** Frames everything if some of the selection is out of view, and otherwise leaves the camera alone. */
    public void bringSelectionIntoView() {
        Box3 box = editor.selectionBounds();
        Rectangle view = Rectangle.of(posed);
        boolean seen = box.isEmpty()
                || IntStream.range(0, 8)
                        .allMatch(corner -> posed.pixelOf(box.corner(corner))
                                .filter(pixel -> view.contains(pixel.x(), pixel.y()))
                                .isPresent());
        // Alone in the scene, a speck is no use in view either.
        if (!seen || box.equals(editor.sceneBounds())) {
            frameAll();
        }
    }

    public void frameAll() {
        Box3 box = editor.sceneBounds();
        set(Navigation.frame(posed, box.isEmpty() ? new Box3(new Vec3(-2, 0, -2), new Vec3(2, 1, 2)) : box));
    }

    /** Looks at the target from a direction: +Z for the front, +X for the right, +Y for the top. */
    public void viewFrom(Vec3 direction) {
        set(Navigation.viewFrom(posed, direction));
    }

    public void toggleProjection() {
        set(Navigation.withOtherLens(posed));
    }

    /** Zooms towards the point under a pixel; a factor below 1 goes nearer. */
    public void zoom(Vec2 pixel, double factor) {
        set(Navigation.zoom(posed, surfaceAt(pixel).orElseGet(() -> posed.pointAtDepth(pixel, posed.focus())), factor));
    }

    /** Two fingers on a trackpad orbit. They pan if asked to, and in a square-on view, which an orbit would spoil. */
    public void swipe(Vec2 pixels, boolean panning) {
        Vec3 forward = posed.forward();
        boolean squareOn = IntStream.range(0, 3).anyMatch(axis -> Math.abs(forward.get(axis)) > 1 - 1e-9);
        set(
                panning || directionLocked || squareOn
                        ? Navigation.pan(posed, posed.focus(), pixels)
                        : Navigation.orbit(posed, posed.target(), pixels));
    }

    /** The nearest point of anything shown at a pixel. */
    public Optional<Vec3> surfaceAt(Vec2 pixel) {
        return Optional.ofNullable(editor.queries().rays().first(camera(), pixel, Scope.SHOWN))
                .map(Hit::point);
    }

    private void change(Camera camera, boolean withPlanes) {
        if (!camera.equals(posed) || withPlanes != keepsPlanes) {
            posed = camera;
            keepsPlanes = withPlanes;
            fitted = null;
            listeners.fire(this);
        }
    }
}
