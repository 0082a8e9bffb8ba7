package org.sightline.io.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.text.JsonText;
import org.sightline.math.Mat4;
import org.sightline.mesh.IntList;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Texture;
import org.sightline.scene.Transform;

/** Writes a GLB with a node for each object. Instances share their vertices, even under different materials. */
public final class GlbWriter {
    private static final int NO_MESH = -1;

    private record Node(String name, Transform transform, int mesh, IntList children) {}

    private record Shape(Mesh mesh, Mat4 baked) {}

    private record Painted(Shape shape, List<Material> materials) {}

    private final Job job;
    private final GlbBuffer buffer = new GlbBuffer();
    private final List<Node> nodes = new ArrayList<>();
    private final IntList rootNodes = new IntList();
    private final Numbering<Painted> meshes = new Numbering<>();
    private final Map<Shape, List<GlbBuffer.Primitive>> shapes = new HashMap<>();
    private final Numbering<Material> materials = new Numbering<>();
    private final Numbering<Texture> textures = new Numbering<>();

    private GlbWriter(Job job) {
        this.job = job;
    }

    public static void write(List<ModelNode> roots, OutputStream out, Job job) throws IOException {
        GlbWriter writer = new GlbWriter(job);
        writer.addNodes(FlatNode.shown(roots, job));
        GlbContainer.write(writer::describe, writer.buffer, out, job);
    }

    private void addNodes(List<FlatNode> flatNodes) throws FormatException {
        List<ShearSplit> splits = new ArrayList<>();
        for (FlatNode flatNode : flatNodes) {
            job.tick();
            boolean isRoot = flatNode.parent() == FlatNode.NO_PARENT;
            Attributes object = flatNode.attributes();
            ShearSplit split = (isRoot ? ShearSplit.ROOT : splits.get(flatNode.parent())).child(object);
            splits.add(split);
            Mesh mesh = object.mesh();
            int number = mesh == null || mesh.triangleCount() == 0
                    ? NO_MESH
                    : meshes.numberOf(new Painted(new Shape(mesh, split.baked()), object.materials()));
            (isRoot ? rootNodes : nodes.get(flatNode.parent()).children).add(nodes.size());
            nodes.add(new Node(object.name(), split.transform(), number, new IntList()));
        }
    }

    private void describe(JsonGenerator json) throws IOException {
        json.writeNumberField("scene", 0);
        JsonText.writeObjects(json, "scenes", List.of(rootNodes), scene -> writeIndices(json, "nodes", scene));
        JsonText.writeObjects(json, "nodes", nodes, node -> {
            job.tick();
            json.writeStringField("name", node.name);
            JsonText.writeTransform(json, node.transform);
            if (node.mesh != NO_MESH) {
                json.writeNumberField("mesh", node.mesh);
            }
            writeIndices(json, "children", node.children);
        });
        JsonText.writeObjects(json, "meshes", meshes.items(), mesh -> writeMesh(json, mesh));
        JsonText.writeObjects(json, "materials", materials.items(), material -> writeMaterial(json, material));
        JsonText.writeObjects(
                json,
                "textures",
                textures.items(),
                texture -> json.writeNumberField("source", textures.numberOf(texture)));
        JsonText.writeObjects(json, "images", textures.items(), texture -> {
            json.writeStringField("name", texture.name());
            json.writeStringField("mimeType", texture.isPng() ? "image/png" : "image/jpeg");
            json.writeNumberField("bufferView", buffer.addBytes(texture.encoded()));
        });
    }

    private void writeMesh(JsonGenerator json, Painted mesh) throws IOException {
        job.progress(0);
        List<GlbBuffer.Primitive> primitives = shapes.get(mesh.shape);
        if (primitives == null) {
            primitives = buffer.addMesh(mesh.shape.mesh, mesh.shape.baked);
            shapes.put(mesh.shape, primitives);
        }
        JsonText.writeObjects(json, "primitives", primitives, primitive -> {
            Material material = Material.inSlot(mesh.materials, primitive.slot());
            if (material.texture() != null && mesh.shape.mesh.uvs() == null) {
                job.leftOut("textures on meshes without texture coordinates");
                material = material.withTexture(null);
            }
            JsonText.writeCounts(json, "attributes", primitive.attributes());
            json.writeNumberField("indices", primitive.indices());
            json.writeNumberField("material", materials.numberOf(material));
        });
    }

    private void writeMaterial(JsonGenerator json, Material material) throws IOException {
        json.writeStringField("name", material.name());
        json.writeObjectFieldStart("pbrMetallicRoughness");
        JsonText.writeNumbers(json, "baseColorFactor", Colors.toLinear(material.color()));
        Texture texture = material.texture();
        if (texture != null) {
            JsonText.writeCounts(json, "baseColorTexture", Map.of("index", textures.numberOf(texture)));
        }
        json.writeNumberField("metallicFactor", 0);
        json.writeEndObject();
        if (material.isTransparent()) {
            json.writeStringField("alphaMode", "BLEND");
        }
        json.writeBooleanField("doubleSided", material.doubleSided());
    }

    private static void writeIndices(JsonGenerator json, String name, IntList indices) throws IOException {
        if (indices.size() > 0) {
            json.writeFieldName(name);
            json.writeArray(indices.toArray(), 0, indices.size());
        }
    }
}
