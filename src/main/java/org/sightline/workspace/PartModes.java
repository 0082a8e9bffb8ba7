package org.sightline.workspace;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.MeshJobRunner;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.pick.index.IndexedObject;

/** Switches between editing objects and editing their parts. The edges and faces of large meshes are found as a job. */
public final class PartModes {
    private PartModes() {}

    /** As {@link Editor#setPartKind}, which would leave finding them to the next frame. */
    public static void enter(Editor editor, @Nullable PartKind kind) {
        editor.history().cancelGesture();
        List<Mesh> unready = kind == null
                ? List.of()
                : editor.queries().index().all().stream()
                        .filter(one -> one.isPickable() && editor.selection().offersPartsOf(one.object()))
                        .map(IndexedObject::mesh)
                        .distinct()
                        .filter(mesh -> PartKind.EDGE.occursIn(mesh) && !mesh.hasDerived(Topology.class))
                        .toList();
        if (MeshJobRunner.trianglesOf(unready) < MeshJobRunner.LARGE) {
            editor.setPartKind(kind);
            return;
        }
        editor.history().meshJobs().run("Finding edges and faces", monitor -> {
            findTopology(unready, monitor);
            return new MeshJobRunner.Made(List.of(), () -> editor.setPartKind(kind));
        });
    }

    /** A mesh may be under way on another thread already, so a cancelled job leaves the one in hand to finish. */
    private static void findTopology(List<Mesh> meshes, JobMonitor monitor) {
        for (int i = 0; i < meshes.size(); i++) {
            Mesh mesh = meshes.get(i);
            CompletableFuture<Boolean> found =
                    CompletableFuture.runAsync(() -> Topology.of(mesh)).thenApply(unused -> true);
            while (!found.copy()
                    .completeOnTimeout(false, 50, TimeUnit.MILLISECONDS)
                    .join()) {
                monitor.reached((double) i / meshes.size());
            }
            monitor.reached((i + 1.0) / meshes.size());
        }
    }
}
