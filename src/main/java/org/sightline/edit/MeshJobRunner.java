package org.sightline.edit;

import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.scene.ModelNode;

/** Where commands make their new meshes. An editor may give large ones to another thread, which indexes them too. */
public interface MeshJobRunner {
    MeshJobRunner AT_ONCE =
            (label, work) -> work.apply(JobMonitor.NONE).finish().run();

    /** One pass over fewer triangles than this is not worth another thread. */
    long LARGE = 100_000;

    /** Nor is one through fewer objects than this. */
    long MANY_OBJECTS = 10_000;

    /** New meshes, and the rest of the command, which puts them into the document. */
    record Made(Collection<Mesh> meshes, Runnable finish) {}

    /** {@code work} only reads, and may take long however small its meshes are. */
    void run(String label, Function<JobMonitor, Made> work);

    /** The monitor of the job that this thread is doing, if any. */
    default JobMonitor monitor() {
        return JobMonitor.NONE;
    }

    /** {@code work} only reads, and goes once through about so many triangles. */
    default void run(String label, long triangles, Supplier<Made> work) {
        (triangles < LARGE ? AT_ONCE : this).run(label, monitor -> work.get());
    }

    /** {@code work} only reads and makes objects of some trees. It returns the rest of the command. */
    default void instantiate(String label, List<ModelNode> trees, Supplier<Runnable> work) {
        (objectsIn(trees) < MANY_OBJECTS ? AT_ONCE : this).run(label, monitor -> new Made(List.of(), work.get()));
    }

    private static long objectsIn(List<ModelNode> trees) {
        long count = trees.size();
        for (ModelNode tree : trees) {
            count += objectsIn(tree.children());
        }
        return count;
    }

    /** Copies meshes, and hands on the copies in the same order. */
    default void copy(String label, List<Mesh> originals, Consumer<List<Mesh>> then) {
        run(label, trianglesOf(originals), () -> {
            List<Mesh> copies = originals.stream().map(Mesh::copy).toList();
            return new Made(copies, () -> then.accept(copies));
        });
    }

    static long trianglesOf(Collection<Mesh> meshes) {
        return meshes.stream().mapToLong(Mesh::triangleCount).sum();
    }
}
