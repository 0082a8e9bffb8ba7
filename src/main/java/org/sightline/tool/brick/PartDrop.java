package org.sightline.tool.brick;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sightline.brick.Part;
import org.sightline.camera.Camera;
import org.sightline.edit.History;
import org.sightline.math.Mat4;
import org.sightline.math.Vec2;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** A new part on its way into the scene, shown where it would land. It becomes one undo step or none. */
public final class PartDrop {
    private final Editor editor;
    private final Attributes part;
    private History.@Nullable Gesture gesture;
    private @Nullable Mat4 shown;
    private int quarterTurns;

    public PartDrop(Editor editor, Attributes part) {
        this.editor = editor;
        this.part = part;
    }

    public void turn() {
        quarterTurns++;
    }

    public void moveTo(Camera camera, Vec2 pixel) {
        show(new Landing(editor, shown == null ? Selection.NONE : editor.selection())
                .under(camera, pixel, mesh(), quarterTurns));
    }

    /** Puts it on the one selected brick or, failing that, in the middle of a view. */
    public void dropAtOnce(Camera camera) {
        editor.history().cancelGesture();
        List<SceneObject> selected = editor.selectedTops();
        if (selected.size() == 1 && Part.of(selected.get(0).attributes()).isPresent()) {
            show(new Landing(editor, Selection.NONE).onTopOf(selected.get(0), mesh()));
        } else {
            moveTo(camera, new Vec2(camera.width() / 2, camera.height() / 2));
        }
        drop();
    }

    public void drop() {
        if (gesture != null) {
            gesture.commit();
        }
    }

    /** Takes it out of the scene, until it is moved again. */
    public void withdraw() {
        if (gesture != null) {
            gesture.cancel();
        }
        forget();
    }

    private void forget() {
        gesture = null;
        shown = null;
    }

    private Mesh mesh() {
        return Objects.requireNonNull(part.mesh());
    }

    private void show(Mat4 place) {
        if (!place.equals(shown)) {
            History.Gesture open =
                    gesture != null ? gesture : editor.history().begin("Add " + part.name(), this::forget);
            gesture = open;
            List<ModelNode> placed = List.of(new ModelNode(part.withMatrix(place)));
            shown = editor.attempt(() ->
                            open.showAfresh(() -> editor.objects().bricks().adding(placed)))
                    ? place
                    : null;
        }
    }
}
