package org.sightline.host.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.paint.PhongMaterial;
import javafx.scene.shape.CullFace;
import javafx.scene.shape.MeshView;
import javafx.scene.shape.TriangleMesh;
import javafx.scene.transform.Affine;
import org.sightline.host.graph.FxValues;
import org.sightline.io.geometry.Feature;
import org.sightline.io.geometry.FlatNode;
import org.sightline.math.Mat4;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Groups;
import org.sightline.mesh.Mesh;
import org.sightline.mesh.shading.Shading;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.view.material.MapLayout;
import org.sightline.view.material.PhongMaterials;
import org.sightline.view.mesh.MeshBuffers;
import org.sightline.view.toolkit.Fx;

/** Makes plain JavaFX nodes of a model. Instances share their meshes, and equal materials are one. */
public final class NodeBuilder {
    private static final List<Feature> LEFT_OUT =
            List.of(Feature.ANIMATIONS, Feature.SKINS, Feature.MORPH_TARGETS, Feature.CAMERAS, Feature.LIGHTS);

    private final Map<Mesh, Map<Integer, TriangleMesh>> meshes = new HashMap<>();
    private final Map<Material, PhongMaterial> paints = new HashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** A group that turns the model into JavaFX's axes. */
    public Group root(ModelNode model) {
        List<FlatNode> all = FlatNode.all(model.children());
        LEFT_OUT.stream()
                .filter(feature -> feature.isIn(all))
                .forEach(feature -> warnings.add("The model's " + feature.label + " were left out."));
        Group root = new Group(nodes(model.children()));
        root.setId(model.attributes().name());
        root.getTransforms().add(affine(FxValues.HALF_TURN));
        return root;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private List<Node> nodes(List<ModelNode> models) {
        List<Node> nodes = new ArrayList<>();
        for (ModelNode model : models) {
            List<MeshView> views = views(model.attributes());
            List<Node> children = nodes(model.children());
            // A turned Group has bounds even if it is empty, which would spoil those of the whole model.
            if (!views.isEmpty() || !children.isEmpty()) {
                nodes.add(node(model.attributes(), views, children));
            }
        }
        return nodes;
    }

    /** An object with one material and no children is a MeshView; any other is a Group. */
    private static Node node(Attributes attributes, List<MeshView> views, List<Node> children) {
        for (int i = 0; i < views.size(); i++) {
            views.get(i).setId(attributes.name() + "-" + (i + 1));
        }
        Node node = views.size() == 1 && children.isEmpty()
                ? views.get(0)
                : new Group(
                        Stream.<Node>concat(views.stream(), children.stream()).toList());
        node.setId(attributes.name());
        node.setVisible(!attributes.hidden());
        Mat4 matrix = attributes.transform().matrix();
        node.setTranslateX(matrix.m03());
        node.setTranslateY(matrix.m13());
        node.setTranslateZ(matrix.m23());
        if (!FxValues.linear(matrix).equals(Mat4.IDENTITY)) {
            node.getTransforms().add(affine(FxValues.linear(matrix)));
        }
        return node;
    }

    private List<MeshView> views(Attributes object) {
        Mesh mesh = object.mesh();
        if (mesh == null) {
            return List.of();
        }
        if (mesh.elementKind() != ElementKind.TRIANGLES) {
            warnings.add("Points and lines were left out: JavaFX has no 3D node for them.");
            return List.of();
        }
        if (mesh.colors() != null) {
            warnings.add("Vertex colours were left out: a TriangleMesh has none.");
        }
        List<MeshView> views = new ArrayList<>();
        meshes.computeIfAbsent(mesh, NodeBuilder::bySlot).forEach((slot, part) -> {
            Material material = object.material(slot);
            views.add(Fx.meshView(
                    part,
                    paints.computeIfAbsent(material, unused -> PhongMaterials.of(material, MapLayout.AS_IS)),
                    material.doubleSided() ? CullFace.NONE : CullFace.BACK));
        });
        return views;
    }

    private static Map<Integer, TriangleMesh> bySlot(Mesh mesh) {
        Map<Integer, TriangleMesh> parts = new LinkedHashMap<>();
        Groups slots = new Groups(mesh.triangleCount(), mesh.slotCount(), mesh::slot);
        Shading shading = new Shading(mesh);
        for (int slot = 0; slot < slots.count(); slot++) {
            if (slots.size(slot) > 0) {
                parts.put(slot, triangleMesh(mesh, shading.shade(slots.members(slot))));
            }
        }
        return parts;
    }

    private static TriangleMesh triangleMesh(Mesh mesh, Shading shading) {
        MeshBuffers buffers = new MeshBuffers();
        buffers.vertices(mesh, shading, Mat4.IDENTITY);
        float[] uvs = mesh.uvs();
        for (int vertex = 0; uvs != null && vertex < shading.vertexCount(); vertex++) {
            buffers.texCoord(uvs[2 * shading.source(vertex)], uvs[2 * shading.source(vertex) + 1]);
        }
        for (int corner = 0; corner < shading.cornerCount(); corner++) {
            if (uvs == null) {
                buffers.corner(shading.vertexAt(corner));
            } else {
                buffers.corner(shading.vertexAt(corner), shading.vertexAt(corner));
            }
        }
        TriangleMesh made = new TriangleMesh();
        buffers.writeWithNormals(made);
        return made;
    }

    private static Affine affine(Mat4 matrix) {
        Affine affine = new Affine();
        Fx.set(affine, matrix);
        return affine;
    }
}
