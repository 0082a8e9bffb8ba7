package org.sightline.command;

import java.util.function.Consumer;
import org.sightline.edit.MeshEdits;
import org.sightline.mesh.topology.PartKind;
import org.sightline.workspace.Editor;

/** What is done to meshes. The right-click menu offers the commands of the group {@code parts}. */
final class MeshMenu {
    private MeshMenu() {}

    static void fill(CommandMenu menu, Editor editor) {
        menu.add(onFaces(editor, "Extrude faces", "mdi2a-arrow-expand-up", MeshEdits::extrude))
                .on("Shortcut+E");
        menu.add(onParts(editor, "Merge vertices", "mdi2c-call-merge", MeshEdits::merge))
                .on("Shortcut+M");
        menu.add(onFaces(editor, "Flip faces", "mdi2f-flip-vertical", MeshEdits::flip))
                .on("Shift+F");
        menu.add(onParts(editor, "Delete parts", "mdi2t-trash-can-outline", MeshEdits::delete));
        menu.divider();
        menu.add("Make unique", "mdi2l-link-variant-off", () -> editor.attempt(editor.objects()::makeUnique))
                .when(() -> !editor.selection().objects().isEmpty()
                        || !editor.selection().isEmpty());
    }

    private static Command onParts(Editor editor, String label, String icon, Consumer<MeshEdits> edit) {
        return new Command(label, icon, () -> editor.editMeshes(edit))
                .inGroup("parts")
                .when(() -> !editor.selection().parts().isEmpty());
    }

    private static Command onFaces(Editor editor, String label, String icon, Consumer<MeshEdits> edit) {
        return onParts(editor, label, icon, edit)
                .when(() -> editor.selection().kind() == PartKind.FACE
                        && !editor.selection().isEmpty());
    }
}
