package org.sightline.io.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sightline.io.assimp.DracoProcess;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.process.ChildProcess;
import org.sightline.io.text.Json;
import org.sightline.io.text.JsonText;

/**
 * Unpacks Draco primitives, by way of a bare GLB that goes to Assimp. Assimp knows few attributes and renumbers vertices,
 * but passes colours and positions through untouched. So every attribute poses as a set of colours, and the positions
 * are the vertices' numbers. These give back the file's order, on which morph targets and other plain accessors rely.
 */
final class DracoDecoder {
    static final String EXTENSION = "KHR_draco_mesh_compression";
    private static final long MEMORY_PER_NUMBER = 40;

    /** Three indices for each triangle, and by name the attributes, each with four floats a vertex. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Unpacked(int[] indices, Map<String, ByteBuffer> attributes) {
        int vertexCount() {
            return IntStream.of(indices).max().orElse(-1) + 1;
        }
    }

    private record Packed(Json primitive, int triangles, int vertices, List<String> names) {}

    /** As many of a primitive's attributes as one mesh can carry, and where they are in the GLB. */
    private record Batch(Packed packed, List<String> names, int view, int indices, Map<String, Integer> accessors) {}

    private final GltfFile file;
    private final Job job;
    private final List<Packed> primitives = new ArrayList<>();

    DracoDecoder(GltfFile file, Job job) {
        this.file = file;
        this.job = job;
    }

    /** Takes a primitive on, if it is compressed and has no plain copy to fall back on. */
    void add(Json primitive, int triangles) throws IOException {
        List<String> names =
                new ArrayList<>(dracoOf(primitive).get("attributes").keys());
        names.retainAll(primitive.get("attributes").keys());
        boolean needed = false;
        for (String name : names) {
            Json type = accessorOf(primitive, name).get("type");
            if (!type.text().matches("SCALAR|VEC[234]")) {
                throw type.fault("Draco data of the type " + FormatException.quote(type.text()) + " cannot be read");
            }
            needed |= !accessorOf(primitive, name).has("bufferView");
        }
        if (needed) {
            int vertices = accessorOf(primitive, "POSITION").get("count").count();
            job.spend(Limit.VERTICES, vertices);
            Limit.SOURCE_NUMBERS.check((long) vertices * names.size());
            primitives.add(new Packed(primitive, triangles, vertices, names));
        }
    }

    /** By the very primitives that were taken on. */
    IdentityHashMap<Json, Unpacked> decode() throws IOException {
        try {
            return primitives.isEmpty() ? new IdentityHashMap<>() : unpack(primitives);
        } catch (FormatException perhapsMiscounted) {
            // Some exporters state the count of vertices from before compression. The triangles alone tell the true
            // one.
            IdentityHashMap<Json, Unpacked> bare = unpack(primitives.stream()
                    .map(each -> new Packed(
                            each.primitive, each.triangles, Math.max(each.vertices, 3 * each.triangles), List.of()))
                    .toList());
            return unpack(primitives.stream()
                    .map(each -> new Packed(
                            each.primitive,
                            each.triangles,
                            Objects.requireNonNull(bare.get(each.primitive)).vertexCount(),
                            each.names))
                    .toList());
        }
    }

    private IdentityHashMap<Json, Unpacked> unpack(List<Packed> all) throws IOException {
        GlbBuffer buffer = new GlbBuffer();
        List<Batch> batches = new ArrayList<>();
        long numbers = 0;
        for (Packed packed : all) {
            batches.addAll(batchesOf(packed, buffer));
            numbers += 4L * packed.vertices * packed.names.size() + 3L * packed.triangles;
        }
        try (ChildProcess child = new ChildProcess(DracoProcess.class, "decoder")) {
            Path glb = child.exchange().input();
            try (OutputStream out = Files.newOutputStream(glb)) {
                GlbContainer.write(
                        json -> describe(json, batches), buffer, out, new Job(job.file(), fraction -> job.progress(0)));
            }
            try {
                child.run(
                        glb,
                        Files.size(glb),
                        MEMORY_PER_NUMBER * numbers,
                        seconds -> job.progress(seconds / (seconds + 1)));
            } catch (FormatException e) {
                throw new FormatException("the Draco data", FormatException.reasonFor(e));
            }
            child.stop();
            IdentityHashMap<Json, Unpacked> unpacked = new IdentityHashMap<>();
            try (InputStream in = new BufferedInputStream(
                    Files.newInputStream(child.exchange().output()))) {
                for (Batch batch : batches) {
                    read(in, batch, unpacked);
                }
            }
            return unpacked;
        }
    }

