package org.sightline.tool;

import java.util.EnumSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.Scope;
import org.sightline.pick.SnapKind;
import org.sightline.pick.SnapTarget;

/** Measures between two snapped points, by a drag or by two clicks. */
final class MeasureTool {
    private final Editor editor;
    private @Nullable SnapTarget target;

    /** The measurement whose far end still follows the mouse after a first click. */
    private @Nullable Measurement open;

    MeasureTool(Editor editor) {
        this.editor = editor;
    }

    void hover(Camera camera, Vec2 pixel) {
        target = editor.queries().snapTarget(camera, pixel, EnumSet.allOf(SnapKind.class), Scope.SHOWN);
        if (open != null && editor.measurement.get().equals(Optional.of(open))) {
            show(new Measurement(
                    open.from(),
                    target != null ? target.point() : camera.pointAtDepth(pixel, camera.depthOf(open.from()))));
        } else {
            open = null;
        }
    }

    void leave() {
        target = null;
    }

    void click(Camera camera, Vec2 pixel) {
        hover(camera, pixel);
        if (open == null) {
            Vec3 point = target != null ? target.point() : camera.pointAtDepth(pixel, camera.focus());
            show(new Measurement(point, point));
        } else {
            open = null;
        }
    }

    Drag begin(Camera camera, Vec2 press) {
        open = null;
        click(camera, press);
        return new Drag() {
            @Override
            public void update(Pointer pointer) {
                hover(camera, pointer.pixel());
            }

            @Override
            public void finish() {
                open = null;
            }

            @Override
            public void cancel() {
                editor.measurement.set(Optional.empty());
            }

            @Override
            public String hint() {
                return "Release on the second point  ·  Esc cancels";
            }
        };
    }

    void draw(WorldSketch sketch) {
        if (target != null) {
            sketch.snapMark(target);
        }
    }

    private void show(Measurement measurement) {
        open = measurement;
        editor.measurement.set(Optional.of(measurement));
    }
}
