package org.sightline.tool.navigate;

import java.util.HashSet;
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

    /** The pace is a share of the focus distance, so it suits a watch and a town alike. */
    @Override
    public void animate(double seconds) {
        Vec3 step = held.stream().map(STEPS::get).reduce(Vec3.ZERO, Vec3::plus).normalized();
        Camera camera = rig.camera();
        rig.set(Navigation.walk(camera, step.times(seconds * camera.focus() * (last.shift() ? 1.6 : 0.4))));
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
