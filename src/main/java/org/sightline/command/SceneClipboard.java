package org.sightline.command;

import java.util.List;
import org.sightline.edit.WholeGroups;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.workspace.Editor;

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
        held = Document.snapshot(WholeGroups.of(editor.selection()));
    }

    void cut() {
        copy();
        editor.objects().delete();
    }

    void paste() {
        editor.objects().addCopies("Paste", held);
    }
}
