package org.sightline.edit.solid;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.History;
import org.sightline.edit.MeshJobRunner;
import org.sightline.math.Box3;
import org.sightline.math.Vec3;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.solid.BooleanOperation;
import org.sightline.scene.Document;
import org.sightline.scene.SceneObject;

/** Booleans and cuts of objects. Each is one undo step, and leaves the scene alone if it is refused or cancelled. */
public final class SolidEdits {
    /** What the user is to hear. */
    public interface Feedback {
        void say(String sentence);

        /** An object is not closed, so nothing was done. Running {@code repairAndRetry} mends it on the way. */
        void offerRepair(String label, String name, Runnable repairAndRetry);
    }

    private final Document document;
    private final History history;
    private final Feedback feedback;

    public SolidEdits(Document document, History history, Feedback feedback) {
        this.document = document;
        this.history = history;
        this.feedback = feedback;
    }

    /** The first object gets all that any of them holds, and the others go. One alone has its own parts fused. */
    public void unite(List<SceneObject> tops) {
        history.cancelGesture();
        List<SolidJob.Solid> solids =
                solidsIn(tops).stream().flatMap(List::stream).toList();
        run("Union", false, (job, monitor) -> {
            merge(job, BooleanOperation.UNION, solids.stream().map(List::of).toList(), monitor);
            if (job.outcomes.values().stream()
                    .flatMap(List::stream)
                    .anyMatch(union ->
                            union.mesh().indices() == solids.get(0).mesh().indices())) {
                throw new EditRefusedException(
                        "Its parts neither overlap nor touch. Select two or more solids to unite them.");
            }
        });
    }

    /** The first object gets what all of them hold, and the others go. A group counts as one solid. */
    public void intersect(List<SceneObject> tops) {
        history.cancelGesture();
        List<List<SolidJob.Solid>> operands = solidsIn(tops);
        run("Intersect", false, (job, monitor) -> merge(job, BooleanOperation.INTERSECT, operands, monitor));
    }

    /** Takes the cutters out of an object, or out of each object of a group. */
    public void subtract(SceneObject from, List<SceneObject> cutters, boolean keepsCutters) {
        history.cancelGesture();
        List<SolidJob.Solid> targets = solidsIn(List.of(from)).get(0);
        List<SolidJob.Solid> tools =
                solidsIn(cutters).stream().flatMap(List::stream).toList();
        run("Subtract", false, (job, monitor) -> {
            for (int i = 0; i < targets.size(); i++) {
                SolidJob.Solid target = targets.get(i);
                List<List<SolidJob.Solid>> operands = Stream.concat(
                                Stream.of(target), tools.stream().filter(tool -> mayMeet(target, tool)))
                        .map(List::of)
                        .toList();
                if (operands.size() > 1) {
                    JoinedMesh rest =
                            job.combine(BooleanOperation.SUBTRACT, operands, share(monitor, i, targets.size()));
                    if (!hasVolumeOf(rest.mesh(), target.mesh())) {
                        job.outcomes.put(target.object(), List.of(rest));
                    }
                }
            }
            if (job.outcomes.isEmpty()) {
                throw new EditRefusedException("Nothing was taken away: they do not overlap.");
            }
            requireSomethingLeft(job, targets, "Nothing would be left: it lies wholly inside the others.");
            if (!keepsCutters) {
                tools.forEach(tool -> job.outcomes.put(tool.object(), List.of()));
            }
        });
    }

