package org.sightline.app.panel.check;

import javafx.animation.Transition;
import javafx.util.Duration;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.camera.Navigation;
import org.sightline.math.Box3;
import org.sightline.math.Quat;
import org.sightline.math.Vec3;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.FaultPlace;

/** Flies a view's camera to a fault, so that one keeps one's bearings on the way. */
final class Flight extends Transition {
    private final CameraRig rig;
    private final Camera from;
    private final Camera to;
    private Camera last;

    Flight(CameraRig rig, FaultPlace place, double modelSize) {
        this.rig = rig;
        from = rig.pose();
        last = from;
        Box3 bounds = place.bounds();
        // With enough around it to tell where it is.
        double radius = Math.max(modelSize / 60, Math.min(bounds.size().length(), modelSize / 3));
        Vec3 reach = Vec3.ONE.times(radius);
        Vec3 outwards = place.outwards();
        boolean turns = !rig.isDirectionLocked() && outwards.length() > 0 && outwards.dot(from.forward()) > -0.6;
        // A little aslant, since straight on a surface shows no depth.
        Camera turned =
                turns ? Navigation.viewFrom(from, outwards.plus(Navigation.THREE_QUARTER_VIEW.times(0.3))) : from;
        to = Navigation.frame(
                turned,
                bounds.union(
                        new Box3(bounds.center().minus(reach), bounds.center().plus(reach))));
        setCycleDuration(Duration.millis(400));
    }

    @Override
    protected void interpolate(double share) {
        // The user has taken the camera, or another flight has.
        if (!rig.pose().equals(last)) {
            stop();
            return;
        }
        Quat a = from.orientation();
        Quat b = to.orientation();
        double weight = a.x() * b.x() + a.y() * b.y() + a.z() * b.z() + a.w() * b.w() < 0 ? -share : share;
        double rest = 1 - share;
        Quat turn = new Quat(
                        rest * a.x() + weight * b.x(),
                        rest * a.y() + weight * b.y(),
                        rest * a.z() + weight * b.z(),
                        rest * a.w() + weight * b.w())
                .normalized();
        double focus = rest * from.focus() + share * to.focus();
        Camera between = to.withPose(
                from.target()
                        .towards(to.target(), share)
                        .plus(turn.rotate(Vec3.Z).times(focus)),
                turn,
                focus);
        rig.set(
                to.isPerspective()
                        ? between
                        : between.withLens(
                                new Lens.Orthographic(rest * from.lens().heightAt(0)
                                        + share * to.lens().heightAt(0))));
        last = rig.pose();
    }
}
