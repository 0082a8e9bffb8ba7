package org.sightline.edit.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.Edit;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.History;
import org.sightline.edit.MeshJobRunner;
import org.sightline.edit.MeshLimits;
import org.sightline.math.Mat4;
import org.sightline.mesh.JobMonitor;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.repair.LooseParts;
import org.sightline.mesh.repair.MeshRepair;
import org.sightline.mesh.repair.RepairReport;
import org.sightline.scene.Attributes;
import org.sightline.scene.Document;
import org.sightline.scene.ModelNode;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;

/** Repairing, splitting and joining objects. Each is one undo step, and leaves the scene alone if it is refused or cancelled. */
public final class RepairEdits {
    /** More objects than this are no use to anyone: the mesh is a heap of cracked faces. */
    private static final int MOST_PARTS = 20_000;

    private final Document document;
    private final History history;
    private final Consumer<String> report;

    /** {@code report} hears what was done. */
    public RepairEdits(Document document, History history, Consumer<String> report) {
        this.document = document;
        this.history = history;
        this.report = report;
    }

    /** Mends the objects' meshes, each by itself and in all of its instances. */
    public void repair(
            String label, List<SceneObject> objects, BiFunction<Mesh, JobMonitor, MeshRepair.Result> repair) {
        Map<Mesh, String> names = new LinkedHashMap<>();
        objects.forEach(object -> names.putIfAbsent(object.requireMesh(), object.name()));
        List<RepairReport> reports = new ArrayList<>();
        replaceMeshes(
                label,
                List.copyOf(names.keySet()),
                (mesh, monitor) -> {
                    MeshRepair.Result result = repair.apply(mesh, monitor);
                    reports.add(result.report());
                    return result.mesh();
                },
                () -> report.accept(summary(List.copyOf(names.values()), reports)));
    }

    /** Makes other meshes in a job, puts them into all instances, and then runs {@code then}. */
    public void replaceMeshes(
            String label, List<Mesh> meshes, BiFunction<Mesh, JobMonitor, Mesh> change, Runnable then) {
        history.cancelGesture();
        history.meshJobs().run(label, monitor -> {
            Map<Mesh, Mesh> made = changed(meshes, change, monitor);
            return new MeshJobRunner.Made(made.values(), () -> {
                history.performSelecting(label, () -> swapping(made));
                then.run();
            });
        });
    }

    /** What a change makes of each mesh that it does not leave as it is. Any thread may ask. */
    public static Map<Mesh, Mesh> changed(
            List<Mesh> meshes, BiFunction<Mesh, JobMonitor, Mesh> change, JobMonitor monitor) {
        Map<Mesh, Mesh> made = new HashMap<>();
        double all = MeshJobRunner.trianglesOf(meshes);
        double done = 0;
        for (Mesh mesh : meshes) {
            Mesh result = change.apply(mesh, monitor.stage(done / all, (done + mesh.triangleCount()) / all));
            done += mesh.triangleCount();
            if (result != mesh) {
                made.put(mesh, result);
            }
        }
        return made;
    }

    /** The edit that puts other meshes into all instances. Selected parts of those give way to their objects. */
    public History.Outcome swapping(Map<Mesh, Mesh> made) {
        MeshLimits.require(
                document, object -> !made.containsKey(object.mesh()), MeshJobRunner.trianglesOf(made.values()));
        Selection before = document.selection();
        Edit edit = AttributeEdit.of(document.objects().stream()
                        .filter(object -> made.containsKey(object.mesh()))
                        .toList())
                .to(attributes -> {
                    Mesh mesh = Objects.requireNonNull(made.get(attributes.mesh()));
                    return mesh.triangleCount() > 0
                            ? attributes.withMesh(mesh, null)
                            : attributes.withMesh(null, null).withMaterials(List.of());
                });
        return new History.Outcome(
                edit,
                () -> before.parts().isEmpty()
                        ? before
                        : Selection.of(before.parts().keySet()));
    }

