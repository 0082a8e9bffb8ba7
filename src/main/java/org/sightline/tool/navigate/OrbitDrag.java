package org.sightline.tool.navigate;

import org.sightline.camera.Camera;
import org.sightline.camera.Navigation;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.OverlayColors;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.ToolOptions;

/** Orbits about the point under the press or, begun with Space, pans so that it follows the mouse. Shift swaps the two. */
final class OrbitDrag implements Drag {
    private final CameraRig rig;
    private final ToolOptions options;
    private final Vec3 pivot;
    private final boolean panning;
    private Vec2 last;

    OrbitDrag(CameraRig rig, ToolOptions options, Press press) {
        panning = press.spaceHeld();
        this.rig = rig;
        this.options = options;
        pivot = rig.surfaceAt(press.pixel()).orElseGet(rig.pose()::target);
        last = press.pixel();
    }

    @Override
    public Effect effect() {
        return Effect.CAMERA;
    }

    @Override
    public void update(Pointer pointer) {
        Camera camera = rig.pose();
        Vec2 step = pointer.pixel().minus(last);
        if (pointer.shift() != panning || rig.isDirectionLocked()) {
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
        return rig.isDirectionLocked() ? "Panning" : panning ? "Panning  ·  Shift orbits" : "Orbiting  ·  Shift pans";
    }

    @Override
    public void draw(OverlayCanvas canvas) {
        new WorldCanvas(canvas, rig.pose()).mark(pivot, OverlayColors.NEUTRAL, "");
    }
}
