package org.sightline.tool.arrange;

import java.util.List;
import java.util.function.Function;
import org.sightline.edit.EditRefusedException;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.scene.SceneObject;
import org.sightline.workspace.Editor;
import org.sightline.workspace.Pivot;

/** Moves the selected objects' origins, and nothing else. */
public final class Origins {
    private Origins() {}

    public static void toCenter(Editor editor) {
        set(editor, object -> editor.boundsOf(List.of(object)).center());
    }

    /** The middle of the underside. */
    public static void toBase(Editor editor) {
        set(editor, object -> {
            Box3 box = editor.boundsOf(List.of(object));
            return box.center().with(1, box.min().y());
        });
    }

    static void set(Editor editor, Function<SceneObject, Vec3> worldPoint) {
        List<SceneObject> objects = editor.selectedTops();
        if (objects.isEmpty()) {
            throw new EditRefusedException("Select the object whose origin is to move.");
        }
        boolean shapes = objects.stream().anyMatch(object -> object.attributes().shape() != null);
        editor.modelSpace().setOrigins(objects, worldPoint);
        boolean unused = editor.options().pivot.get() == Pivot.SELECTION_CENTER;
        editor.say("The origin has moved." + (unused ? " Tools ▸ Pivot makes the gizmo turn about it." : "")
                + (shapes ? " The shape is now a plain mesh." : ""));
    }
}
