package org.sightline.command;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sightline.edit.MeshEdits;
import org.sightline.math.Vec3;
import org.sightline.mesh.topology.PartKind;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;

/** What is done to meshes. The right-click menu offers the commands of the group {@code parts}. */
final class MeshMenu {
    /** A preview rebuilds the whole mesh at every change. */
    private static final int MOST_PREVIEWED = 100_000;

    private MeshMenu() {}

    static void fill(CommandMenu menu, Editor editor) {
        menu.add(onFaces(editor, "Extrude faces", "mdi2a-arrow-expand-up", MeshEdits::extrude))
                .on("Shortcut+E");
        menu.add(onFaces(editor, "Inset faces…", "mdi2a-arrow-collapse-all", edits -> inset(editor)))
                .on("I");
        menu.add(onParts(editor, "Subdivide", "mdi2g-grid-large", MeshEdits::subdivide))
                .on("Shift+D")
                .when(() -> !editor.selection().isEmpty());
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

    private static void inset(Editor editor) {
        editor.history().cancelGesture();
        Vec3 size = editor.selectionBounds().size();
        // The middle one of its three sizes is a flat patch's width.
        double width = Stream.of(size.x(), size.y(), size.z()).sorted().toList().get(1);
        double first = width > 0 ? Amounts.roundTo(width / 8, editor.unit().powerOfTenNear(width / 40)) : 1e-3;
        LiveOperation.Numbers distance =
                LiveOperation.Numbers.of("Distance", LiveOperation.Quantity.LENGTH, 1e-9, first);
        MeshEdits edits = editor.meshes();
        if (edits.trianglesInvolved() < MOST_PREVIEWED) {
            LiveOperation.begin(editor, "Inset", List.of(distance), () -> edits.planInset(distance.get()));
        } else {
            LiveOperation.beginWithoutPreview(editor, "Inset", List.of(distance), () -> edits.inset(distance.get()));
        }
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
