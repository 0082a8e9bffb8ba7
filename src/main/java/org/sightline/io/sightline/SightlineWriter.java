package org.sightline.io.sightline;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.common.Numbering;
import org.sightline.io.geometry.FlatNode;
import org.sightline.io.text.JsonText;
import org.sightline.mesh.ElementKind;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Attributes;
import org.sightline.scene.LengthUnit;
import org.sightline.scene.Material;
import org.sightline.scene.ModelNode;
import org.sightline.scene.Rgba;
import org.sightline.scene.ShapeRecipe;
import org.sightline.scene.SourceData;
import org.sightline.scene.Texture;

/** Writes a scene exactly. The same scene always gives the same bytes. */
public final class SightlineWriter {
    private static final LocalDateTime ENTRY_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final Numbering<Mesh> meshes = new Numbering<>();
    private final Numbering<Material> materials = new Numbering<>();
    private final Numbering<Texture> textures = new Numbering<>();
    private final SourceTable sources = new SourceTable();
    private final Job job;

    public static void write(List<ModelNode> roots, OutputStream out, Job job) throws IOException {
        write(roots, Map.of(), out, job);
    }

    private SightlineWriter(Job job) {
        this.job = job;
    }

    /** Writes the scene and any further zip entries, and leaves the stream open. */
    public static void write(List<ModelNode> roots, Map<String, byte[]> extras, OutputStream out, Job job)
            throws IOException {
        try (Zip zip = new Zip(out)) {
            SightlineWriter writer = new SightlineWriter(job);
            zip.begin(Layout.SCENE_ENTRY, Deflater.BEST_SPEED);
            writer.writeScene(FlatNode.all(roots), zip);
            writer.writeData(zip);
            for (Map.Entry<String, byte[]> extra : extras.entrySet()) {
                zip.begin(extra.getKey(), Deflater.BEST_SPEED);
                zip.write(extra.getValue());
            }
            zip.finish();
        }
    }

    private void writeScene(List<FlatNode> flatNodes, OutputStream out) throws IOException {
        Limit.OBJECTS.check(flatNodes.size());
        try (JsonGenerator json = JsonText.generator(out)) {
            json.writeStartObject();
            json.writeStringField("format", Layout.FORMAT);
            json.writeNumberField("version", Layout.versionFor(flatNodes));
            LengthUnit unit = job.unit();
            if (unit != null) {
                json.writeStringField("unit", unit.symbol());
            }
            JsonText.writeObjects(json, "objects", flatNodes, flatNode -> writeObject(json, flatNode));
            JsonText.writeObjects(json, "meshes", meshes.items(), mesh -> writeMesh(json, mesh));
            JsonText.writeObjects(json, "materials", materials.items(), material -> writeMaterial(json, material));
            sources.write(json, textures);
            JsonText.writeObjects(json, "textures", textures.items(), texture -> {
                Layout.checkSize(texture.encoded());
                json.writeStringField("name", texture.name());
                json.writeStringField("entry", entryOf(texture));
            });
            json.writeEndObject();
        }
    }

    private void writeObject(JsonGenerator json, FlatNode flatNode) throws IOException {
        job.tick();
        Limit.DEPTH.check(flatNode.depth());
        Attributes object = flatNode.attributes();
        json.writeStringField("name", object.name());
        if (flatNode.parent() != FlatNode.NO_PARENT) {
            json.writeNumberField("parent", flatNode.parent());
        }
        JsonText.writeTransform(json, object.transform());
        Mesh mesh = object.mesh();
        if (mesh != null) {
            json.writeNumberField("mesh", meshes.numberOf(mesh));
        }
        if (!object.materials().isEmpty()) {
            json.writeArrayFieldStart("materials");
            for (Material material : object.materials()) {
                json.writeNumber(materials.numberOf(material));
            }
            json.writeEndArray();
        }
        ShapeRecipe shape = object.shape();
        if (shape != null) {
            writeShape(json, shape);
        }
        if (object.hidden()) {
            json.writeBooleanField("hidden", true);
        }
        if (object.locked()) {
            json.writeBooleanField("locked", true);
        }
        writeSource(json, object.source());
    }

    private void writeSource(JsonGenerator json, SourceData source) throws IOException {
        if (!source.isEmpty()) {
            json.writeNumberField("source", sources.numberOf(source));
        }
    }

