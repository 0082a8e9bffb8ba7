package org.sightline.fx;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.Shape3D;
import org.sightline.host.graph.GraphMirror;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.topology.PartKind;
import org.sightline.mesh.topology.Topology;
import org.sightline.mesh.topology.Welding;
import org.sightline.pick.index.IndexedObject;
import org.sightline.scene.Combine;
import org.sightline.scene.SceneObject;
import org.sightline.scene.Selection;
import org.sightline.workspace.Editor;

/** Turns the document's selection into nodes, points and faces, and a program's choice of nodes into a selection. */
final class SelectionLink {
    private final Editor editor;
    private final GraphMirror mirror;

    SelectionLink(Editor editor, GraphMirror mirror) {
        this.editor = editor;
        this.mirror = mirror;
    }

    List<Node> nodesOf(Collection<SceneObject> objects) {
        return objects.stream()
                .flatMap(object -> mirror.nodeOf(object).stream())
                .toList();
    }

    /** Of the nodes selected {@code before}, those that have just left the graph or been disabled are simply let go. */
    void select(List<Node> nodes, Set<Node> before) {
        mirror.sync();
        List<SceneObject> objects = nodes.stream()
                .flatMap(node -> before.contains(node) ? mirror.objectOf(node).stream() : Stream.of(objectOf(node)))
                .toList();
        editor.document().select(editor.selection().withObjects(Combine.REPLACE, objects));
    }

    /** Shapes, and not the groups above them, which may hold the camera and the lights too. */
    void selectAll() {
        if (editor.selection().kind() != null) {
            editor.selector().all();
            return;
        }
        editor.document()
                .select(Selection.of(editor.queries().index().all().stream()
                        .filter(IndexedObject::isPickable)
                        .map(IndexedObject::object)
                        .toList()));
    }

    Map<MeshView, List<Integer>> points() {
        return byView((object, parts) -> {
            Mesh mesh = object.requireMesh();
            Welding welding = Welding.of(mesh);
            return editor.selection().pointsOf(object).stream()
                    .flatMap(point -> Arrays.stream(welding.corners().members(point)))
                    .map(corner -> mesh.indices()[corner])
                    .sorted()
                    .distinct();
        });
    }

    Map<MeshView, List<Integer>> faces() {
        return editor.selection().kind() == PartKind.FACE
                ? byView((object, parts) -> Topology.of(object.requireMesh()).trianglesOf(parts).stream())
                : Map.of();
    }

    private Map<MeshView, List<Integer>> byView(BiFunction<SceneObject, BitSet, IntStream> numbers) {
        Map<MeshView, List<Integer>> found = new LinkedHashMap<>();
        editor.selection()
                .parts()
                .forEach((object, parts) -> mirror.nodeOf(object)
                        .ifPresent(view -> found.put(
                                (MeshView) view,
                                numbers.apply(object, parts).boxed().toList())));
        return Collections.unmodifiableMap(found);
    }

    private SceneObject objectOf(Node node) {
        Objects.requireNonNull(node, "The selection cannot hold null.");
        if (!(node instanceof Shape3D || node instanceof Parent)) {
            throw refusal(node, "only a MeshView, a Box, a Sphere, a Cylinder or a Parent of those can be");
        }
        if (node == mirror.subScene().getRoot()) {
            throw refusal(node, "it is the SubScene's root");
        }
        SceneObject object = mirror.objectOf(node).orElseThrow(() -> refusal(node, "it is not in this SubScene"));
        if (object.isLocked()) {
            throw refusal(
                    node,
                    editor.selection().kind() != null && node instanceof Shape3D && !(node instanceof MeshView)
                            ? "only a MeshView has vertices, edges and faces to edit"
                            : "it is disabled, mouse transparent or left out by the pick filter");
        }
        return object;
    }

    private static IllegalArgumentException refusal(Node node, String reason) {
        return new IllegalArgumentException(node + " cannot be selected: " + reason + ".");
    }
}
