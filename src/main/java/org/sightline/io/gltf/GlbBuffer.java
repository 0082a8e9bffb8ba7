package org.sightline.io.gltf;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.sightline.io.common.BinaryOutput;
import org.sightline.io.common.Colors;
import org.sightline.io.common.FormatException;
import org.sightline.io.geometry.Normals;
import org.sightline.io.geometry.Submesh;
import org.sightline.io.text.JsonText;
import org.sightline.math.Box3;
import org.sightline.math.Mat4;
import org.sightline.math.Vec3;
import org.sightline.mesh.Mesh;
import org.sightline.scene.Rgba;

/** Lays out a GLB's binary chunk, and describes it in accessors and buffer views. */
final class GlbBuffer {
    /** Writes one view's bytes, when their turn comes. */
    interface Content {
        void writeTo(BinaryOutput out) throws IOException;
    }

    /** The accessors of one primitive. */
    record Primitive(int slot, Map<String, Integer> attributes, int indices) {}

    private record View(long offset, long length, int target, Content content) {}

    private record Column(int view, int componentType, String type, int count, boolean normalized, Box3 bounds) {}

    private static final int NO_TARGET = 0;
    private static final int NO_VIEW = -1;

    private final List<View> views = new ArrayList<>();
    private final List<Column> accessors = new ArrayList<>();
    private long length;

    long length() {
        return length;
    }

    /** Adds an accessor whose data an extension supplies. */
    int addEmptyAccessor(int componentType, String type, int count) {
        return add(new Column(NO_VIEW, componentType, type, count, false, Box3.EMPTY));
    }

    /** Adds an image or compressed data, and returns its view. */
    int addBytes(byte[] bytes) {
        return addView(bytes.length, NO_TARGET, out -> out.putBytes(bytes));
    }

    /** Adds a mesh, transformed by a matrix, as a primitive for each slot. */
    List<Primitive> addMesh(Mesh mesh, Mat4 baked) throws FormatException {
        boolean asItIs = baked.equals(Mat4.IDENTITY);
        float[] positions = asItIs ? mesh.positions() : mapped(mesh.positions(), baked::point);
        float[] own = mesh.normals();
        float[] normals =
                Normals.repaired(asItIs || own == null ? own : mapped(own, baked::normal), positions, mesh.indices());
        List<Primitive> primitives = new ArrayList<>();
        for (Submesh submesh : Submesh.bySlot(mesh, baked.mirrors())) {
            int[] vertices = submesh.vertices();
            Map<String, Integer> attributes = new LinkedHashMap<>();
            attributes.put("POSITION", addFloats(positions, 3, vertices, bounds(positions, vertices)));
            if (normals != null) {
                attributes.put("NORMAL", addFloats(normals, 3, vertices, Box3.EMPTY));
            }
            float[] uvs = mesh.uvs();
            if (uvs != null) {
                attributes.put("TEXCOORD_0", addFloats(uvs, 2, vertices, Box3.EMPTY));
            }
            int[] colors = mesh.colors();
            if (colors != null) {
                attributes.put("COLOR_0", addColors(colors, vertices));
            }
            int[] indices = submesh.indices();
            int view = addView(4L * indices.length, Gl.ELEMENT_ARRAY_BUFFER, out -> out.putInts(indices));
            primitives.add(new Primitive(
                    submesh.slot(),
                    attributes,
                    add(new Column(view, Gl.UNSIGNED_INT, "SCALAR", indices.length, false, Box3.EMPTY))));
        }
        return primitives;
    }

    void describe(JsonGenerator json) throws IOException {
        JsonText.writeObjects(json, "accessors", accessors, accessor -> {
            if (accessor.view != NO_VIEW) {
                json.writeNumberField("bufferView", accessor.view);
            }
            json.writeNumberField("componentType", accessor.componentType);
            json.writeStringField("type", accessor.type);
            json.writeNumberField("count", accessor.count);
            if (accessor.normalized) {
                json.writeBooleanField("normalized", true);
            }
            if (!accessor.bounds.isEmpty()) {
                Vec3 min = accessor.bounds.min();
                Vec3 max = accessor.bounds.max();
                JsonText.writeNumbers(json, "min", min.x(), min.y(), min.z());
                JsonText.writeNumbers(json, "max", max.x(), max.y(), max.z());
            }
        });
        JsonText.writeObjects(json, "bufferViews", views, view -> {
            json.writeNumberField("buffer", 0);
            json.writeNumberField("byteOffset", view.offset);
            json.writeNumberField("byteLength", view.length);
            if (view.target != NO_TARGET) {
                json.writeNumberField("target", view.target);
            }
        });
        JsonText.writeObjects(
                json,
                "buffers",
                views.isEmpty() ? List.<Long>of() : List.of(length),
                bytes -> json.writeNumberField("byteLength", bytes));
    }

    void writeTo(BinaryOutput out) throws IOException {
        for (View view : views) {
            view.content.writeTo(out);
            for (long at = view.length; at % 4 != 0; at++) {
                out.putByte(0);
            }
        }
    }

    private int addFloats(float[] values, int width, int[] vertices, Box3 bounds) {
        int view = addView(4L * width * vertices.length, Gl.ARRAY_BUFFER, out -> {
            for (int vertex : vertices) {
                for (int component = 0; component < width; component++) {
                    out.putInt(Float.floatToRawIntBits(values[width * vertex + component]));
                }
            }
        });
        return add(new Column(view, Gl.FLOAT, "VEC" + width, vertices.length, false, bounds));
    }

    /** Sixteen linear bits are enough to bring every eight-bit sRGB value back. */
    private int addColors(int[] colors, int[] vertices) {
        int view = addView(8L * vertices.length, Gl.ARRAY_BUFFER, out -> {
            for (int vertex : vertices) {
                for (double component : Colors.toLinear(Rgba.argb(colors[vertex]))) {
                    out.putShort((int) Math.round(65535 * component));
                }
            }
        });
        return add(new Column(view, Gl.UNSIGNED_SHORT, "VEC4", vertices.length, true, Box3.EMPTY));
    }

    private int add(Column accessor) {
        accessors.add(accessor);
        return accessors.size() - 1;
    }

    private int addView(long bytes, int target, Content content) {
        views.add(new View(length, bytes, target, content));
        length += (bytes + 3) / 4 * 4;
        return views.size() - 1;
    }

    private static Box3 bounds(float[] positions, int[] vertices) throws FormatException {
        Box3 bounds = Box3.EMPTY;
        for (int vertex : vertices) {
            bounds = bounds.including(Normals.at(positions, vertex));
        }
        if (!bounds.size().isFinite()) {
            throw new FormatException("a sheared object is too large for 32-bit coordinates");
        }
        return bounds;
    }

    private static float[] mapped(float[] vectors, UnaryOperator<Vec3> map) {
        float[] result = new float[vectors.length];
        for (int i = 0; i < vectors.length / 3; i++) {
            Normals.set(result, i, map.apply(Normals.at(vectors, i)));
        }
        return result;
    }
}