    /** Keeps what lies behind a plane of the world and, if asked, what lies in front of it as objects of its own. */
    public void cut(List<SceneObject> tops, Vec3 point, Vec3 normal, boolean keepsBoth) {
        history.cancelGesture();
        List<SolidJob.Solid> solids =
                solidsIn(tops).stream().flatMap(List::stream).toList();
        run("Cut", false, (job, monitor) -> {
            for (int i = 0; i < solids.size(); i++) {
                SolidJob.Solid solid = solids.get(i);
                JobMonitor own = share(monitor, i, solids.size());
                DoubleSummaryStatistics heights = Arrays.stream(solid.mesh().indices())
                        .mapToDouble(vertex -> solid.worldFromModel()
                                .point(solid.mesh().position(vertex))
                                .minus(point)
                                .dot(normal))
                        .summaryStatistics();
                if (heights.getMin() < 0 && heights.getMax() > 0) {
                    JoinedMesh behind = job.cut(solid, point, normal, keepsBoth ? own.stage(0, 0.5) : own);
                    job.outcomes.put(
                            solid.object(),
                            keepsBoth
                                    ? List.of(behind, job.cut(solid, point, normal.negated(), own.stage(0.5, 1)))
                                    : List.of(behind));
                } else if (heights.getMax() > 0 && !keepsBoth) {
                    job.outcomes.put(solid.object(), List.of());
                }
            }
            if (job.outcomes.isEmpty()) {
                throw new EditRefusedException("The plane misses the selection.");
            }
            requireSomethingLeft(job, solids, "The plane misses the selection, and nothing would be left.");
            if (keepsBoth) {
                job.notes.add("The halves are objects of their own now, still in place. Click one to move it.");
            }
        });
    }

    private static void merge(
            SolidJob job, BooleanOperation operation, List<List<SolidJob.Solid>> operands, JobMonitor monitor) {
        List<SolidJob.Solid> all = operands.stream().flatMap(List::stream).toList();
        all.forEach(solid -> job.outcomes.put(solid.object(), List.of()));
        job.outcomes.put(all.get(0).object(), List.of(job.combine(operation, operands, monitor)));
        requireSomethingLeft(job, all, "Nothing would be left: they have no space in common.");
    }

    private static List<List<SolidJob.Solid>> solidsIn(List<SceneObject> tops) {
        return tops.stream()
                .map(top -> {
                    List<SolidJob.Solid> solids = SolidJob.Solid.in(top);
                    if (solids.isEmpty()) {
                        throw new EditRefusedException("“" + top.name() + "” shows no faces, so it is no solid.");
                    }
                    return solids;
                })
                .toList();
    }

    private static boolean mayMeet(SolidJob.Solid first, SolidJob.Solid second) {
        Box3 a = first.bounds();
        Box3 b = second.bounds();
        return IntStream.range(0, 3)
                .allMatch(axis -> a.min().get(axis) < b.max().get(axis)
                        && b.min().get(axis) < a.max().get(axis));
    }

    /** Triangles that come through untouched give the same sum but for its own rounding. */
    private static boolean hasVolumeOf(Mesh mesh, Mesh other) {
        Vec3 origin = other.position(0);
        ToDoubleFunction<Mesh> volume = solid -> IntStream.range(0, solid.triangleCount())
                .mapToDouble(triangle -> solid.corner(triangle, 0).minus(origin).dot(solid.areaNormal(triangle)))
                .sum();
        return Math.abs(volume.applyAsDouble(mesh) / volume.applyAsDouble(other) - 1) < 1e-14;
    }

    private static void requireSomethingLeft(SolidJob job, List<SolidJob.Solid> solids, String otherwise) {
        job.outcomes.replaceAll((object, meshes) ->
                meshes.stream().filter(one -> one.mesh().triangleCount() > 0).toList());
        if (solids.stream().allMatch(solid -> List.of().equals(job.outcomes.get(solid.object())))) {
            throw new EditRefusedException(otherwise);
        }
    }

    private static JobMonitor share(JobMonitor monitor, int index, int count) {
        return monitor.stage((double) index / count, (index + 1.0) / count);
    }

    private void run(String label, boolean repairs, BiConsumer<SolidJob, JobMonitor> work) {
        history.meshJobs().run(label, monitor -> {
            SolidJob job = new SolidJob(repairs);
            try {
                work.accept(job, monitor);
            } catch (SolidJob.OpenSolidException open) {
                return new MeshJobRunner.Made(
                        List.of(),
                        () -> feedback.offerRepair(
                                label, String.valueOf(open.getMessage()), () -> run(label, true, work)));
            }
            return Replacement.made(document, history, label, job.outcomes, () -> job.notes.forEach(feedback::say));
        });
    }
}
