package org.sightline.app;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignE;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;
import org.kordamp.ikonli.materialdesign2.MaterialDesignG;
import org.kordamp.ikonli.materialdesign2.MaterialDesignL;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;
import org.sightline.app.ui.Action;
import org.sightline.app.ui.ActionMenu;
import org.sightline.app.ui.MenuEntry;
import org.sightline.edit.MeshCommands;
import org.sightline.edit.ObjectCommands;
import org.sightline.mesh.PartKind;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.tool.Arranger;
import org.sightline.tool.Editor;

/** The Object and Mesh menus. */
final class ObjectActions {
    private static final List<String> AXES = List.of("X", "Y", "Z");

    final Action group;
    final Action hide;
    final Action lock;
    final Action drop;
    final List<Action> meshEdits;

    private final Editor editor;
    private final Arranger arranger;
    private final Action makeUnique;

    ObjectActions(Editor editor) {
        this.editor = editor;
        arranger = new Arranger(editor);
        ObjectCommands objects = editor.objects();
        group = onObjects(
                        "Group",
                        MaterialDesignG.GROUP,
                        () -> objects.group(
                                editor.boundsOf(editor.selection().topmost()).center()))
                .on("Shortcut+G");
        hide = onObjects(
                        "Hide",
                        MaterialDesignE.EYE_OFF_OUTLINE,
                        () -> objects.setHidden(editor.selection().topmost(), true))
                .on("H");
        lock = onObjects(
                        "Lock",
                        MaterialDesignL.LOCK_OUTLINE,
                        () -> objects.setLocked(editor.selection().topmost(), true))
                .on("Shortcut+L");
        drop = onObjects("Drop to surface", MaterialDesignA.ARROW_COLLAPSE_DOWN, arranger::dropToSurface)
                .on("End");
        makeUnique = new Action(
                        "Make unique", MaterialDesignL.LINK_VARIANT_OFF, () -> editor.attempt(objects::makeUnique))
                .when(() -> !editor.selection().objects().isEmpty()
                        || !editor.selection().parts().isEmpty());
        meshEdits = List.of(
                onParts("Extrude faces", MaterialDesignA.ARROW_EXPAND_UP, MeshCommands::extrude, PartKind.FACE::equals)
                        .on("Shortcut+E"),
                onParts("Merge vertices", MaterialDesignC.CALL_MERGE, MeshCommands::merge, kind -> true)
                        .on("Shortcut+M"),
                onParts("Flip faces", MaterialDesignF.FLIP_VERTICAL, MeshCommands::flip, PartKind.FACE::equals)
                        .on("Shift+F"),
                onParts("Delete parts", MaterialDesignT.TRASH_CAN_OUTLINE, MeshCommands::delete, kind -> true));
    }

    ActionMenu objectMenu() {
        ObjectCommands objects = editor.objects();
        return ActionMenu.of(
                "Object",
                null,
                group,
                new Action("Ungroup", MaterialDesignU.UNGROUP, () -> editor.attempt(objects::ungroup))
                        .on("Shortcut+Shift+G")
                        .when(() -> editor.selection().objects().stream()
                                .anyMatch(object -> !object.children().isEmpty())),
                MenuEntry.DIVIDER,
                hide,
                onAllThatAre(
                                Attributes::hidden,
                                "Show all",
                                MaterialDesignE.EYE_OUTLINE,
                                all -> objects.setHidden(all, false))
                        .on("Shift+H"),
                lock,
                onAllThatAre(
                                Attributes::locked,
                                "Unlock all",
                                MaterialDesignL.LOCK_OPEN_VARIANT_OUTLINE,
                                all -> objects.setLocked(all, false))
                        .on("Shortcut+Shift+L"),
                MenuEntry.DIVIDER,
                new ActionMenu("Align", MaterialDesignA.ALIGN_HORIZONTAL_LEFT, this::alignments),
                new ActionMenu(
                        "Distribute",
                        MaterialDesignD.DISTRIBUTE_HORIZONTAL_CENTER,
                        () -> IntStream.range(0, 3)
                                .mapToObj(axis -> new Action(
                                                "Along " + AXES.get(axis), null, () -> arranger.distribute(axis))
                                        .when(() -> selects(3)))
                                .toList()),
                drop);
    }

    ActionMenu meshMenu() {
        List<MenuEntry> entries = new ArrayList<>(meshEdits);
        entries.addAll(List.of(MenuEntry.DIVIDER, makeUnique));
        return new ActionMenu("Mesh", null, () -> entries);
    }

    private List<MenuEntry> alignments() {
        List<List<String>> names = List.of(
                List.of("Left sides", "Centres", "Right sides"),
                List.of("Bottoms", "Centres", "Tops"),
                List.of("Backs", "Centres", "Fronts"));
        List<MenuEntry> entries = new ArrayList<>();
        IntStream.range(0, 3).forEach(axis -> {
            entries.add(MenuEntry.DIVIDER);
            Iterator<String> name = names.get(axis).iterator();
            for (Arranger.Side side : Arranger.Side.values()) {
                entries.add(new Action(name.next() + " on " + AXES.get(axis), null, () -> arranger.align(axis, side))
                        .when(() -> selects(2)));
            }
        });
        return entries.subList(1, entries.size());
    }

    private boolean selects(int fewest) {
        return editor.selection().objects().size() >= fewest;
    }

    private Action onObjects(String name, Ikon icon, Runnable command) {
        return new Action(name, icon, () -> editor.attempt(command)).when(() -> selects(1));
    }

    private Action onAllThatAre(
            Predicate<Attributes> flag, String name, Ikon icon, Consumer<List<SceneObject>> command) {
        Supplier<List<SceneObject>> flagged = () -> editor.document().objects().stream()
                .filter(object -> flag.test(object.attributes()))
                .toList();
        return new Action(name, icon, () -> command.accept(flagged.get()))
                .when(() -> !flagged.get().isEmpty());
    }

    private Action onParts(String name, Ikon icon, Consumer<MeshCommands> command, Predicate<PartKind> suits) {
        return new Action(name, icon, () -> editor.editMeshes(command)).when(() -> {
            PartKind kind = editor.selection().kind();
            return kind != null && suits.test(kind) && !editor.selection().isEmpty();
        });
    }
}
