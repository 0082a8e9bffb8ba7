package org.sightline.app.sample;

import java.util.List;
import java.util.Locale;
import org.sightline.camera.Camera;
import org.sightline.camera.Lens;
import org.sightline.math.Vec3;
import org.sightline.scene.ModelNode;

/** A scene to try the editor on, with the camera that it opens with. */
public enum Sample {
    STILL_LIFE,
    STREET,
    ROBOT_ARM;

    public String title() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    public List<ModelNode> build() {
        return switch (this) {
            case STILL_LIFE -> StillLife.build();
            case STREET -> new Street().build();
            case ROBOT_ARM -> new RobotArm().build();
        };
    }

    public Camera camera() {
        return switch (this) {
            case STILL_LIFE -> Camera.lookingAt(new Vec3(4.6, 4.3, 8.2), new Vec3(0, 0.7, 0));
            case STREET ->
                Camera.lookingAt(new Vec3(1.6, 1.8, 30), new Vec3(-0.4, 3.2, 10))
                        .withLens(new Lens.Perspective(60));
            case ROBOT_ARM -> Camera.lookingAt(new Vec3(4.8, 4.4, 8.4), new Vec3(0.5, 1.4, 0));
        };
    }
}
