package org.sightline.tool.measure;

import java.util.EnumSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sightline.camera.Camera;
import org.sightline.math.Vec2;
import org.sightline.math.Vec3;
import org.sightline.pick.SnapKind;
import org.sightline.pick.SnapTarget;
import org.sightline.pick.index.Scope;
import org.sightline.tool.input.Drag;
import org.sightline.tool.input.Pointer;
import org.sightline.tool.input.Press;
import org.sightline.tool.input.Tool;
import org.sightline.tool.input.ToolView;
import org.sightline.tool.overlay.OverlayCanvas;
import org.sightline.tool.overlay.WorldCanvas;
import org.sightline.workspace.Editor;

/** Measures between two snapped points, by a drag or by two clicks. */
public final class MeasureTool implements Tool {
    private final Editor editor;
    private @Nullable SnapTarget target;
    private @Nullable Measurement measurement;

    /** Whether the measurement's far end still follows the mouse. */
    private boolean open;

    public MeasureTool(Editor editor) {
        this.editor = editor;
    }

    public Optional<Measurement> measurement() {
        return Optional.ofNullable(measurement);
    }

    @Override
    public Feedback hover(ToolView view, Pointer pointer) {
        follow(view.camera(), pointer.pixel());
        return new Feedback(null, "Drag, or click twice, to measure  ·  Esc clears" + NAVIGATION_HINT);
    }

    @Override
    public void click(ToolView view, Press press) {
        Pointer pointer = press.pointer();
        Camera camera = view.camera();
        follow(camera, pointer.pixel());
        open = !open;
        if (open) {
            Vec3 point = pointAt(camera, pointer.pixel(), camera.focus());
            show(new Measurement(point, point));
        }
    }

    @Override
    public Optional<Drag> beginDrag(ToolView view, Press press) {
        open = false;
        click(view, press);
        return Optional.of(new Drag() {
            @Override
            public Effect effect() {
                return Effect.OVERLAY;
            }

            @Override
            public void update(Pointer pointer) {
                follow(view.camera(), pointer.pixel());
            }

            @Override
            public void finish() {
                open = false;
            }

            @Override
            public void cancel() {
                reset();
            }

            @Override
            public String hint() {
                return "Release on the second point  ·  Esc cancels";
            }
        });
    }

    @Override
    public void draw(ToolView view, OverlayCanvas canvas) {
        WorldCanvas world = new WorldCanvas(canvas, view.camera());
        measurement().ifPresent(line -> line.draw(world, editor.unit()));
        if (target != null && view.pointer().isPresent()) {
            world.snapMark(target);
        }
    }

    @Override
    public boolean reset() {
        boolean measured = measurement != null;
        open = false;
        show(null);
        return measured;
    }

    private void follow(Camera camera, Vec2 pixel) {
        target = editor.queries().snapTarget(camera, pixel, EnumSet.allOf(SnapKind.class), Scope.SHOWN);
        if (open && measurement != null) {
            Vec3 from = measurement.from();
            show(new Measurement(from, pointAt(camera, pixel, camera.depthOf(from))));
        }
    }

    /** The snapped point or, over empty space, the one at a depth. */
    private Vec3 pointAt(Camera camera, Vec2 pixel, double depth) {
        return target != null ? target.point() : camera.pointAtDepth(pixel, depth);
    }

    private void show(@Nullable Measurement value) {
        measurement = value;
        editor.redrawOverlays();
    }
}