    private static void writeShape(JsonGenerator json, ShapeRecipe shape) throws IOException {
        json.writeObjectFieldStart("shape");
        json.writeStringField("kind", shape.kind());
        json.writeObjectFieldStart("parameters");
        for (Map.Entry<String, Double> parameter : shape.parameters().entrySet()) {
            json.writeNumberField(parameter.getKey(), parameter.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void writeMesh(JsonGenerator json, Mesh mesh) throws IOException {
        Layout.spend(job, mesh.vertexCount(), mesh.triangleCount());
        json.writeStringField("entry", entryOf(mesh));
        json.writeNumberField("vertices", mesh.vertexCount());
        json.writeNumberField("triangles", mesh.triangleCount());
        json.writeArrayFieldStart("arrays");
        for (MeshArray array : MeshArray.presentIn(mesh)) {
            json.writeString(array.key());
        }
        json.writeEndArray();
        if (mesh.elementKind() != ElementKind.TRIANGLES) {
            json.writeStringField("elements", mesh.elementKind().name().toLowerCase(Locale.ROOT));
        }
        JsonText.writeObjects(json, "attributes", mesh.source().attributes(), attribute -> {
            json.writeStringField("name", attribute.name());
            json.writeNumberField("width", attribute.width());
            json.writeStringField("entry", sources.entryFor(attribute.values()));
        });
        JsonText.writeObjects(
                json,
                "modelFromBind",
                mesh.source().modelFromBind(),
                matrix -> JsonText.writeNumbers(json, "matrix", matrix.toColumnMajor()));
    }

    private void writeMaterial(JsonGenerator json, Material material) throws IOException {
        Rgba color = material.color();
        json.writeStringField("name", material.name());
        JsonText.writeNumbers(json, "color", color.red(), color.green(), color.blue(), color.opacity());
        Texture texture = material.texture();
        if (texture != null) {
            json.writeNumberField("texture", textures.numberOf(texture));
        }
        if (material.usesAlpha()) {
            json.writeBooleanField("usesAlpha", true);
        }
        if (!material.doubleSided()) {
            json.writeBooleanField("doubleSided", false);
        }
        FinishJson.write(json, material.finish(), textures);
        writeSource(json, material.source());
    }

    private void writeData(Zip zip) throws IOException {
        long meshBytes = meshes.items().stream()
                .mapToLong(mesh ->
                        MeshArray.byteCount(MeshArray.presentIn(mesh), mesh.vertexCount(), mesh.triangleCount()))
                .sum();
        long textureBytes = textures.items().stream()
                .mapToLong(texture -> texture.encoded().length)
                .sum();
        long numbers =
                sources.arrays().stream().mapToLong(array -> array.length).sum();
        job.spend(Limit.SOURCE_NUMBERS, numbers);
        BinaryOutput out = new BinaryOutput(zip, job, meshBytes + textureBytes + 4 * numbers);
        for (float[] array : sources.arrays()) {
            zip.begin(sources.entryFor(array), Deflater.BEST_SPEED);
            out.putFloats(array);
            out.flush();
        }
        for (Mesh mesh : meshes.items()) {
            zip.begin(entryOf(mesh), Deflater.BEST_SPEED);
            for (MeshArray array : MeshArray.values()) {
                Object values = array.of(mesh);
                if (values instanceof float[] floats) {
                    out.putFloats(floats);
                } else if (values instanceof int[] ints) {
                    out.putInts(ints);
                }
            }
            out.flush();
        }
        for (Texture texture : textures.items()) {
            zip.begin(entryOf(texture), Deflater.NO_COMPRESSION);
            out.putBytes(texture.encoded());
        }
    }

    private String entryOf(Mesh mesh) {
        return "meshes/" + meshes.numberOf(mesh) + ".bin";
    }

    private String entryOf(Texture texture) {
        return "textures/" + textures.numberOf(texture) + (texture.isPng() ? ".png" : ".jpg");
    }

    private static final class Zip extends ZipOutputStream {
        Zip(OutputStream out) {
            super(out);
            buf = new byte[1 << 16];
        }

        void begin(String name, int level) throws IOException {
            closeEntry();
            setLevel(level);
            ZipEntry entry = new ZipEntry(name);
            entry.setTimeLocal(ENTRY_TIME);
            putNextEntry(entry);
        }

        /** Frees the compressor only: the stream below has yet to be synced, and a failed zip is not completed. */
        @Override
        public void close() {
            def.end();
        }
    }
}