    private List<Batch> batchesOf(Packed packed, GlbBuffer buffer) throws IOException {
        int view = buffer.addBytes(file.copyOfView(dracoOf(packed.primitive).get("bufferView")));
        int numbers = buffer.addIndices(IntStream.range(0, packed.vertices).toArray());
        List<Batch> batches = new ArrayList<>();
        for (int first = 0; first == 0 || first < packed.names.size(); first += DracoProcess.CHANNELS) {
            List<String> names =
                    packed.names.subList(first, Math.min(packed.names.size(), first + DracoProcess.CHANNELS));
            Map<String, Integer> accessors = new LinkedHashMap<>(Map.of("POSITION", numbers));
            for (int i = 0; i < names.size(); i++) {
                String type =
                        accessorOf(packed.primitive, names.get(i)).get("type").text();
                accessors.put("COLOR_" + i, buffer.addEmptyAccessor(Gl.FLOAT, type, packed.vertices));
            }
            int indices = buffer.addEmptyAccessor(Gl.UNSIGNED_INT, "SCALAR", 3 * packed.triangles);
            batches.add(new Batch(packed, names, view, indices, accessors));
        }
        return batches;
    }

    private static Json dracoOf(Json primitive) throws FormatException {
        return primitive.get(Keys.EXTENSIONS).get(EXTENSION);
    }

    private Json accessorOf(Json primitive, String name) throws FormatException {
        return file.follow(primitive.get("attributes").get(name), "accessors");
    }

    private void read(InputStream in, Batch batch, IdentityHashMap<Json, Unpacked> unpacked) throws IOException {
        Json primitive = batch.packed.primitive;
        int[] counts = ints(in, 2);
        if (counts[1] != 3 * batch.packed.triangles) {
            throw primitive.fault(
                    "the Draco data holds " + counts[1] / 3 + " triangles, not " + batch.packed.triangles);
        }
        int[] corners = ints(in, counts[1]);
        int[] numbers = ints(in, counts[0]);
        Arrays.setAll(corners, corner -> numbers[corners[corner]]);
        Unpacked result = unpacked.computeIfAbsent(primitive, unused -> new Unpacked(corners, new HashMap<>()));
        int count = result.vertexCount();
        for (String name : batch.names) {
            job.progress(0);
            int[] bits = ints(in, 4 * numbers.length);
            float[] values = new float[4 * count];
            for (int i = 0; i < bits.length; i++) {
                values[4 * numbers[i / 4] + i % 4] = Float.intBitsToFloat(bits[i]);
            }
            normalize(values, accessorOf(primitive, name));
            ByteBuffer bytes = ByteBuffer.allocate(Accessor.UNPACKED_STRIDE * count);
            bytes.asFloatBuffer().put(values);
            result.attributes.put(name, bytes);
        }
    }

    private static int[] ints(InputStream in, int count) throws IOException {
        byte[] bytes = in.readNBytes(4 * count);
        if (bytes.length < 4 * count) {
            throw new FormatException("the Draco data", "it does not hold what its accessors say");
        }
        int[] ints = new int[count];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(ints);
        return ints;
    }

    /** The decoder scales whole numbers to 1 only if the encoder marked them so in the stream, and not all do. */
    private static void normalize(float[] values, Json accessor) throws FormatException {
        double fullScale = Accessor.fullScale(accessor);
        int width = Gl.widthOf(accessor.get("type").text());
        if (fullScale != 0
                && IntStream.range(0, values.length).anyMatch(i -> i % 4 < width && Math.abs(values[i]) >= 2)) {
            for (int i = 0; i < values.length; i++) {
                values[i] = (float) Math.max(values[i] / fullScale, -1);
            }
        }
    }

    private static void describe(JsonGenerator json, List<Batch> batches) throws IOException {
        json.writeObjectFieldStart("asset");
        json.writeStringField("version", "2.0");
        json.writeEndObject();
        for (String list : List.of("extensionsUsed", "extensionsRequired")) {
            json.writeFieldName(list);
            json.writeArray(new String[] {EXTENSION}, 0, 1);
        }
        json.writeNumberField("scene", 0);
        JsonText.writeObjects(json, "scenes", List.of(0), node -> {
            json.writeFieldName("nodes");
            json.writeArray(new int[] {node}, 0, 1);
        });
        JsonText.writeObjects(json, "nodes", List.of(0), mesh -> json.writeNumberField("mesh", mesh));
        JsonText.writeObjects(
                json,
                "meshes",
                List.of(batches),
                all -> JsonText.writeObjects(json, "primitives", all, batch -> describe(json, batch)));
    }

    private static void describe(JsonGenerator json, Batch batch) throws IOException {
        Json ids = dracoOf(batch.packed.primitive).get("attributes");
        Map<String, Integer> streams = new LinkedHashMap<>();
        for (int i = 0; i < batch.names.size(); i++) {

            streams.put("COLOR_" + i, ids.get(batch.names.get(i)).count());
        }
        JsonText.writeCounts(json, "attributes", batch.accessors);
        json.writeNumberField("indices", batch.indices);
        json.writeObjectFieldStart(Keys.EXTENSIONS);
        json.writeObjectFieldStart(EXTENSION);
        json.writeNumberField("bufferView", batch.view);
        JsonText.writeCounts(json, "attributes", streams);
        json.writeEndObject();
        json.writeEndObject();
    }
}
