package org.sightline.app.panel.check;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.sightline.edit.MeshJobRunner;
import org.sightline.edit.solid.RepairEdits;
import org.sightline.event.Registration;
import org.sightline.event.Watched;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.scene.SceneObject;
import org.sightline.simplify.Simplifier;
import org.sightline.view.scene.ScenePreparation;
import org.sightline.workspace.Amounts;
import org.sightline.workspace.Editor;
import org.sightline.workspace.LiveOperation;

/** Simplify's card. The preview is made in the background, so the slider and the view never wait for it. */
final class SimplifyOperation {
    private static final String LABEL = "Simplify";

    private final Editor editor;
    private final List<Mesh> meshes;
    private final long before;
    private final Map<Mesh, Simplifier> simplifiers = new ConcurrentHashMap<>();
    private final Watched<Double> count;
    private final Watched<Double> share = new Watched<>(0.5);
    private final Watched<String> note = new Watched<>("");
    private final LiveOperation operation;
    private final LatestJob job;
    private boolean previewing;
    private boolean pending;

    SimplifyOperation(Editor editor, List<SceneObject> objects) {
        this.editor = editor;
        meshes = objects.stream().map(SceneObject::requireMesh).distinct().toList();
        before = MeshJobRunner.trianglesOf(meshes);
        LiveOperation.Numbers triangles =
                LiveOperation.Numbers.of("Triangles", LiveOperation.Quantity.COUNT, 1, countOf(share.get()));
        count = triangles.values().get(0);
        operation = LiveOperation.open(
                editor,
                LABEL,
                List.of(triangles, new LiveOperation.Share("Share", share), new LiveOperation.Note(note)),
                this::finish);
        job = new LatestJob(operation.problem::set);
    }

    void begin() {
        share.addListener(value -> {
            if (countOf(value) != Math.min(count.get(), (double) before)) {
                count.set(countOf(value));
            }
        });
        count.addListener(value -> {
            share.set(Math.min(1, value / before));
            preview();
        });
        Registration[] whileOpen = new Registration[1];
        whileOpen[0] = editor.operation.addListener(ended -> {
            job.cancel();
            whileOpen[0].remove();
        });
        preview();
    }

    private double countOf(double part) {
        return Math.max(1, Math.rint(part * before));
    }

    private void preview() {
        pending = true;
        note.set("Simplifying…");
        BiFunction<Mesh, JobMonitor, Mesh> change = change();
        double wanted = count.get();
        job.start(
                monitor -> {
                    Map<Mesh, Mesh> made = RepairEdits.changed(meshes, change, monitor);
                    made.values().forEach(ScenePreparation::prepare);
                    return made;
                },
                made -> editor.jobs().run(LABEL, () -> {
                    if (count.get() == wanted) {
                        show(made);
                    }
                }));
    }

    /** Each mesh keeps the same share. */
    private BiFunction<Mesh, JobMonitor, Mesh> change() {
        double kept = Math.min(1, count.get() / before);
        return (mesh, monitor) -> simplifiers
                .computeIfAbsent(mesh, Simplifier::new)
                .to((int) Math.max(1, Math.round(kept * mesh.triangleCount())), monitor);
    }

    private void show(Map<Mesh, Mesh> made) {
        pending = false;
        previewing = !made.isEmpty();
        operation.preview(() -> editor.repairs().edits().swapping(made));
        long after = meshes.stream()
                .mapToLong(mesh -> made.getOrDefault(mesh, mesh).triangleCount())
                .sum();
        note.set(String.format(
                Locale.ROOT,
                "%,d of %,d triangles (%s%%)%s",
                after,
                before,
                Amounts.number(Math.rint(1000.0 * after / before) / 10),
                after > 1.02 * count.get() + 2 ? ". Fewer would not keep its borders, seams and thin parts." : ""));
    }

    /** If Apply came before the preview, what it kept is an older one, and the right one takes its place. */
    private void finish() {
        if (pending) {
            if (previewing) {
                editor.history().undo();
            }
            editor.attempt(() -> editor.repairs().edits().replaceMeshes(LABEL, meshes, change(), () -> {}));
        }
    }
}
