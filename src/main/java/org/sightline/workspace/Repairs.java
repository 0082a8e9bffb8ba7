package org.sightline.workspace;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sightline.edit.solid.RepairEdits;
import org.sightline.event.Watched;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.check.FaultKind;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/** The faults that are marked in the views, and the commands that mend them. */
public final class Repairs {
    /** Empty unless a check is on show. */
    public final Watched<List<FaultPlace>> marks = new Watched<>(List.of());

    /** The place that the user has asked to see. */
    public final Watched<Optional<FaultPlace>> chosen = new Watched<>(Optional.empty());

    /** What the last of these commands did, until the history moves on. */
    public final Watched<String> report = new Watched<>("");

    private final Editor editor;
    private final RepairEdits edits;

    Repairs(Editor editor) {
        this.editor = editor;
        edits = new RepairEdits(editor.document(), editor.history(), sentence -> {
            report.set(sentence);
            editor.say(sentence);
        });
        editor.history().addListener(() -> report.set(""));
        marks.addListener(places -> chosen.set(chosen.get().filter(places::contains)));
        Watched.onAny(editor::redrawOverlays, marks, chosen);
    }

    public RepairEdits edits() {
        return edits;
    }

    /** The shown objects with faces that are selected or, if nothing is, all that are not locked. */
    public List<SceneObject> subjects() {
        Selection selection = editor.selection();
        Stream<SceneObject> objects = !selection.parts().isEmpty()
                ? selection.parts().keySet().stream()
                : !selection.objects().isEmpty()
                        ? selection.withDescendants().stream()
                        : editor.document().objects().stream().filter(object -> !object.isLocked());
        return objects.filter(object -> !object.isGroup()
                        && !object.isHidden()
                        && object.requireMesh().count(ElementKind.TRIANGLES) > 0)
                .toList();
    }

    public void repair(String label, Set<FaultKind> kinds) {
        withSubjects(
                label, objects -> edits.repair(label, objects, (mesh, monitor) -> MeshRepair.of(mesh, kinds, monitor)));
    }

    public void fill(FaultPlace hole) {
        editor.history().cancelGesture();
        if (hole.isCurrent()) {
            editor.attempt(
                    () -> edits.repair("Fill a hole", List.of(hole.object()), (mesh, monitor) -> hole.fill(monitor)));
        }
    }

    public void split() {
        withSubjects("Split into loose parts", edits::split);
    }

    public void join() {
        withSubjects("Join objects", edits::join);
    }

    /** Runs a command on the {@link #subjects}, or says that there are none. */
    public void withSubjects(String label, Consumer<List<SceneObject>> command) {
        editor.jobs().run(label, () -> {
            editor.history().cancelGesture();
            List<SceneObject> objects = subjects();
            if (objects.isEmpty()) {
                editor.say("Select an object that has faces.");
            } else {
                editor.attempt(() -> command.accept(objects));
            }
        });
    }
}
