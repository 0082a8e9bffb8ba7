package org.sightline.command;

import java.util.Iterator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.ObjectEdits;
import org.sightline.scene.Attributes;
import org.sightline.scene.SceneObject;
import org.sightline.scene.SourceKeys;
import org.sightline.tool.ToolKind;
import org.sightline.tool.Toolbox;
import org.sightline.tool.arrange.Arranger;
import org.sightline.tool.arrange.Mirror;
import org.sightline.tool.arrange.Nudge;
import org.sightline.tool.arrange.Origins;
import org.sightline.tool.arrange.Repeats;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;

/** What is done to whole objects. */
final class ObjectMenu {
    private static final List<String> AXES = List.of("X", "Y", "Z");

    /** For each axis, the labels of {@link Arranger.Side}'s values. */
    private static final List<List<String>> SIDES = List.of(
            List.of("Left sides", "Centres", "Right sides"),
            List.of("Bottoms", "Centres", "Tops"),
            List.of("Backs", "Centres", "Fronts"));

    private ObjectMenu() {}

    static void fill(CommandMenu menu, Toolbox toolbox, Supplier<CameraRig> rig) {
        Editor editor = toolbox.editor();
        ObjectEdits edits = editor.objects();
        Arranger arranger = new Arranger(editor);
        Supplier<List<SceneObject>> tops = editor::selectedTops;
        Supplier<List<SceneObject>> hidden = () -> flagged(editor, Attributes::hidden);
        Supplier<List<SceneObject>> locked = () -> flagged(editor, Attributes::locked);
        Runnable group = () -> edits.group(editor.boundsOf(tops.get()).center());
        menu.add("Group", "mdi2g-group", () -> editor.attempt(group))
                .on("Shortcut+G")
                .when(selects(editor, 1));
        menu.add("Ungroup", "mdi2u-ungroup", () -> ungroup(editor))
                .on("Shortcut+Shift+G")
                .when(() -> tops.get().stream().anyMatch(top -> !top.children().isEmpty()));
        menu.divider();
        menu.add("Hide", "mdi2e-eye-off-outline", () -> edits.setHidden(tops.get(), true))
                .on("H")
                .when(selects(editor, 1));
        menu.add("Show all", "mdi2e-eye-outline", () -> edits.setHidden(hidden.get(), false))
                .on("Shift+H")
                .when(() -> !hidden.get().isEmpty());
        menu.add("Lock", "mdi2l-lock-outline", () -> edits.setLocked(tops.get(), true))
                .on("Shortcut+L")
                .when(selects(editor, 1));
        menu.add("Unlock all", "mdi2l-lock-open-variant-outline", () -> edits.setLocked(locked.get(), false))
                .on("Shortcut+Shift+L")
                .when(() -> !locked.get().isEmpty());
        menu.divider();
        CommandMenu align = menu.submenu("Align", "mdi2a-align-horizontal-left");
        CommandMenu distribute = menu.submenu("Distribute", "mdi2d-distribute-horizontal-center");
        for (int axis : List.of(0, 1, 2)) {
            Iterator<String> labels = SIDES.get(axis).iterator();
            if (axis > 0) {
                align.divider();
            }
            for (Arranger.Side side : Arranger.Side.values()) {
                align.add(labels.next() + " on " + AXES.get(axis), null, () -> arranger.align(axis, side))
                        .when(selects(editor, 2));
            }
            distribute
                    .add("Along " + AXES.get(axis), null, () -> arranger.distribute(axis))
                    .when(selects(editor, 3));
        }
        menu.add("Drop to surface", "mdi2a-arrow-collapse-down", arranger::dropToSurface)
                .on("End")
                .when(selects(editor, 1));
        menu.add(oneClick(toolbox, ToolKind.LAY_FLAT))
                .when(() -> editor.selection().kind() == null);
        CommandMenu nudges = menu.submenu("Nudge", "mdi2a-arrow-all");
        CommandMenu fine = menu.submenu("Nudge finely", null);
        BooleanSupplier any = () -> !editor.selection().isEmpty();
        for (Nudge nudge : Nudge.values()) {
            nudges.add(nudge.label, null, () -> nudge.apply(editor, rig.get().pose(), 1))
                    .inGroup("nudge")
                    .on(nudge.key)
                    .yieldingToControls()
                    .when(any);
            fine.add(
                            nudge.label + " finely",
                            null,
                            () -> nudge.apply(editor, rig.get().pose(), 0.1))
                    .inGroup("nudge")
                    .on("Shift+" + nudge.key)
                    .yieldingToControls()
                    .when(any);
        }
        menu.divider();
        fillCopiesAndOrigins(menu, toolbox);
    }

    private static void fillCopiesAndOrigins(CommandMenu menu, Toolbox toolbox) {
        Editor editor = toolbox.editor();
        menu.add(onObjects(editor, "Mirror…", "mdi2f-flip-horizontal", Mirror::begin))
                .on("Shift+M");
        CommandMenu arrays = menu.submenu("Array", "mdi2d-dots-grid");
        arrays.add(onObjects(editor, "Linear array…", null, Repeats::linear))
                .on("Shift+A")
                .explained("Copies in a row");
        arrays.add(onObjects(editor, "Grid array…", null, Repeats::grid)).explained("Copies in rows and columns");
        arrays.add(onObjects(editor, "Circular array…", null, Repeats::circular))
                .explained("Copies round a centre");
        CommandMenu origins = menu.submenu("Set the origin to", "mdi2c-crosshairs");
        origins.add(onObjects(editor, "The centre", null, Origins::toCenter));
        origins.add(onObjects(editor, "The base", null, Origins::toBase));
        origins.add(oneClick(toolbox, ToolKind.SET_ORIGIN))
                .when(() ->
                        editor.selection().kind() == null && !editor.selection().isEmpty());
        menu.add(onObjects(
                        editor,
                        "Apply the transform",
                        "mdi2c-check",
                        same -> same.modelSpace().applyTransforms()))
                .explained("Puts rotation and scale into the mesh");
    }

    private static void ungroup(Editor editor) {
        List<SceneObject> rich = editor.selectedTops().stream()
                .filter(top -> SourceKeys.isMoreThanAGroup(top.attributes().source()))
                .toList();
        editor.attempt(editor.objects()::ungroup);
        rich.stream()
                .filter(top -> !editor.document().contains(top))
                .findFirst()
                .ifPresent(
                        gone -> editor.say(
                                "“" + gone.name()
                                        + "” was more than a group. Its animation, camera, light, joint or custom data went with it; Undo brings that back."));
    }

    private static Command onObjects(Editor editor, String label, @Nullable String icon, Consumer<Editor> edit) {
        return new Command(label, icon, () -> editor.attempt(() -> edit.accept(editor)))
                .when(() ->
                        editor.selection().kind() == null && !editor.selection().isEmpty());
    }

    private static Command oneClick(Toolbox toolbox, ToolKind kind) {
        return new Command(kind.label, kind.icon, () -> {
                    toolbox.chosen.set(kind);
                    toolbox.editor().say(kind.help + ".");
                })
                .explained(kind.help);
    }

    private static BooleanSupplier selects(Editor editor, int fewest) {
        return () -> editor.selection().objects().size() >= fewest;
    }

    private static List<SceneObject> flagged(Editor editor, Predicate<Attributes> flag) {
        return editor.document().objects().stream()
                .filter(object -> flag.test(object.attributes()))
                .toList();
    }
}
