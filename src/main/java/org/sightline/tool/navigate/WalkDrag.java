package org.sightline.tool.navigate;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sightline.camera.Camera;
import org.sightline.camera.Navigation;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.workspace.CameraRig;

/** Looking about with the mouse and walking with the keys, while the secondary button is held. */
final class WalkDrag implements Drag {
    private static final Map<Character, Vec3> STEPS = Map.of(
            'w', Vec3.Z, 's', Vec3.Z.negated(), 'd', Vec3.X, 'a', Vec3.X.negated(), 'e', Vec3.Y, 'q', Vec3.Y.negated());

    /** Where in the view to look for what is near, in shares of its size. */
    private static final List<Vec2> LOOKOUTS = List.of(
            new Vec2(0.5, 0.5), new Vec2(0.25, 0.3), new Vec2(0.75, 0.3), new Vec2(0.25, 0.7), new Vec2(0.75, 0.7));

    private final CameraRig rig;
    private final Set<Character> held = new HashSet<>();
    private Pointer last;

    WalkDrag(CameraRig rig, Pointer press) {
        this.rig = rig;
        last = press;
        if (!rig.camera().isPerspective()) {
            rig.toggleProjection();
        }
    }

    static boolean isWalkKey(char key) {
        return STEPS.containsKey(key);
    }

    @Override
    public void keyPressed(char key) {
        if (isWalkKey(key)) {
            held.add(key);
        }
    }

    @Override
    public void keyReleased(char key) {
        held.remove(key);
    }

    @Override
    public boolean isAnimating() {
        return !held.isEmpty();
    }

    @Override
    public void animate(double seconds) {
        Vec3 step = held.stream().map(STEPS::get).reduce(Vec3.ZERO, Vec3::plus).normalized();
        Camera camera = rig.camera();
        rig.set(Navigation.walk(camera, step.times(seconds * scale(camera) * (last.shift() ? 1.6 : 0.4))));
    }

    /**
     * The length that sets the pace. The focus distance suits a watch and a town alike, but would cross a model's inside in
     * a few frames, so it is less when something in view is near.
     */
    private double scale(Camera camera) {
        double nearest = LOOKOUTS.stream()
                .flatMap(share ->
                        rig.surfaceAt(new Vec2(share.x() * camera.width(), share.y() * camera.height())).stream())
                .mapToDouble(camera.eye()::distanceTo)
                .min()
                .orElse(camera.focus());
        return Math.max(camera.focus() / 15, Math.min(camera.focus(), 3 * nearest));
    }

    /** The wheel sets the pace. */
    @Override
    public void zoom(Vec2 pixel, double factor) {
        Camera camera = rig.camera();
        rig.set(camera.withPose(
                camera.eye(), camera.orientation(), Math.max(1e-6, Math.min(1e9, camera.focus() / factor))));
    }

    @Override
    public void update(Pointer pointer) {
        rig.set(Navigation.look(rig.camera(), pointer.pixel().minus(last.pixel())));
        last = pointer;
    }

    @Override
    public String hint() {
        return "W A S D walk  ·  Q, E go down and up  ·  Shift is faster  ·  The wheel sets the pace";
    }

    @Override
    public Effect effect() {
        return Effect.CAMERA;
    }
}
