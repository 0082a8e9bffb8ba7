package org.sightline.io.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sightline.io.common.FormatException;
import org.sightline.io.common.Job;
import org.sightline.io.common.Limit;
import org.sightline.io.text.Json;
import org.sightline.math.Vec3;

/** A typed view of a buffer, read in place: interleaved, quantized and sparse data all come out as plain numbers. */
final class Accessor {

    /** Elements at even steps in a buffer. */
    private record Run(ByteBuffer bytes, int offset, int stride, int type, int size) {
        double get(int element, int component) {
            int at = offset + element * stride + component * size;
            return switch (type) {
                case Gl.FLOAT -> bytes.getFloat(at);
                case Gl.BYTE -> bytes.get(at);
                case Gl.UNSIGNED_BYTE -> bytes.get(at) & 255;
                case Gl.SHORT -> bytes.getShort(at);
                case Gl.UNSIGNED_SHORT -> bytes.getChar(at);
                default -> (double) Integer.toUnsignedLong(bytes.getInt(at));
            };
        }
    }

    static final int UNPACKED_STRIDE = 4 * Float.BYTES;

    private final Json json;
    private final int count;
    private final int width;
    private final double fullScale;
    private final @Nullable Run dense;
    private final @Nullable Run replacements;
    private final int[] replaced;

    /** Opens the accessor that an index refers to, which must have one of the given types. */
    Accessor(GltfFile file, Json index, String... types) throws IOException {
        this(file, index, null, types);
    }

    /** With {@code unpacked}, four floats for each element take the place of the data that it refers to. */
    Accessor(GltfFile file, Json index, @Nullable ByteBuffer unpacked, String[] types) throws IOException {
        json = file.follow(index, "accessors");
        count = unpacked == null ? json.get("count").count() : unpacked.limit() / UNPACKED_STRIDE;
        String type = json.get("type").text();
        if (!List.of(types).contains(type)) {
            throw index.fault(
                    "the accessor's type is " + FormatException.quote(type) + ", not " + String.join(" or ", types));
        }
        width = Gl.widthOf(type);
        Json componentType = json.get("componentType");
        if (unpacked == null) {
            fullScale = fullScale(json);
            dense = json.has("bufferView") ? run(file, json, componentType, count, width) : null;
        } else {
            fullScale = 0;
            dense = new Run(unpacked, 0, UNPACKED_STRIDE, Gl.FLOAT, Float.BYTES);
        }
        Json sparse = json.get("sparse");
        if (sparse.isPresent()) {
            int changes = sparse.get("count").count();
            replacements = run(file, sparse.get("values"), componentType, changes, width);
            replaced = sparseIndices(file, sparse.get("indices"), changes, count);
        } else {
            replacements = null;
            replaced = new int[0];
        }
    }

    int count() {
        return count;
    }

    int width() {
        return width;
    }

    double get(int element, int component) {
        double value = raw(element, component);
        return fullScale == 0 ? value : Math.max(value / fullScale, -1);
    }

    /** All its numbers, with whole ones left whole even where they stand for fractions. */
    float[] stored(Job job) throws FormatException {
        job.spend(Limit.SOURCE_NUMBERS, (long) count * width);
        float[] values = new float[count * width];
        for (int i = 0; i < values.length; i++) {
            job.tick();
            values[i] = (float) raw(i / width, i % width);
        }
        return values;
    }

    private double raw(int element, int component) {
        int found = replacements == null ? -1 : Arrays.binarySearch(replaced, element);
        if (replacements != null && found >= 0) {
            return replacements.get(found, component);
        }
        return dense == null ? 0 : dense.get(element, component);
    }

    /** Like {@link #get}, but refuses NaN and infinity. */
    double finite(int element, int component) throws FormatException {
        double value = get(element, component);
        if (!Double.isFinite(value)) {
            throw fault("element " + element + " holds " + value);
        }
        return value;
    }

    Vec3 vector(int element) throws FormatException {
        return new Vec3(finite(element, 0), finite(element, 1), finite(element, 2));
    }

    /** This accessor, if it has an element for each of some things. */
    Accessor covering(int needed) throws FormatException {
        if (count < needed) {
            throw fault("there are " + count + " elements where " + needed + " are needed");
        }
        return this;
    }

    FormatException fault(String reason) {
        return json.fault(reason);
    }

    private static int[] sparseIndices(GltfFile file, Json indices, int changes, int count) throws IOException {
        Run run = run(file, indices, indices.get("componentType"), changes, 1);
        int[] elements = new int[changes];
        for (int i = 0; i < changes; i++) {
            elements[i] = (int) run.get(i, 0);
            if (elements[i] >= count || elements[i] <= (i == 0 ? -1 : elements[i - 1])) {
                throw indices.fault("the sparse index " + elements[i] + " is out of range or out of order");
            }
        }
        return elements;
    }

    private static Run run(GltfFile file, Json owner, Json type, int count, int width) throws IOException {
        int size =
                switch (type.count()) {
                    case Gl.BYTE, Gl.UNSIGNED_BYTE -> 1;
                    case Gl.SHORT, Gl.UNSIGNED_SHORT -> 2;
                    case Gl.UNSIGNED_INT, Gl.FLOAT -> 4;
                    default -> throw type.fault(type.count() + " is not a component type");
                };
        ByteBuffer bytes = file.view(owner.get("bufferView"));
        Json statedStride = file.follow(owner.get("bufferView"), "bufferViews").get("byteStride");
        int stride = statedStride.count(0) == 0 ? size * width : statedStride.count();
        if (stride < size * width) {
            throw statedStride.fault("the stride is shorter than an element");
        }
        int offset = owner.get("byteOffset").count(0);
        long end = offset + (count - 1L) * stride + (long) size * width;
        if (count > 0 && end > bytes.limit()) {
            throw owner.fault(
                    "a count of " + count + " needs " + end + " bytes, but the buffer view has only " + bytes.limit());
        }
        return new Run(bytes, offset, stride, type.count(), size);
    }

    /** The stored number that stands for 1, or 0 if the accessor is not normalized. */
    static double fullScale(Json accessor) throws FormatException {
        if (!accessor.get("normalized").flag(false)) {
            return 0;
        }
        return switch (accessor.get("componentType").count()) {
            case Gl.BYTE -> 127;
            case Gl.UNSIGNED_BYTE -> 255;
            case Gl.SHORT -> 32767;
            case Gl.UNSIGNED_SHORT -> 65535;
            default -> 0;
        };
    }
}
