package org.sightline.command;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.sightline.edit.solid.SolidEdits;
import org.sightline.event.Watched;
import org.sightline.math.Vec3;
import org.sightline.scene.SceneObject;
import org.sightline.tool.Toolbox;
import org.sightline.workspace.CameraRig;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;

/** What is done to objects as solids. */
final class SolidMenu {
    /** Nobody reads a longer list, and one of thousands would take seconds to open. */
    private static final int MOST_OFFERED = 50;

    private SolidMenu() {}

    static void fill(CommandMenu menu, Toolbox toolbox, Supplier<CameraRig> rig) {
        Editor editor = toolbox.editor();
        SolidEdits edits = new SolidEdits(editor.document(), editor.history(), new SolidEdits.Feedback() {
            @Override
            public void say(String sentence) {
                editor.say(sentence);
            }

            @Override
            public void offerRepair(String label, String name, Runnable repairAndRetry) {
                String note = "“" + name
                        + "” is not a closed solid, so it has no inside. Apply repairs it first; Check shows what is wrong.";
                LiveOperation.beginWithoutPreview(
                        editor,
                        "Repair, then " + label.toLowerCase(Locale.ROOT),
                        List.of(new LiveOperation.Note(note)),
                        repairAndRetry);
            }
        });
        Supplier<List<SceneObject>> tops = editor::selectedTops;
        IntPredicate selects =
                fewest -> editor.selection().kind() == null && tops.get().size() >= fewest;
        menu.add("Union", "mdi2v-vector-union", () -> editor.attempt(() -> edits.unite(tops.get())))
                .explained("Makes one solid of the selected ones")
                .when(() -> selects.test(1));
        menu.add("Subtract…", "mdi2v-vector-difference-ab", () -> subtract(editor, edits))
                .explained("Takes the other selected solids out of one, as for drilling a hole")
                .when(() -> selects.test(2));
        menu.add("Intersect", "mdi2v-vector-intersection", () -> editor.attempt(() -> edits.intersect(tops.get())))
                .explained("Keeps what the selected solids have in common")
                .when(() -> selects.test(2));
        menu.add(
                        "Cut by a plane…",
                        "mdi2b-box-cutter",
                        () -> CutOperation.begin(toolbox, rig.get().pose(), edits))
                .on("Shift+K")
                .explained("Slices the selection in two, and closes the cut")
                .when(() -> selects.test(1));
    }

    /** The order of a selection is often chance, so it asks, and proposes the bulkiest. */
    private static void subtract(Editor editor, SolidEdits edits) {
        editor.history().cancelGesture();
        List<SceneObject> tops = editor.selectedTops().stream()
                .sorted(Comparator.comparingDouble(top -> {
                    Vec3 size = editor.boundsOf(List.of(top)).size();
                    return -size.x() * size.y() * size.z();
                }))
                .toList();
        Watched<Integer> from = new Watched<>(0);
        Watched<Boolean> keep = new Watched<>(false);
        LiveOperation.beginWithoutPreview(
                editor,
                "Subtract",
                List.of(
                        new LiveOperation.Choice(
                                "From",
                                tops.stream()
                                        .limit(MOST_OFFERED)
                                        .map(SceneObject::name)
                                        .toList(),
                                from),
                        new LiveOperation.Flag("Keep what is subtracted", keep)),
                () -> {
                    SceneObject base = tops.get(from.get());
                    edits.subtract(
                            base, tops.stream().filter(top -> top != base).toList(), keep.get());
                });
    }
}
