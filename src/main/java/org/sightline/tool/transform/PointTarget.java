package org.sightline.tool.transform;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sightline.edit.AttributeEdit;
import org.sightline.edit.CompoundEdit;
import org.sightline.edit.Edit;
import org.sightline.edit.EditRefusedException;
import org.sightline.edit.VertexEdit;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.ops.PointMover;
import org.sightline.mesh.topology.PartKind;
import org.sightline.pick.index.IndexedObject;
import org.sightline.pick.index.Scope;
import org.sightline.pick.ray.Hit;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.spatial.MeshIndex;
import org.sightline.tool.gizmo.GizmoFrame;
import org.sightline.workspace.Editor;
import org.sightline.workspace.SoftSelection;

/** The selected vertices, edges or faces under a drag: solved in world space, stored in model space. */
final class PointTarget implements DragTarget {
    /** One instance through which a mesh's points are moved. */
    private record Instance(Mat4 worldFromModel, Mat4 modelFromWorld, GizmoFrame frame) {}

    private record Pull(Instance instance, double weight) {}

    private record Moved(Mesh mesh, PointMover mover, List<Pull> pulls) {}

    private final List<Moved> meshes = new ArrayList<>();
    private final Map<Mesh, BitSet> moving = new HashMap<>();

    /** Shapes stop being parametric once their vertices are edited. */
    private final AttributeEdit forgetShapes;

    PointTarget(Editor editor, GizmoFrame frame) {
        Selection selection = editor.selection();
        Map<Mesh, @Nullable Pull[]> pulls = new LinkedHashMap<>();
        for (SceneObject object : selection.parts().keySet()) {
            Mat4 modelFromWorld = object.modelFromWorld()
                    .orElseThrow(() -> EditRefusedException.flattened("move these vertices", object));
            Instance instance =
                    new Instance(object.worldFromModel(), modelFromWorld, frame.forObject(object, editor.options()));
            @Nullable
            Pull[] byPoint = pulls.computeIfAbsent(object.requireMesh(), mesh -> new Pull[PartKind.VERTEX.count(mesh)]);
            BitSet points = moving.computeIfAbsent(object.requireMesh(), mesh -> new BitSet());
            Pull whole = new Pull(instance, 1);
            SoftSelection.forEachPoint(editor, object, (point, weight) -> {
                // A point selected in two instances moves once.
                Pull other = byPoint[point];
                if (other == null || weight > other.weight) {
                    byPoint[point] = weight == 1 ? whole : new Pull(instance, weight);
                    points.set(point);
                }
            });
        }
        pulls.forEach((mesh, byPoint) -> {
            BitSet points = Objects.requireNonNull(moving.get(mesh));
            meshes.add(new Moved(
                    mesh,
                    new PointMover(mesh, points),
                    points.stream()
                            .mapToObj(point -> Objects.requireNonNull(byPoint[point]))
                            .toList()));
            // The first refit links the hierarchy upwards, which is better done now than in the drag's first frame.
            MeshIndex.of(mesh).trianglesMoved(new int[0]);
        });
        forgetShapes = AttributeEdit.of(editor.document().objects().stream()
                .filter(object -> object.attributes().shape() != null && moving.containsKey(object.mesh()))
                .toList());
        editor.sharingNote().ifPresent(editor::say);
    }

    @Override
    public Edit edit(Motion motion) {
        List<Edit> edits = new ArrayList<>();
        for (Moved moved : meshes) {
            Vec3[] targets = new Vec3[moved.pulls.size()];
            Mat4 linear = Mat4.IDENTITY;
            for (int i = 0; i < targets.length; i++) {
                Pull pull = moved.pulls.get(i);
                Instance instance = pull.instance;
                if (i == 0 || !pull.equals(moved.pulls.get(i - 1))) {
                    linear = motion.linear(instance.frame, pull.weight);
                }
                Vec3 start = moved.mover.start(i);
                targets[i] = start.plus(instance.modelFromWorld.direction(motion.displacement(
                        linear, instance.worldFromModel.point(start), instance.frame, pull.weight)));
            }
            edits.add(new VertexEdit(
                    moved.mesh,
                    moved.mover.original(),
                    moved.mover.to(targets).orElseThrow(EditRefusedException::outOfRange)));
        }
        boolean still = edits.stream().allMatch(Edit::changesNothing);
        edits.add(still ? forgetShapes : forgetShapes.to(attributes -> attributes.withMesh(attributes.mesh(), null)));
        return new CompoundEdit(List.copyOf(edits));
    }

    @Override
    public Load load() {
        return Load.of(meshes.stream().mapToLong(moved -> moved.pulls.size()).sum(), 500, 200_000);
    }

    @Override
    public Scope snapScope() {
        return new Scope(IndexedObject::isShown, IndexedObject::isShown, moving, true);
    }

    @Override
    public Vec3 anchorNear(Vec3 point, @Nullable Hit hit) {
        return meshes.stream()
                .flatMap(moved -> IntStream.range(0, moved.pulls.size())
                        .filter(i -> moved.pulls.get(i).weight == 1)
                        .mapToObj(
                                i -> moved.pulls.get(i).instance.worldFromModel.point(moved.mover.start(i))))
                .min(Comparator.comparingDouble(point::distanceTo))
                .orElse(point);
    }

    @Override
    public Vec3 gridAnchor(Vec3 anchor) {
        return anchor;
    }
}