    /** Makes an object of each loose part. */
    public void split(List<SceneObject> objects) {
        history.cancelGesture();
        String label = "Split into loose parts";
        Map<SceneObject, Attributes> before = new LinkedHashMap<>();
        objects.forEach(object -> before.put(object, object.attributes()));
        history.meshJobs().run(label, monitor -> {
            Map<Mesh, List<Mesh>> parts = new HashMap<>();
            Map<SceneObject, List<JoinedMesh>> outcomes = new LinkedHashMap<>();
            before.forEach((object, attributes) -> {
                List<Mesh> own = parts.computeIfAbsent(
                        Objects.requireNonNull(attributes.mesh()), mesh -> partsOf(mesh, attributes.name(), monitor));
                if (own.size() > 1) {
                    outcomes.put(
                            object,
                            own.stream()
                                    .map(part -> new JoinedMesh(part, attributes.materials()))
                                    .toList());
                }
            });
            int count = outcomes.values().stream().mapToInt(List::size).sum();
            if (count == 0) {
                throw new EditRefusedException("There are no loose parts: "
                        + (objects.size() == 1 ? "it" : "each object") + " is in one piece.");
            }
            if (count > ModelNode.MAX_OBJECTS - document.objects().size()) {
                throw new EditRefusedException("That would be more objects than a scene holds.");
            }
            return replacing(label, outcomes, String.format(Locale.ROOT, "Split into %,d objects.", count));
        });
    }

    /** The first object gets the triangles of all, as they stand, and the others go. */
    public void join(List<SceneObject> objects) {
        history.cancelGesture();
        if (objects.size() < 2) {
            throw new EditRefusedException("Select two or more objects with faces to join.");
        }
        SceneObject first = objects.get(0);
        Mat4 firstFromWorld =
                first.modelFromWorld().orElseThrow(() -> EditRefusedException.flattened("join these", first));
        List<JoinedMesh.Part> parts = objects.stream()
                .map(object -> new JoinedMesh.Part(
                        object.attributes(),
                        object.worldFromModel().equals(first.worldFromModel())
                                ? Mat4.IDENTITY
                                : firstFromWorld.times(object.worldFromModel())))
                .toList();
        List<Mesh> meshes = objects.stream().map(SceneObject::requireMesh).toList();
        Set<SceneObject> joined = Set.copyOf(objects);
        MeshLimits.require(document, object -> !joined.contains(object), MeshJobRunner.trianglesOf(meshes));

        history.meshJobs().run("Join objects", MeshJobRunner.trianglesOf(meshes), () -> {
            Map<SceneObject, List<JoinedMesh>> outcomes = new LinkedHashMap<>();
            objects.forEach(object -> outcomes.put(object, List.of()));
            StringJoiner said =
                    new StringJoiner(" ").add(String.format(Locale.ROOT, "Joined %,d objects.", objects.size()));
            outcomes.put(first, List.of(JoinedMesh.of(parts, said::add).orElseThrow(EditRefusedException::outOfRange)));
            return replacing("Join objects", outcomes, said.toString());
        });
    }

    private MeshJobRunner.Made replacing(String label, Map<SceneObject, List<JoinedMesh>> outcomes, String sentence) {
        return Replacement.made(document, history, label, outcomes, () -> report.accept(sentence));
    }

    private static List<Mesh> partsOf(Mesh mesh, String name, JobMonitor monitor) {
        monitor.reached(0);
        List<int[]> parts = LooseParts.find(mesh);
        if (parts.size() > MOST_PARTS) {
            throw new EditRefusedException(String.format(
                    Locale.ROOT,
                    "“%s” is in %,d pieces, too many to split. If cracks part them, repair it first.",
                    name,
                    parts.size()));
        }
        return parts.size() < 2 ? List.of(mesh) : LooseParts.extract(mesh, parts, monitor);
    }

    private static String summary(List<String> names, List<RepairReport> reports) {
        int[] notable = IntStream.range(0, reports.size())
                .filter(i -> !reports.get(i).done().isEmpty()
                        || !reports.get(i).left().isEmpty())
                .toArray();
        if (reports.size() == 1 || notable.length == 0) {
            return reports.get(0).summary();
        }
        if (notable.length <= 3) {
            return Arrays.stream(notable)
                    .mapToObj(i -> "“" + names.get(i) + "”: " + reports.get(i).summary())
                    .collect(Collectors.joining(" "));
        }
        long changed = reports.stream().filter(one -> !one.done().isEmpty()).count();
        long faulty = reports.stream().filter(one -> !one.left().isEmpty()).count();
        return String.format(Locale.ROOT, "Repaired %,d of %,d meshes.", changed, reports.size())
                + (faulty == 0
                        ? ""
                        : String.format(Locale.ROOT, " Faults are left in %,d: the Check panel lists them.", faulty));
    }
}
