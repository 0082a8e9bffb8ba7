package org.sightline.app;

import java.util.List;
import java.util.function.UnaryOperator;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.tool.Editor;

/** Objects that were cut or copied. They stay while other scenes are opened. */
final class SceneClipboard {
    private final Editor editor;
    private List<ModelNode> held = List.of();

    SceneClipboard(Editor editor) {
        this.editor = editor;
    }

    boolean hasContent() {
        return !held.isEmpty();
    }

    void copy() {
        editor.history().cancelGesture();
        held = Document.snapshot(editor.selection().topmost());
    }

    void cut() {
        copy();
        editor.objects().delete();
    }

    /** Each paste gets meshes of its own, or editing one copy would change the clipboard and every other copy. */
    void paste() {
        editor.history().cancelGesture();
        UnaryOperator<Mesh> copier = Document.meshCopier();
        editor.objects()
                .add(
                        "Paste",
                        held.stream()
                                .map(node -> new SceneObject(node).toNode(copier))
                                .toList());
    }
}
