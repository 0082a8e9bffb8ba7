package org.sightline.workspace;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.sightline.edit.MeshJobRunner;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.pick.index.IndexedObject;

/** Finds the edges and faces of large meshes during a job, so that no hover has to. */
public final class EdgesAndFaces {
    private EdgesAndFaces() {}

    public static void find(Editor editor, Predicate<IndexedObject> wanted) {
        List<Mesh> unready = editor.queries().index().all().stream()
                .filter(wanted)
                .map(IndexedObject::mesh)
                .distinct()
                .filter(mesh -> PartKind.EDGE.occursIn(mesh) && !mesh.hasDerived(Topology.class))
                .toList();
        if (MeshJobRunner.trianglesOf(unready) >= MeshJobRunner.LARGE) {
            findTopology(unready, editor.jobs().describe("Finding edges and faces"));
        }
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
