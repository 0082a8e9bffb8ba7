package org.sightline.tool.navigate;

import org.sightline.camera.Camera;
import org.sightline.camera.Navigation;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.ToolOptions;

/** Orbits about the point under the press or, with Shift, pans so that the point follows the mouse. */
final class OrbitDrag implements Drag {
    private final CameraRig rig;
    private final ToolOptions options;
    private final Vec3 pivot;
    private Vec2 last;

    OrbitDrag(CameraRig rig, ToolOptions options, Vec2 press) {
        this.rig = rig;
        this.options = options;
        pivot = rig.surfaceAt(press).orElseGet(rig.pose()::target);
        last = press;
    }

    @Override
    public Effect effect() {
        return Effect.CAMERA;
    }

    @Override
    public void update(Pointer pointer) {
        Camera camera = rig.pose();
        Vec2 step = pointer.pixel().minus(last);
        if (pointer.shift() || rig.isDirectionLocked()) {
            rig.set(Navigation.pan(camera, camera.depthOf(pivot), step));
        } else if (options.trackball.get()) {
            rig.set(Navigation.trackball(camera, pivot, last, pointer.pixel()));
        } else {
            rig.set(Navigation.orbit(camera, pivot, step));
        }
        last = pointer.pixel();
    }

    @Override
    public void zoom(Vec2 pixel, double factor) {
        rig.zoom(pixel, factor);
    }

    @Override
    public String hint() {
        return rig.isDirectionLocked() ? "Panning" : "Orbiting  ·  Shift pans";
    }

    @Override
    public void draw(OverlayCanvas canvas) {
        new WorldCanvas(canvas, rig.pose()).mark(pivot, OverlayColors.NEUTRAL, "");
    }
}
